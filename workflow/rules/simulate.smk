rule compile:
    """Compile a model once, so that its jobs do not each compile it at the same time."""
    input:
        "results/.specs/compile/{model}.json",
    output:
        "results/.compiled/{model}",
    log:
        "results/logs/compile/{model}.log",
    priority: 2
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1500,
        runtime=10,
    shell:
        command(ROOT, "compile", "{input:q} {output:q}")


rule simulate:
    """Run one config section's simulation."""
    input:
        spec="results/.specs/simulate/{paper}/{section}.json",
        compiled=compiled_models,
    output:
        "results/{paper}/{section}/run.npz",
    log:
        "results/logs/simulate/{paper}/{section}.log",
    priority: 1
    conda:
        ENVIRONMENT
    threads: lambda wildcards: PAPERS[wildcards.paper].threads.get(wildcards.section, 1)
    resources:
        mem_mb=2000,
        runtime=60,
    shell:
        command(ROOT, "simulate", "{input.spec:q} {output:q} {threads}")
