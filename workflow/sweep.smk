# Run by `patchselect sweep`, in the folder where it has stored the plan.

import os

from patchselect.core._code_hash import CodeHashes
from patchselect.pipeline import environment
from patchselect.core._versions import DRAWING, versions


include: "rules/receipts.smk"


CURRENT = json.loads(Path(".sweep/current.json").read_text())
FOLDER = CURRENT["folder"]  # named after the plan's hash

if not is_cluster_job():
    environment.export_for_jobs(ROOT, STAMP.written_at)


onstart:
    os.environ[environment.BUILD] = str(Path.cwd())


rule gather:
    """Write the sweep's table, summary and plot."""
    default_target: True
    input:
        plan=f"{FOLDER}/plan.json",
        chunks=[f"{FOLDER}/{chunk}.json" for chunk in range(CURRENT["chunks"])],
        stamp=stamp("gather"),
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
        plan=FOLDER,
        code=CodeHashes(Path(".sweep/parsed.json")).of(ROOT / "scripts/gather.py"),
        libraries=versions(*DRAWING),
        job=describe("gather"),
    shell:
        python("scripts/gather.py")


rule compile:
    """Compile the model once, for all chunks."""
    input:
        stamp=stamp("compile"),
    output:
        marker=FOLDER + "/compiled/{model}",
        receipt=FOLDER + "/receipts/compile/{model}.json",
    log:
        ".sweep/logs/compile/{model}.log",
    resources:
        mem_mb=1500,
        runtime=10,
    params:
        code=CURRENT["code"],
        libraries=CURRENT["versions"],
        job=describe("compile"),
    shell:
        python("scripts/compile.py")


rule chunk:
    """Solve some of the points."""
    input:
        plan=f"{FOLDER}/plan.json",
        compiled=f"{FOLDER}/compiled/{CURRENT['name']}",
        stamp=stamp("chunk"),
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
        code=CURRENT["code"],
        libraries=CURRENT["versions"],
        job=describe("chunk"),
    shell:
        python("scripts/chunk.py")
