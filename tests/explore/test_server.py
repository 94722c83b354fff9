"""The server behind `patchselect explore`: whom it answers, and how its work is stopped."""

import signal
import subprocess
import sys
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

import psutil
import pytest
from playwright.sync_api import expect

from tests.explore.browsing import CHROMIUM, Page, browsing, serving

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not CHROMIUM, reason="needs Chromium, which .ci/run installs"),
]


def start_long_work(page, folder):
    """Return the process that is doing it."""
    page.open("jones_fig1")
    page.type("seconds", 1000)
    page.wait_for("Working for 2 s")
    return psutil.Process(int((folder / "pid").read_text()))


@pytest.mark.parametrize(
    "move_on",
    [
        lambda page: page.type("seconds", 0.01),
        lambda page: page.click("Reset"),
        lambda page: page.choose("Milchtaich: Figure 1"),
    ],
    ids=["a newer change", "Reset", "another figure"],
)
def test_long_work_is_stopped_by(page, folder, move_on):
    process = start_long_work(page, folder)
    move_on(page)
    expect(page.tab.locator(".status.ready")).to_be_visible()
    process.wait(30)


def test_long_work_holds_up_no_other_tab(page, folder):
    start_long_work(page, folder)
    other = Page(page.tab.context.browser.new_page(), page.address)
    other.open("jones_fig1")
    other.type("height", 3)
    other.wait_for("edited height")
    page.click("Reset")


def test_it_says_when_it_is_compiling(page):
    page.open("jones_fig1")
    page.type("height", 7)
    page.wait_for("Compiling")
    page.type("seconds", 1000)
    page.type("height", 1)
    page.wait_for("Reset or another change stops it")
    page.click("Reset")


def test_ctrl_c_leaves_no_process_and_the_page_says_that_it_is_disconnected(folder):
    with serving(folder) as (server, address), browsing(address) as page:
        start_long_work(page, folder)
        children = psutil.Process(server.pid).children(recursive=True)
        server.send_signal(signal.SIGINT)
        assert server.wait(30) == 130
        _, alive = psutil.wait_procs(children, 5)
        assert [each for each in alive if each.status() != psutil.STATUS_ZOMBIE] == []
        expect(page.tab.get_by_text("Disconnected.")).to_be_visible()
        assert page.tab.evaluate("document.getElementById('page').inert")


@pytest.mark.parametrize("path", ["/", "/ws", "/static/js/bokeh.min.js"])
def test_only_the_loopback_names_are_answered(address, path):
    def status(host):
        connection = HTTPConnection("127.0.0.1", port := urlsplit(address).port)
        connection.request("GET", path, headers={"Host": f"{host}:{port}"})
        return connection.getresponse().status

    assert 403 not in {status(host) for host in ("127.0.0.1", "localhost")}
    assert {status(host) for host in ("example.test", "localhost.example.test")} == {403}


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_it_listens_on_loopback_only(address):
    port = f":{int(address.rstrip('/').rpartition(':')[2]):04X}"
    lines = [line for file in Path("/proc/net").glob("tcp*") for line in file.open()]
    listening = [line.split()[1] for line in lines if line.split()[3] == "0A"]
    assert [each for each in listening if each.endswith(port)] == [f"0100007F{port}"]


def test_without_panel_the_error_says_how_to_install_it():
    code = "import sys; sys.modules['panel'] = None; from patchselect.cli import main; main()"
    done = subprocess.run([sys.executable, "-c", code, "explore"], capture_output=True, text=True)
    assert done.returncode == 2 and "pip install '.[explore]'" in done.stderr
