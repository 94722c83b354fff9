rule aggregate:
    """Reduce a simulation to the numbers that one figure draws."""
    input:
        run=lambda wildcards: run_file(figure_of(wildcards)),
        stamp=stamp("aggregate"),
    output:
        summary="results/{paper}/{figure}/summary.csv",
        receipt="results/.receipts/aggregate/{paper}/{figure}.json",
    log:
        "results/logs/aggregate/{paper}/{figure}.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        parameters=lambda wildcards: parameters(figure_of(wildcards)),
        code=lambda wildcards: code_hash(
            "scripts/aggregate.py", *sources(figure_of(wildcards), "aggregate")
        ),
        libraries=versions(*TABULATING),
        job=describe("aggregate"),
    shell:
        python("scripts/aggregate.py")
