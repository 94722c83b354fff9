# Each job writes a receipt, with hashes of its params, inputs and outputs. Every rule that runs a
# script has the input `stamp(...)`, which reruns the job if its receipt no longer matches, and the
# param `describe(...)`, which passes the job to the script.

import json
from pathlib import Path

from snakemake.logging import logger

from patchselect.core.errors import InputError
from patchselect.pipeline.environment import is_cluster_job, python, require_unix, stop
from patchselect.pipeline.receipts import PlannedJob, Stamp, hash_each

try:
    require_unix()
except InputError as error:
    stop(error)

ROOT = Path(str(workflow.current_basedir)).resolve().parents[1]
STAMP_INPUT = ".snakemake/patchselect/stamp"


include: "stamp.smk"


STAMP_FILE = str(rules.stamp.output[0])  # with the prefix of any workflow that imports this one
STAMP = None if is_cluster_job() else Stamp(Path(STAMP_FILE))
PLANNED = {}  # the jobs that the targets need, by name


def stamp(rule, is_forced=lambda wildcards: False):
    """Return an input function that makes a job run if its receipt does not match."""

    def stamp_of_job(wildcards):
        if STAMP is None:
            return ancient(STAMP_INPUT)
        outputs = {
            name: Path(str(file).format(**wildcards))
            for name, file in getattr(rules, rule).output.items()
        }
        name = f"{rule} {'_'.join(wildcards)}".strip()
        job = PlannedJob(outputs["receipt"], hash_each(params_of(rule, wildcards)))
        reason = job.why_out_of_date()
        if reason and name not in PLANNED and job.receipt.exists():
            logger.info(f"{name} is out of date: {reason}.")
        PLANNED[name] = job
        if is_forced(wildcards) or reason:
            STAMP.make_newer_than(outputs.values())
            return STAMP_INPUT
        return ancient(STAMP_INPUT)

    return stamp_of_job


def describe(rule):
    """Return a params function that gives a job's files and other params as JSON, for its script."""

    def description(wildcards, input, output):
        named = {"wildcards": wildcards, "input": input, "output": output}
        job = {kind: dict(each.items()) for kind, each in named.items()}
        return json.dumps(job | {"params": params_of(rule, wildcards)})

    return description


def params_of(rule, wildcards):
    try:
        return {
            name: value(wildcards) if callable(value) else value
            for name, value in getattr(rules, rule).params.items()
            if name != "job"
        }
    except (InputError, OSError) as error:
        stop(error)
