# Run by `patchselect sweep`, in the folder where it has stored the plan.

from patchselect.core._versions import DRAWING, versions


include: "rules/receipts.smk"


CURRENT = json.loads(Path(".sweep/current.json").read_text())
FOLDER = CURRENT["folder"]  # named after the plan's hash

if not IS_CLUSTER_JOB:
    environment.export_for_jobs(ROOT, STAMPS.written_at)

step = Step("gather")


rule gather:
    """Write the sweep's table, summary and plot."""
    default_target: True
    input:
        plan=f"{FOLDER}/plan.json",
        chunks=[f"{FOLDER}/{chunk}.json" for chunk in range(CURRENT["chunks"])],
        stamps=step.stamps,
    output:
        table="sweep.csv",
        summary="sweep.json",
        plot="sweep.png",
        receipt=".sweep/receipts/gather.json",
    log:
        ".sweep/logs/gather.log",
    resources:
        mem_mb=4000,
        runtime=30,
    params:
        job=step.describe,
        plan=FOLDER,
        code=hash_of(ROOT / "scripts/gather.py"),
        libraries=versions(*DRAWING),
    shell:
        python("scripts/gather.py")


step = Step("compile")


rule compile:
    """Compile the model once, for all chunks."""
    input:
        stamps=step.stamps,
    output:
        marker=FOLDER + "/compiled/{model}",
        receipt=FOLDER + "/receipts/compile/{model}.json",
    log:
        ".sweep/logs/compile/{model}.log",
    resources:
        mem_mb=1500,
        runtime=10,
    params:
        job=step.describe,
        code=CURRENT["code"],
        libraries=CURRENT["versions"],
    shell:
        python("scripts/compile.py")


step = Step("chunk")


rule chunk:
    """Solve some of the points."""
    input:
        plan=f"{FOLDER}/plan.json",
        compiled=f"{FOLDER}/compiled/{CURRENT['name']}",
        stamps=step.stamps,
    output:
        points=FOLDER + "/{chunk}.json",
        receipt=FOLDER + "/receipts/{chunk}.json",
    log:
        ".sweep/logs/{chunk}.log",
    wildcard_constraints:
        chunk=r"\d+",
    resources:
        mem_mb=2000,
        runtime=120,
    params:
        job=step.describe,
        code=CURRENT["code"],
        libraries=CURRENT["versions"],
    shell:
        python("scripts/chunk.py")
