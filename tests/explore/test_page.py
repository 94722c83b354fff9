"""`patchselect explore` in headless Chromium."""

import base64
import re
from contextlib import suppress

import numpy as np
import pytest
from playwright.sync_api import expect

from patchselect import figure
from patchselect.core.errors import InputError
from patchselect.explore.computed import figure_folders
from patchselect.files._documents import flow
from tests.explore.browsing import CHROMIUM, browsing, serving
from tests.explore.slow_paper import MARKUP

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(not CHROMIUM, reason="needs Chromium, which .ci/run installs"),
]


def test_a_change_redraws_and_is_marked_and_can_be_reset(page, folder):
    files = set(folder.rglob("*.yaml"))
    page.open("coess_fig3")
    first = page.picture()
    expect(page.tab.locator(".outcome").first).to_have_text("holds")

    page.type("peak_variance", 0.25)
    page.wait_for("edited peak_variance. The faint curves")
    expected = figure("coess_fig3", peak_variance=0.25)
    assert page.download("PNG") == expected._repr_png_() and page.download("PDF")[:4] == b"%PDF"
    assert base64.b64decode(page.picture().partition(",")[2]) != expected._repr_png_()
    expect(page.tab.locator(".about:has(.edited)")).to_contain_text("from 3, the paper's value")

    page.click("Reset")
    page.wait_for("default values")
    assert page.picture() == first and set(folder.rglob("*.yaml")) == files


def test_changed_claims_come_first_and_an_opened_one_stays_open(page):
    page.open("coess_fig3")
    page.tab.locator(".claim", has_text="at any step").click()
    page.type("peak_variance", 2)
    expect(page.tab.locator(".summary")).to_contain_text("changed the outcome of 1")
    expect(page.tab.locator(".claim").first).to_contain_text(re.compile("does not hold\\s+changed"))
    expect(page.tab.locator(".explanation:visible")).to_contain_text("The model fails this test")


def test_a_slight_edit_changes_no_claim(page):
    page.open("holt_barfield_fig3")
    expect(page.tab.locator(".outcome").first).to_be_visible()
    before = page.tab.locator(".claim").all_inner_texts()
    page.type("I", 1.001)
    expect(page.tab.locator(".summary")).to_contain_text("changed the outcome of none")
    assert page.tab.locator(".claim").all_inner_texts() == before


def test_a_figure_without_curves_can_be_shown_beside_its_default(page):
    page.open("milchtaich_fig1")
    first = page.picture()
    page.type("tied_population", "[4, 9, 4]")
    page.tab.get_by_role("checkbox").check()
    expect(page.tab.locator(".figure img:visible")).to_have_count(2)
    assert page.tab.locator(".figure img").first.get_attribute("src") == first != page.picture()


def test_sliders_set_entries_follow_typing_and_compute_on_release(page):
    page.open("coess_fig3")
    page.slider("correlation", 1).press("ArrowRight")
    expect(page.box("correlation")).to_have_value("[0, 0.51, 0.9]")
    page.type("peak_variance", 12)  # beyond the slider's end
    expect(page.slider("peak_variance")).to_have_attribute("aria-valuenow", "12.0")
    page.wait_for("peak_variance")
    page.slider("peak_variance").hover()
    page.tab.mouse.down()
    page.tab.mouse.move(150, page.slider("peak_variance").bounding_box()["y"])
    page.tab.wait_for_timeout(500)
    assert page.box("peak_variance").input_value() == "12"
    page.tab.mouse.up()
    expect(page.box("peak_variance")).not_to_have_value("12")


def test_numerical_settings_are_folded_away_and_a_seed_has_no_slider(page):
    page.open("jones_fig1")
    expect(page.box("seed")).to_be_hidden()
    page.tab.get_by_text("Numerical settings").click()
    expect(page.box("seed")).to_be_visible()
    assert page.tab.get_by_role("slider").count() == 2


def test_the_address_restores_the_figure_and_its_edits(page):
    page.open("jones_fig1")
    page.type("height", 2)
    expect(page.tab).to_have_url(f"{page.address}?figure=jones_fig1&height=2")
    page.choose("Milchtaich: Figure 1")
    expect(page.tab).to_have_url(f"{page.address}?figure=milchtaich_fig1")
    page.choose("Jones: Figure 1")
    expect(page.box("height")).to_have_value("2")
    page.type("height", 3)
    expect(page.tab).to_have_url(re.compile("height=3"))
    page.tab.go_back()
    expect(page.box("height")).to_have_value("2")
    page.wait_for("edited height")


def test_the_values_in_an_address_are_validated(page):
    for query, message in [("height=x", "height"), ("heigth=2", "did you mean")]:
        page.tab.goto(f"{page.address}?figure=jones_fig1&{query}")
        expect(page.tab.locator(".status.refused")).to_contain_text(message)
    page.click("Reset")
    page.wait_for("default values")


def test_a_download_has_a_value_that_was_typed_but_not_entered(page):
    page.open("jones_fig1")
    page.box("height").fill("x")
    page.click("Source data")
    expect(page.tab.locator(".status.refused")).to_be_visible()
    page.type("height", 2)
    page.wait_for("edited height")
    page.box("height").fill("2.5")
    assert page.download("Source data").decode().splitlines()[-1].split(",")[3] == "2.5"
    page.box("height").press_sequentially("1")
    expect(page.box("changes.yaml")).to_have_value(re.compile("height: (2.51|12.5)"))
    assert page.copied().startswith("# patchselect reproduce jones_fig1 --configfile")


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


def test_points_that_are_added_while_the_server_runs_are_shown(page, folder):
    page.open("milchtaich_bounds")
    (folder / "published/milchtaich").mkdir()
    (folder / "published/milchtaich/bounds_A_Bound.csv").write_text("2,0.5\n4,0.25\n")
    page.open("milchtaich_bounds")
    assert "2 points" in page.tab.locator(".gap").inner_text()


def test_a_slow_figure_says_so_and_ends_at_the_latest_values(page):
    page.open("jones_fig1")
    page.type("seconds", 1)
    page.wait_for("Working")
    for height in (2, 3, 3.5):
        page.type("height", height)
    page.wait_for("edited height, seconds")
    assert page.download("Source data").decode().splitlines()[-1].split(",")[3] == "3.5"


@pytest.mark.parametrize("width", [375, 1366])
def test_the_picture_stays_in_view_of_the_last_slider(address, width):
    with browsing(address, width) as page:
        page.open("coess_fig3")
        page.slider("death").scroll_into_view_if_needed()
        expect(page.tab.locator(".figure img").last).to_be_in_viewport(ratio=0.99)
        assert page.tab.evaluate("document.documentElement.scrollWidth") == width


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
            if not page.box(key).is_visible():
                page.tab.get_by_text("Numerical settings").click()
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


@pytest.mark.slow
def test_claims_that_also_need_proofs_are_listed(page):
    page.open("coess_fig4")
    expect(page.tab.locator(".outcome", has_text="does not hold")).to_have_count(1)
