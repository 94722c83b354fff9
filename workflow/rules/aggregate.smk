rule aggregate:
    """Reduce a simulation to exactly the numbers that one figure draws."""
    input:
        planned(lambda wildcards: PLAN.aggregate(figure_of(wildcards))),
        run=lambda wildcards: run_file(figure_of(wildcards)),
    output:
        summary="results/{paper}/{figure}/summary.csv",
    log:
        "results/logs/aggregate/{paper}/{figure}.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        spec=STEERING.spec("aggregate/{paper}/{figure}"),
    shell:
        command("aggregate", "--run {input.run:q} --summary {output.summary:q}")
