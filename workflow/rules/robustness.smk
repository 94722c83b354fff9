rule vary:
    """Repeat one simulation with other seeds or choices, and judge its claims again."""
    input:
        planned(lambda wildcards: PLAN.vary(wildcards.paper, wildcards.section, wildcards.job)),
        runs=paper_runs,
    output:
        trials="results/robustness/{paper}/{section}/{job}.json",
    log:
        "results/logs/vary/{paper}/{section}/{job}.log",
    resources:
        mem_mb=2000,
        runtime=120,
    params:
        spec=STEERING.spec("vary/{paper}/{section}/{job}"),
    shell:
        command("vary", "--runs {input.runs:q} --trials {output.trials:q}")


rule robustness:
    """Count how often each verdict holds."""
    input:
        planned(lambda wildcards: PLAN.robustness()),
        varied=["results/robustness/{}/{}/{}.json".format(*job) for job in PLAN.variations()],
    output:
        trials="results/robustness/trials.csv",
        summary="results/robustness/summary.csv",
        page="results/robustness/report.html",
    log:
        "results/logs/robustness.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        spec=STEERING.spec("robustness"),
    shell:
        command(
            "robustness",
            "--varied {input.varied:q} --trials {output.trials:q} "
            "--summary {output.summary:q} --page {output.page:q}",
        )
