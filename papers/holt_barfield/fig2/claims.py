"""The paper's claims about Figure 2."""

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
    NEGLIGIBLE,
    SMALL,
    TAKEN_AS_LARGE,
    TAKEN_AS_NEGLIGIBLE,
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
    "At a frequency of 0.06 and without density dependence, the predator's mean density never "
    "falls as any parameter varies more widely.",
    evidence=COMPUTED,
    rests_on=["fig2.forced", "fig2.amplitude", TAKEN_AS_NEGLIGIBLE],
)
def slow_never_lowers(fig2: Run[Fig2]) -> Finding:
    return at_least(
        "smallest change in the relative effect from one amplitude to the next",
        _slow(fig2).diff().min().min(),
        -NEGLIGIBLE,
    )


@claim(
    ["Fig. 2A", "Fig. 2B"],
    "Without density dependence, variation in the influx leaves the predator's mean density "
    "unchanged, whether it is slow or fast.",
    evidence=PROVED,
    conditions="d2 = 0, and the other parameters are positive. Prey 1 is absent, only the influx "
    "varies, and densities stay bounded and away from 0.",
)
def influx_has_no_effect(fig2: Run[Fig2], proofs: Run[Proofs]) -> Finding:
    effects = [_slow(fig2)["I"], _fast(fig2)["I"]]
    algebra = proved(proofs, "mean of P under a varying influx")
    return algebra & agrees("simulated relative effect of varying I", effects, NEGLIGIBLE)


@claim(
    "Fig. 2A",
    "At a frequency of 0.06 and without density dependence, wide variation in the attack rate or "
    "in the predator's mortality raises the predator's mean density substantially.",
    evidence=COMPUTED,
    rests_on=["fig2.amplitude", TAKEN_AS_LARGE],
)
def slow_attack_and_mortality(fig2: Run[Fig2]) -> Finding:
    widest = _slow(fig2).iloc[-1]
    attack = above("relative effect of varying a2", widest["a2"], LARGE)
    return attack & above("relative effect of varying m", widest["m"], LARGE)


@claim(
    "Fig. 2A",
    "At a frequency of 0.06, variation in the prey's growth raises the predator's mean density a "
    "little.",
    evidence=COMPUTED,
    rests_on=["fig2.amplitude", TAKEN_AS_NEGLIGIBLE, TAKEN_AS_SMALL],
)
def slow_growth(fig2: Run[Fig2]) -> Finding:
    widest = _slow(fig2)["r2"].iloc[-1]
    raises = above("relative effect of varying r2", widest, NEGLIGIBLE)
    return raises & below("the same effect", widest, SMALL)


@claim(
    "Fig. 2A: order of curves",
    "The mean values of the parameters decide which parameter's variation raises the predator's "
    "mean density more.",
    evidence=COMPUTED,
    rests_on=["fig2.amplitude", "'other mean values' taken as an influx four times as large"],
)
def curves_change_order(fig2: Run[Fig2]) -> Finding:
    drawn = _slow(fig2).iloc[-1]
    control = pick(fig2["more_influx"], frequency=0.06).set_index("parameter")
    effect = control.mean_predator / control.equilibrium - 1
    as_drawn = above(
        "relative effect of varying a2 minus that of varying m", drawn["a2"] - drawn["m"], 0
    )
    return as_drawn & below(
        "the same difference with four times the influx", effect["a2"] - effect["m"], 0
    )


@claim(
    "Fig. 2B",
    "At a frequency of 0.24 and without density dependence, variation in the attack rate lowers "
    "the predator's mean density, variation in the predator's mortality raises it, and variation "
    "in the prey's growth has little effect.",
    evidence=COMPUTED,
    rests_on=["fig2.amplitude", TAKEN_AS_NEGLIGIBLE, TAKEN_AS_SMALL],
)
def fast_attack_and_mortality(fig2: Run[Fig2]) -> Finding:
    widest = _fast(fig2).iloc[-1]
    return (
        below("relative effect of varying a2", widest["a2"], -NEGLIGIBLE)
        & above("relative effect of varying m", widest["m"], NEGLIGIBLE)
        & near("relative effect of varying r2", widest["r2"], 0, SMALL)
    )


def _excess_of_fast(fig2: Run[Fig2]) -> pd.DataFrame:
    return _fast(fig2).abs() - _slow(fig2).abs()


@claim(
    "Fast: smaller effects",
    "Without density dependence, variation in the attack rate, prey growth, predator mortality or "
    "influx changes the predator's mean density no more at a frequency of 0.24 than at 0.06.",
    evidence=COMPUTED,
    rests_on=["fig2.amplitude", TAKEN_AS_NEGLIGIBLE],
)
def fast_effects_smaller(fig2: Run[Fig2]) -> Finding:
    excess = _excess_of_fast(fig2)[["a2", "r2", "m", "I"]]
    return at_most(
        "largest amount by which the effect of fast variation exceeds that of slow variation",
        excess.max().max(),
        NEGLIGIBLE,
    )


@claim(
    "Fast: smaller effects",
    "Variation in the prey's value as food also changes the predator's mean density no more at a "
    "frequency of 0.24 than at 0.06.",
    evidence=COMPUTED,
    rests_on=["fig2.forced", "fig2.amplitude", TAKEN_AS_NEGLIGIBLE],
    doubt="The paper speaks only of the examples in its figure, mentions no curve for prey value, "
    "and warns that resonance can cause exceptions. This case is such an exception, as the period "
    "of the orbit doubles.",
)
def fast_effect_of_b2(fig2: Run[Fig2]) -> Finding:
    excess = _excess_of_fast(fig2)["b2"]
    found = at_most(
        "largest amount by which the effect of fast variation exceeds that of slow variation",
        excess.max(),
        NEGLIGIBLE,
    )
    return found.noting("that amount at the largest amplitude", excess.iloc[-1])
