"""Running functions at points in a build, by following Snakemake's log.

A workflow has only one `onstart:` and one `onsuccess:`, and those are left to the user. The events
are the ones that Snakemake documents for logger plugins, but a user can also replace the plugin.
"""

import logging
import re
from collections.abc import Callable


class BuildEvents(logging.Handler):
    """Add this to Snakemake's logger, and add functions to its lists."""

    def __init__(self) -> None:
        super().__init__()
        self.before_first_job: list[Callable[[], object]] = []
        self.after_last_job: list[Callable[[], object]] = []  # if all of them succeeded
        self.after_dry_run: list[Callable[[], object]] = []  # if it found something to do
        self.nothing_to_do: list[Callable[[], object]] = []
        self.unknown_target: list[Callable[[str], object]] = []
        self._has_started = self._has_listed_jobs = False

    def emit(self, record: logging.LogRecord) -> None:
        event, facts = str(getattr(record, "event", "")), vars(record)
        due = []
        if event == "job_started" and not self._has_started:
            self._has_started, due = True, self.before_first_job
        elif event == "progress" and self._has_started and facts["done"] == facts["total"]:
            due = self.after_last_job
        elif event == "run_info":  # only a dry run lists the jobs again, at its end
            due = self.after_dry_run if self._has_listed_jobs else []
            self._has_listed_jobs = True
        elif str(record.msg).startswith("Nothing to be done"):
            due = self.nothing_to_do
        elif missing := re.search(r"No rule to produce (\w+)(\s|$)", str(record.msg)):
            for refuse in self.unknown_target:
                refuse(missing[1])
        for function in due:
            function()
