"""The claims that are checked by both algebra and simulation."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, above, agrees, below, enough, pick, proved, search
from patchselect.audit.run import Run
from patchselect.audit.verdicts import COMPUTED, PROVED, SEARCHED
from patchselect.papers.holt_barfield import effects, formulas
from patchselect.papers.holt_barfield.proofs.params import Proofs
from patchselect.papers.holt_barfield.theory.params import Theory

NEGLIGIBLE = 1e-4  # tolerance for effects that vanish only as variation becomes infinitely slow
TAKEN_AS_NEGLIGIBLE = f"effects below {NEGLIGIBLE:g} treated as zero"
SLOW = ["theory.frequency", "theory.amplitude", TAKEN_AS_NEGLIGIBLE]


def _slow(theory: Run[Theory], model: str, column: str = "simulated") -> pd.Series:
    """Return a relative effect of slow variation, indexed by the parameters that vary."""
    return pick(theory["slow"], model=model).set_index("forced")[column]


def _rise(theory: Run[Theory], model: str, column: str = "simulated") -> pd.Series:
    """Return the effect of slow variation as a change in density, not as a fraction."""
    return _slow(theory, model, column) * _slow(theory, model, "equilibrium")


def _locally_superior(cases: pd.DataFrame) -> pd.Series:
    return cases.r1 / cases.a1 > cases.r2 / cases.a2


@claim(
    "Eq. 2",
    "The predator's equilibrium is the sum of a part supported by the prey's local growth and a "
    "part supported by the influx.",
    evidence=PROVED,
    conditions="All parameters are positive, but d2 may be 0. Prey 1 is absent, and Eq. 2 gives a "
    "positive density.",
)
def eq2(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    cases = theory["constant"]
    gaps = cases.predator / formulas.predator_equilibrium(cases) - 1
    algebra = proved(proofs, "Eq. 2, first form", "Eq. 2, second form")
    return algebra & agrees("relative difference between Eq. 2 and the simulation", gaps, 1e-5)


def _predicts_persistence(cases: pd.DataFrame, needed: pd.Series) -> Finding:
    wrong = (cases.r1 / cases.a1 > needed) != (cases.prey_1 > 0)
    meaning = "cases in which prey 1 is locally superior, so that the influx decides"
    return search("wrong predictions", wrong, meaning, _locally_superior(cases))


@claim(
    "Scenario I: invasion",
    "In a constant habitat the local prey persists if the ratio of its growth rate to the attack "
    "rate on it (r/a) exceeds the density of predators that the immigrant prey sustains.",
    evidence=PROVED,
    conditions="All parameters are positive, but d2 may be 0. The predator's equilibrium without "
    "prey 1 is positive. Persistence is taken as the ability to increase when rare.",
)
def invasion_condition(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    cases = theory["constant"]
    simulated = _predicts_persistence(cases, formulas.predator_equilibrium(cases))
    return proved(proofs, "invasion threshold") & simulated


@claim(
    "Eq. 3",
    "The local prey persists if its ratio of growth rate to attack rate (r/a) exceeds the "
    "immigrant's by I b2 / m. This is close to the exact threshold if the immigrant loses little "
    "of its growth to crowding, either because its density dependence is weak or because the "
    "predator keeps it rare.",
    evidence=PROVED,
    conditions="All parameters are positive, but d2 may be 0. The predator's equilibrium without "
    "prey 1 is positive. Persistence is taken as the ability to increase when rare. The relative "
    "error of Eq. 3 is 0 if d2 = 0, and otherwise below d2 R2*/r2, where R2* = m/(a2 b2).",
)
def eq3(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    cases = pick(theory["constant"], d2=0.0)
    names = (
        "Eq. 3",
        "the threshold of Eq. 3 minus the exact threshold",
        "the relative error of Eq. 3 minus d2 R2* / r2",
    )
    algebra = proved(proofs, *names)
    return algebra & _predicts_persistence(cases, formulas.persistence_threshold(cases))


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
    algebra = proved(proofs, "invasion rate of prey 1 above the critical influx")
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
    return agrees(
        "difference in relative effect between the simulation and the moving equilibrium",
        slow.simulated - slow.moving,
        NEGLIGIBLE,
    )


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
    return algebra & agrees("simulated relative effect on the predator", effects, NEGLIGIBLE)


@claim(
    ["Slow: mortality", "Mortality under either influx"],
    "Slow variation in the predator's mortality raises its mean density, and does so more when the "
    "influx is larger.",
    evidence=PROVED,
    rests_on=SLOW,
    conditions="All parameters are positive, but d2 may be 0. Prey 1 is rare, and only m varies. "
    "Variation is slow enough for the residents to track their equilibrium, which stays positive.",
)
def mortality_inflates(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    rise = _rise(theory, "apparent")["m"]
    further = _rise(theory, "double influx")["m"] - rise
    return (
        proved(proofs, "curvature of P* in m", "change in that curvature with the influx")
        & above("simulated rise in the predator's mean density", rise, NEGLIGIBLE)
        & above("further rise with twice the influx", further, NEGLIGIBLE)
    )


@claim(
    "Slow: prey value",
    "Slow variation in the immigrant's value as food lowers the predator's mean density if the "
    "immigrant has density dependence, and lowers it less if the density dependence is weak or the "
    "predator's attack rate is high.",
    evidence=PROVED,
    rests_on=SLOW,
    conditions="All parameters are positive, including d2. Prey 1 is rare, and only b2 varies. "
    "Variation is slow enough for the residents to track their equilibrium, which stays positive.",
)
def prey_value_depresses(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    names = (
        "curvature of P* in b2",
        "change in that curvature with d2",
        "change in that curvature with a2",
    )
    return (
        proved(proofs, *names)
        & below(
            "simulated relative effect of varying b2", _slow(theory, "apparent")["b2"], -NEGLIGIBLE
        )
        & agrees(
            "relative effect with d2 = 0", _slow(theory, "no density dependence")["b2"], NEGLIGIBLE
        )
    )


@claim(
    "Slow: attack rate",
    "Slow variation in the attack rate raises the predator's mean density if the prey has no "
    "density dependence.",
    evidence=PROVED,
    rests_on=SLOW,
    conditions="d2 = 0, and the other parameters are positive. Prey 1 is rare, and only a2 "
    "varies. Variation is slow enough for the residents to track their equilibrium, which stays "
    "positive.",
)
def attack_inflates(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    effect = _slow(theory, "no density dependence")["a2"]
    algebra = proved(proofs, "curvature of P* in a2 at d2 = 0")
    return algebra & above("simulated relative effect", effect, NEGLIGIBLE)


@claim(
    "Slow: attack rate",
    "With density dependence in the prey, slow variation in the attack rate can lower the "
    "predator's mean density.",
    evidence=PROVED,
    rests_on=[*SLOW, "theory.strong_d2"],
    conditions="All parameters are positive, and d2 m/(a2 b2) stays between r2/3 and r2. Prey 1 "
    "is rare, and only a2 varies. Variation is slow enough for the residents to track their "
    "equilibrium, which stays positive.",
)
def attack_depresses(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    effect = _slow(theory, "strong density dependence")["a2"]
    algebra = proved(
        proofs, "curvature of P* in a2 at high d2", "local growth of prey 2 at that d2"
    )
    return algebra & below("simulated relative effect", effect, -NEGLIGIBLE)


@claim(
    "Eq. 4",
    "Small, slow variation shifts the predator's mean density by half the parameter's variance "
    "times the curvature of the equilibrium.",
    evidence=PROVED,
    rests_on=["theory.frequency", "theory.small_amplitude", TAKEN_AS_NEGLIGIBLE],
    conditions="All parameters are positive, but d2 may be 0. One of them varies, and terms "
    "beyond its variance are dropped. Variation is slow enough for the residents to track their "
    "equilibrium, which stays positive.",
)
def eq4(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    gaps = theory["slow"].simulated_small - theory["slow"].taylor_small
    algebra = proved(proofs, "Eq. 4, for each of the six parameters")
    return algebra & agrees(
        "difference between Eq. 4 and the simulated relative effect", gaps, NEGLIGIBLE
    )


def _eq5_against(rise: float, numerator: float, mean: float, amplitude: float) -> Finding:
    """Compare a simulated rise with that of Eq. 5, for a term numerator / q with sinusoidal q."""
    variance = (mean * amplitude) ** 2 / 2
    predicted = formulas.reciprocal_mean(0, numerator, mean, variance) - numerator / mean
    return agrees(
        "relative difference between Eq. 5 and the simulated change", rise / predicted - 1, 0.02
    )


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
    "The factor 1 + CV² gives the fall in the predator's mean density when the prey's value, b2, "
    "varies.",
    evidence=PROVED,
    rests_on=[
        *EQ5_CHOICES,
        "the term I b2 / m, which is not constant, included in z at its mean value",
    ],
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
    "that parameter is the predator's mortality, in which case it hinders the prey's invasion.",
    evidence=PROVED,
    rests_on=SLOW,
    conditions="All parameters are positive, and one varies at a time. The prey is rare. "
    "Variation is slow enough for the residents to track their equilibrium, which stays positive.",
)
def subsidised_predator(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    change = _slow(theory, "subsidised", "invasion_change")
    names = (
        "subsidised predator: curvature of the invasion rate in m",
        "subsidised predator: curvature in each other parameter",
    )
    return (
        proved(proofs, *names)
        & below("simulated change in the invasion rate when m varies", change["m"], -NEGLIGIBLE)
        & agrees("change when another parameter varies", change.drop("m"), NEGLIGIBLE)
    )


@claim(
    ["Competition: invasion", "Competition: variation"],
    "A competitor invades if r_i exceeds d_ij r_j / d_j. Slow variation in a single parameter "
    "matters only if that parameter is the resident's density dependence, d_j, in which case it "
    "hinders invasion.",
    evidence=PROVED,
    rests_on=SLOW,
    conditions="There are two species. All parameters are positive, and one varies at a time. "
    "Variation is slow enough for the residents to track their equilibrium, which stays positive.",
)
def competition(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    change = _slow(theory, "competition", "invasion_change")
    names = (
        "invasion threshold",
        "curvature of the invasion rate in d_j",
        "curvature in each other parameter",
    )
    return (
        proved(proofs, *(f"competition: {name}" for name in names))
        & below("simulated change in the invasion rate when d_j varies", change["d2"], -NEGLIGIBLE)
        & agrees("change when another parameter varies", change.drop("d2"), NEGLIGIBLE)
    )


@claim(
    ["Caveats: predation in step", "Caveats: attacks in step"],
    "If the attack rates on the two prey vary slowly and in proportion, the local prey invades "
    "more easily, provided that the immigrant has density dependence.",
    evidence=PROVED,
    rests_on=SLOW,
    conditions="All parameters are positive, including d2. Only the attack rates vary, and their "
    "ratio is constant. Variation is slow enough for the residents to track their equilibrium, "
    "which stays positive.",
)
def attacks_in_step(theory: Run[Theory], proofs: Run[Proofs]) -> Finding:
    change = _slow(theory, "apparent", "invasion_change")["a1 a2"]
    algebra = proved(
        proofs,
        "predation on prey 1 when the two attack rates vary in proportion",
        "its curvature in a2",
    )
    return algebra & above("simulated change in the invasion rate", change, NEGLIGIBLE)


def _where_slow_variation_matters(theory: Run[Theory], what: str, errors: pd.Series) -> Finding:
    matters = theory["speeds"].moving.abs() > effects.NEGLIGIBLE
    meaning = "communities in which slow variation has an effect"
    return search(what, errors.abs() > effects.NEGLIGIBLE, meaning, matters)


@claim(
    "Slow: tracking",
    "Whichever parameter varies slowly, the predator's mean density is close to the mean of its "
    "moving equilibrium, provided that this equilibrium stays positive.",
    evidence=SEARCHED,
    rests_on=["theory.frequency", effects.TAKEN_AS_NEGLIGIBLE],
)
def slow_limit_in_general(theory: Run[Theory]) -> Finding:
    rows = theory["speeds"]
    return _where_slow_variation_matters(theory, "means that differ", rows.slow - rows.moving)


@claim(
    "Fast: high frequencies",
    "Whichever parameter varies, its effect on the predator's mean density fades when the "
    "variation is very fast.",
    evidence=SEARCHED,
    rests_on=["theory.fast_frequency", effects.TAKEN_AS_NEGLIGIBLE],
)
def fast_limit_in_general(theory: Run[Theory]) -> Finding:
    return _where_slow_variation_matters(theory, "effects that remain", theory["speeds"].fast)
