"""Snakemake's `--logger patchselect`: a bar or a line for each job, and the cause of a failure.

Snakemake's full output still goes to its log file. It is also shown in a dry run, and with
--verbose or -p. A record with the attribute `summary` is shown once the progress has ended, and
one with `notice` is shown above it.
"""

import logging
import sys
import time
from contextlib import nullcontext
from pathlib import Path
from typing import Any, NamedTuple

from snakemake_interface_logger_plugins.base import LogHandlerBase

_CAUSE_LINES = 8  # shown from the end of a failed job's log
_NO_MESSAGE = (
    "The job ended without a message. It may have been killed, or run out of memory or disk space."
)
_STATUS_MESSAGES = ("Nothing to be done", "Terminating", "Will exit", "Trying to restart")


class _Job(NamedTuple):
    label: str
    logs: list[str]
    started: float


class LogHandler(LogHandlerBase):
    """Follows Snakemake's events, and passes on the messages that it does not summarise."""

    writes_to_file = has_formatter = needs_rulegraph = False
    has_filter = True  # the default one would hide failures under --quiet

    def __post_init__(self) -> None:
        self._running: dict[int, _Job] = {}
        self._failed: dict[int, _Job] = {}
        self._failed_in_groups: set[int] = set()
        self._withheld: list[str] = []  # errors that a job's own log usually explains better
        self._executing = False
        self._finished = self._total = 0
        self._bar: Any = None

    @property
    def writes_to_stream(self) -> bool:
        """Whether this takes the place of Snakemake's own output."""
        usual = self.common_settings
        return not (usual.dryrun or usual.verbose or usual.printshellcmds or usual.debug_dag)

    def emit(self, record: logging.LogRecord) -> None:
        if not self.writes_to_stream:
            return
        event, facts = str(getattr(record, "event", "")), vars(record)
        if event == "workflow_started":
            self._executing = True
        elif event == "run_info":
            self._plan(facts["stats"]["total"])
        elif event == "job_info":
            self._start(facts)
        elif event == "job_finished":
            self._finish(facts["job_id"])
        elif event == "group_error":
            self._failed_in_groups |= {job["jobid"] for job in facts["job_error_info"]}
        elif event == "job_error":
            if job := self._running.pop(facts["jobid"], None):
                self._failed[facts["jobid"]] = job
        elif record.levelno >= logging.ERROR and (self._running or self._failed):
            self._withheld.append(record.getMessage())
        elif "summary" in facts:
            self._end_progress()
            self._print_unless_quiet(record.getMessage())
        elif "notice" in facts:
            with nullcontext() if self._bar is None else self._bar.external_write_mode(sys.stderr):
                self._print_unless_quiet(record.getMessage())
        elif record.levelno >= logging.WARNING:
            _print(self.format(record))
        elif not self._executing or record.getMessage().startswith(_STATUS_MESSAGES):
            self._print_unless_quiet(self.format(record))

    def close(self) -> None:
        """Report the failed jobs, after all of Snakemake's other output."""
        self._end_progress()
        logged = {number: _read_logs(job) for number, job in self._failed.items()}
        # Snakemake counts every job of a failed group as failed, but only the cause leaves a log.
        if any(logged.get(number) for number in self._failed_in_groups):
            silent = [number for number in self._failed_in_groups if logged.get(number) == ""]
            if silent:
                lost = ", ".join(self._failed.pop(number).label for number in sorted(silent))
                _print(f"Discarded or not run, because their group failed: {lost}")
        for number, job in self._failed.items():
            cause = (logged[number] or self._other_cause(job)).splitlines()[-_CAUSE_LINES:]
            _print("\n  ".join([f"Failed: {job.label}", *cause, f"Log: {', '.join(job.logs)}"]))
        if not self._failed and self._finished < self._total and self._withheld:
            _print("\n".join(self._withheld))
        self.__post_init__()  # Python closes a handler again at its exit
        super().close()

    def _other_cause(self, job: _Job) -> str:
        # An error that names the log is only Snakemake quoting the command that failed.
        quotes_command = any(log in text for text in self._withheld for log in job.logs)
        return self._withheld[0] if self._withheld and not quotes_command else _NO_MESSAGE

    def _plan(self, total: int) -> None:
        self._total = total
        if sys.stderr.isatty() and not self.common_settings.quiet:
            from tqdm import tqdm

            layout = "{n_fmt}/{total_fmt} |{bar:20}| {elapsed} {desc}"
            self._bar = tqdm(total=total, bar_format=layout, leave=False, dynamic_ncols=True)

    def _start(self, facts: dict[str, Any]) -> None:
        label = f"{facts['rule_name']} {'_'.join(facts['wildcards'].values())}".strip()
        self._failed.pop(facts["jobid"], None)  # under --retries
        self._running[facts["jobid"]] = _Job(label, list(map(str, facts["log"])), time.monotonic())
        self._redraw()

    def _finish(self, number: int) -> None:
        if job := self._running.pop(number, None):
            self._finished += 1
            self._redraw()
            if self._bar is None:
                seconds = time.monotonic() - job.started
                self._print_unless_quiet(
                    f"[{self._finished}/{self._total}] {job.label} ({seconds:.1f} s)"
                )

    def _redraw(self) -> None:
        if self._bar is not None:
            self._bar.n = self._finished
            self._bar.set_description_str(", ".join(job.label for job in self._running.values()))

    def _end_progress(self) -> None:
        if self._bar is not None:
            self._bar.close()

    def _print_unless_quiet(self, text: str) -> None:
        if text and not self.common_settings.quiet:
            _print(text)


def _read_logs(job: _Job) -> str:
    logs = [Path(log) for log in job.logs if Path(log).is_file()]
    return "".join(log.read_text(errors="replace") for log in logs).strip()


def _print(text: str) -> None:
    print(text, file=sys.stderr, flush=True)
