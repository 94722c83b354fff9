"""Short jobs run in forks of a preloader, and on their own when there is none."""

import json
import os
import subprocess
import sys
from pathlib import Path

from patchselect.core._sources import PAPER_FOLDERS
from patchselect.pipeline import environment
from patchselect.pipeline.preloader import ADDRESS_VARIABLE

FILES = {"input": {"stamp": "absent.txt"}, "output": {"receipt": "receipt.json"}}
JOB = repr([json.dumps({"wildcards": {}, "params": [], "sources": {}, **FILES})])
VARIABLES = os.environ | {environment.PAPERS: PAPER_FOLDERS[0], environment.WORKFLOW: ""}
BUILD = f"""
import os
from patchselect.pipeline import preloader
preloader.start()
print(os.environ["PATCHSELECT_PRELOADER"])
for script in ("scripts/plot.py", "scripts/simulate.py"):
    print(preloader.run_in_preloader([script, "1", {JOB!r}]))
"""


def run(folder, *arguments, **options):
    options = {"cwd": folder, "env": VARIABLES, "capture_output": True, "timeout": 60} | options
    return subprocess.run([sys.executable, *arguments], text=True, **options)


def test_a_short_job_gets_its_exit_code_and_its_log_and_nothing_outlives_the_build(tmp_path):
    done = run(tmp_path, "-uc", BUILD)
    address, plotted, simulated = done.stdout.split()
    assert (plotted, simulated) == ("1", "None") and "absent.txt" in done.stderr
    assert not Path(address).parent.exists()


def test_a_job_that_cannot_reach_the_preloader_does_its_own_work(tmp_path):
    gone = VARIABLES | {ADDRESS_VARIABLE: str(tmp_path / "gone")}
    done = run(tmp_path, "-m", "patchselect.pipeline", "scripts/plot.py", "1", input=JOB, env=gone)
    assert done.returncode == 1 and "absent.txt" in done.stderr and "Traceback" not in done.stderr
