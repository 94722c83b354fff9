rule plot:
    """Draw one figure from its summary."""
    input:
        planned(lambda wildcards: PLAN.plot(figure_of(wildcards))),
        summary=rules.aggregate.output.summary,
    output:
        png=report(
            "figures/{paper}/{figure}.png",
            caption="../report/figure.rst",
            category="{paper}",
            labels={"figure": "{figure}"},
        ),
        pdf="figures/{paper}/{figure}.pdf",
        series="results/.series/{paper}/{figure}.json",
    log:
        "results/logs/plot/{paper}/{figure}.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        spec=STEERING.spec("plot/{paper}/{figure}"),
        caption=lambda wildcards: figure_of(wildcards).caption,
    shell:
        command(
            "plot",
            "--summary {input.summary:q} --png {output.png:q} --pdf {output.pdf:q}",
            "--series {output.series:q}",
        )
