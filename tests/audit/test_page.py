"""The audit's page in headless Chromium, wide and at the width of a phone."""

import pandas as pd
import pytest
from playwright.sync_api import sync_playwright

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


def test_nothing_is_wider_than_the_screen(page):
    page.evaluate("document.querySelectorAll('details').forEach(each => each.open = true)")
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_each_failure_has_a_sentence_and_a_plot(page, claims):
    failed, cards = claims[claims.verdict == "not reproduced"], page.locator(".failure").all()
    assert len(cards) == len(failed) > 0
    order = ["conclusion", "detail", "wording"]
    failed = failed.sort_values(
        "weight", key=lambda weights: weights.map(order.index), kind="stable"
    )
    for card, row in zip(cards, failed.itertuples(), strict=True):
        assert row.claim in card.inner_text() and row.finding in card.inner_text()
        assert card.locator("img").evaluate("image => image.naturalWidth") > 100


def test_fractions_are_typeset(page):
    above, below = (part.bounding_box() for part in page.locator("mfrac >> nth=0 >> > *").all())
    assert above["y"] + above["height"] <= below["y"] + 1


def test_claims_can_be_filtered(page, claims):
    def shown():
        return set(page.locator(".claim:visible").evaluate_all("all => all.map(each => each.id)"))

    chosen = claims
    choices = {"paper": "coess", "verdict": "reproduced with correction", "evidence": "proved"}
    for menu, value in choices.items():
        page.select_option(f"select[name={menu}]", value)
        chosen = chosen[chosen[menu] == value]
        assert shown() == set(chosen.id) != set()
    page.locator(".failure a").first.click()
    assert shown() == set(claims.id)
