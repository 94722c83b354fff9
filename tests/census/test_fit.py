import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from benchmarks.coverage import KINDS, simulated, trial
from patchselect import InputError, fit

CENSUS = simulated(KINDS[0], 20, 0)[0].assign(
    patch=lambda rows: rows.patch.map(dict(enumerate("abcd")))
)
LONG = CENSUS.drop(columns="local").round()
WIDE = LONG.pivot(index="year", columns="patch", values="count")


def quick(census, **options):
    return fit(census, **{"isolated": True, "resamples": 60} | options)


@pytest.mark.parametrize("kind", [KINDS[0], KINDS[3]])
def test_a_long_census_recovers_the_true_shares(kind):
    census, truth = simulated(kind, 4000, 1)
    found = quick(census, **({"growth": "local"} if kind == KINDS[3] else {}))
    assert_allclose(found.strategy, truth, atol=0.006)
    assert np.abs(found.without_noise - truth).max() > 0.012


def test_intervals_cover_on_clean_data():
    held = [each for seed in range(40) for each in trial(KINDS[0], 20, seed, resamples=100)]
    assert len(held) > 150 and 0.9 <= np.mean(held) < 1


FORMS = {
    "shuffled": (LONG.sample(frac=1, random_state=0).to_csv(index=False), {}),
    "wide": (WIDE.to_csv(), {}),
    "a row a patch": (WIDE.T.add_prefix("X").to_csv(), {}),
    "totals": (WIDE.assign(Total=WIDE.sum(axis=1)).to_csv(sep=";"), {}),
    "logs": (np.log(WIDE).to_csv(), {"log": True}),
    "own headings": (
        LONG.set_axis(["when", "pond", "frogs"], axis=1).to_csv(),
        {"time": "when", "patch": "pond", "count": "frogs"},
    ),
    "other units": ((WIDE * 1000).set_axis(WIDE.index * 12).to_csv(), {}),
    "areas": (LONG.assign(ha=LONG.patch.map(ord)).to_csv(index=False), {"area": "ha"}),
}


@pytest.mark.parametrize(("text", "options"), FORMS.values(), ids=FORMS)
def test_every_form_gives_the_same_fit(tmp_path, text, options):
    (tmp_path / "census.csv").write_text(text)
    found, usual = quick(tmp_path / "census.csv", **options), quick(LONG)
    assert_allclose([found.strategy, *found.interval], [usual.strategy, *usual.interval], atol=1e-9)


def test_no_step_spans_a_gap_and_zeros_are_kept():
    census = WIDE.drop(index=5).assign(never=0, seldom=np.where(np.arange(19) < 3, 5, np.nan))
    census.loc[10, "a"], census.loc[10, "b"] = np.nan, 0
    found = quick(census)
    assert list(found.years) == [15, 17, 17, 17] and "adding 0.5" in str(found)
    assert found.left_out == {
        "never": "the species was never counted there",
        "seldom": "fewer than 3 pairs of consecutive counts",
    }


@pytest.mark.parametrize(
    ("census", "options", "message"),
    [
        (LONG, {"isolated": False}, "only if the patches are isolated"),
        (pd.concat([LONG, LONG[:1]]), {}, "patch 'a' at time 0 is already on line 1"),
        (LONG.rename(columns={"patch": "pond"}), {}, "--patch"),
        (LONG.rename(columns={"count": "frogs"}), {}, "--count.*frogs"),
        (LONG, {"growth": "r"}, "--growth"),
        (LONG, {"log": True}, "too large for a log count"),
        (WIDE.replace(WIDE.a[3], -999), {}, "line 4, column 'a': a count cannot be negative"),
        (WIDE[:3], {}, "has 3 times"),
        (WIDE[["a"]], {}, "needs two patches"),
        (WIDE * 0 + np.exp(0.01 * np.arange(20)[:, None] ** 2), {}, "does not fall with abundance"),
    ],
)
def test_a_census_that_cannot_answer_says_why(census, options, message):
    with pytest.raises(InputError, match=message):
        quick(census, **options)


def test_the_command_writes_a_scenario_that_solves_to_the_same_shares(cli, tmp_path):
    named = LONG.replace({"patch": {"a": "=1+1", "b": "NA", "c": "$x_$"}})
    named.assign(area=named.patch.str.len()).to_csv("census.csv", index=False)
    assert (
        cli("fit", "census.csv", "--out", "out").exit_code == 2 and not (tmp_path / "out").exists()
    )
    (tmp_path / "patches.csv").write_text("mine")
    assert "would be overwritten" in cli("fit", "census.csv", "--isolated", "--out", ".").stderr
    done = cli("fit", "census.csv", "--isolated", "--area", "area", "--out", "out")
    assert "does not test the theory" in done.stdout and "no self-limitation" in done.stdout
    assert cli("solve", "out/scenario.yaml", "--out", "solved").exit_code == 0
    fitted, solved = (pd.read_csv(f"{name}/result.csv") for name in ("out", "solved"))
    assert list(fitted)[:5] == ["patch", "observed", "strategy", "low", "high"]
    assert_allclose(solved.strategy, fitted.strategy, atol=1e-12)
    assert cli("sweep", "out/scenario.yaml", "--out", "swept").exit_code == 0
    assert_allclose(pd.read_csv("swept/sweep.csv").strategy[:4], fitted.without_noise, atol=1e-9)
