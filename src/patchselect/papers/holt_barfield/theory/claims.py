"""The claims that are judged by the theory section."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, above, agrees, at_least, below, never, pick
from patchselect.audit.run import Run

from .params import Theory

NONE = 1e-4  # what finite slowness leaves of an effect that is zero in the limit


def _slow(run: Run, model: str, column: str) -> pd.Series:
    return pick(run["slow"], model=model).set_index("forced")[column]


@claim("Eq. 1", "Where all three species have an equilibrium, they settle at it.")
def eq1_stable(theory: Run[Theory]) -> Finding:
    c = theory["constant"]
    c = c[c.prey_1 > 0]
    growth = c.r1 - c.d1 * c.prey_1 - c.a1 * c.invaded_predator
    return agrees("growth rate of prey 1 at the end", growth, 1e-5) & agrees(
        "swing in predator density on a restart from there", c.swing, 1e-4
    )


@claim("Eq. 2", "The predator's equilibrium is a local part plus a subsidised part.")
def eq2(theory: Run[Theory]) -> Finding:
    c = theory["constant"]
    formula = (c.r2 - c.d2 * c.m / (c.a2 * c.b2)) / c.a2 + c.I * c.b2 / c.m
    return agrees("relative gap from simulation", c.predator / formula - 1, 1e-5)


@claim("Eq. 3", "Without density dependence in prey 2, Eq. 3 says whether prey 1 persists.")
def eq3(theory: Run[Theory]) -> Finding:
    c = pick(theory["constant"], d2=0.0)
    predicted = c.r1 / c.a1 > c.r2 / c.a2 + c.I * c.b2 / c.m
    return never("wrong predictions", predicted != (c.prey_1 > 0), sampled=True)


@claim("Scenario I", "An influx of the inferior prey can exclude the locally superior one.")
def subsidy_excludes(theory: Run[Theory]) -> Finding:
    c = theory["constant"]
    return at_least(
        "such exclusions found", ((c.r1 / c.a1 > c.r2 / c.a2) & (c.prey_1 == 0)).sum(), 1
    )


@claim("Scenarios II, III", "Under variation, prey 1 persists just if r1/a1 exceeds mean P.")
def persistence_condition(theory: Run[Theory]) -> Finding:
    runs = theory["invasions"]
    return never("wrong predictions", (runs.margin > 0) != (runs.prey_1 > 0))


@claim("Slow variation", "Slowly forced populations average as their moving equilibrium does.")
def moving_equilibrium(theory: Run[Theory]) -> Finding:
    return agrees("gap in relative effect", theory["slow"].simulated - theory["slow"].moving, NONE)


@claim("Slow variation", "Slow variation in r2, d2 or I, singly or together, has no effect.")
def prey_parameters_neutral(theory: Run[Theory]) -> Finding:
    effects = _slow(theory, "apparent", "simulated")[["r2", "d2", "I", "r2 d2 I"]]
    return agrees("effect on the predator", effects, NONE)


@claim("Slow variation", "Varying mortality inflates the predator, more so with more influx.")
def mortality_inflates(theory: Run[Theory]) -> Finding:
    once, twice = (
        (_slow(theory, model, "simulated") * _slow(theory, model, "equilibrium"))["m"]
        for model in ("apparent", "double influx")
    )
    return above("rise in the predator", once, NONE) & above("further rise", twice - once, NONE)


@claim("Slow variation", "Varying prey value lowers the predator, given density dependence.")
def prey_value_depresses(theory: Run[Theory]) -> Finding:
    return below("effect of b2", _slow(theory, "apparent", "simulated")["b2"], -NONE) & agrees(
        "effect with d2 = 0", _slow(theory, "no density dependence", "simulated")["b2"], NONE
    )


@claim("Slow variation", "Varying attacks raises the predator if density dependence is weak.")
def attack_inflates(theory: Run[Theory]) -> Finding:
    return above("effect of a2", _slow(theory, "no density dependence", "simulated")["a2"], NONE)


@claim("Slow variation", "With stronger density dependence, varying attacks can lower it.")
def attack_depresses(theory: Run[Theory]) -> Finding:
    return below(
        "effect of a2", _slow(theory, "strong density dependence", "simulated")["a2"], -NONE
    )


@claim("Eq. 4", "For small variation the effect is half the variance times the curvature.")
def eq4(theory: Run[Theory]) -> Finding:
    slow = theory["slow"]
    return agrees("gap in relative effect", slow.simulated_small - slow.taylor_small, NONE)


@claim("Eq. 5", "A term y/q of the equilibrium is inflated by the factor 1 + CV².")
def eq5(theory: Run[Theory]) -> Finding:
    p, model = theory.params, "no density dependence"
    rise = (_slow(theory, model, "simulated_small") * _slow(theory, model, "equilibrium"))["m"]
    predicted = p.I * p.b2 / p.m * p.small_amplitude**2 / 2
    return agrees("relative error in the rise for q = m", rise / predicted - 1, 0.02)


@claim("Subsidised predator", "Only variation in its mortality matters, and it harms the prey.")
def subsidised_predator(theory: Run[Theory]) -> Finding:
    change = _slow(theory, "subsidised", "invasion_change")
    return below("change in the prey's invasion rate for m", change["m"], -NONE) & agrees(
        "change for the others", change.drop("m"), NONE
    )


@claim("Conclusions", "Between competitors only the resident's density dependence matters.")
def competition(theory: Run[Theory]) -> Finding:
    change = _slow(theory, "competition", "invasion_change")
    return below("change in the invasion rate for d_j", change["d2"], -NONE) & agrees(
        "change for the others", change.drop("d2"), NONE
    )


@claim("Conclusions", "Variation in prey 1's own growth rate leaves its invasion unchanged.")
def invader_growth_neutral(theory: Run[Theory]) -> Finding:
    return agrees(
        "change in its invasion rate", _slow(theory, "apparent", "invasion_change")["r1"], NONE
    )


@claim("Conclusions", "Attack rates that vary in step make coexistence easier.")
def attacks_in_step(theory: Run[Theory]) -> Finding:
    change = _slow(theory, "apparent", "invasion_change")["a1 a2"]
    return above("change in prey 1's invasion rate", change, NONE)


@claim("Conclusions", "If attacks on prey 1 vary, their covariance with P enters its invasion.")
def covariance_term(theory: Run[Theory]) -> Finding:
    c = theory["covarying"]
    covariance = c.attack.cov(c.predator, ddof=0)
    predicted = c.r1 - c.attack.mean() * c.predator.mean() - covariance
    return agrees("gap in the invasion rate", c.rate - predicted, NONE).noting(
        "covariance", covariance
    )
