"""Figures 2 to 4. An effect is mean predator density over its equilibrium, less one."""

import numpy as np
import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, above, agrees, at_least, at_most, below, near, pick
from patchselect.papers.holt_barfield.params import Fig2, Fig3, Fig4
from patchselect.papers.run import Run

NONE = 0.001  # an effect too small to see in a figure
SMALL, LARGE = 0.05, 0.1


def _effects(run: Run, along: str, **wanted: float) -> pd.DataFrame:
    rows = pick(run["averages"], **wanted)
    effect = rows.mean_predator / rows.equilibrium - 1
    return rows.assign(effect=effect).pivot(index=along, columns="parameter", values="effect")


def _peaks(values: pd.Series) -> pd.Series:
    return values[(values > values.shift(1)) & (values > values.shift(-1))]


@claim("Fig. 2A", "fig2", "Slow variation never lowers the mean, and more of it never less.")
def slow_never_lowers(fig2: Run[Fig2]) -> Finding:
    steps = _effects(fig2, "amplitude", frequency=0.06).diff()
    return at_least("smallest step along any curve", steps.min().min(), -NONE)


@claim("Fig. 2", "fig2", "Variation in the influx has no effect at either speed.")
def influx_has_no_effect(fig2: Run[Fig2]) -> Finding:
    effects = [_effects(fig2, "amplitude", frequency=f)["I"] for f in (0.06, 0.24)]
    return agrees("effect of I", effects, NONE)


@claim("Fig. 2A", "fig2", "Slow variation in attacks or mortality raises the mean substantially.")
def slow_attack_and_mortality(fig2: Run[Fig2]) -> Finding:
    last = _effects(fig2, "amplitude", frequency=0.06).iloc[-1]
    return above("effect of a2", last["a2"], LARGE) & above("of m", last["m"], LARGE)


@claim("Fig. 2A", "fig2", "Slow variation in prey growth gives a small, unpredicted rise.")
def slow_growth(fig2: Run[Fig2]) -> Finding:
    last = _effects(fig2, "amplitude", frequency=0.06)["r2"].iloc[-1]
    return above("effect of r2", last, NONE) & below("the same", last, SMALL)


@claim("Fig. 2B", "fig2", "Fast variation in attacks lowers the mean; in mortality it raises it.")
def fast_attack_and_mortality(fig2: Run[Fig2]) -> Finding:
    last = _effects(fig2, "amplitude", frequency=0.24).iloc[-1]
    return (
        below("effect of a2", last["a2"], -NONE)
        & above("of m", last["m"], NONE)
        & near("of r2", last["r2"], 0, SMALL)
    )


def _excess_of_fast(fig2: Run[Fig2]) -> pd.DataFrame:
    slow, fast = (_effects(fig2, "amplitude", frequency=f).abs() for f in (0.06, 0.24))
    return fast - slow


@claim("Fig. 2", "fig2", "For a2, r2, m and I, effects are smaller under fast variation than slow.")
def fast_effects_smaller(fig2: Run[Fig2]) -> Finding:
    excess = _excess_of_fast(fig2)[["a2", "r2", "m", "I"]]
    return at_most("largest excess of fast over slow", excess.max().max(), NONE)


@claim(
    "Fig. 2",
    "fig2",
    "The same holds for b2, if it is among the examples that the paper draws.",
    "The text says that each parameter was varied but never discusses b2 here, so the paper may "
    "make no such claim. Forcing b2 at twice the natural frequency doubles the orbit's period, "
    "and the mean jumps.",
)
def fast_effect_of_b2(fig2: Run[Fig2]) -> Finding:
    excess = _excess_of_fast(fig2)["b2"]
    found = at_most("largest excess of fast over slow", excess.max(), NONE)
    return found.noting("at the largest amplitude", excess.iloc[-1])


@claim("Fig. 3", "fig3", "At half the natural frequency, large and small peaks alternate.")
def alternating_peaks(fig3: Run[Fig3]) -> Finding:
    steps = _peaks(fig3["path"].predator).diff().dropna()
    turns = (steps * steps.shift(1)).dropna()
    return below("largest product of successive changes in peak height", turns.max(), -0.01)


