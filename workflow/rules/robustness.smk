VARIATIONS = variations.variations(CONFIG["robustness"]["seeds"].count)
READINGS = variations.readings()
VARIED = ["results/robustness/{}/{}/{}.json".format(*job) for job in VARIATIONS]
REREAD = ["results/robustness/readings/{}/{}.json".format(*job) for job in READINGS]


rule vary:
    """Repeat one simulation with other seeds or choices, and judge its claims again."""
    input:
        runs=paper_runs,
        stamp=stamp("vary"),
    output:
        trials="results/robustness/{paper}/{section}/{job}.json",
        receipt="results/.receipts/vary/{paper}/{section}/{job}.json",
    log:
        "results/logs/vary/{paper}/{section}/{job}.log",
    resources:
        mem_mb=2000,
        runtime=120,
    params:
        edits=lambda wildcards: VARIATIONS[wildcards.paper, wildcards.section, wildcards.job],
        code=lambda wildcards: code_hash(
            "scripts/vary.py",
            section_of(wildcards).file("simulate"),
            *claim_sources(wildcards.paper),
        ),
        libraries=versions(*COMPUTING, *TABULATING),
        job=describe("vary"),
    shell:
        python("scripts/vary.py")


rule reread:
    """Repeat one simulation under each reading of its paper, and judge its claims again."""
    input:
        compiled=lambda wildcards: compiled_models(section_of(wildcards)),
        stamp=stamp("reread"),
    output:
        trials="results/robustness/readings/{paper}/{section}.json",
        receipt="results/.receipts/reread/{paper}/{section}.json",
    log:
        "results/logs/reread/{paper}/{section}.log",
    priority: 1
    resources:
        mem_mb=2000,
        runtime=120,
    params:
        parameters=lambda wildcards: parameters(section_of(wildcards)),
        readings=lambda wildcards: READINGS[wildcards.paper, wildcards.section],
        code=lambda wildcards: code_hash(
            "scripts/reread.py",
            section_of(wildcards).file("simulate"),
            paper_file(wildcards.paper, "readings"),
            *claim_sources(wildcards.paper),
        ),
        libraries=versions(*COMPUTING, *TABULATING),
        job=describe("reread"),
    shell:
        python("scripts/reread.py")


rule readings:
    """Rank the readings by the claims that they satisfy, and draw them."""
    input:
        reread=REREAD,
        stamp=stamp("readings"),
    output:
        table="results/robustness/readings.csv",
        image="results/robustness/readings.png",
        receipt="results/.receipts/readings.json",
    log:
        "results/logs/readings.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        sections=REREAD,
        code=lambda wildcards: code_hash("scripts/readings.py"),
        libraries=versions(*DRAWING),
        job=describe("readings"),
    shell:
        python("scripts/readings.py")


rule robustness:
    """Count how often each verdict holds."""
    input:
        varied=VARIED,
        readings=rules.readings.output.table,
        image=rules.readings.output.image,
        stamp=stamp("robustness"),
    output:
        trials="results/robustness/trials.csv",
        summary="results/robustness/summary.csv",
        page="results/robustness/report.html",
        receipt="results/.receipts/robustness.json",
    log:
        "results/logs/robustness.log",
    resources:
        mem_mb=1000,
        runtime=10,
    params:
        variations=VARIED,
        code=lambda wildcards: code_hash("scripts/robustness.py"),
        job=describe("robustness"),
    shell:
        python("scripts/robustness.py")
