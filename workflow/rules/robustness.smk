rule vary:
    """Repeat one simulation with other seeds or choices, and judge its claims again."""
    input:
        spec="results/.specs/robustness/{paper}/{section}/{job}.json",
        runs=lambda wildcards: paper_runs(wildcards.paper),
        compiled=compiled_models,
    output:
        "results/robustness/{paper}/{section}/{job}.json",
    log:
        "results/logs/vary/{paper}/{section}/{job}.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=2000,
        runtime=120,
    shell:
        command(ROOT, "vary", "{output:q} {input.spec:q} {input.runs:q}")


rule robustness:
    """Count how often each verdict holds."""
    input:
        spec="results/.specs/robustness.json",
        trials=["results/robustness/{}/{}/{}.json".format(*job) for job in PLAN.variations()],
    output:
        trials="results/robustness/trials.csv",
        summary="results/robustness/summary.csv",
        page="results/robustness/report.html",
    log:
        "results/logs/robustness.log",
    conda:
        ENVIRONMENT
    resources:
        mem_mb=1000,
        runtime=10,
    shell:
        command(ROOT, "robustness", "{output:q} {input.trials:q}")
