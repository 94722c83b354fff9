"""Whatever stops a build, the same command resumes it to the same bytes."""

import os
import resource
import signal
import subprocess
import time

import pytest

from tests.checkout import Checkout

TARGET = "audit_holt_barfield"


def holt_barfield(outputs):
    return {name: content for name, content in outputs.items() if "holt_barfield" in name}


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
