"""The paper's claims about Figure 4."""

import numpy as np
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
    never,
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
    peaks,
    relative_effects,
)
from patchselect.papers.holt_barfield.fig4.params import Fig4
from patchselect.papers.holt_barfield.proofs.params import Proofs

NATURAL = 0.12  # the frequency that the paper gives
SLIGHT = 0.01
TAKEN_AS_SLIGHT = f"changes below {SLIGHT:.0%} ignored"


def _effects(fig4: Run[Fig4], d2: float) -> pd.DataFrame:
    return relative_effects(fig4, "frequency", d2=d2)


@claim(
    "Fast: natural frequency",
    "In a constant environment with the values of Figure 4A, predator and prey approach "
    "equilibrium through damped oscillations with a frequency of about 0.12.",
    evidence=PROVED,
    rests_on=["'about' taken as equal to two decimal places"],
    conditions="a2 = 0.2, r2 = 0.4, b2 = m = I = 1 and d2 = 0. Prey 1 is absent, and the "
    "disturbance is small.",
)
def natural_frequency(fig4: Run[Fig4], proofs: Run[Proofs]) -> Finding:
    ringing = fig4["ringing"]
    spacing = ringing.time[peaks(ringing.predator).index].diff().mean()
    algebra = proved(proofs, "natural frequency, to two decimal places")
    return algebra & near("simulated frequency", 1 / spacing, NATURAL, 0.005)


@claim(
    ["Fig. 4A", "Fig. 4B", "Fast: low frequencies"],
    "At low frequency the predator's mean density equals the mean of its moving equilibrium, "
    "provided that this equilibrium stays positive.",
    evidence=COMPUTED,
    rests_on=["fig4.frequency", TAKEN_AS_SLIGHT],
)
def slow_limit(fig4: Run[Fig4]) -> Finding:
    slowest = pick(fig4["averages"], frequency=fig4.params.frequency[0])
    both = slowest.merge(fig4["slow"], on=["parameter", "d2"], suffixes=("", "_slow"))
    gaps = both.mean_predator / both.mean_predator_slow - 1
    found = agrees(
        "relative difference from the mean of the moving equilibrium", gaps.dropna(), SLIGHT
    )
    return found.noting("cases with no feasible moving equilibrium", gaps.isna().sum())


@claim(
    ["Fig. 4A", "Fig. 4B", "Fast: high frequencies"],
    "At high frequency the predator's mean density returns to its equilibrium in a constant "
    "habitat.",
    evidence=COMPUTED,
    rests_on=["fig4.frequency", TAKEN_AS_NEGLIGIBLE],
)
def fast_limit(fig4: Run[Fig4]) -> Finding:
    fastest = [_effects(fig4, d2).iloc[-1] for d2 in fig4.params.d2]
    return agrees("relative effect at the highest frequency", fastest, NEGLIGIBLE)


@claim(
    "Fast: high frequencies",
    "At high frequency, densities oscillate with a small amplitude and almost sinusoidally.",
    evidence=COMPUTED,
    rests_on=[
        "fig4.frequency",
        TAKEN_AS_SMALL,
        "'almost sinusoidally' taken as 90% of the variance in one sine wave",
    ],
)
def fast_ripples(fig4: Run[Fig4]) -> Finding:
    ripples = fig4["ripples"]
    small = below("largest range of a density, relative to its mean", ripples.swing.max(), SMALL)
    return small & above(
        "smallest share of the variance explained by one sine wave", ripples.sine_share.min(), 0.9
    )


@claim(
    ["Fig. 4A", "Fast: resonance"],
    "Through resonance, faster variation can change the predator's mean density more than slow "
    "variation.",
    evidence=COMPUTED,
    rests_on=["fig4.frequency", "fig4.forced", TAKEN_AS_LARGE],
)
def resonance(fig4: Run[Fig4]) -> Finding:
    sizes = _effects(fig4, 0.0).abs()
    gains = sizes - sizes.iloc[0]
    return above(
        "largest increase in the size of the effect, compared with the slowest variation",
        gains.max().max(),
        LARGE,
    )


@claim(
    "Fast: same frequency",
    "Densities repeat with each cycle of the environment, except near multiples or fractions of "
    "the natural frequency.",
    evidence=COMPUTED,
    rests_on=["fig4.frequency", "'near' taken as within 25% of 1/3, 1/2, 1, 2 or 3 times 0.12"],
)
def entrainment(fig4: Run[Fig4]) -> Finding:
    averages = pick(fig4["averages"], d2=0.0)
    resonant = NATURAL * np.array([1 / 3, 1 / 2, 1, 2, 3])
    distance = np.abs(averages.frequency.to_numpy()[:, None] / resonant - 1).min(axis=1)
    return never(
        "orbits longer than one cycle, away from those frequencies",
        averages.cycle[distance > 0.25] > 1,
    )


