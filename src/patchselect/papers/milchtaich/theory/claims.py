"""The claims that are judged by the theory section."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import (
    Finding,
    agrees,
    at_least,
    below,
    misprint,
    never,
    pick,
)
from patchselect.audit.run import Run

from ..checks import EXACT, none_sampled
from .params import Theory


def _graphs(theory: Run[Theory], *models: str) -> pd.DataFrame:
    return pd.concat([pick(theory["graphs"], model=model) for model in models])


@claim("Eq. 1, App. A", "An ideal free distribution always exists.")
def eq1(theory: Run[Theory]) -> Finding:
    return agrees("violation of Eq. 1", theory["graphs"].residual, EXACT)


@claim(
    "Section A",
    "The shares p sum to one over species.",
    "The index of the sum is wrong in the text available to us; they sum over habitats.",
)
def shares_sum_to_one(theory: Run[Theory]) -> Finding:
    g = _graphs(theory, "linear")
    return misprint(
        *(agrees("gap from 1", g[f"sum_over_{x}"], EXACT) for x in ("species", "habitats"))
    )


@claim("App. B", "Habitat densities are unique.")
def densities_unique(theory: Run[Theory]) -> Finding:
    return agrees("difference after relabelling", theory["changes"].disagreement, EXACT)


@claim("Eq. B1", "Densities change in total by no more than the populations do.")
def eqB1(theory: Run[Theory]) -> Finding:
    c = theory["changes"]
    return none_sampled("exceptions", c.density_change > c.population_change + EXACT)


@claim("Eq. B2", "Larger populations lower no density, and leave their members worse off.")
def densities_monotone(theory: Run[Theory]) -> Finding:
    c = theory["changes"]
    return none_sampled("falls in a density", c.least_rise < -EXACT) & below(
        "largest change in suitability", c.suitability_rise.max(), 0
    )


@claim(
    "Section C",
    "A generic ideal free distribution is cyclic.",
    "One sentence in the text available to us has 'cyclic' for 'acyclic', as the rest shows.",
)
def acyclic(theory: Run[Theory]) -> Finding:
    g = _graphs(theory, "linear", "curved")
    return misprint(
        none_sampled("graphs without a cycle", g.cycles == 0),
        none_sampled("graphs with one", g.cycles > 0),
    )


@claim("Section C", "The generic distribution is itself unique.")
def distribution_unique(theory: Run[Theory]) -> Finding:
    tied = none_sampled(
        "communities with a tie to trade over", ~_graphs(theory, "linear", "curved").unique
    )
    return tied & agrees("difference after relabelling", theory["changes"].reshuffled, EXACT)


@claim(
    "Section C",
    "Two species share at most one habitat, and mixtures number fewer than species.",
)
def one_shared_habitat(theory: Run[Theory]) -> Finding:
    g = _graphs(theory, "linear", "curved")
    return none_sampled("exceptions", (g.most_shared > 1) | (g.combinations >= g.species))


@claim("Section D, Eq. C1", "With Parker-Sutherland weights the graph is still acyclic and unique.")
def parker_sutherland(theory: Run[Theory]) -> Finding:
    g = _graphs(theory, "shared input")
    return none_sampled(
        "exceptions", (g.cycles > 0) | ~g.unique | (g.generalism > 1 / g.species + EXACT)
    )


@claim("Section D", "With general weights a component holds at most one cycle.")
def weighted_model(theory: Run[Theory]) -> Finding:
    g = _graphs(theory, "weighted")
    found = none_sampled("exceptions", (g.cycles > 1) | (g.most_shared > 2))
    return found.noting("communities with a cycle", (g.cycles == 1).sum())


@claim("Section E", "If each species has a critical suitability, no habitat is shared.")
def critical_suitability(theory: Run[Theory]) -> Finding:
    return none_sampled("communities with overlap", _graphs(theory, "critical").most_shared > 0)


@claim("Section E, App. A", "With winter regulation a saturated equilibrium exists and is unique.")
def stationary_unique(theory: Run[Theory]) -> Finding:
    r = theory["removals"]
    return agrees("residual", r.residual, EXACT) & agrees(
        "difference after relabelling", r.disagreement, EXACT
    )


@claim("Section E", "An introduced competitor helps no resident and empties no habitat.")
def introduction_helps_none(theory: Run[Theory]) -> Finding:
    r = theory["removals"]
    return none_sampled("exceptions", (r.resident_gain > EXACT) | (r.least_density_rise < -EXACT))


@claim("Section E", "When a competitor is removed, the rest never more than make up for it.")
def no_overcompensation(theory: Run[Theory]) -> Finding:
    return none_sampled("exceptions", theory["removals"].overcompensation > EXACT)


@claim("Section F, App. D", "An acyclic web of self-regulated species is stable at any magnitudes.")
def sign_stable(theory: Run[Theory]) -> Finding:
    return none_sampled("unstable webs", pick(theory["webs"], regulated=True).eigenvalue >= 0)


@claim("Section F, App. D", "Predators need no regulation of their own if each has its own prey.")
def stable_without_regulation(theory: Run[Theory]) -> Finding:
    return none_sampled("unstable webs", pick(theory["webs"], regulated=False).eigenvalue >= 0)


@claim("Eq. 6", "If both consumers value resources alike, the determinant is never negative.")
def equal_values(theory: Run[Theory]) -> Finding:
    return at_least("smallest determinant", theory["example"].equal_value_determinant.min(), -1e-12)


@claim("Section F", "Spending 2 to 4 times longer on the worse resource makes the pair unstable.")
def non_optimal_unstable(theory: Run[Theory]) -> Finding:
    rows = theory["example"]
    inside = (rows.ratio > 2) & (rows.ratio < 4)
    return (
        never("ratios with the wrong sign of determinant", inside != (rows.determinant < 0))
        & never("stable ratios between 2 and 4", rows.eigenvalue[inside] <= 0)
        & below("eigenvalue for specialists", pick(rows, ratio=0.0).eigenvalue.iloc[0], 0)
    )


@claim("Section G", "Even nearly identical species come to share no more than one habitat.")
def small_differences_segregate(theory: Run[Theory]) -> Finding:
    return none_sampled(
        "pairs 0.1% apart that share more", _graphs(theory, "alike").most_shared > 1
    )
