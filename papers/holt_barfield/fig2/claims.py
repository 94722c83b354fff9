"""What the paper says of Figure 2."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import (
    Finding,
    above,
    agrees,
    at_least,
    at_most,
    below,
    near,
    pick,
    proved,
)
from patchselect.audit.run import Run
from patchselect.audit.verdicts import COMPUTED, PROVED
from patchselect.papers.holt_barfield.effects import (
    LARGE,
    NONE,
    SMALL,
    TAKEN_AS_LARGE,
    TAKEN_AS_NONE,
    TAKEN_AS_SMALL,
    relative_effects,
)
from patchselect.papers.holt_barfield.fig2.params import Fig2
from patchselect.papers.holt_barfield.proofs.params import Proofs


def _slow(fig2: Run[Fig2]) -> pd.DataFrame:
    return relative_effects(fig2, "amplitude", frequency=0.06)


def _fast(fig2: Run[Fig2]) -> pd.DataFrame:
    return relative_effects(fig2, "amplitude", frequency=0.24)


@claim(
    "Fig. 2A",
    "At a frequency of 0.06 and without density dependence, the predator's mean never falls as "
    "any parameter varies more widely.",
    evidence=COMPUTED,
    rests_on=["fig2.forced", "fig2.amplitude", TAKEN_AS_NONE],
)
def slow_never_lowers(fig2: Run[Fig2]) -> Finding:
    return at_least("smallest step along any curve", _slow(fig2).diff().min().min(), -NONE)


@claim(
    ["Fig. 2A", "Fig. 2B"],
    "Without density dependence, variation in the influx leaves the predator's mean unchanged, "
    "whether it is slow or fast.",
    evidence=PROVED,
    conditions="d2 = 0, and the other parameters are positive. Prey 1 is absent, only the influx "
    "varies, and densities stay bounded and away from 0.",
)
def influx_has_no_effect(fig2: Run[Fig2], proofs: Run[Proofs]) -> Finding:
    effects = [_slow(fig2)["I"], _fast(fig2)["I"]]
    algebra = proved(proofs, "mean of P under a varying influx")
    return algebra & agrees("simulated effect of I", effects, NONE)


@claim(
    "Fig. 2A",
    "At a frequency of 0.06 and without density dependence, wide variation in attacks or "
    "mortality raises the predator's mean substantially.",
    evidence=COMPUTED,
    rests_on=["fig2.amplitude", TAKEN_AS_LARGE],
)
def slow_attack_and_mortality(fig2: Run[Fig2]) -> Finding:
    widest = _slow(fig2).iloc[-1]
    return above("effect of a2", widest["a2"], LARGE) & above("of m", widest["m"], LARGE)


@claim(
    "Fig. 2A",
    "At a frequency of 0.06, variation in the prey's growth raises the predator's mean a little.",
    evidence=COMPUTED,
    rests_on=["fig2.amplitude", TAKEN_AS_NONE, TAKEN_AS_SMALL],
)
def slow_growth(fig2: Run[Fig2]) -> Finding:
    widest = _slow(fig2)["r2"].iloc[-1]
    return above("effect of r2", widest, NONE) & below("the same", widest, SMALL)


@claim(
    "Fig. 2A: order of curves",
    "Which parameter's variation raises the predator's mean more depends on their mean values.",
    evidence=COMPUTED,
    rests_on=["fig2.amplitude", "the other mean taken as four times the influx"],
)
def curves_change_order(fig2: Run[Fig2]) -> Finding:
    drawn = _slow(fig2).iloc[-1]
    control = pick(fig2["more_influx"], frequency=0.06).set_index("parameter")
    effect = control.mean_predator / control.equilibrium - 1
    as_drawn = above("effect of a2 less that of m", drawn["a2"] - drawn["m"], 0)
    return as_drawn & below("the same with more influx", effect["a2"] - effect["m"], 0)


@claim(
    "Fig. 2B",
    "At a frequency of 0.24 and without density dependence, variation in attacks lowers the "
    "predator's mean, in mortality raises it, and in the prey's growth does little.",
    evidence=COMPUTED,
    rests_on=["fig2.amplitude", TAKEN_AS_NONE, TAKEN_AS_SMALL],
)
def fast_attack_and_mortality(fig2: Run[Fig2]) -> Finding:
    widest = _fast(fig2).iloc[-1]
    return (
        below("effect of a2", widest["a2"], -NONE)
        & above("of m", widest["m"], NONE)
        & near("of r2", widest["r2"], 0, SMALL)
    )


def _excess_of_fast(fig2: Run[Fig2]) -> pd.DataFrame:
    return _fast(fig2).abs() - _slow(fig2).abs()


@claim(
    "Fast: smaller effects",
    "Without density dependence, variation in attacks, prey growth, mortality or influx moves the "
    "predator's mean no more at a frequency of 0.24 than at 0.06.",
    evidence=COMPUTED,
    rests_on=["fig2.amplitude", TAKEN_AS_NONE],
)
def fast_effects_smaller(fig2: Run[Fig2]) -> Finding:
    excess = _excess_of_fast(fig2)[["a2", "r2", "m", "I"]]
    return at_most("largest excess of fast over slow", excess.max().max(), NONE)


@claim(
    "Fast: smaller effects",
    "Variation in the prey's value as food, too, moves the predator's mean no more at a frequency "
    "of 0.24 than at 0.06.",
    evidence=COMPUTED,
    rests_on=["fig2.forced", "fig2.amplitude", TAKEN_AS_NONE],
    doubt="The paper speaks only of the examples that it draws, names no curve for prey value, and "
    "warns that resonance can make exceptions. This is one: the orbit doubles its period.",
)
def fast_effect_of_b2(fig2: Run[Fig2]) -> Finding:
    excess = _excess_of_fast(fig2)["b2"]
    found = at_most("largest excess of fast over slow", excess.max(), NONE)
    return found.noting("at the largest amplitude", excess.iloc[-1])