@claim(
    "Fast: alternating peaks",
    "Variation at twice the natural frequency can make densities repeat only every second cycle.",
    evidence=COMPUTED,
    rests_on=["fig4.frequency", "fig4.forced", "'twice' taken as 0.2 to 0.28"],
)
def period_doubling(fig4: Run[Fig4]) -> Finding:
    averages = pick(fig4["averages"], d2=0.0)
    doubled = averages.frequency[averages.cycle == 2]
    occurs = at_least("points with a doubled period", len(doubled), 1)
    return occurs & near("their median frequency", doubled.median(), 2 * NATURAL, 0.04)


@claim(
    "Fast: density dependence",
    "In a constant habitat, more density dependence in the prey means fewer predators.",
    evidence=PROVED,
    conditions="All parameters are positive, but d2 may be 0. The predator's equilibrium without "
    "prey 1 is positive.",
)
def density_dependence_lowers(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "slope of the predator's equilibrium P* with respect to d2")


@claim(
    "Fig. 4B",
    "With the prey's density dependence of Figure 4B, d2 = 0.04, variation in the attack rate "
    "lowers the predator's mean density.",
    evidence=COMPUTED,
    rests_on=["fig4.frequency", TAKEN_AS_NEGLIGIBLE, TAKEN_AS_LARGE],
    caveat="With weaker density dependence, variation in the attack rate can raise it instead.",
)
def attacks_depress(fig4: Run[Fig4]) -> Finding:
    effect = _effects(fig4, 0.04)["a2"]
    never_raises = at_most("highest relative effect of varying a2", effect.max(), NEGLIGIBLE)
    return never_raises & below("lowest relative effect", effect.min(), -LARGE)


def _direction_kept(fig4: Run[Fig4], parameter: str) -> Finding:
    """Require that density dependence causes no new fall in the mean, and no higher peak in it."""
    without = _effects(fig4, 0.0)[parameter]
    with_it = _effects(fig4, 0.04)[parameter]
    new_fall = (-with_it).where(without > -NEGLIGIBLE).max()
    same_sign = at_most(
        f"varying {parameter}: largest fall in the mean that occurs only with density dependence",
        new_fall,
        SLIGHT,
    )
    return same_sign & at_most(
        "rise in the peak effect caused by density dependence",
        with_it.max() - without.max(),
        SLIGHT,
    )


@claim(
    ["Fig. 4B", "Fast: same directions"],
    "With density dependence in the prey, variation in its growth or in the predator's mortality "
    "acts in the same direction as it does without density dependence, and generally less "
    "strongly.",
    evidence=COMPUTED,
    rests_on=[
        "fig4.frequency",
        TAKEN_AS_SLIGHT,
        "'generally less' taken as a lower peak, not as a smaller effect at every frequency",
    ],
)
def directions_kept(fig4: Run[Fig4]) -> Finding:
    found = _direction_kept(fig4, "r2") & _direction_kept(fig4, "m")
    excess = (_effects(fig4, 0.04).abs() - _effects(fig4, 0.0).abs())[["r2", "m"]]
    stronger = (excess > SLIGHT).to_numpy().mean()
    return found.noting(
        "share of points at which density dependence strengthens the relative effect", stronger
    )


@claim(
    ["Fig. 4B", "Fast: same directions"],
    "With density dependence in the prey, variation in its value as food or in its influx lowers "
    "the predator's mean density only where it also does so without density dependence, and does "
    "not raise it to a higher peak.",
    evidence=COMPUTED,
    rests_on=["fig4.frequency", "fig4.forced", TAKEN_AS_SLIGHT],
    doubt="The paper says 'generally', and calls the attack rate the major exception, not the only "
    "one. Its figure may have no curve for prey value, whose variation its own theory expects to "
    "lower the mean here. Without density dependence the influx has no effect that could be "
    "reversed, and the paper allows that it may have a small effect.",
)
def no_other_exception(fig4: Run[Fig4]) -> Finding:
    return _direction_kept(fig4, "b2") & _direction_kept(fig4, "I")


@claim(
    "Conclusions: no general effect",
    "In one and the same community, variation can raise or lower the predator's mean density, "
    "according to which parameter varies.",
    evidence=COMPUTED,
    rests_on=["fig4.frequency", "fig4.forced", TAKEN_AS_LARGE],
)
def no_general_effect(fig4: Run[Fig4]) -> Finding:
    effects = _effects(fig4, 0.04)
    both_ways = np.minimum(effects.max(axis=1), -effects.min(axis=1))
    return above(
        "largest effect that is reached both as a rise and as a fall at one frequency",
        both_ways.max(),
        LARGE,
    )
