"""Trying the readings of Schmidt et al. in combination, and showing the result."""

import json
from pathlib import Path
from types import SimpleNamespace as Named

import numpy as np
import pandas as pd
import pytest

from patchselect.core.errors import ConvergenceError
from patchselect.papers.schmidt.fig1.params import Fig1
from patchselect.papers.schmidt.fig2 import simulate as fig2
from patchselect.papers.schmidt.fig3 import grid_search
from patchselect.papers.schmidt.fig3.params import Fig3
from patchselect.papers.schmidt.fig5.params import Fig5
from patchselect.papers.schmidt.readings import READINGS, simplest
from patchselect.pipeline.job import Job
from patchselect.two_habitat import Competitors, Environment, Protocol, simulate
from scripts import readings as ranking
from scripts import reread
from scripts.robustness import outputs

PRINTED = READINGS[0]


def trials(section, readings):
    wildcards, params = (
        Named(paper="schmidt", section=section),
        Named(parameters={}, readings=readings),
    )
    (text,) = reread.main(Job(wildcards, Named(), Named(trials=Path()), params, 1)).values()
    return json.loads(text)["trials"]


def test_the_first_reading_is_the_default():
    assert Fig3(**PRINTED) == Fig3()


def test_a_hard_sink_is_blind_to_noise_by_habitat():
    reading = PRINTED | {"noise": "by_habitat"}
    assert simplest(reading, Fig1()) == PRINTED and simplest(reading, Fig3()) == reading
    usual, other = (fig2.recipes(fig2.Fig2(**r), 1)["controls"]() for r in (PRINTED, reading))
    np.testing.assert_array_equal(usual["density"], other["density"])


def test_only_a_reading_that_keeps_the_papers_values_is_faithful():
    edits = [{}, {"denominator": "mean"}, {"distribution": "lognormal"}, {"fitness_floor": 0.05}]
    rows = trials("fig2", [PRINTED | edit for edit in edits])
    assert {row["changes"]: row["fidelity"] for row in rows} == {
        "as printed": "faithful",
        "denominator: mean": "fitted",
        "distribution: lognormal": "fitted",
        "fitness_floor: 0.05": "fitted",
    }
    assert "schmidt.coexistence_band" not in {row["id"] for row in rows}  # it is in doubt


def test_a_reading_that_does_not_converge_is_ranked_last_and_shown(monkeypatch, tmp_path):
    def recipes(p, threads, usual=fig2.recipes):
        def fail():
            raise ConvergenceError("no ESS")

        made = usual(p, threads)
        return dict.fromkeys(made, fail) if p.truncation == "redraw" else made

    monkeypatch.setattr(fig2, "recipes", recipes)
    stored, table, image = (tmp_path / name for name in ("trials.json", "table.csv", "image.png"))
    rows = trials("fig2", [PRINTED | {"truncation": "redraw"}, PRINTED])
    stored.write_text(json.dumps({"trials": rows}))
    made = ranking.main(
        Job(Named(), Named(reread=[stored]), Named(table=table, image=image), Named(), 1)
    )
    table.write_text(made[table])
    image.write_bytes(made[image])
    ranked = pd.read_csv(table)
    assert list(ranked.outcome.unique()) == ["holds", "did not converge"]

    trial = {"id": "schmidt.ghost", "parameter": "schmidt.fig3.start", "value": [0, 1]}
    trial |= {"usual": "reproduced", "verdict": "not reproduced", "measured": "", "unlisted": True}
    page = outputs([trial], ranked, image)[2]
    assert "data:image/png" in page and "(did not converge)" in page
    assert "not listed by the claim" in page
    assert "not listed by the claim" not in outputs([trial | {"unlisted": False}])[2]


def test_the_grid_search_returns_the_best_of_its_pairs_in_each_run(monkeypatch):
    monkeypatch.setattr(grid_search, "SEARCH_POINTS", (2, 3))
    p = Fig3(replicates=3)
    species, noisiest = Competitors(p.growth, p.capacity, p.competition), Environment(0.6)
    each = [
        simulate(species, noisiest, [first, second], Protocol(window=1000, replicates=3)).density
        for first in (0, 1)
        for second in (0, 0.5, 1)
    ]
    found = grid_search.highest_density(p)["density"]
    np.testing.assert_allclose(found, np.max(each, axis=0)[:, 1])


def test_further_levels_of_noise_stay_within_the_grid_and_repeat_none_of_it():
    levels = Fig5(sigma=[0.1, 0.15], extra_sigma=[0.05, 0.12, 0.15, 0.2]).noise_levels()
    assert levels == pytest.approx([0.1, 0.12, 0.15])
