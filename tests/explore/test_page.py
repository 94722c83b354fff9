"""`patchselect explore` in headless Chromium."""

import base64
import os
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

import numpy as np
import pytest
from playwright.sync_api import expect

from patchselect import figure
from patchselect.core.errors import InputError
from patchselect.explore.computed import figure_folders
from patchselect.files._documents import flow
from tests.explore.browsing import CHROMIUM, browsing, serving

pytestmark = pytest.mark.skipif(not CHROMIUM, reason="needs Chromium, which .ci/run installs")

MARKUP = "<img src=x onerror=alert(1)><b>$$x$$"
SLOW_PAPER = {
    "params.py": f'''
from patchselect.audit.parameters import Section, ours
from patchselect.files.schema import Number
class Fig1(Section):
    """A line."""
    height: Number = ours(1, {MARKUP!r})
    seconds: Number = ours(0, "how long it takes")
''',
    "simulate.py": """
import time
def compute(p, threads):
    time.sleep(p.seconds)
    return {"line": {"x": [0.0, 1.0], "y": [0.0, 1 / (1 / p.height)]}}
""",
    "plot.py": f'''
"""{MARKUP}"""
from patchselect.charts import style
def draw(rows, p):
    figure, (axes,) = style.panels()
    axes.plot(rows.x, rows.y, label="Line")
    axes.set(xlim=(0, 1), ylim=(0, 4))
    return figure
''',
}


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """A user's folder, with a paper of their own and points digitised from it."""
    folder = tmp_path_factory.mktemp("explore")
    (folder / "papers/jones/fig1").mkdir(parents=True)
    for name, text in SLOW_PAPER.items():
        (folder / "papers/jones/fig1" / name).write_text(text)
    (folder / "published/jones").mkdir(parents=True)
    (folder / "published/jones/fig1_Line.csv").write_text("0.25,0.5\n0.5,1\n")
    return folder


@pytest.fixture(scope="module")
def address(folder):
    with serving(folder) as (_, address):
        yield address


@pytest.fixture
def page(address):
    with browsing(address) as page:
        yield page


def test_a_change_redraws_and_is_marked_and_can_be_reset(page, folder):
    files = set(folder.rglob("*.yaml"))
    page.open("coess_fig3")
    first = page.picture()
    expect(page.tab.locator(".claim .tag").first).to_contain_text("reproduced")

    page.type("peak_variance", 0.25)
    page.wait_for("edited peak_variance")
    expected = figure("coess_fig3", peak_variance=0.25)
    assert base64.b64decode(page.picture().partition(",")[2]) == expected._repr_png_()
    assert page.download("PNG") == expected._repr_png_() and page.download("PDF")[:4] == b"%PDF"
    words = {True: "holds here", False: "does not hold here", None: "undecided here"}
    expect(page.tab.locator(".claim .tag")).to_have_text([words[h] for h in expected.claims.holds])
    expect(page.tab.locator(".about:has(.edited)")).to_contain_text("from 3, the paper's value")

    page.tab.get_by_role("button", name="Reset").click()
    page.wait_for("default values")
    assert page.picture() == first and set(folder.rglob("*.yaml")) == files


def test_a_slider_sets_its_value(page):
    page.open("coess_fig3")
    page.tab.get_by_role("slider").first.press("ArrowRight")
    page.wait_for("edited attack")
    expect(page.tab.get_by_label("attack", exact=True)).to_have_value("0.011")


def test_a_bad_value_shows_the_configs_message_beside_the_last_figure(page):
    page.open("coess_fig3")
    first = page.picture()
    for text in ("-1", "__import__('os').getcwd()", MARKUP):
        with pytest.raises(InputError) as refusal:
            figure("coess_fig3", peak_variance=text)
        page.type("peak_variance", text)
        page.wait_for(str(refusal.value))
    page.type("peak_variance", "[1, 2")
    page.wait_for("peak_variance, line")
    assert page.picture() == first


def test_a_users_paper_appears_with_its_points_and_its_text_as_text(page):
    page.open("jones_fig1")
    expect(page.tab.get_by_text(MARKUP)).to_have_count(2)  # the caption and the description
    expect(page.tab.locator(".gap")).not_to_contain_text("largest of 0.0%")
    page.type("height", 2)
    expect(page.tab.locator(".gap")).to_contain_text("largest of 0.0%")
    page.type("height", 0)
    page.wait_for("ZeroDivisionError")


def test_a_slow_figure_says_so_and_ends_at_the_latest_values(page):
    page.open("jones_fig1")
    page.type("seconds", 1)
    page.wait_for("Working")
    for height in (2, 3, 3.5):
        page.type("height", height)
    page.wait_for("edited height, seconds")
    assert page.download("Source data").decode().splitlines()[-1].split(",")[3] == "3.5"


def test_the_menu_changes_the_figure_and_a_phone_needs_no_scrolling_sideways(address):
    with browsing(address, width=375) as page:
        page.open("jones_fig1")
        page.tab.get_by_label("Figure", exact=True).select_option(label="Milchtaich: Figure 1")
        expect(page.tab.locator("h1")).to_have_text("Milchtaich: Figure 1")
        page.wait_for("default values")
        assert page.tab.evaluate("document.documentElement.scrollWidth") == 375


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_it_listens_on_loopback_only(address):
    port = f":{int(address.rstrip('/').rpartition(':')[2]):04X}"
    lines = [line for file in Path("/proc/net").glob("tcp*") for line in file.open()]
    listening = [line.split()[1] for line in lines if line.split()[3] == "0A"]
    assert [each for each in listening if each.endswith(port)] == [f"0100007F{port}"]


def test_ctrl_c_during_a_long_simulation_leaves_no_process(folder):
    with serving(folder) as (server, address), browsing(address) as page:
        page.open("jones_fig1")
        page.type("seconds", 1000)
        page.wait_for("Working")
        server.send_signal(signal.SIGINT)
        assert server.wait(30) == 130
        with pytest.raises(ProcessLookupError):
            os.killpg(server.pid, 0)


def test_without_panel_the_error_says_how_to_install_it():
    code = "import sys; sys.modules['panel'] = None; from patchselect.cli import main; main()"
    done = subprocess.run([sys.executable, "-c", code, "explore"], capture_output=True, text=True)
    assert done.returncode == 2 and "pip install '.[explore]'" in done.stderr


def a_change(folder):
    """Return the first parameter that stays valid when it is a tenth smaller, and that value."""
    for key, value in folder.parameters():
        with suppress(TypeError, ValueError):
            smaller = (0.9 * np.array(value, float)).round(9).tolist()
            if folder.parameters.model_validate({key: smaller}).edited():
                return key, flow(smaller)
    key, value = next(iter(folder.parameters()))
    return key, flow(value[:-1])


@pytest.mark.slow
def test_every_figures_download_is_what_snakemake_builds_from_the_copied_config(copy):
    downloads = {}
    with serving(copy.path) as (_, address), browsing(address) as page:
        for name, folder in figure_folders().items():
            page.open(name)
            key, text = a_change(folder)
            page.type(key, text)
            page.wait_for(f"edited {key}")
            (copy.path / f"{name}.yaml").write_text(page.copied())
            downloads[copy.path / f"figures/{folder.paper}/{folder.name}.csv"] = page.download(
                "Source data"
            )
    before = {file: file.read_bytes() for file in downloads}
    names = list(figure_folders())
    copy.build(*names, "--configfile", *(f"{name}.yaml" for name in names))
    assert len(downloads) == 24
    assert {file: file.read_bytes() for file in downloads} == downloads
    assert sum(before[file] != downloads[file] for file in downloads) > 20
