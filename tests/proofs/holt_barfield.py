"""Holt and Barfield's proved claims, against patchselect.forcing."""

from dataclasses import replace

import numpy as np
from pytest import approx
from scipy.optimize import brentq

from patchselect.forcing import (
    ApparentCompetition,
    Competition,
    SubsidisedPredator,
    slow_average,
    time_average,
    trajectory,
)
from patchselect.papers.holt_barfield import formulas

NOT_COMPUTABLE = {}
RESIDENTS = ("a2", "b2", "r2", "d2", "m", "I")


def spread(rng, size=None, decades=1.5):
    return 10 ** rng.uniform(-decades, decades, size)


def values(rng, names, decades=1.5):
    return {name: spread(rng, decades=decades) for name in names}


def swing(rng):
    return rng.choice([-1, 1]) * rng.uniform(0.05, 0.95)


def community(rng, forcing=None, *, crowded=False, decades=1.5, **fixed):
    """Draw model (1) with a predator that stays positive. Unless `crowded`, d2 may be 0."""
    while True:
        drawn = values(rng, (*RESIDENTS, "a1", "b1", "r1", "d1"), decades)
        drawn["d2"] *= crowded or rng.random() < 0.85
        model = ApparentCompetition(**drawn | fixed)
        moments = [model.displaced(forcing or {}, sine) for sine in np.linspace(-1, 1, 41)]
        if all(each.equilibrium()[0] > 0 for each in moments):
            return model


def with_lead(rng, model):
    return replace(model, r1=model.a1 * model.r2 / model.a2 * (1 + spread(rng, decades=2)))


def rise(model, forcing):
    """Return what slow variation adds to the predator's mean."""
    return slow_average(model, forcing).mean_density[0] - model.equilibrium()[0]


def easing(model, forcing):
    """Return what slow variation adds to the invader's growth."""
    return slow_average(model, forcing).invasion_rate - model.invasion_rate()


def per_capita(model, density):
    terms = model.coefficients()
    return terms[:, :3] @ density + terms[:, 3]


def critical_influx(model):
    return brentq(lambda influx: replace(model, I=influx).invasion_rate(), 0, 1e20, xtol=1e-30)


def scaled(model, factor, *names):
    return replace(model, **{name: factor * getattr(model, name) for name in names})


def check_eq1_stable(rng):
    density = predator, local, immigrant = spread(rng, 3, decades=1)
    v = values(rng, ("a1", "a2", "b1", "b2"), decades=1)
    d1, d2 = spread(rng, 2, decades=1) * (rng.random(2) < 0.7)
    losses, imported = d2 * immigrant + v["a2"] * predator, 10 ** rng.uniform(-3, 0)
    model = ApparentCompetition(
        **v,
        d1=d1,
        d2=d2,
        m=v["a1"] * v["b1"] * local + v["a2"] * v["b2"] * immigrant,
        r1=d1 * local + v["a1"] * predator,
        r2=(1 - imported) * losses,
        I=imported * losses * immigrant,
    )
    terms, rates = model.coefficients(), per_capita(model, density)
    assert density * rates + terms[:, 4] == approx(0, abs=1e-9)
    assert np.linalg.eigvals(np.diag(rates) + density[:, None] * terms[:, :3]).real.max() < 0


def check_immigrant_persists(rng):
    model, predators = community(rng), spread(rng, decades=3)
    instant = 0.01 / (1 + model.a2 * predators + model.r2)
    # A species that starts at exactly 0 is taken to be absent, so start with a trace.
    trace = model.I * instant / 10
    path = trajectory(model, {}, 1, instant, start=[predators, 0, trace], points=50)
    assert path.density[-1, 2] > trace


def check_eq2(rng):
    model = community(rng)
    density = predator, _, prey = model.equilibrium()
    assert predator == approx(formulas.predator_equilibrium(model))
    assert predator == approx(formulas.predator_given_prey(model, prey))
    rates = per_capita(model, density)
    assert [rates[0], rates[2] + model.I / prey] == approx([0, 0], abs=1e-8)


def check_density_dependence_lowers(rng):
    model = community(rng, crowded=True)
    weaker = scaled(model, rng.choice([0, rng.random()]), "d2")
    assert model.equilibrium()[0] < weaker.equilibrium()[0]


def check_invasion_condition(rng):
    model = community(rng)
    needed = model.a1 * formulas.predator_equilibrium(model)
    factor = 1 + spread(rng, decades=3)
    assert replace(model, r1=needed * factor).invasion_rate() > 0
    assert replace(model, r1=needed / factor).invasion_rate() < 0


def check_eq3(rng):
    model = community(rng)
    needed = model.a1 * formulas.persistence_threshold(model)
    assert replace(model, r1=needed * (1 + 1e-9)).invasion_rate() > 0
    error = replace(model, r1=needed).invasion_rate() / needed
    assert error <= model.d2 * model.equilibrium()[2] / model.r2 + 1e-12


def check_safe_when_closed(rng):
    assert with_lead(rng, community(rng, I=0)).invasion_rate() > 0


def check_subsidy_excludes(rng):
    model = with_lead(rng, community(rng))
    shortfall = model.r1 / model.a1 - formulas.predator_equilibrium(replace(model, I=0))
    critical, factor = shortfall * model.m / model.b2, 1 + spread(rng, decades=3)
    assert replace(model, I=critical * factor).invasion_rate() < 0
    assert replace(model, I=critical / factor).invasion_rate() > 0


