rule aggregate:
    """Reduce a simulation to exactly the numbers that one figure draws."""
    input:
        run=figure_run,
        spec="results/.specs/aggregate/{paper}/{figure}.json",
    output:
        "results/{paper}/{figure}/summary.csv",
    log:
        "results/logs/aggregate/{paper}/{figure}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    shell:
        command(ROOT, "aggregate", "{input.spec:q} {input.run:q} {output:q}")
