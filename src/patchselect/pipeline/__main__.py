"""The command that every rule runs."""

import os
import sys

from patchselect.pipeline.garbage import collect_rarely
from patchselect.pipeline.handover import hand_over

if __name__ == "__main__":
    collect_rarely()
    if (exit_code := hand_over(sys.argv[1:])) is None:
        from patchselect.jobs.running import run

        exit_code = run(*sys.argv[1:])
    # Outputs are on disk by now. Tearing down numba or matplotlib would add a tenth to each job.
    sys.stdout.flush()
    os._exit(exit_code)
