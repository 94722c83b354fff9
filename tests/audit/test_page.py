"""The audit's page in headless Chromium, wide and at the width of a phone."""

import pandas as pd
import pytest
from playwright.sync_api import expect, sync_playwright

from patchselect.papers.catalogue import figures
from tests.explore.browsing import CHROMIUM

pytestmark = pytest.mark.skipif(not CHROMIUM, reason="needs Chromium, which .ci/run installs")


@pytest.fixture(scope="module", params=[1400, 375])
def page(built, request):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM)
        page = browser.new_page(viewport={"width": request.param, "height": 800}, offline=True)
        errors = []
        page.on("pageerror", lambda error: errors.append(error))
        page.on("requestfailed", lambda failed: errors.append(failed.url))
        page.goto((built.path / "results/audit/report.html").as_uri())
        yield page
        browser.close()
    assert errors == []


@pytest.fixture
def claims(built):
    return pd.read_csv(built.path / "results/audit/claims.csv")


def reopen(page):
    page.goto(page.url.partition("#")[0])


def unfold(page):
    page.locator("details").evaluate_all("all => all.forEach(each => each.open = true)")


def test_the_report_opens_on_one_screen(page):
    reopen(page)
    assert page.locator("img:visible").count() == len(figures())
    assert len(page.inner_text("body").split()) < 600
    if page.viewport_size["width"] > 1000:
        box = page.locator(".overview").bounding_box()
        assert box["height"] + page.evaluate("document.querySelector('.overview').offsetTop") <= 800


def test_a_thumbnail_opens_its_figure(page):
    reopen(page)
    page.click("a[href='#schmidt-fig3']:has(img)")
    expect(page.locator("#schmidt-fig3 img")).to_be_in_viewport()


def test_nothing_is_wider_than_the_screen(page):
    unfold(page)
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_each_failure_stands_with_a_plot_beside_its_figure(page, claims):
    unfold(page)
    failed = claims[claims.verdict == "not reproduced"].fillna({"figure": ""})
    assert page.locator(".finding.not-reproduced").count() == len(failed) > 0
    for row in failed.itertuples():
        card = page.locator(f"[id='finding-{row.id}']")
        assert row.claim in card.inner_text() and row.finding in card.inner_text()
        assert card.locator("img").evaluate("image => image.naturalWidth") > 100
        if row.figure:
            above = card.locator("xpath=preceding-sibling::div[@class='figure'][1]")
            assert above.get_attribute("id") == f"{row.paper}-{row.figure}"


@pytest.mark.parametrize("place", [".article", ".proof"])
def test_fractions_are_typeset(page, place):
    unfold(page)
    parts = page.locator(f"{place} mfrac >> nth=0 >> > *").all()
    above, below = (part.bounding_box() for part in parts)
    assert above["y"] + above["height"] <= below["y"] + 1


def test_claims_can_be_filtered(page, claims):
    def shown():
        return set(page.locator(".claim:visible").evaluate_all("all => all.map(each => each.id)"))

    unfold(page)
    chosen = claims
    choices = {"paper": "coess", "verdict": "reproduced with correction", "evidence": "proved"}
    for menu, value in choices.items():
        page.select_option(f"select[name={menu}]", value)
        chosen = chosen[chosen[menu] == value]
        assert shown() == set(chosen.id) != set()
    page.locator("a[href='#schmidt.ghost']").first.click()
    assert shown() == set(claims.id)
