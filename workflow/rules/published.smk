rule compare:
    """Set one figure against the user's files for it, which the plan has read."""
    input:
        planned(lambda wildcards: PLAN.compare(figure_of(wildcards))),
        summary=rules.aggregate.output.summary,
        ours="figures/{paper}/{figure}.png",
    output:
        comparison="results/.compared/{paper}/{figure}.json",
    log:
        "results/logs/compare/{paper}/{figure}.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        spec=STEERING.spec("compare/{paper}/{figure}"),
    shell:
        command(
            "compare",
            "--summary {input.summary:q} --ours {input.ours:q}",
            "--comparison {output.comparison:q}",
        )


rule published:
    """Gather the comparisons with the published figures."""
    input:
        planned(lambda wildcards: PLAN.published()),
        comparisons=lambda wildcards: comparison_files(),
    output:
        table="results/audit/published.csv",
        page="results/audit/published.html",
    log:
        "results/logs/published.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        spec=STEERING.spec("published"),
    shell:
        command(
            "published",
            "--comparisons {input.comparisons:q}",
            "--table {output.table:q} --page {output.page:q}",
        )
