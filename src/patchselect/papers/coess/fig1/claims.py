"""What the paper says of Figure 1."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import (
    Finding,
    above,
    agrees,
    at_least,
    below,
    misprint,
    near,
    never,
)
from patchselect.audit.run import Run
from patchselect.papers.conditions import EXACT

from .. import formulas
from .params import Fig1

SHARE = 2e-3  # the closed forms leave out the self-limitation, which moves shares by about 1e-4


def _regime(run: Run[Fig1], number: int) -> pd.DataFrame:
    """Return the points strictly inside one of Figure 1A's five regimes, counted from 0."""
    edges = (-1, *formulas.prey_thresholds(run.params), float("inf"))
    rows = run["prey"]
    return rows[(rows.v_prey > edges[number] + 0.005) & (rows.v_prey < edges[number + 1] - 0.005)]


@claim(
    "Eq. 11",
    "At the coESS the prey's regional stochastic growth under Eq. 11 is zero.",
    "The noise terms of Eq. 11 lack their weights p in the text available to us; Eq. 28 has them.",
)
def eq11(fig1: Run[Fig1]) -> Finding:
    p, rows = fig1.params, _regime(fig1, 1)
    sink, source = rows.prey_sink, 1 - rows.prey_sink
    growth = source * (p.source_growth - p.attack * rows.predator) - sink * p.sink_loss
    growth -= p.self_limitation * rows.prey * (sink**2 + source**2)
    return misprint(
        *(agrees("growth rate", growth - w**2 * rows.v_prey / 2, EXACT) for w in (1, source))
    )


@claim("Fig. 1A", "Rising noise for the prey leads through five patterns of patch use.")
def five_regimes(fig1: Run[Fig1]) -> Finding:
    expected = [
        "prey_sink == 0 and predator_sink == 0",
        "0 < prey_sink < 1 and predator_sink == 0",
        "0 < prey_sink < 1 and 0 < predator_sink < 1",
        "0 < prey_sink < 1 and predator_sink == 1",
        "prey == 0 and predator == 0",
    ]
    fits = [_regime(fig1, number).eval(pattern) for number, pattern in enumerate(expected)]
    return never("points out of pattern", ~pd.concat(fits)) & at_least(
        "fewest points in a regime", min(map(len, fits)), 1
    )


@claim("Eq. 12", "Past v = 2 r_sink, the prey's share in the sink follows Eq. 12.")
def eq12(fig1: Run[Fig1]) -> Finding:
    rows = _regime(fig1, 1)
    return agrees(
        "gap", rows.prey_sink - formulas.escape(fig1.params.sink_loss, rows.v_prey), SHARE
    )


@claim("Eq. 13", "With the prey evenly split, the predator's share follows Eq. 13.")
def eq13(fig1: Run[Fig1]) -> Finding:
    rows = _regime(fig1, 2)
    gap = rows.predator_sink - formulas.eq13(fig1.params, rows.v_prey)
    return agrees("gap", gap, SHARE) & agrees(
        "gap of the prey from 1/2", rows.prey_sink - 0.5, SHARE
    )


@claim(
    "Eq. 14",
    "From v = 8 r_sink / 3 the predator keeps to the sink, and the prey follows Eq. 14.",
    "The text available to us has r_sink where Appendix E has r_source, in both the equation "
    "and its threshold.",
)
def eq14(fig1: Run[Fig1]) -> Finding:
    rows, prey = _regime(fig1, 3), fig1["prey"]
    onset = prey.v_prey[prey.predator_sink == 1].min()
    return misprint(
        *(
            agrees("gap", rows.prey_sink - formulas.eq14(rate, rows.v_prey), SHARE)
            & near("onset", onset, 8 * rate / 3, 0.02)
            for rate in (fig1.params.sink_loss, fig1.params.source_growth)
        )
    )


