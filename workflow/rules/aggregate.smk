step = Step("aggregate", "{paper}/{figure}", figure="{paper}_{figure}")


rule aggregate:
    """Reduce a simulation to the numbers that one figure draws."""
    input:
        run=lambda wildcards: run_file(figure_of(wildcards)),
        files=lambda wildcards: declared_inputs(figure_of(wildcards)),
        stamps=step.stamps,
    output:
        summary="results/{paper}/{figure}/summary.csv",
        receipt=step.receipt,
    log:
        step.log,
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        job=step.describe,
        parameters=lambda wildcards: parameters(figure_of(wildcards)),
        code=lambda wildcards: code_hash(
            "scripts/aggregate.py", *sources(figure_of(wildcards), "aggregate")
        ),
        libraries=versions(*TABULATING),
    shell:
        python("scripts/aggregate.py")
