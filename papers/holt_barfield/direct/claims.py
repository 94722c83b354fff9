"""The claims that are judged by the direct simulations."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, above, enough, mean, pick, proved, search
from patchselect.audit.run import Run
from patchselect.audit.verdicts import INDEPENDENT, SEARCHED
from patchselect.papers.holt_barfield.direct.params import Direct
from patchselect.papers.holt_barfield.proofs.params import Proofs

MINIMUM_FALL = 0.01  # the smallest relative decrease in the predator's mean that counts as a fall
INVASION_CHOICES = [
    "direct.least_margin",
    "direct.settling_windows",
    "persistence taken as the ability to increase when rare",
]


def _mispredicted(cases: pd.DataFrame) -> pd.Series:
    return (cases.r1 > cases.needed) != cases.invades


def _rules_differ(cases: pd.DataFrame) -> pd.Series:
    return (cases.r1 > cases.needed) != (cases.r1 > cases.naive)


@claim(
    "Averages: persistence",
    "In a varying habitat the local prey persists if the ratio of its growth rate to the attack "
    "rate on it (r/a) exceeds the predator's mean density.",
    evidence=INDEPENDENT,
    rests_on=INVASION_CHOICES,
)
def persistence_condition(direct: Run[Direct]) -> Finding:
    cases = pick(direct["invasions"], kind="residents")
    meaning = "cases in which the constant equilibrium predicts the opposite"
    return search("wrong predictions", _mispredicted(cases), meaning, _rules_differ(cases))


@claim(
    "Caveats: growth of prey 1",
    "Variation in the local prey's own growth rate does not change whether it persists.",
    evidence=INDEPENDENT,
    rests_on=INVASION_CHOICES,
)
def invader_growth_neutral(direct: Run[Direct]) -> Finding:
    cases = pick(direct["invasions"], kind="growth of prey 1")
    crosses = cases.r1 * cases.r1_amplitude > (cases.r1 - cases.needed).abs()
    meaning = "cases in which r1 fluctuates across its threshold"
    return search("wrong predictions from the mean of r1", _mispredicted(cases), meaning, crosses)


@claim(
    "Caveats: covariance",
    "If the attack rate on the local prey varies, that prey's growth rate must also make up for "
    "the covariance between the attack rate and the predator's density.",
    evidence=INDEPENDENT,
    rests_on=INVASION_CHOICES,
)
def covariance_term(direct: Run[Direct], proofs: Run[Proofs]) -> Finding:
    cases = pick(direct["invasions"], kind="attacks on prey 1")
    meaning = "cases in which the covariance reverses the prediction"
    simulated = search("wrong predictions", _mispredicted(cases), meaning, _rules_differ(cases))
    return simulated & proved(proofs, "mean growth of rare prey 1")


@claim(
    "Caveats: saturation",
    "Variation lowers the predator's mean density more often if its feeding saturates, as in "
    "Holling's type II response, than if it is linear.",
    evidence=SEARCHED,
    rests_on=[
        "direct.handling_share",
        "direct.greatest_d2",
        "direct.spread",
        "amplitudes of 0.4 to 0.8 and frequencies of 0.02 to 0.24",
        f"a fall taken as a decrease of more than {MINIMUM_FALL:.0%}",
    ],
    doubt="The paper only says that unpublished, preliminary work suggests this, and gives no "
    "model or values, so we chose the functional response and the communities.",
)
def saturation_depresses(direct: Run[Direct]) -> Finding:
    pairs = direct["saturation"]
    falls_if_linear = pairs.linear < -MINIMUM_FALL
    falls_if_saturating = pairs.saturating < -MINIMUM_FALL
    gain = mean(falls_if_saturating.astype(float) - falls_if_linear)
    found = above(
        "share of communities in which the predator's mean falls, with a saturating response minus "
        "with a linear one",
        gain,
        0,
    )
    found = found.noting("share with a linear response", falls_if_linear.mean())
    found = found.noting("share with a saturating response", falls_if_saturating.mean())
    either = falls_if_linear | falls_if_saturating
    return found & enough("communities in which the mean falls under either response", either)