@claim("Fig. 1B", "Both species die out past v = (r_source + r_sink)² / 2 r_sink.")
def extinction_threshold(fig1: Run[Fig1]) -> Finding:
    rows = fig1["prey"]
    onset = rows.v_prey[(rows.prey == 0) & (rows.predator == 0)].min()
    return near("onset of extinction", onset, formulas.prey_thresholds(fig1.params)[3], 0.02)


@claim("Fig. 1B", "Prey density rises with noise to twice its first level, and then falls.")
def prey_density_doubles(fig1: Run[Fig1]) -> Finding:
    ratio = _regime(fig1, 2).prey / _regime(fig1, 0).prey.mean()
    return (
        above("smallest step while prey enter the sink", _regime(fig1, 1).prey.diff().min(), 0)
        & agrees("gap of the plateau's ratio from 2", ratio - 2, 0.01)
        & below("largest step after it", _regime(fig1, 3).prey.diff().max(), 0)
    )


@claim("Fig. 1B", "While both use both patches, the predator's density falls with noise.")
def predator_density_falls(fig1: Run[Fig1]) -> Finding:
    return below("largest step", _regime(fig1, 2).predator.diff().max(), 0)


@claim("Eq. 15, Fig. 1C", "A noisy predator uses a sink without prey, as Eq. 15 says.")
def eq15(fig1: Run[Fig1]) -> Finding:
    rows = fig1["predator"]
    gap = rows.predator_sink - formulas.escape(fig1.params.death, rows.v_pred)
    return agrees("gap", gap, SHARE) & agrees("share of prey in the sink", rows.prey_sink, 0)


@claim("Fig. 1D", "Once it uses the sink, more noise raises both densities: a hydra effect.")
def hydra_effect(fig1: Run[Fig1]) -> Finding:
    steps = fig1["predator"].query("predator_sink > 0").diff()
    return above("smallest step for the predator", steps.predator.min(), 0) & above(
        "for the prey", steps.prey.min(), 0
    )


@claim("Eqs. 31-33", "With noise for the prey alone, these are the coESS conditions.")
def eq31(fig1: Run[Fig1]) -> Finding:
    p, rows = fig1.params, _regime(fig1, 2)
    prey, predator, v = 1 - rows.prey_sink, 1 - rows.predator_sink, rows.v_prey
    overlap = prey * predator + rows.prey_sink * rows.predator_sink
    eaten = (p.source_growth * prey - p.sink_loss * rows.prey_sink - prey**2 * v / 2) / overlap
    gaps = [
        p.source_growth - predator * eaten - prey * v + prey**2 * v / 2,
        -p.sink_loss - rows.predator_sink * eaten + prey**2 * v / 2,
        prey / overlap - 1,
    ]
    return agrees("gap between the sides", gaps, SHARE)


@claim(
    "Eqs. 34-36",
    "With noise for the predator alone, Eq. 35 holds and √(2d/v) of the predators are in the sink.",
    "In the text available to us the first term of Eqs. 35 and 36 lacks the factor d + V/2, and "
    "the example's last line swaps the patches. Eq. 15 is right.",
)
def eq35(fig1: Run[Fig1]) -> Finding:
    d, rows = fig1.params.death, fig1["predator"].query("predator_sink > 0")
    source, v = 1 - rows.predator_sink, rows.v_pred

    def reading(factor: float | pd.Series, share: pd.Series) -> Finding:
        gap = factor / source - d - source * v + source**2 * v / 2
        root = (2 * d / v) ** 0.5
        return agrees("gap in Eq. 35", gap, SHARE) & agrees("gap in the share", share - root, SHARE)

    return misprint(reading(1, rows.predator_sink), reading(d + source**2 * v / 2, source))


@claim("Eq. 8", "The replicator dynamic has reached the coESS after 2,000 time units.")
def eq8(fig1: Run[Fig1]) -> Finding:
    return agrees("gap in any share", fig1["replicator"].evolved - fig1["replicator"].ess, SHARE)
