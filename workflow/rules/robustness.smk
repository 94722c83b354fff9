with stopping_on_error():
    READINGS = variations.readings()
REREAD = ["results/robustness/readings/{}/{}.json".format(*job) for job in READINGS]


step = Step("vary", "{paper}/{section}/{job}", figure="{paper}_{section}")


rule vary:
    """Repeat one simulation with other seeds or choices, and judge its claims again."""
    input:
        runs=paper_runs,
        stamps=step.stamps,
    output:
        trials="results/robustness/{paper}/{section}/{job}.json",
        receipt=step.receipt,
    log:
        step.log,
    resources:
        mem_mb=2000,
        runtime=120,
    params:
        job=step.describe,
        edits=lambda wildcards: edits_by_job()[wildcards.paper, wildcards.section, wildcards.job],
        code=lambda wildcards: code_hash(
            "scripts/vary.py",
            section_of(wildcards).file("simulate"),
            *claim_sources(wildcards.paper),
        ),
        libraries=versions(*COMPUTING, *TABULATING),
    shell:
        python("scripts/vary.py")


step = Step("reread", "{paper}/{section}", figure="{paper}_{section}")


rule reread:
    """Repeat one simulation under each reading of its paper, and judge its claims again."""
    input:
        compiled=lambda wildcards: compiled_models(section_of(wildcards)),
        files=lambda wildcards: declared_inputs(section_of(wildcards)),
        stamps=step.stamps,
    output:
        trials="results/robustness/readings/{paper}/{section}.json",
        receipt=step.receipt,
    log:
        step.log,
    priority: 1
    resources:
        mem_mb=2000,
        runtime=120,
    params:
        job=step.describe,
        parameters=lambda wildcards: parameters(section_of(wildcards)),
        readings=lambda wildcards: READINGS[wildcards.paper, wildcards.section],
        code=lambda wildcards: code_hash(
            "scripts/reread.py",
            section_of(wildcards).file("simulate"),
            paper_file(wildcards.paper, "readings"),
            *claim_sources(wildcards.paper),
        ),
        libraries=versions(*COMPUTING, *TABULATING),
    shell:
        python("scripts/reread.py")


step = Step("readings")


rule readings:
    """Rank the readings by the claims that they satisfy, and draw them."""
    input:
        reread=REREAD,
        stamps=step.stamps,
    output:
        table="results/robustness/readings.csv",
        image="results/robustness/readings.png",
        receipt=step.receipt,
    log:
        step.log,
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        job=step.describe,
        sections=REREAD,
        code=lambda wildcards: code_hash("scripts/readings.py"),
        libraries=versions(*DRAWING),
    shell:
        python("scripts/readings.py")


step = Step("robustness")


rule robustness:
    """Count how often each verdict holds."""
    input:
        varied=varied_files,
        readings=rules.readings.output.table,
        image=rules.readings.output.image,
        stamps=step.stamps,
    output:
        trials="results/robustness/trials.csv",
        summary="results/robustness/summary.csv",
        page="results/robustness/report.html",
        receipt=step.receipt,
    log:
        step.log,
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        job=step.describe,
        variations=varied_files,
        code=lambda wildcards: code_hash("scripts/robustness.py"),
    shell:
        python("scripts/robustness.py")
