"""What the paper says of Figure 2."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, above, agrees, at_least, at_most, below, near
from patchselect.audit.run import Run

from ..effects import LARGE, NONE, SMALL, relative_effects
from .params import Fig2


@claim("Fig. 2A", "Slow variation never lowers the mean, and more of it never less.")
def slow_never_lowers(fig2: Run[Fig2]) -> Finding:
    steps = relative_effects(fig2, "amplitude", frequency=0.06).diff()
    return at_least("smallest step along any curve", steps.min().min(), -NONE)


@claim("Fig. 2", "Variation in the influx has no effect at either speed.")
def influx_has_no_effect(fig2: Run[Fig2]) -> Finding:
    effects = [relative_effects(fig2, "amplitude", frequency=f)["I"] for f in (0.06, 0.24)]
    return agrees("effect of I", effects, NONE)


@claim("Fig. 2A", "Slow variation in attacks or mortality raises the mean substantially.")
def slow_attack_and_mortality(fig2: Run[Fig2]) -> Finding:
    last = relative_effects(fig2, "amplitude", frequency=0.06).iloc[-1]
    return above("effect of a2", last["a2"], LARGE) & above("of m", last["m"], LARGE)


@claim("Fig. 2A", "Slow variation in prey growth gives a small, unpredicted rise.")
def slow_growth(fig2: Run[Fig2]) -> Finding:
    last = relative_effects(fig2, "amplitude", frequency=0.06)["r2"].iloc[-1]
    return above("effect of r2", last, NONE) & below("the same", last, SMALL)


@claim("Fig. 2B", "Fast variation in attacks lowers the mean; in mortality it raises it.")
def fast_attack_and_mortality(fig2: Run[Fig2]) -> Finding:
    last = relative_effects(fig2, "amplitude", frequency=0.24).iloc[-1]
    return (
        below("effect of a2", last["a2"], -NONE)
        & above("of m", last["m"], NONE)
        & near("of r2", last["r2"], 0, SMALL)
    )


def _excess_of_fast(fig2: Run[Fig2]) -> pd.DataFrame:
    slow, fast = (relative_effects(fig2, "amplitude", frequency=f).abs() for f in (0.06, 0.24))
    return fast - slow


@claim("Fig. 2", "For a2, r2, m and I, effects are smaller under fast variation than slow.")
def fast_effects_smaller(fig2: Run[Fig2]) -> Finding:
    excess = _excess_of_fast(fig2)[["a2", "r2", "m", "I"]]
    return at_most("largest excess of fast over slow", excess.max().max(), NONE)


@claim(
    "Fig. 2",
    "The same holds for b2, if it is among the examples that the paper draws.",
    "The text says that each parameter was varied but never discusses b2 here, so the paper may "
    "make no such claim. Forcing b2 at twice the natural frequency doubles the orbit's period, "
    "and the mean jumps.",
)
def fast_effect_of_b2(fig2: Run[Fig2]) -> Finding:
    excess = _excess_of_fast(fig2)["b2"]
    found = at_most("largest excess of fast over slow", excess.max(), NONE)
    return found.noting("at the largest amplitude", excess.iloc[-1])
