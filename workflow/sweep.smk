# Run by `patchselect sweep`, in the folder where it has frozen the plan.

import json


include: "rules/jobs.smk"


ROOT = Path(workflow.basedir).parent
CURRENT = json.loads(Path(".sweep/current.json").read_text())
FOLDER = f".sweep/{CURRENT['key']}"


rule gather:
    input:
        current=".sweep/current.json",
        plan=f"{FOLDER}/plan.json",
        chunks=[f"{FOLDER}/{chunk}.json" for chunk in range(CURRENT["chunks"])],
    output:
        "sweep.csv",
        "sweep.json",
        "sweep.png",
    log:
        ".sweep/logs/gather.log",
    resources:
        mem_mb=4000,
        runtime=30,
    params:
        chunks=CURRENT["chunks"],
    shell:
        command(ROOT, "sweep_gather", "{output:q} {input.plan:q} {params.chunks}")


rule compile:
    input:
        f"{FOLDER}/plan.json",
    output:
        f"{FOLDER}/compiled",
    log:
        ".sweep/logs/compile.log",
    resources:
        mem_mb=1500,
        runtime=10,
    shell:
        command(ROOT, "compile", "{input:q} {output:q}")


rule chunk:
    input:
        plan=f"{FOLDER}/plan.json",
        compiled=rules.compile.output,
    output:
        FOLDER + r"/{chunk,\d+}.json",
    log:
        ".sweep/logs/{chunk}.log",
    resources:
        mem_mb=2000,
        runtime=120,
    shell:
        command(ROOT, "sweep_chunk", "{input.plan:q} {wildcards.chunk} {output:q}")