def check_conditions_for_exclusion(rng):
    model, factor = with_lead(rng, community(rng)), 1 + spread(rng)
    critical = critical_influx(model)
    assert critical_influx(scaled(model, factor, "r1")) > critical
    assert critical_influx(scaled(model, factor, "b2")) < critical
    assert critical_influx(scaled(model, factor, "m")) > critical
    assert critical_influx(scaled(model, factor, "a1", "a2")) < critical


def check_poor_habitats_swamped(rng):
    model = with_lead(rng, community(rng))
    poorer = scaled(model, 1 / (1 + spread(rng)), "r1", "r2")
    assert critical_influx(poorer) < critical_influx(model)


def check_natural_frequency(rng):
    model = ApparentCompetition(a2=0.2, b2=1, r2=0.4, m=1, I=1)
    start = model.equilibrium() * (1 + rng.normal(0, 10 ** rng.uniform(-4, -2), 3))
    path = trajectory(model, {}, 0.1, 50, start=start)
    crossings = path.times[1:][np.diff(path.density[:, 0] > model.equilibrium()[0])]
    assert 0.5 / np.diff(crossings).mean() == approx(0.12, abs=0.005)


def check_influx_has_no_effect(rng):
    model = community(rng, decades=1, d2=0)
    found = time_average(model, {"I": swing(rng)}, spread(rng) / 10, tolerance=1e-5)
    assert found.mean_density[0] == approx(formulas.predator_equilibrium(model), rel=1e-4)


def check_mean_reciprocal(rng):
    # With an influx of 1, this predator's density is the reciprocal of its mortality.
    model = SubsidisedPredator(**values(rng, "abrdm", decades=3), I=1)
    assert slow_average(model, {"m": swing(rng)}).mean_density[0] > 1 / model.m


def check_prey_parameters_neutral(rng):
    forcing = {name: swing(rng) for name in rng.permutation(["r2", "d2", "I"])[rng.integers(3) :]}
    model = community(rng, forcing)
    assert abs(rise(model, forcing)) < 1e-9 * model.equilibrium()[0]


def check_mortality_inflates(rng):
    forcing = {"m": swing(rng)}
    model = community(rng, forcing)
    assert 0 < rise(model, forcing) < rise(scaled(model, 1 + spread(rng), "I"), forcing)


def check_prey_value_depresses(rng):
    forcing, factor = {"b2": swing(rng)}, 1 + spread(rng, decades=1)
    while True:
        model = community(rng, forcing, crowded=True)
        keener = scaled(model, factor, "a2")
        if keener.displaced(forcing, -np.sign(forcing["b2"])).equilibrium()[0] > 0:
            break
    for other in (scaled(model, 1 / factor, "d2"), keener):
        assert rise(model, forcing) < rise(other, forcing) < 0


def check_attack_inflates(rng):
    assert rise(community(rng, d2=0), {"a2": swing(rng)}) > 0


def check_attack_depresses(rng):
    # A wider swing would take the crowding outside r2 / 3 to r2.
    model, x = community(rng, d2=0), rng.uniform(0.02, 0.5)
    crowding = model.r2 * rng.uniform((1 + x) / 3, 1 - x)
    assert rise(replace(model, d2=crowding / model.equilibrium()[2]), {"a2": x}) < 0


def check_eq4(rng):
    x, step = 10 ** rng.uniform(-2.5, -1.5), 1e-3
    for name in RESIDENTS:
        model = community(rng, {name: x})
        low, middle, high = (model.displaced({name: step}, s).equilibrium()[0] for s in (-1, 0, 1))
        predicted = formulas.taylor_mean(middle, x**2 / 2, (low - 2 * middle + high) / step**2)
        size = formulas.persistence_threshold(model)
        assert middle + rise(model, {name: x}) == approx(predicted, abs=3 * size * x**4)


def check_eq5(rng):
    x = 10 ** rng.uniform(-2.5, -1)
    model = community(rng, {"m": x}, d2=0)
    y = model.I * model.b2
    predicted = formulas.reciprocal_mean(0, y, model.m, (model.m * x) ** 2 / 2) - y / model.m
    assert rise(model, {"m": x}) == approx(predicted, rel=0.01)


def check_eq5_for_prey_value(rng):
    x = 10 ** rng.uniform(-2.5, -1)
    model = community(rng, {"b2": x})
    y = -model.d2 * model.m / model.a2**2
    predicted = formulas.reciprocal_mean(0, y, model.b2, (model.b2 * x) ** 2 / 2) - y / model.b2
    rounding = 1e-14 * model.equilibrium()[0]
    assert rise(model, {"b2": x}) == approx(predicted, rel=0.01, abs=rounding)


def only_one_hinders(rng, model, harmful, growth):
    rounding = 1e-12 * (growth + abs(model.invasion_rate()))
    for name in vars(model):
        change = easing(model, {name: swing(rng)})
        assert change < -rounding if name == harmful else abs(change) < rounding


def check_subsidised_predator(rng):
    model = SubsidisedPredator(**values(rng, "abrdmI"))
    only_one_hinders(rng, model, "m", model.r)


def check_competition(rng):
    model = Competition(**values(rng, ("r1", "r2", "d1", "d2", "d12", "d21")))
    needed = formulas.growth_needed(model.r2, model.d2, model.d12)
    assert model.invasion_rate() == approx(model.r1 - needed)
    only_one_hinders(rng, model, "d2", model.r1)


def check_attacks_in_step(rng):
    forcing = dict.fromkeys(("a1", "a2"), swing(rng))
    model = community(rng, forcing, crowded=True)
    predation = formulas.predation_in_step(model, model.a1 / model.a2)
    assert model.r1 - model.invasion_rate() == approx(predation)
    assert easing(model, forcing) > 0
