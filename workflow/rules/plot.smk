step = Step("plot", "{paper}/{figure}", figure="{paper}_{figure}")


rule plot:
    """Draw one figure from its summary, and write its source data."""
    input:
        summary=rules.aggregate.output.summary,
        files=lambda wildcards: declared_inputs(figure_of(wildcards)),
        stamps=step.stamps,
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
        receipt=step.receipt,
    log:
        step.log,
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        job=step.describe,
        parameters=lambda wildcards: parameters(figure_of(wildcards)),
        caption=lambda wildcards: figure_of(wildcards).caption,
        code=lambda wildcards: code_hash("scripts/plot.py", *sources(figure_of(wildcards), "plot")),
        libraries=versions(*DRAWING),
    shell:
        python("scripts/plot.py")
