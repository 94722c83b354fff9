"""Short jobs run in forks of a preloader, and on their own when there is none."""

import os
import subprocess
import sys
from pathlib import Path

from patchselect.pipeline.handover import ADDRESS_VARIABLE

BUILD = """
import os, subprocess, sys
from patchselect.pipeline import preloader
preloader.start()
print(os.environ["PATCHSELECT_PRELOADER"])
job = "from patchselect.pipeline.handover import hand_over; print(hand_over({}))"
for name in ("plot", "simulate"):
    subprocess.run([sys.executable, "-c", job.format([name, "absent.json"])])
"""


def test_a_short_job_gets_its_exit_code_and_its_log_and_nothing_outlives_the_build(tmp_path):
    run = subprocess.run(
        [sys.executable, "-uc", BUILD], cwd=tmp_path, capture_output=True, text=True, timeout=60
    )
    address, plotted, simulated = run.stdout.split()
    assert (plotted, simulated) == ("1", "None") and "absent.json" in run.stderr
    assert not Path(address).parent.exists()


def test_a_job_that_cannot_reach_the_preloader_does_its_own_work(tmp_path):
    command = [sys.executable, "-m", "patchselect.jobs", "plot", "absent.json"]
    gone = os.environ | {ADDRESS_VARIABLE: str(tmp_path / "gone")}
    run = subprocess.run(command, cwd=tmp_path, env=gone, capture_output=True, text=True)
    assert run.returncode == 1 and "absent.json" in run.stderr and "Traceback" not in run.stderr
