"""The command that every rule runs: SCRIPT THREADS, with the rule's params on standard input."""

import os
import sys

from patchselect.pipeline import preloader
from patchselect.pipeline.environment import collect_garbage_rarely

if __name__ == "__main__":
    collect_garbage_rarely()
    script, threads = sys.argv[1:]
    arguments = [script, threads, sys.stdin.read()]
    if (exit_code := preloader.run_in_preloader(arguments)) is None:
        from patchselect.pipeline.job import run

        exit_code = run(*arguments)
    # The outputs are on disk, so skip the teardown of numba and matplotlib, which adds 10% to a
    # job.
    sys.stdout.flush()
    os._exit(exit_code)
