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


rule reread:
    """Repeat one simulation under each reading of its paper, and judge its claims again."""
    input:
        planned(lambda wildcards: PLAN.reread(wildcards.paper, wildcards.section)),
        compiled=lambda wildcards: compiled_models(
            papers()[wildcards.paper].sections[wildcards.section]
        ),
    output:
        trials="results/robustness/readings/{paper}/{section}.json",
    log:
        "results/logs/reread/{paper}/{section}.log",
    priority: 1
    resources:
        mem_mb=2000,
        runtime=120,
    params:
        spec=STEERING.spec("reread/{paper}/{section}"),
    shell:
        command("reread", "--trials {output.trials:q}")


rule readings:
    """Rank the readings by the claims that they satisfy, and draw them."""
    input:
        planned(lambda wildcards: PLAN.readings()),
        reread=["results/robustness/readings/{}/{}.json".format(*job) for job in PLAN.rereadings()],
    output:
        table="results/robustness/readings.csv",
        image="results/robustness/readings.png",
    log:
        "results/logs/readings.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        spec=STEERING.spec("readings"),
    shell:
        command(
            "readings",
            "--reread {input.reread:q} --table {output.table:q} --image {output.image:q}",
        )


rule robustness:
    """Count how often each verdict holds."""
    input:
        planned(lambda wildcards: PLAN.robustness()),
        varied=["results/robustness/{}/{}/{}.json".format(*job) for job in PLAN.variations()],
        readings="results/robustness/readings.csv",
        image="results/robustness/readings.png",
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
            "--varied {input.varied:q} --readings {input.readings:q} --image {input.image:q} "
            "--trials {output.trials:q} --summary {output.summary:q} --page {output.page:q}",
        )
