"""Lets one name stand for several rules in -R, --until, --omit-from and the --set options.

Snakemake has no public API for that, so this module uses its private interface. A build that gives
none of these options does not depend on this module's use of it.
"""

import re
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib.metadata import version
from typing import Any

from patchselect.pipeline.environment import stop


class StageNames:
    """Create this while a Snakefile is being read. Its methods take rule names from that file."""

    def __init__(self, workflow: Any) -> None:
        self._workflow = workflow
        self._modifier: Any = getattr(workflow, "modifier", None)

    def is_forced(self, names: Sequence[str]) -> bool:
        """Return whether -R or -f names any of these rules."""
        with _needed_for("-R", "--forcerun", "-f", "--force", names=names):
            settings = self._workflow.dag_settings
            if names and settings and (settings.forcerun or settings.forcetargets):
                forced = {rule.name for rule in self._workflow.dag.forcerules}
                return not forced.isdisjoint(map(self._renamed, names))
        return False

    def compares_params(self) -> bool:
        """Return whether --rerun-triggers lets Snakemake rerun a job whose params have changed."""
        settings = getattr(self._workflow, "dag_settings", None)
        return any(each.name == "PARAMS" for each in getattr(settings, "rerun_triggers", ()))

    def share_until_and_omit(self, stage: str, rule: str) -> None:
        """Apply --until and --omit-from to a rule if they name its stage."""
        with _needed_for("-U", "--until", "-O", "--omit-from", names=[stage]):
            settings = self._workflow.dag_settings
            if settings and (settings.until or settings.omit_from):
                for named in (self._workflow.dag.untilrules, self._workflow.dag.omitrules):
                    if self._renamed(stage) in named:
                        named.add(self._renamed(rule))

    def share_settings(self, stage: str, rule: str) -> None:
        """Give a rule, before it is defined, the threads and resources set for its stage."""
        with _needed_for("--set-threads", "--set-resources", names=[stage]):
            settings = self._workflow.resource_settings
            if settings.overwrite_threads or settings.overwrite_resources:
                stage, rule = self._renamed(stage), self._renamed(rule)
                threads = settings._parsed_overwrite_threads
                resources = settings._parsed_overwrite_resources
                if stage in threads:
                    threads.setdefault(rule, threads[stage])
                if stage in resources:
                    own = resources.get(rule, {})
                    resources[rule] = resources[stage].copy()
                    resources[rule].update(own)  # what is set for the rule itself wins

    def _renamed(self, rule: str) -> str:
        """Return a rule's name in a workflow that imports this one."""
        return self._modifier.modify_rulename(rule)


@contextmanager
def _needed_for(*options: str, names: Sequence[str]) -> Iterator[None]:
    """Handle a change in Snakemake's private interface.

    Stop with an error if the command uses one of these options with one of these names. Otherwise
    carry on, since the command does not need the interface.
    """
    try:
        yield
    except (AttributeError, TypeError):
        words = {word for argument in sys.argv for word in re.split("[=:]", argument)}
        if (option := words & set(options)) and (name := words & set(names)):
            stop(
                f"{option.pop()} {name.pop()} does not work with Snakemake {version('snakemake')}. "
                "Name the rules themselves, as --list-rules shows them, such as simulate_coess_fig3"
            )
