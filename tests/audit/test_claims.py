import ast

import numpy as np
import pandas as pd
import pytest
from scipy.stats import binomtest

from patchselect.audit.claims import verdict_of
from patchselect.audit.findings import (
    Estimate,
    above,
    agrees,
    mean,
    misprint,
    near,
    never,
    proportion,
    search,
)
from patchselect.audit.run import Run
from patchselect.papers.catalogue import papers
from patchselect.papers.claims import claims_of

CLAIMS = [claim for paper in papers() for claim in claims_of(paper)]


def changed(runs, change):
    """Apply "section.table: column = expression", or "section: parameter = value"."""
    place, assignment = change.split(": ", 1)
    section, _, table = place.partition(".")
    run = runs[section]
    if table:
        return runs | {section: Run(run.params, run.tables | {table: run[table].eval(assignment)})}
    name, value = assignment.split(" = ")
    params = run.params.model_validate(run.params.model_dump() | {name: ast.literal_eval(value)})
    return runs | {section: Run(params, run.tables)}


def test_ids_are_distinct_and_every_figure_has_claims():
    assert len({claim.id for claim in CLAIMS}) == len(CLAIMS) >= 70
    for name, paper in papers().items():
        assert {c.figure for c in CLAIMS if c.paper == name} - {""} == set(paper.figures)


def test_every_failure_and_correction_is_explained(built):
    table = pd.read_csv(built.path / "results/audit/claims.csv")
    assert list(table.id) == [claim.id for claim in CLAIMS]
    assert table[table.verdict == "not reproduced"].gap.notna().all()
    assert table[table.verdict != "reproduced"].note.notna().all()


@pytest.mark.parametrize(
    ("claim_id", "change", "verdict"),
    [
        ("schmidt.species_2_steady", "fig3: fitness_floor = 0.1", "inconclusive"),
        ("schmidt.ghost", "fig3: fitness_floor = 0.1", "inconclusive"),
        ("schmidt.species_2_steady", "fig3: seed = 1", "inconclusive"),
        ("schmidt.ghost", "fig3: seed = 1", "reproduced"),
    ],
)
def test_an_edit_is_declared_and_the_paper_not_blamed(runs, claim_id, change, verdict):
    claim = next(claim for claim in CLAIMS if claim.id == claim_id)
    row = claim.judge(changed(runs["schmidt"], change))
    assert row["verdict"] == verdict and "This no longer uses the" in row["note"]


def test_data_that_do_not_reach_a_claim_are_inconclusive(runs):
    claim = next(claim for claim in CLAIMS if claim.id == "schmidt.ghost_vanishes")
    row = claim.judge(changed(runs["schmidt"], "fig3.protocol: sigma = sigma / 7"))
    assert row["verdict"] == "inconclusive" and "sigma = 0.25" in row["measured"]


HOLDS, FAILS, OPEN = above("x", 1, 0), above("x", -1, 0), above("x", Estimate(1, -1, 3), 0)


@pytest.mark.parametrize(
    ("finding", "verdict"),
    [
        (HOLDS & HOLDS, "reproduced"),
        (HOLDS & OPEN, "inconclusive"),
        (OPEN & FAILS, "not reproduced"),
        (misprint(printed=HOLDS, corrected=FAILS), "reproduced"),
        (misprint(printed=FAILS, corrected=HOLDS), "reproduced with correction"),
        (misprint(printed=FAILS, corrected=FAILS), "not reproduced"),
        (misprint(printed=OPEN, corrected=HOLDS), "inconclusive"),
        (near("x", Estimate(0, -2, 2), 0, 1), "inconclusive"),
        (above("x", np.nan, 0), "inconclusive"),
        (agrees("x", [], 1), "inconclusive"),
        (never("x", []), "inconclusive"),
        (search("x", [False] * 99, "cases", np.arange(99) < 19), "inconclusive"),
        (search("x", [False] * 99, "cases", np.arange(99) < 20), "reproduced"),
        (search("x", np.arange(99) == 50, "cases", np.arange(99) < 3), "not reproduced"),
    ],
)
def test_verdicts(finding, verdict):
    assert verdict_of(finding) == verdict


def test_intervals_match_the_tables():
    assert mean([1, 2, 3]).high == pytest.approx(2 + 4.3027 / 3**0.5, abs=1e-4)
    assert "0.0% to 3.7%" in search("x", [False] * 100, "cases", [True] * 100).measured


@pytest.mark.parametrize(("times", "cases"), [(0, 10), (1, 29), (9, 10), (10, 10), (81, 263)])
def test_a_proportion_has_wilsons_interval(times, cases):
    expected = binomtest(times, cases).proportion_ci(method="wilson")
    found = proportion([True] * times + [False] * (cases - times))
    assert found == pytest.approx((times / cases, expected.low, expected.high), abs=1e-4)
