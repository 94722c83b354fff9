rule plot:
    """Draw one figure from its summary, and write its source data."""
    input:
        summary=rules.aggregate.output.summary,
        stamp=stamp("plot"),
    output:
        png=report(
            "figures/{paper}/{figure}.png",
            caption="../report/figure.rst",
            category="{paper}",
            labels={"figure": "{figure}"},
        ),
        pdf="figures/{paper}/{figure}.pdf",
        data="figures/{paper}/{figure}.csv",
        series="results/.series/{paper}/{figure}.json",
        receipt="results/.receipts/plot/{paper}/{figure}.json",
    log:
        "results/logs/plot/{paper}/{figure}.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        parameters=lambda wildcards: parameters(figure_of(wildcards)),
        caption=lambda wildcards: figure_of(wildcards).caption,
        code=lambda wildcards: code_hash("scripts/plot.py", *sources(figure_of(wildcards), "plot")),
        libraries=versions(*DRAWING),
        job=describe("plot"),
    shell:
        python("scripts/plot.py")
