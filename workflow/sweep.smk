# Run by `patchselect sweep`, in the folder where it has frozen the plan.

import json
from pathlib import Path

from patchselect.pipeline.console import show_progress
from patchselect.pipeline.environment import command
from patchselect.pipeline.ledger import Job
from patchselect.pipeline.steering import Steering
from patchselect.pipeline.versions import DRAWING, versions

STEERING = Steering(workflow, ".sweep/jobs")
CURRENT = json.loads(Path(".sweep/current.json").read_text())
FOLDER = CURRENT["folder"]
KEY = Path(FOLDER).name  # the plan's hash
show_progress(workflow, closing=lambda finished: [])


def admit(name, output, told, libraries=CURRENT["versions"]):
    """Have a job run if it is out of date. As an input of a rule, this names no files."""
    return STEERING.admit(Job(name, output, told, CURRENT["code"], libraries))


def admit_chunk(wildcards):
    chunk = wildcards.chunk
    return admit(f"{KEY}/{chunk}", f"{FOLDER}/{chunk}.json", {"chunk": int(chunk)})


rule gather:
    """Write the sweep's table, summary and plot."""
    input:
        lambda wildcards: admit("gather", "sweep.csv", CURRENT, versions(*DRAWING)),
        plan=f"{FOLDER}/plan.json",
        chunks=[f"{FOLDER}/{chunk}.json" for chunk in range(CURRENT["chunks"])],
    output:
        table="sweep.csv",
        summary="sweep.json",
        plot="sweep.png",
    log:
        ".sweep/logs/gather.log",
    resources:
        mem_mb=4000,
        runtime=30,
    params:
        spec=STEERING.spec("gather"),
    shell:
        command(
            "gather",
            "--plan {input.plan:q} --table {output.table:q} "
            "--summary {output.summary:q} --plot {output.plot:q}",
        )


rule compile:
    """Compile the model once, for all chunks."""
    input:
        lambda wildcards: admit(f"{KEY}/compile", f"{FOLDER}/compiled", {"model": CURRENT["name"]}),
    output:
        marker=f"{FOLDER}/compiled",
    log:
        ".sweep/logs/compile.log",
    resources:
        mem_mb=1500,
        runtime=10,
    params:
        spec=STEERING.spec(f"{KEY}/compile"),
    shell:
        command("compile", "--marker {output.marker:q}")


rule chunk:
    """Solve some of the points."""
    input:
        admit_chunk,
        plan=f"{FOLDER}/plan.json",
        compiled=rules.compile.output.marker,
    output:
        points=FOLDER + r"/{chunk,\d+}.json",
    log:
        ".sweep/logs/{chunk}.log",
    resources:
        mem_mb=2000,
        runtime=120,
    params:
        spec=STEERING.spec(KEY + "/{chunk}"),
    shell:
        command("chunk", "--plan {input.plan:q} --points {output.points:q}")
