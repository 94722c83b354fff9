"""The computation behind the direct simulations.

The library predicts the growth rate that prey 1 needs to invade, and the independent integrator in
integrator.py then tests whether it does. That integrator also compares predators with linear and
saturating responses.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from patchselect.core.errors import ConvergenceError
from patchselect.core.results import Table, table
from patchselect.forcing import ApparentCompetition, time_average
from patchselect.papers.holt_barfield.direct.integrator import (
    WINDOW,
    Communities,
    Windows,
    integrate,
)
from patchselect.papers.holt_barfield.direct.params import Direct

KINDS = ("residents", "growth of prey 1", "attacks on prey 1")  # what varies in an invasion
RARE = 1e-250  # a density of prey 1 so low that it never affects the residents within a run


class Case(NamedTuple):
    """A community, and how its parameters vary."""

    model: ApparentCompetition
    forcing: dict[str, float]
    frequency: float
    handling: float = 0.0


class Invasion(NamedTuple):
    """A case, with the r1 needed to invade by the paper's rule and by a simpler (naive) rule."""

    kind: str
    case: Case
    needed: float
    naive: float


def compute(p: Direct, threads: int) -> dict[str, Table]:
    return {"invasions": _invasions(p), "saturation": _saturation(p)}


def _random_case(p: Direct, rng: np.random.Generator, forced: Sequence[str]) -> Case:
    """Draw means near the paper's, and let one of the `forced` parameters vary."""
    means = {
        name: getattr(p, name) * rng.uniform(1 - p.spread, 1 + p.spread)
        for name in ("a2", "b2", "r2", "m", "I")
    }
    d2 = rng.uniform(0, p.greatest_d2)
    model = ApparentCompetition(**means, d2=d2, a1=2 * p.a2, b1=p.b2, d1=0.1)
    forcing = {str(rng.choice(forced)): rng.uniform(0.4, 0.8)}
    cycles_in_window = rng.integers(2, 25)
    return Case(model, forcing, cycles_in_window / WINDOW)


def _integrate_cases(p: Direct, cases: Sequence[Case], windows: int) -> Windows:
    """Run the cases from the residents' constant equilibrium, with prey 1 rare."""
    means = {q: np.array([vars(case.model)[q] for case in cases]) for q in vars(cases[0].model)}
    means["h"] = np.array([case.handling for case in cases])
    forced = {q for case in cases for q in case.forcing}
    amplitudes = {q: np.array([case.forcing.get(q, 0) for case in cases]) for q in forced}
    frequency = np.array([case.frequency for case in cases])
    start = np.abs([case.model.equilibrium() for case in cases]).T
    start[1] = RARE
    return integrate(Communities(means, amplitudes, frequency), start, windows, p.steps)


def _random_invasion(p: Direct, rng: np.random.Generator, kind: str) -> Invasion:
    """Draw a case with r1 near its threshold, half the time on the side where the rules differ."""
    case = _random_case(p, rng, ["a2", "b2", "m"])
    model, forcing, frequency, _ = case
    if kind == "attacks on prey 1":
        forcing["a1"] = rng.choice([-1, 1]) * rng.uniform(0.4, 0.8)
    averages = time_average(model, forcing, frequency, tolerance=1e-4)
    at_mean_predator = model.a1 * averages.mean_density[0]
    if kind == "attacks on prey 1":
        needed, naive = model.r1 - averages.invasion_rate, at_mean_predator
    else:
        needed, naive = at_mean_predator, model.a1 * model.equilibrium()[0]
    if kind == "growth of prey 1":
        forcing["r1"] = rng.choice([-1, 1]) * rng.uniform(0.4, 0.8)
    margin = np.clip(abs(naive / needed - 1) / 2, p.least_margin, 0.2)
    invader = replace(model, r1=abs(needed) * (1 + rng.choice([-1, 1]) * margin))
    return Invasion(kind, Case(invader, forcing, frequency), needed, naive)


def _invasions(p: Direct) -> Table:
    trials = []
    for index in range(len(KINDS) * p.invasions):
        rng = np.random.default_rng([p.seed, 0, index])
        try:
            trials.append(_random_invasion(p, rng, KINDS[index % len(KINDS)]))
        except ConvergenceError:  # no periodic orbit was found, so there is no prediction to test
            continue
    cases = [trial.case for trial in trials]
    log_prey_1 = _integrate_cases(p, cases, p.settling_windows + 3).log_density[:, 1]
    return table(
        kind=[trial.kind for trial in trials],
        r1=[trial.case.model.r1 for trial in trials],
        r1_amplitude=[abs(trial.case.forcing.get("r1", 0.0)) for trial in trials],
        needed=[trial.needed for trial in trials],
        naive=[trial.naive for trial in trials],
        # Two windows span an even number of cycles, which matters because an orbit can take two
        # cycles to repeat.
        invades=log_prey_1[-1] > log_prey_1[-3],
    )


def _saturation(p: Direct) -> Table:
    """Return the relative effect of variation on the predator's mean, under each response."""
    linear = [
        _random_case(p, np.random.default_rng([p.seed, 1, index]), ["a2", "b2", "r2", "m", "I"])
        for index in range(p.pairs)
    ]
    # At equilibrium a predator eats m / b2 prey per unit time, and each takes h to handle.
    saturating = [
        case._replace(handling=p.handling_share * case.model.b2 / case.model.m) for case in linear
    ]
    varying = linear + saturating
    constant = [case._replace(forcing={}) for case in varying]
    # The first window is a burn-in, so it is dropped.
    settled = _integrate_cases(p, varying + constant, windows=3).density[1:]
    predator = settled[:, 0].mean(axis=0)
    with_variation, without = predator.reshape(2, 2, p.pairs)
    if_linear, if_saturating = with_variation / without - 1
    forced = [next(iter(case.forcing)) for case in linear]
    return table(parameter=forced, linear=if_linear, saturating=if_saturating)
