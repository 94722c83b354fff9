"""A conclusion's status follows from its claims, and every finding has its weight."""

import html

import numpy as np
import pandas as pd
import pytest

from patchselect.audit.conclusions import Conclusion, judge_conclusions, with_final_weight
from patchselect.audit.verdicts import CORRECTED, INCONCLUSIVE, NOT_REPRODUCED, REPRODUCED
from patchselect.papers.schreiber.searches import simulate as searches
from patchselect.report.tally import tally
from tests.independent.test_independent import PAPERS

CONCLUSION = Conclusion("It is so.", needs=["a", "b"], qualified_by={"c": "Not always."})


def row(name, verdict, **more):
    weight = "detail" if verdict in (CORRECTED, NOT_REPRODUCED) else ""
    usual = {"claim": f"Part {name}.", "finding": "Otherwise.", "edited": "", "same_slip_as": ""}
    return usual | {"id": f"p.{name}", "verdict": verdict, "weight": weight, "evidence": ""} | more


@pytest.mark.parametrize(
    ("verdicts", "status", "qualification", "weights"),
    [
        ([REPRODUCED] * 3, "holds", "", ["", "", ""]),
        ([CORRECTED, REPRODUCED, REPRODUCED], "holds", "", ["detail", "", ""]),
        (
            [REPRODUCED, REPRODUCED, NOT_REPRODUCED],
            "holds with a qualification",
            "Not always.",
            ["", "", "conclusion"],
        ),
        (
            [REPRODUCED, INCONCLUSIVE, REPRODUCED],
            "holds with a qualification",
            "undecided: Part b.",
            ["", "", ""],
        ),
        (
            [NOT_REPRODUCED, INCONCLUSIVE, REPRODUCED],
            "does not hold",
            "Otherwise.",
            ["conclusion", "", ""],
        ),
        ([INCONCLUSIVE, INCONCLUSIVE, REPRODUCED], "not tested", "No claim", ["", "", ""]),
    ],
)
def test_the_status_and_the_weights_follow_from_the_verdicts(
    verdicts, status, qualification, weights
):
    rows = [row(*pair) for pair in zip("abc", verdicts, strict=True)]
    (judged,) = judge_conclusions("p", [CONCLUSION], rows)
    assert (judged["status"], judged["claims"]) == (status, "p.a p.b p.c")
    assert qualification in judged["qualification"]
    assert [with_final_weight(each, [CONCLUSION])["weight"] for each in rows] == weights


def test_an_edit_cannot_turn_a_failure_into_a_qualification():
    rows = [row("a", INCONCLUSIVE, edited="p.fig1.x"), row("b", REPRODUCED), row("c", REPRODUCED)]
    assert judge_conclusions("p", [CONCLUSION], rows)[0]["status"] == "not tested"


def test_support_is_that_of_the_weakest_claim_that_establishes_it():
    rows = [
        row("a", REPRODUCED, evidence="proved"),
        row("b", REPRODUCED, evidence="independent", counts_cases=True),
        row("c", REPRODUCED, evidence="computed"),
        row("d", NOT_REPRODUCED, evidence="searched", finding="Two patches do not."),
    ]
    conclusions = [
        Conclusion("It is so.", ["a", "b", "c"], {"d": "Not always."}, established_by=names)
        for names in (["a"], ["a", "b"], [])
    ]
    judged = judge_conclusions("p", conclusions, rows)
    expected = ["proved", "survived a search", "shown in an example"]
    assert [each["support"] for each in judged] == expected
    assert judged[0]["counterexample"] == "Two patches do not." and judged[0]["where"] == ""


def test_clustered_noise_overmatches_the_best_patch_by_both_methods():
    birth, cluster = np.array([2.7, 2.5, 2.5]), np.array([False, True, True])
    found = searches._matching(birth, np.ones(3), cluster, 0.9)
    assert found["is_exception"] and found["predicted"] == pytest.approx(0.3933, abs=1e-4)
    assert found["confirmed"] == pytest.approx(found["share"], abs=1e-5)


def test_one_slip_is_counted_once():
    rows = [row("a", CORRECTED), row("b", CORRECTED, same_slip_as="p.a"), row("c", NOT_REPRODUCED)]
    first, second = tally(rows, []).findings["detail"]
    assert (first["id"], second["id"], second["repeats"]) == ("p.c", "p.a", [rows[1]])


def test_each_conclusion_stands_once_before_its_papers_figures(built):
    table = pd.read_csv(built.path / "results/audit/conclusions.csv")
    assert list(table.columns[:4]) == ["paper", "conclusion", "status", "claims"]
    assert table.paper.value_counts()[list(PAPERS)].between(3, 9).all()
    assert (table.qualification.isna() == (table.status == "holds")).all()
    assert table["where"].notna().all()
    assert (table.support.notna() == table.status.str.startswith("holds")).all()
    examples = table.conclusion[table.support == "shown in an example"]
    assert len(examples) and examples.str.contains(r"\b(?:can|may)\b").all()
    pages = [built.path / "README.md", *built.path.glob("figures/**/README.md")]
    texts = {page: html.unescape(page.read_text("utf-8")) for page in pages}
    for row in table.itertuples():
        (page,) = (page for page, text in texts.items() if row.conclusion in text)
        assert page.parent.name == row.paper
        assert texts[page].index(row.conclusion) < texts[page].index("<img")


def test_failures_and_corrections_have_weights_and_proofs_their_conditions(built):
    claims = pd.read_csv(built.path / "results/audit/claims.csv")
    assert (claims.weight.notna() == claims.verdict.isin([CORRECTED, NOT_REPRODUCED])).all()
    assert list(claims.id[(claims.evidence == "proved") & claims.conditions.isna()]) == []
