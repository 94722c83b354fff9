import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose

from benchmarks.coverage import KINDS, simulated, trial
from patchselect import InputError, fit
from patchselect.census import state_space

QUICK, MIXING = KINDS["Quick regulation"], KINDS["Mixing, with growth measured"]
CENSUS = simulated(QUICK, 20, 4, 0)[0].assign(
    patch=lambda rows: rows.patch.map(dict(enumerate("abcd")))
)
LONG = CENSUS.drop(columns="local").round()
WIDE = LONG.pivot(index="year", columns="patch", values="count")


def quick(census, **options):
    return fit(census, **{"isolated": True, "resamples": 60} | options)


@pytest.mark.parametrize("kind", [QUICK, QUICK._replace(error=(0.05, 0.4)), MIXING])
def test_a_long_census_recovers_the_true_shares(kind):
    census, truth, effect = simulated(kind, 4000, 4, 1)
    found = quick(census, **({"growth": "local"} if kind.is_mixing else {}))
    assert_allclose(found.strategy, truth, atol=0.007)
    assert_allclose(found.strategy - found.without_noise, effect, atol=0.4 * np.abs(effect).max())
    assert "cannot tell" not in str(found)


@pytest.mark.parametrize("name", ["Quick regulation", "Slow, with counting error"])
def test_intervals_cover(name):
    held = np.vstack([trial(KINDS[name], 20, 20, seed, resamples=100) for seed in range(10)])
    assert len(held) > 180 and 0.85 <= held[:, 0].mean() < 1


def test_counting_error_alone_is_not_taken_for_an_effect_of_noise():
    constant = KINDS["Constant, with uneven error"]
    held = np.vstack([trial(constant, 30, 20, seed, resamples=100) for seed in range(5)])
    assert held[:, 2].mean() < 0.1
    text = " ".join(str(quick(simulated(constant, 30, 8, 0)[0])).split())
    assert "cannot tell real fluctuations from counting error" in text


def test_the_filter_agrees_with_a_dense_likelihood_across_gaps():
    times = np.array([0, 1, 2, 4, 5, 8, 9.0])
    counts = np.array([1.2, 0.7, np.nan, 0, 1.6, 1.1, 1.4])
    filtered = state_space._filter(counts[:, None], np.diff(times))
    kept = np.isfinite(counts)
    lags, y = np.abs(np.subtract.outer(times[kept], times[kept])), counts[kept]
    for cell in (0, 60, 125, 238):
        rate, error = state_space._RATE[cell], state_space._ERROR_SHARE[cell]
        matrix = (1 - error) * (1 - rate) ** lags + error * np.eye(6)
        inverse = np.linalg.inv(matrix)
        level = (inverse @ y).sum() / inverse.sum()
        squares = (y - level) @ inverse @ (y - level)
        twice = np.linalg.slogdet(matrix)[1] + np.log(inverse.sum()) + 5 * np.log(squares)
        expected = [-twice / 2, level, inverse.sum(), squares]
        assert_allclose([each[0, cell] for each in filtered], expected)


def test_a_pond_leaves_a_thinly_sampled_stratum_alone():
    rng = np.random.default_rng(0)
    strata = pd.DataFrame(50_000 * rng.lognormal(0, 0.25, (30, 4)).round(2), columns=list("abcd"))
    strata = strata.assign(edge=25_000 * rng.permutation([0, 1, 2, 3, 4] * 6)).rename_axis("year")
    alone, beside = quick(strata), quick(strata.assign(pond=rng.poisson(8, 30)))
    assert_allclose(beside.strategy[:5], alone.strategy, atol=0.002)
    assert alone.interval[0, 4] < 0.2 < alone.interval[1, 4] < 0.3
    assert "shares of 'edge' rest on that" in " ".join(alone.notes)


def test_the_share_that_is_left_out_is_given():
    found = quick(WIDE.assign(headland=np.where(WIDE.index % 2, 9 * WIDE.mean().sum(), np.nan)))
    assert found.left_out_share == pytest.approx(0.9)
    assert "hold 90% of the mean counts, and those fitted hold 10%" in str(found)


def test_presence_and_absence_are_flagged():
    assert "presence and absence" in " ".join(quick(1 * (WIDE.median() < WIDE)).notes)


@pytest.mark.parametrize("covariates", [{}, {"elev": 120}])
def test_patches_numbered_and_counted_in_different_years_are_not_to_be_combined(covariates):
    rows = [(100 + 7 * site, 2001 + site + year) for site in range(12) for year in range(6)]
    census = pd.DataFrame(rows, columns=["ID", "year"])
    census = census.assign(popvalue=np.random.default_rng(0).poisson(250, 72), **covariates)
    with pytest.raises(InputError, match="--patch ID --count popvalue") as refused:
        quick(census)
    assert "--combine" not in str(refused.value)


def test_shares_are_printed_to_the_digits_that_their_intervals_justify():
    found = quick(WIDE.assign(pond=WIDE.a[::-1].to_numpy() / 1000))
    rows = {line.split()[0]: line.split() for line in str(found).splitlines()[-5:]}
    assert rows["a"][2] == f"{found.strategy[0]:.2f}"
    assert rows["pond"][2] == f"{found.strategy[4]:.5f}"
    assert found.to_frame().strategy[0] == found.strategy[0]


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
    assert list(found.years) == [15, 17, 17, 17]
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
    assert "does not test the theory" in done.stdout
    assert cli("solve", "out/scenario.yaml", "--out", "solved").exit_code == 0
    fitted, solved = (pd.read_csv(f"{name}/result.csv") for name in ("out", "solved"))
    assert list(fitted)[:5] == ["patch", "observed", "strategy", "low", "high"]
    assert_allclose(solved.strategy, fitted.strategy, atol=1e-12)
    assert cli("sweep", "out/scenario.yaml", "--out", "swept").exit_code == 0
    assert_allclose(pd.read_csv("swept/sweep.csv").strategy[:4], fitted.without_noise, atol=1e-9)
