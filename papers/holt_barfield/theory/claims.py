"""The claims whose algebra is also set against simulation."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, above, agrees, below, enough, pick, proved, search
from patchselect.audit.run import Run
from patchselect.audit.verdicts import COMPUTED, PROVED
from patchselect.papers.holt_barfield import formulas
from patchselect.papers.holt_barfield.proofs.params import Proofs
from patchselect.papers.holt_barfield.theory.params import Theory

NONE = 1e-4  # what finite slowness leaves of an effect that is zero in the limit
TAKEN_AS_NONE = f"effects below {NONE:g} taken as none"
SLOW = ["theory.frequency", "theory.amplitude", TAKEN_AS_NONE]


def _slow(theory: Run[Theory], model: str, column: str = "simulated") -> pd.Series:
    """Return a relative effect of slow variation, by the parameters that vary."""
    return pick(theory["slow"], model=model).set_index("forced")[column]


def _rise(theory: Run[Theory], model: str, column: str = "simulated") -> pd.Series:
    """Return the same effect as a density."""
    return _slow(theory, model, column) * _slow(theory, model, "equilibrium")


def _locally_superior(cases: pd.DataFrame) -> pd.Series:
    return cases.r1 / cases.a1 > cases.r2 / cases.a2


@claim(
    "Eq. 2",
    "The predator's equilibrium is a part fed by local growth plus a part fed by the influx.",
    evidence=PROVED,
    conditions="All parameters are positive, but d2 may be 0. Prey 1 is absent, and Eq. 2 gives a "
    "positive density.",
)
def eq2(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    cases = theory["constant"]
    gaps = cases.predator / formulas.predator_equilibrium(cases) - 1
    algebra = proved(proofs, "Eq. 2, first form", "Eq. 2, second form")
    return algebra & agrees("relative gap from simulation", gaps, 1e-5)


def _predicts_persistence(cases: pd.DataFrame, needed: pd.Series) -> Finding:
    wrong = (cases.r1 / cases.a1 > needed) != (cases.prey_1 > 0)
    meaning = "cases in which prey 1 is locally superior, so that the influx decides"
    return search("wrong predictions", wrong, meaning, _locally_superior(cases))


@claim(
    "Scenario I: invasion",
    "In a constant habitat the local prey persists if its r/a exceeds the density of predators "
    "that the immigrant prey sustains.",
    evidence=PROVED,
    conditions="All parameters are positive, but d2 may be 0. The predator's equilibrium without "
    "prey 1 is positive. Persistence is taken as increase when rare.",
)
def invasion_condition(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    cases = theory["constant"]
    simulated = _predicts_persistence(cases, formulas.predator_equilibrium(cases))
    return proved(proofs, "threshold of invasion") & simulated


@claim(
    "Eq. 3",
    "The local prey persists if its r/a exceeds the immigrant's by I b2 / m. That is close to the "
    "least it needs if crowding takes little of the immigrant's growth, because density "
    "dependence is weak or the predator keeps it rare.",
    evidence=PROVED,
    conditions="All parameters are positive, but d2 may be 0. The predator's equilibrium without "
    "prey 1 is positive. Persistence is taken as increase when rare. The relative error of Eq. 3 "
    "is 0 if d2 = 0, and otherwise below d2 R2*/r2, where R2* = m/(a2 b2).",
)
def eq3(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    cases = pick(theory["constant"], d2=0.0)
    names = ("Eq. 3", "Eq. 3 less the true threshold", "its relative error less d2 R2* / r2")
    algebra = proved(proofs, *names)
    return algebra & _predicts_persistence(cases, formulas.tolerance_needed(cases))


@claim(
    "Scenario I: exclusion",
    "A large enough influx of the inferior prey makes the locally superior one decline when rare, "
    "and so excludes it.",
    evidence=PROVED,
    conditions="All parameters are positive, but d2 may be 0. The influx exceeds the one at which "
    "the predator's equilibrium is r1/a1.",
)
def subsidy_excludes(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    cases = theory["constant"]
    excluded = _locally_superior(cases) & (cases.prey_1 == 0)
    algebra = proved(proofs, "invasion above the critical influx")
    return algebra & enough("simulated exclusions of the superior prey", excluded)


@claim(
    "Slow: tracking",
    "Under slow variation, the species that an invader meets (the predator, or the resident "
    "competitor) has the same mean as its moving equilibrium.",
    evidence=COMPUTED,
    rests_on=SLOW,
)
def moving_equilibrium(theory: Run[Theory]) -> Finding:
    slow = theory["slow"]
    return agrees("gap in relative effect", slow.simulated - slow.moving, NONE)


@claim(
    ["Slow: prey parameters", "Slow: several at once"],
    "Slow variation in the immigrant's growth, density dependence or influx, singly or together, "
    "leaves the mean density of predators unchanged.",
    evidence=PROVED,
    rests_on=SLOW,
    conditions="All parameters are positive, but d2 may be 0. Prey 1 is rare, and a2, b2 and m "
    "are constant. Variation is slow enough for the residents to track their equilibrium, which "
    "stays positive.",
)
def prey_parameters_neutral(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    effects = _slow(theory, "apparent")[["r2", "d2", "I", "r2 d2 I"]]
    algebra = proved(proofs, "second derivatives of P* in r2, d2 and I")
    return algebra & agrees("simulated effect on the predator", effects, NONE)


@claim(
    ["Slow: mortality", "Mortality under either influx"],
    "Slow variation in its mortality raises the predator's mean, more so with more influx.",
    evidence=PROVED,
    rests_on=SLOW,
    conditions="All parameters are positive, but d2 may be 0. Prey 1 is rare, and only m varies. "
    "Variation is slow enough for the residents to track their equilibrium, which stays positive.",
)
def mortality_inflates(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    rise = _rise(theory, "apparent")["m"]
    further = _rise(theory, "double influx")["m"] - rise
    return (
        proved(proofs, "curvature in m", "curvature in m against influx")
        & above("simulated rise in the predator", rise, NONE)
        & above("further rise with twice the influx", further, NONE)
    )


@claim(
    "Slow: prey value",
    "Slow variation in the immigrant's value as food lowers the predator's mean if the immigrant "
    "has density dependence, and less so if that is weak or the predator's attack rate high.",
    evidence=PROVED,
    rests_on=SLOW,
    conditions="All parameters are positive, d2 among them. Prey 1 is rare, and only b2 varies. "
    "Variation is slow enough for the residents to track their equilibrium, which stays positive.",
)
def prey_value_depresses(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    names = ("curvature in b2", "curvature in b2 against d2", "curvature in b2 against a2")
    return (
        proved(proofs, *names)
        & below("simulated effect of b2", _slow(theory, "apparent")["b2"], -NONE)
        & agrees("effect with d2 = 0", _slow(theory, "no density dependence")["b2"], NONE)
    )


@claim(
    "Slow: attack rate",
    "Slow variation in attacks raises the predator's mean if the prey has no density dependence.",
    evidence=PROVED,
    rests_on=SLOW,
    conditions="d2 = 0, and the other parameters are positive. Prey 1 is rare, and only a2 "
    "varies. Variation is slow enough for the residents to track their equilibrium, which stays "
    "positive.",
)
def attack_inflates(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    effect = _slow(theory, "no density dependence")["a2"]
    return proved(proofs, "curvature in a2 at d2 = 0") & above("simulated effect", effect, NONE)


@claim(
    "Slow: attack rate",
    "With density dependence in the prey, slow variation in attacks can lower the predator's mean.",
    evidence=PROVED,
    rests_on=[*SLOW, "theory.strong_d2"],
    conditions="All parameters are positive, and d2 m/(a2 b2) stays between r2/3 and r2. Prey 1 "
    "is rare, and only a2 varies. Variation is slow enough for the residents to track their "
    "equilibrium, which stays positive.",
)
def attack_depresses(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    effect = _slow(theory, "strong density dependence")["a2"]
    algebra = proved(proofs, "curvature in a2 at high d2", "local growth of prey 2 at that d2")
    return algebra & below("simulated effect", effect, -NONE)


@claim(
    "Eq. 4",
    "Small, slow variation shifts the predator's mean by half the parameter's variance times the "
    "curvature of the equilibrium.",
    evidence=PROVED,
    rests_on=["theory.frequency", "theory.small_amplitude", TAKEN_AS_NONE],
    conditions="All parameters are positive, but d2 may be 0. One of them varies, and terms "
    "beyond its variance are dropped. Variation is slow enough for the residents to track their "
    "equilibrium, which stays positive.",
)
def eq4(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    gaps = theory["slow"].simulated_small - theory["slow"].taylor_small
    algebra = proved(proofs, "Eq. 4, for each of the six parameters")
    return algebra & agrees("gap from the simulated relative effect", gaps, NONE)


def _eq5_against(rise: float, numerator: float, mean: float, amplitude: float) -> Finding:
    """Compare a simulated rise with that of Eq. 5, for a term numerator / q and a sine in q."""
    variance = (mean * amplitude) ** 2 / 2
    predicted = formulas.reciprocal_mean(0, numerator, mean, variance) - numerator / mean
    return agrees("relative gap from the simulated change", rise / predicted - 1, 0.02)


EQ5_CHOICES = ["theory.frequency", "theory.small_amplitude", "agreement taken as within 2%"]


@claim(
    "Eq. 5",
    "Small, slow variation in q multiplies a term y/q of the equilibrium by 1 + CV², where CV is "
    "the coefficient of variation of q.",
    evidence=PROVED,
    rests_on=EQ5_CHOICES,
    conditions="q is positive, z and y are constant, and terms beyond the variance of q are "
    "dropped. Variation is slow enough for the residents to track their equilibrium, which stays "
    "positive.",
)
def eq5(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    p = theory.params
    rise = _rise(theory, "no density dependence", "simulated_small")["m"]
    return proved(proofs, "Eq. 5") & _eq5_against(rise, p.I * p.b2, p.m, p.small_amplitude)


@claim(
    "Eq. 5",
    "The factor 1 + CV² gives the fall in the predator's mean when the prey's value, b2, varies.",
    evidence=PROVED,
    rests_on=[*EQ5_CHOICES, "the term I b2 / m, which is not constant, counted in z at its mean"],
    conditions="All parameters are positive, but d2 may be 0. Only b2 varies, and terms beyond "
    "its variance are dropped. Variation is slow enough for the residents to track their "
    "equilibrium, which stays positive.",
)
def eq5_for_prey_value(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    p = theory.params
    rise = _rise(theory, "apparent", "simulated_small")["b2"]
    simulated = _eq5_against(rise, -p.d2 * p.m / p.a2**2, p.b2, p.small_amplitude)
    return proved(proofs, "Eq. 5 for b2") & simulated


@claim(
    ["Subsidised predator", "Mortality under either influx"],
    "If it is the predator that immigrates, slow variation in a single parameter matters only if "
    "that is its mortality, and then hinders the prey's invasion.",
    evidence=PROVED,
    rests_on=SLOW,
    conditions="All parameters are positive, and one varies at a time. The prey is rare. "
    "Variation is slow enough for the residents to track their equilibrium, which stays positive.",
)
def subsidised_predator(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    change = _slow(theory, "subsidised", "invasion_change")
    names = ("subsidised predator: curvature in m", "subsidised predator: other curvatures")
    return (
        proved(proofs, *names)
        & below("simulated change in the invasion rate for m", change["m"], -NONE)
        & agrees("change for the others", change.drop("m"), NONE)
    )


@claim(
    ["Competition: invasion", "Competition: variation"],
    "A competitor invades if r_i exceeds d_ij r_j / d_j. Slow variation in a single parameter "
    "matters only if that is the resident's density dependence, d_j, and then hinders invasion.",
    evidence=PROVED,
    rests_on=SLOW,
    conditions="There are two species. All parameters are positive, and one varies at a time. "
    "Variation is slow enough for the residents to track their equilibrium, which stays positive.",
)
def competition(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    change = _slow(theory, "competition", "invasion_change")
    names = ("threshold of invasion", "curvature in d_j", "other curvatures")
    return (
        proved(proofs, *(f"competition: {name}" for name in names))
        & below("simulated change in the invasion rate for d_j", change["d2"], -NONE)
        & agrees("change for the others", change.drop("d2"), NONE)
    )


@claim(
    ["Caveats: predation in step", "Caveats: attacks in step"],
    "Attack rates on the two prey that vary slowly and in step ease the local prey's invasion, "
    "given density dependence in the immigrant.",
    evidence=PROVED,
    rests_on=SLOW,
    conditions="All parameters are positive, d2 among them. Only the attack rates vary, and their "
    "ratio is constant. Variation is slow enough for the residents to track their equilibrium, "
    "which stays positive.",
)
def attacks_in_step(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    change = _slow(theory, "apparent", "invasion_change")["a1 a2"]
    algebra = proved(proofs, "predation with attacks in step", "its curvature in a2")
    return algebra & above("simulated change in the invasion rate", change, NONE)
