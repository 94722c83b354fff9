"""The claims that are judged by the theory section."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import (
    Finding,
    agrees,
    at_most,
    below,
    misprint,
    never,
    pick,
)
from patchselect.audit.run import Run
from patchselect.papers.conditions import EXACT, all_sinks, balance

from .params import Theory


def _living(theory: Run[Theory], noise: str) -> pd.DataFrame:
    return pick(theory["patches"], noise=noise).query("total > 0")


def _by_species(rows: pd.DataFrame, flags: pd.Series) -> pd.Series:
    return flags.groupby([rows.kind, rows.case, rows.species]).any()


@claim("Eqs. 9, 26-30", "Mean growth less covariance is -V/2 where a species is, less elsewhere.")
def eq9(theory: Run[Theory]) -> Finding:
    return balance(theory["patches"])


@claim("Prop. B.2", "With non-degenerate noise, every other strategy strictly declines.")
def strictly_uninvadable(theory: Run[Theory]) -> Finding:
    return never("random mutants that do not decline", theory["mutants"].rate >= 0, sampled=True)


@claim("App. A, Eq. 22", "In the paper's two kinds of model, residents at a coESS coexist.")
def residents_coexist(theory: Run[Theory]) -> Finding:
    return never("failures of the invasion test", ~theory["mutants"].coexist[::2], sampled=True)


@claim("Results", "Equal, perfectly correlated noise gives an ideal free distribution.")
def synchrony_is_ideal_free(theory: Run[Theory]) -> Finding:
    rows = _living(theory, "synchronous")
    return agrees("stochastic growth in a used patch", rows.stochastic_growth[rows.occupied], EXACT)


@claim("Results", "A used patch that buffers the population has negative mean growth.")
def buffers_lose(theory: Run[Theory]) -> Finding:
    buffers = _living(theory, "correlated").query("occupied and covariance < 0")
    return below("highest mean growth in a buffer", buffers.growth.max(), 0).noting(
        "buffers", len(buffers)
    )


@claim("Prop. D.1, Lemma D.1", "A species in several patches is a sink population in each.")
def all_populations_sinks(theory: Run[Theory]) -> Finding:
    rows = _living(theory, "correlated")
    alone = rows.stochastic_growth[rows.share == 1]
    return all_sinks(rows) & agrees("stochastic growth in a sole patch", alone, EXACT)


def _sole_patch(theory: Run[Theory], own_growth: bool) -> tuple[pd.Series, pd.Series]:
    """Return who keeps to one patch, and for whom the bound holds about their main patch."""
    rows = _living(theory, "correlated")
    in_main = rows.share == rows.groupby(["kind", "case", "species"]).share.transform("max")
    in_main_growth = rows.growth.where(in_main).groupby([rows.kind, rows.case, rows.species])
    growth = in_main_growth.transform("max") if own_growth else rows.growth
    exceeds = ~in_main & (growth >= rows.with_main - rows.main / 2)
    return _by_species(rows, rows.share == 1), ~_by_species(rows, exceeds)


@claim("Eq. 10", "A species keeps to one patch only if growth elsewhere is below a bound.")
def eq10(theory: Run[Theory]) -> Finding:
    sole, bounded = _sole_patch(theory, own_growth=False)
    return never("exceptions", ~bounded[sole], sampled=True)


@claim(
    "Prop. D.2",
    "That bound is sufficient as well as necessary.",
    "The text available to us bounds the occupied patch's growth rate, where Eq. 10 and the "
    "proof have the other patch's.",
)
def sole_patch_iff(theory: Run[Theory]) -> Finding:
    readings = (_sole_patch(theory, own_growth) for own_growth in (True, False))
    return misprint(*(never("exceptions", a != b, sampled=True) for a, b in readings))


@claim("Prop. B.1", "Both kinds of model are bounded: a weighted sum of densities cannot run off.")
def bounded(theory: Run[Theory]) -> Finding:
    c = theory["pairs"]
    first, second = (c[name].abs().where(c.kind != "competitors", 1) for name in ("a21", "a12"))
    own = pd.concat([first * c.a11, second * c.a22])
    return below("largest weighted effect on itself", own.max(), 0) & at_most(
        "largest weighted sum of cross effects", (first * c.a12 + second * c.a21).max(), EXACT
    )


@claim("Prop. D.3", "With independent noise, no empty patch has positive mean growth.")
def no_empty_stochastic_sinks(theory: Run[Theory]) -> Finding:
    empty = _living(theory, "independent").query("not occupied")
    return at_most("highest mean growth in an empty patch", empty.growth.max(), 0)


@claim(
    "App. E, Eq. 28",
    "The appendix gives when predator and prey persist, and their mean densities.",
)
def predator_prey_formulas(theory: Run[Theory]) -> Finding:
    c = pick(theory["pairs"], kind="predator and prey")
    persists = (c.r1 > 0) & (c.r1 / -c.a11 * c.a21 + c.r2 > 0)
    determinant = c.a11 * c.a22 - c.a12 * c.a21
    prey, predator = (-c.a22 * c.r1 + c.a12 * c.r2), (c.a21 * c.r1 - c.a11 * c.r2)
    gaps = pd.concat([prey / determinant / c.x1 - 1, predator / determinant / c.x2 - 1]).dropna()
    return never("wrong predictions", persists != c.coexist, sampled=True) & agrees(
        "relative gap in density", gaps, EXACT
    )


@claim(
    "App. F",
    "The appendix gives when two competitors coexist, and their mean densities.",
    "In the text available to us the condition has a stray -1/2, and the densities have V_i "
    "where the stochastic growth rate when rare belongs.",
)
def competitor_formulas(theory: Run[Theory]) -> Finding:
    c = pick(theory["pairs"], kind="competitors")

    def reading(stray: float, first: pd.Series, second: pd.Series) -> Finding:
        invade = (c.r1 - stray > c.a12 / c.a22 * c.r2) & (c.r2 - stray > c.a21 / c.a11 * c.r1)
        density = (c.a12 * second - c.a22 * first) / (c.a11 * c.a22 - c.a12 * c.a21)
        wrong = (invade & (c.r1 > 0) & (c.r2 > 0)) != c.coexist
        return never("wrong predictions", wrong, sampled=True) & agrees(
            "relative gap in density", (density / c.x1 - 1).dropna(), EXACT
        )

    return misprint(reading(0.5, c.v1, c.v2), reading(0.0, c.r1, c.r2))
