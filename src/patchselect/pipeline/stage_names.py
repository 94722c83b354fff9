"""Telling Snakemake which jobs to run. Only this file and console.py use its private interface."""

import os
import sys
import threading
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NoReturn

from snakemake.logging import logger
from snakemake.persistence import PersistenceBase

from patchselect.core.errors import InputError
from patchselect.pipeline.environment import export_for_jobs
from patchselect.pipeline.ledger import Entry, Job
from patchselect.pipeline.lock import hold_lock


def stop(error: object) -> NoReturn:
    """End on bad input with its message alone; Snakemake would add a traceback to any exception."""
    print(f"Error: {error}", file=sys.stderr, flush=True)
    os._exit(2)


def spare_pandas() -> None:
    """Keep Snakemake from importing pandas only to ask whether a rule's param is a DataFrame.

    Ours are all text. An importing workflow's may not be, so this is not for a module to call.
    """
    persistence: Any = PersistenceBase
    persistence._serialize_param_pandas = persistence._serialize_param_builtin


def end_without_delay() -> None:
    """Cancel the timers of Snakemake's scheduler, which would keep a finished build up a second."""
    for thread in threading.enumerate():
        if isinstance(thread, threading.Timer):
            thread.cancel()


class Steering:
    """One workflow's hold on Snakemake. Its specs and receipts are kept in `folder`."""

    def __init__(self, workflow: Any, folder: str) -> None:
        self._workflow, self._modifier = workflow, workflow.modifier
        self.folder = Path(self.locate(folder))
        self.jobs: dict[str, Job] = {}  # those that the targets need
        export_for_jobs()

    @property
    def is_imported(self) -> bool:
        """Whether another workflow has imported this one as a module."""
        return not self._modifier.is_main_snakefile()

    @property
    def is_executing(self) -> bool:
        """Whether jobs are about to be run from this process, and not merely listed."""
        executes = self._workflow.executor_plugin is not None and not self._workflow.dryrun
        return executes and self._workflow.is_main_process

    @property
    def runs_jobs_here(self) -> bool:
        """Whether jobs will run on this machine, in this process's environment."""
        return self.is_executing and self._workflow.local_exec

    def locate(self, path: str) -> str:
        """Return where a path lies, given any prefix that an importing workflow has set."""
        return str(self._modifier.modify_path(path))

    def spec(self, name: str) -> str:
        """Return the path of a job's spec."""
        return f"{self.folder}/{name}.json"

    def admit(self, job: Job, forced_by: Sequence[str] = ()) -> list[str]:
        """Make Snakemake run a job that is out of date. This is an input function with no files.

        The job also runs if -R or -f names one of the rules in `forced_by`.
        """
        if job.name in self.jobs or not self._workflow.is_main_process:
            return []
        self.jobs[job.name] = job
        entry = Entry(Path(self.spec(job.name)))
        if self.is_executing:
            try:
                hold_lock(self.folder)
                entry.assign(job)
            except (InputError, OSError) as error:
                stop(error)
        reason, dag = entry.why_stale(job), self._workflow.dag
        if reason and self._workflow.dryrun and entry.receipt.exists():
            logger.info(f"{job.name} is out of date: {reason}.")
        forced = {rule.name for rule in dag.forcerules}
        if reason or forced & set(map(self._modifier.modify_rulename, forced_by)):
            dag.forcefiles.add(self.locate(job.output))
        return []

    def share_settings(self, stage: str, rule: str) -> None:
        """Give a rule, before it is defined, the threads and resources set for its stage."""
        stage, rule = map(self._modifier.modify_rulename, (stage, rule))
        settings = self._workflow.resource_settings
        threads = settings._parsed_overwrite_threads
        resources = settings._parsed_overwrite_resources
        if stage in threads:
            threads.setdefault(rule, threads[stage])
        if stage in resources:
            own = resources.get(rule, {})
            resources[rule] = resources[stage].copy()
            resources[rule].update(own)  # what is set for the rule itself wins

    def share_stops(self, stage: str, rule: str) -> None:
        """Let --until and --omit-from reach a rule through the name of its stage."""
        stage, rule = map(self._modifier.modify_rulename, (stage, rule))
        for named in (self._workflow.dag.untilrules, self._workflow.dag.omitrules):
            if stage in named:
                named.add(rule)
