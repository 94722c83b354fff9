# Each job writes a receipt, with hashes of its params, inputs and outputs. A rule that runs a script
# has a `Step`, which gives it a receipt, and the inputs that rerun it if that no longer matches.


include: "own_source.smk"


import atexit
import json
from functools import cached_property

from snakemake.logging import logger

from patchselect.core._code_hash import CodeHashes
from patchselect.core.errors import InputError
from patchselect.pipeline import environment, stamps
from patchselect.pipeline.environment import is_cluster_job, python, stop, stopping_on_error
from patchselect.pipeline.events import BuildEvents
from patchselect.pipeline.receipts import PlannedJob
from patchselect.pipeline.stage_names import StageNames

with stopping_on_error():
    environment.require_unix()


include: "stamp.smk"


STAMP_FOLDER = Path(rules.stamp.output[0]).parent
PREFIX = STAMP_FOLDER.parents[1]  # that of any workflow which imports this one
IS_CLUSTER_JOB = is_cluster_job()
CODE = CodeHashes(STAMP_FOLDER / "parsed.json")
STAGE_NAMES = StageNames(workflow)
EVENTS = BuildEvents()
PLANNED = {}  # the jobs that the targets need, by name, each with its changes
SOURCES = {}  # the files behind each hash of code

if not IS_CLUSTER_JOB:
    STAMPS = stamps.Stamps(STAMP_FOLDER)
    logger.addHandler(EVENTS)


def planned_jobs():
    return [job for job, _ in PLANNED.values()]


def start_jobs():
    os.environ[environment.BUILD] = str(Path.cwd())
    with stopping_on_error():
        STAMPS.settle()
    CODE.save()
    atexit.register(lambda: STAMPS.remember(planned_jobs()))


EVENTS.before_first_job.append(start_jobs)


def hash_of(*files):
    """Hash some files with their imports and data files, and note the hash of each."""
    SOURCES[whole := CODE.of(*files)] = CODE.by_name(*files)
    return whole


class Step:
    """The receipt, the log and the stamps of the rule with this name.

    `place` tells its jobs apart, as in "{paper}/{figure}", within the folder of its `stage` or its
    name. `figure` is the figure or section that they work on. `is_forced` takes wildcards, and
    returns whether an option forces that job.
    """

    def __init__(self, name, place="", *, stage="", figure="", is_forced=None):
        self.name, self._figure, self._is_forced = name, figure, is_forced
        stem = f"{stage or name}/{place}".rstrip("/")
        self.receipt, self.log = f"results/.receipts/{stem}.json", f"results/logs/{stem}.log"

    @cached_property
    def rule(self):
        return getattr(rules, self.name)

    def stamps(self, wildcards):
        """An input function that makes a job run if its receipt does not match."""
        needed = None if IS_CLUSTER_JOB else self._plan(wildcards)
        paths = {name: str(stamps.FOLDER / name) for name in stamps.STAMPS}
        return [path if name == needed else ancient(path) for name, path in paths.items()]

    def describe(self, wildcards, input, output):
        """A params function that tells the script about its job. It must be the first param."""
        named = {"wildcards": wildcards, "input": input, "output": output}
        job = {kind: dict(each.items()) for kind, each in named.items()}
        params = self._params(wildcards)
        job |= {"params": list(params), "sources": self._sources(params)}
        return json.dumps(job, sort_keys=True)  # sorted, because it is part of the key of --cache

    def _plan(self, wildcards):
        """Note that the build needs a job, and return the name of any stamp that must force it."""
        name = f"{self.name} {'_'.join(wildcards)}".strip()
        outputs = {
            key: Path(str(file).format(**wildcards)) for key, file in self.rule.output.items()
        }
        if name not in PLANNED:
            params, figure = self._params(wildcards), self._figure.format(**wildcards)
            job = PlannedJob(name, figure, outputs["receipt"], params, self._sources(params))
            PLANNED[name] = job, job.changes()
        files = list(outputs.values())
        needed = STAMPS.needed_by(*PLANNED[name], files, STAGE_NAMES.compares_params())
        if self._is_forced and self._is_forced(wildcards):
            needed = stamps.FORCE
        if needed:
            STAMPS.make_newer_than(needed, files)
        return needed

    def _params(self, wildcards):
        with stopping_on_error():
            return {
                name: value(wildcards) if callable(value) else value
                for name, value in self.rule.params.items()
                if name != "job"
            }

    def _sources(self, params):
        return SOURCES.get(params["code"], {})
