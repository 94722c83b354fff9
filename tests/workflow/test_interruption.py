"""Whatever stops a build, the same command resumes it to the same bytes."""

import os
import resource
import signal
import subprocess
import time

import psutil
import pytest

from tests.checkout import Checkout

pytestmark = pytest.mark.slow
TARGET = "audit_holt_barfield"
WAIT_FOR_THE_GATE = """
    import pathlib, time
    while p.amplitude == 0.5 and not pathlib.Path("gate").exists():
        pathlib.Path("waiting").touch()
        time.sleep(0.05)"""


def holt_barfield(outputs):
    """Return what TARGET makes. The paper's page of claims is written only with the gallery."""
    own = (name for name in outputs if "holt_barfield" in name and not name.endswith("README.md"))
    return {name: outputs[name] for name in own}


def assert_as_undisturbed(checkout, built):
    checkout.build(TARGET)
    resumed, undisturbed = checkout.outputs(), holt_barfield(built.outputs())
    assert len(undisturbed) >= 14
    assert [name for name in undisturbed if resumed[name] != undisturbed[name]] == []


def test_signals_at_every_stage(tmp_path, built):
    checkout = Checkout(tmp_path, own_sources=False)
    checkout.env["NUMBA_CACHE_DIR"] = str(tmp_path / "cold cache")
    for stage, stop in [
        ("compile", signal.SIGKILL),
        ("simulate", signal.SIGINT),
        ("aggregate", signal.SIGKILL),
        ("plot", signal.SIGKILL),
    ]:
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        options = {"cwd": tmp_path, "env": checkout.env, "start_new_session": True} | quiet
        with subprocess.Popen(checkout.command(TARGET, cores=1), **options) as process:
            while not list(tmp_path.glob(f"results/logs/{stage}/**/*.log")):
                assert process.poll() is None
                time.sleep(0.01)
            if stage == "compile":
                assert "another run is using results" in checkout.run(TARGET).stderr
            time.sleep(0.3)
            os.killpg(process.pid, stop)
        assert process.returncode != 0
    assert_as_undisturbed(checkout, built)


@pytest.mark.parametrize("room", [2_000, 60_000])
def test_a_disk_that_takes_no_large_file(tmp_path, built, room):
    checkout = Checkout(tmp_path, own_sources=False)
    limit = lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room))  # noqa: E731
    assert checkout.run(TARGET, preexec_fn=limit).returncode != 0
    assert_as_undisturbed(checkout, built)


def test_a_job_that_outlives_snakemake_cannot_replace_a_later_result(tmp_path):
    checkout, gate = Checkout(tmp_path), tmp_path / "gate"
    source = "papers/holt_barfield/fig3/simulate.py"
    checkout.edit(source, "dict[str, Table]:", "dict[str, Table]:" + WAIT_FOR_THE_GATE)
    options = {"cwd": tmp_path, "env": checkout.env, "stderr": subprocess.DEVNULL}
    with subprocess.Popen(checkout.command("holt_barfield_fig3"), **options) as process:
        while not (tmp_path / "waiting").exists():
            assert process.poll() is None
            time.sleep(0.05)
        survivors = psutil.Process(process.pid).children(recursive=True)
        process.kill()
    other = ["holt_barfield_fig3", "--config", "holt_barfield={fig3: {amplitude: 0.2}}"]
    try:
        checkout.build(*other)
        newer = checkout.outputs()
    finally:
        gate.touch()
    while any(each.is_running() and each.status() != "zombie" for each in survivors):
        time.sleep(0.05)
    assert survivors and checkout.outputs() == newer and checkout.build(*other) == set()
