"""A process that imports pandas and matplotlib once, and forks a copy of itself for each short job.

Those imports take longer than most of the jobs do. Each job still has a process of its own. The
preloader ends with the build, and a job that cannot reach it, as on a cluster, imports the
libraries itself.
"""

import atexit
import json
import os
import select
import signal
import socket
import subprocess
import sys
import threading
import traceback
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NoReturn

from patchselect.pipeline.environment import JOB_SETTINGS, collect_garbage_rarely

ADDRESS_VARIABLE = "PATCHSELECT_PRELOADER"
# Simulations are excluded, because Snakemake's benchmark measures the job's own process.
_SHORT_SCRIPTS = (
    "aggregate",
    "plot",
    "judge",
    "compare",
    "report",
    "project_files",
    "match_record",
)
_LIBRARIES = (
    *("pandas", "matplotlib.backends.backend_agg", "matplotlib.backends.backend_pdf"),
    *(
        "patchselect.charts.style",
        "patchselect.audit._source_data",
        "patchselect.pipeline.job",
        "patchselect.pipeline.runs",
    ),
)


def run_in_preloader(arguments: Sequence[str]) -> int | None:
    """Run a job in the preloader and return its exit code, or None if the caller must run it."""
    address = os.environ.get(ADDRESS_VARIABLE)
    if not address or Path(arguments[0]).stem not in _SHORT_SCRIPTS:
        return None
    try:
        with socket.socket(socket.AF_UNIX) as preloader:
            preloader.connect(address)
            socket.send_fds(preloader, [b"log"], [sys.stdout.fileno(), sys.stderr.fileno()])
            preloader.sendall(json.dumps(list(arguments)).encode() + b"\n")
            reply = preloader.recv(1)
    except OSError:
        return None
    return reply[0] if reply else None


def start() -> None:
    """Start a preloader for the jobs that this process is about to run, if the system allows."""
    os.environ.pop(ADDRESS_VARIABLE, None)
    with suppress(OSError), socket.socket(socket.AF_UNIX) as listener:
        folder = TemporaryDirectory(prefix="patchselect-")  # accessible only to this user
        address = f"{folder.name}/jobs"
        listener.bind(address)
        listener.listen()
        preloader = subprocess.Popen(
            [sys.executable, "-P", "-m", __name__, str(listener.fileno())],
            env=os.environ | JOB_SETTINGS,
            pass_fds=[listener.fileno()],
            stdin=subprocess.PIPE,  # closed when the build ends
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        atexit.register(folder.cleanup)
        atexit.register(preloader.communicate)
        os.environ[ADDRESS_VARIABLE] = address


def _serve(listener: socket.socket) -> None:
    for library in _LIBRARIES:  # import only: forked processes must not share an open font file
        import_module(library)
    children: set[int] = set()
    while True:
        ready, _, _ = select.select([listener, sys.stdin], [], [])
        if sys.stdin in ready:  # the build has ended
            break
        job, _ = listener.accept()
        with job:
            child = os.fork()
            if child == 0:
                listener.close()
                _run_job(job)
        children = set(filter(_is_running, children)) | {child}
    listener.close()
    for child in children:
        os.kill(child, signal.SIGKILL)  # its job gets no reply, and falls back to its own process
        os.waitpid(child, 0)


def _is_running(child: int) -> bool:
    """Return whether a child process is still running, and reap it if it has ended."""
    ended, _ = os.waitpid(child, os.WNOHANG)
    return not ended


def _run_job(job: socket.socket) -> NoReturn:
    """Run a job with its own log, reply with the exit code, and end this process."""
    try:
        from patchselect.pipeline.job import run

        _, streams, _, _ = socket.recv_fds(job, len(b"log"), 2)
        for theirs, ours in zip(streams, (sys.stdout, sys.stderr), strict=True):
            os.dup2(theirs, ours.fileno())
        arguments = json.loads(job.makefile().readline())
        threading.Thread(target=_exit_on_disconnect, args=[job], daemon=True).start()
        try:
            exit_code = run(*arguments)
        except Exception:
            traceback.print_exc()
            exit_code = 1
        sys.stdout.flush()
        job.send(bytes([exit_code]))
    finally:
        os._exit(0)


def _exit_on_disconnect(job: socket.socket) -> None:
    """Exit as soon as the job that sent the request disconnects."""
    with suppress(OSError):
        job.recv(1)
    os._exit(0)


if __name__ == "__main__":
    collect_garbage_rarely()
    _serve(socket.socket(fileno=int(sys.argv[1])))
    os._exit(0)
