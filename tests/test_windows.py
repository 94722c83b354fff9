"""The package with the names hidden that Python lacks on Windows. This is not a run on Windows."""

import os
import subprocess
import sys
from urllib.request import urlopen

import pytest

from patchselect.core._sources import ROOT

# The standard library is imported first, since it makes its choices by the platform's name.
HIDE = """
import asyncio, ctypes.util, multiprocessing, os, shutil, signal, socket, subprocess, sys, tempfile
for module in ("fcntl", "grp", "pty", "pwd", "resource", "termios"):
    sys.modules[module] = None
for owner, names in {
    os: "fork forkpty getuid geteuid getgid getpgid killpg setsid sched_getaffinity WNOHANG",
    signal: "SIGKILL SIGHUP SIGALRM SIGUSR1 SIGPIPE alarm setitimer",
    socket: "send_fds recv_fds",
}.items():
    for name in names.split():
        vars(owner).pop(name, None)
"""
CLI = "from patchselect.cli import main; main()"


def command(code, *arguments):
    return [sys.executable, "-c", HIDE + code, *map(str, arguments)]


def run(folder, code, *arguments, **variables):
    options = {"cwd": folder, "env": os.environ | variables, "capture_output": True, "text": True}
    return subprocess.run(command(code, *arguments), **options)


@pytest.mark.parametrize("arguments", [["reproduce"], ["sweep", ROOT / "examples/community.yaml"]])
def test_a_workflow_says_in_one_line_to_use_wsl(tmp_path, arguments):
    done = run(tmp_path, CLI, *arguments)
    (line,) = done.stderr.splitlines()
    assert done.returncode == 2 and "use WSL" in line and not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    "arguments",
    [
        ["solve", ROOT / "examples/raster/scenario.yaml"],
        ["fit", ROOT / "examples/census.csv", "--isolated"],
    ],
    ids=["solve", "fit"],
)
def test_a_command_writes_its_results_even_with_no_folder_for_caches(tmp_path, arguments):
    (tmp_path / "file").touch()
    unwritable = {"XDG_CACHE_HOME": str(tmp_path / "file/cache"), "TMPDIR": str(tmp_path)}
    done = run(tmp_path, CLI, *arguments, "--out", "out", **unwritable)
    assert done.returncode == 0 and (tmp_path / "out/result.png").exists(), done.stderr


def test_the_library_computes_a_figure(tmp_path):
    code = "from patchselect import congestion, figure, forcing, two_habitat\n"
    done = run(tmp_path, code + "print(len(figure('coess_fig3').to_frame()))")
    assert done.returncode == 0 and int(done.stdout) > 100, done.stderr


def test_the_page_is_served(tmp_path):
    arguments = command(CLI, "explore", "coess_fig3", "--no-browser")
    with subprocess.Popen(arguments, cwd=tmp_path, stdout=subprocess.PIPE, text=True) as server:
        try:
            (address,) = (word for word in server.stdout.readline().split() if "://" in word)
            with urlopen(address, timeout=60) as page:
                assert b"<title>patchselect</title>" in page.read()
        finally:
            server.kill()
