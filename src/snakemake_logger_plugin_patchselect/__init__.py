"""What a run shows: a bar or a line a job, and at the end its result or the cause of failure.

Snakemake's full output still goes to its log file, and to the screen with --verbose or -p.
"""

import logging
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from snakemake.logging import logger

_CAUSE_LINES = 8  # shown from the end of a failed job's log
_NO_MESSAGE = "The job ended without a message. It may have been stopped, or run out of room."


class Step(NamedTuple):
    """A job that has started."""

    label: str
    outputs: list[str]
    logs: list[str]
    started: float


Closing = Callable[[Sequence[Step]], list[str]]


def show_progress(workflow: Any, closing: Closing) -> None:
    """Take over the screen. After a success, `closing` turns the finished steps into last words."""
    settings = workflow.output_settings
    usual = next((each for each in logger.handlers if each.name == "DefaultStreamHandler"), None)
    if usual and workflow.is_main_process and not settings.dryrun:
        verbose = settings.verbose or settings.printshellcmds or settings.debug_dag
        if not verbose:
            logger.removeHandler(usual)
        logger.addHandler(_Console(None if verbose else usual, closing, bool(settings.quiet)))


class _Console(logging.Handler):
    """Follows Snakemake's events. What it does not sum up goes to the handler it `replaced`."""

    def __init__(self, replaced: logging.Handler | None, closing: Closing, quiet: bool) -> None:
        super().__init__()
        self._replaced = replaced  # None if Snakemake's own handler is still showing everything
        self._closing, self._quiet = closing, quiet
        self._running: dict[int, Step] = {}
        self._finished: list[Step] = []
        self._failed: list[Step] = []
        self._withheld: list[str] = []  # errors that a job's own log usually explains better
        self._executing = False
        self._troubled = False  # whether any error has been logged
        self._total = 0  # jobs to run
        self._bar: Any = None

    def emit(self, record: logging.LogRecord) -> None:
        event, facts = getattr(getattr(record, "event", None), "name", ""), vars(record)
        self._troubled |= record.levelno >= logging.ERROR
        if event == "WORKFLOW_STARTED":
            self._executing = True
        elif event == "RUN_INFO":
            self._plan(facts["stats"]["total"])
        elif event == "JOB_INFO":
            self._start(facts)
        elif event == "JOB_FINISHED":
            self._finish(facts["job_id"])
        elif event == "JOB_ERROR":
            if step := self._running.pop(facts["jobid"], None):
                self._failed.append(step)
        elif record.levelno >= logging.ERROR and (self._running or self._failed):
            self._withheld.append(record.getMessage())
        elif self._replaced and self._is_news(record):
            self._replaced.handle(record)

    def _is_news(self, record: logging.LogRecord) -> bool:
        if not self._executing or record.levelno >= logging.WARNING:
            return True
        return str(record.msg).startswith(("Nothing to be done", "Terminating", "Will exit"))

    def _plan(self, total: int) -> None:
        self._total = total
        if self._replaced and not self._quiet and sys.stderr.isatty():
            from tqdm import tqdm

            layout = "{n_fmt}/{total_fmt} |{bar:20}| {elapsed} {desc}"
            self._bar = tqdm(total=total, bar_format=layout, leave=False, dynamic_ncols=True)

    def _start(self, facts: dict[str, Any]) -> None:
        label = f"{facts['rule_name']} {'_'.join(facts['wildcards'].values())}".strip()
        outputs, logs = (list(map(str, facts[kind])) for kind in ("output", "log"))
        self._running[facts["jobid"]] = Step(label, outputs, logs, time.monotonic())
        self._redraw()

    def _finish(self, job: int) -> None:
        if step := self._running.pop(job, None):
            self._finished.append(step)
            self._redraw()
            if self._replaced and not self._quiet and self._bar is None:
                seconds = time.monotonic() - step.started
                _say(f"[{len(self._finished)}/{self._total}] {step.label} ({seconds:.1f} s)")

    def _redraw(self) -> None:
        if self._bar is not None:
            self._bar.n = len(self._finished)
            self._bar.set_description_str(", ".join(step.label for step in self._running.values()))

    def close(self) -> None:
        """Say the last words. Snakemake calls this after it has said its own."""
        if self._bar is not None:
            self._bar.close()
        if self._executing:
            self._executing = False
            for line in self._last_words():
                _say(line)
        super().close()

    def _last_words(self) -> list[str]:
        if self._failed:
            return [line for step in self._failed for line in self._failure(step)]
        if self._troubled or len(self._finished) < self._total:
            return self._withheld
        lines = self._closing(self._finished)
        return [] if self._quiet else lines

    def _failure(self, step: Step) -> list[str]:
        logs = [Path(log) for log in step.logs if Path(log).is_file()]
        said = "".join(log.read_text(errors="replace") for log in logs).strip()
        if not said:
            # An error that names the log is only Snakemake quoting the command that failed.
            quotes_command = any(log in text for text in self._withheld for log in step.logs)
            said = self._withheld[0] if self._withheld and not quotes_command else _NO_MESSAGE
        cause = [f"  {line}" for line in said.splitlines()[-_CAUSE_LINES:]]
        return [f"Failed: {step.label}", *cause, f"  Log: {', '.join(step.logs)}"]


def _say(line: str) -> None:
    print(line, file=sys.stderr, flush=True)