@claim("Fig. 3", "fig3", "The predator follows its moving equilibrium only very roughly.")
def rough_tracking(fig3: Run[Fig3]) -> Finding:
    path = fig3["path"]
    miss = np.sqrt(((path.predator - path.moving) ** 2).mean()) / path.moving.std()
    return above("RMS departure over the moving equilibrium's own SD", miss, 0.5) & above(
        "their correlation", path.predator.corr(path.moving), 0
    )


@claim("Fast variation", "fig4", "Left alone, the system rings at a frequency of about 0.12.")
def natural_frequency(fig4: Run[Fig4]) -> Finding:
    ringing = fig4["ringing"]
    spacing = ringing.time[_peaks(ringing.predator).index].diff().mean()
    return near("frequency of the unforced oscillation", 1 / spacing, 0.12, 0.005)


@claim(
    "Fig. 4", "fig4", "At low frequency the mean is that of the moving equilibrium, if feasible."
)
def slow_limit(fig4: Run[Fig4]) -> Finding:
    slowest = pick(fig4["averages"], frequency=fig4.params.frequency[0])
    both = slowest.merge(fig4["slow"], on=["parameter", "d2"], suffixes=("", "_slow"))
    gaps = both.mean_predator / both.mean_predator_slow - 1
    found = agrees("relative gap", gaps.dropna(), 0.01)
    return found.noting("cases with no feasible moving equilibrium", gaps.isna().sum())


@claim("Fig. 4", "fig4", "At high frequency every mean returns to the constant equilibrium.")
def fast_limit(fig4: Run[Fig4]) -> Finding:
    last = [_effects(fig4, "frequency", d2=d2).iloc[-1] for d2 in fig4.params.d2]
    return agrees("effect at the highest frequency", last, NONE)


@claim("Fig. 4A", "fig4", "Resonance makes some faster variation matter more than slow.")
def resonance(fig4: Run[Fig4]) -> Finding:
    effects = _effects(fig4, "frequency", d2=0.0).abs()
    return above(
        "largest gain over the slowest forcing", (effects - effects.iloc[0]).max().max(), LARGE
    )


@claim("Fast variation", "fig4", "Forcing at twice the natural frequency can double the period.")
def period_doubling(fig4: Run[Fig4]) -> Finding:
    averages = pick(fig4["averages"], d2=0.0)
    doubled = averages.frequency[averages.cycle == 2]
    return at_least("points with a doubled period", len(doubled), 1) & near(
        "their median frequency", doubled.median(), 0.24, 0.04
    )


@claim("Fig. 4B", "fig4", "Density dependence in the prey lowers the predator's equilibrium.")
def density_dependence_lowers(fig4: Run[Fig4]) -> Finding:
    without, with_it = (pick(fig4["averages"], d2=d2).equilibrium.iloc[0] for d2 in (0.0, 0.04))
    return below("change in the equilibrium", with_it - without, 0)


@claim("Fig. 4B", "fig4", "With density dependence, variation in attacks lowers the mean.")
def attacks_depress(fig4: Run[Fig4]) -> Finding:
    effect = _effects(fig4, "frequency", d2=0.04)["a2"]
    return at_most("highest effect of a2", effect.max(), NONE) & below(
        "lowest", effect.min(), -LARGE
    )


def _kept(fig4: Run[Fig4], parameter: str) -> Finding:
    without, with_it = (_effects(fig4, "frequency", d2=d2)[parameter] for d2 in (0.0, 0.04))
    new_fall = (-with_it).where(without > -NONE).max()
    return at_most(f"{parameter}: largest fall where there was none", new_fall, 0.01) & at_most(
        "growth of its peak effect", with_it.max() - without.max(), 0.01
    )


@claim(
    "Fig. 4B", "fig4", "With density dependence, r2 and m have smaller effects of the same sign."
)
def directions_kept(fig4: Run[Fig4]) -> Finding:
    return _kept(fig4, "r2") & _kept(fig4, "m")


@claim(
    "Fig. 4B",
    "fig4",
    "The attack rate is the one major exception to that pattern.",
    "The paper says 'generally', and its own slow-variation theory predicts that b2 lowers the "
    "mean once d2 > 0; b2 may not be in the original figure. The influx, which has no effect "
    "without density dependence, lowers the mean a little near the natural frequency.",
)
def no_other_exception(fig4: Run[Fig4]) -> Finding:
    return _kept(fig4, "b2") & _kept(fig4, "I")
