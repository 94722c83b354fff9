rule plot:
    """Draw one figure from its summary."""
    input:
        spec="results/.specs/plot/{paper}/{figure}.json",
        summary=rules.aggregate.output,
    output:
        png=report(
            "figures/{paper}/{figure}.png",
            caption="../report/figure.rst",
            category="{paper}",
            labels={"figure": "{figure}"},
        ),
        pdf="figures/{paper}/{figure}.pdf",
    log:
        "results/logs/plot/{paper}/{figure}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        caption=caption,
    shell:
        command(ROOT, "plot", "{input:q} {output:q}")
