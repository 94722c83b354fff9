"""Time averages of model (1), and the experiments behind the paper's algebra."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import product

import numpy as np

from patchselect.compiled import in_threads
from patchselect.errors import InputError
from patchselect.forcing import (
    ApparentCompetition,
    Averages,
    Competition,
    SubsidisedPredator,
    moving_equilibrium,
    slow_average,
    taylor_average,
    time_average,
    trajectory,
)
from patchselect.forcing.models import Model
from patchselect.papers.holt_barfield.params import Fig2, Fig3, Fig4, Means, Theory
from patchselect.results import Table, stack, table

Point = tuple[str, float, float, float]  # parameter, amplitude, frequency, d2


def fig2(p: Fig2, threads: int) -> dict[str, Table]:
    points = list(product(p.forced, p.amplitude, p.frequency, [p.d2]))
    return {"averages": _averages(p, points, threads)}


def fig3(p: Fig3, threads: int) -> dict[str, Table]:
    model, forcing, per_cycle = _model(p, p.d2), {"a2": p.amplitude}, 200
    total, first = p.settling_cycles + p.cycles, p.settling_cycles * per_cycle
    path = trajectory(
        model, forcing, p.frequency, total / p.frequency, points=total * per_cycle + 1
    )
    times = path.times[first:] - path.times[first]
    try:
        moving = moving_equilibrium(model, forcing, times * p.frequency)[:, 0]
    except InputError:  # not feasible, so not drawn
        moving = np.full(len(times), np.nan)
    constant = model.equilibrium()[0]
    return {
        "path": table(
            time=times, predator=path.density[first:, 0], moving=moving, constant=constant
        )
    }


def fig4(p: Fig4, threads: int) -> dict[str, Table]:
    points = list(product(p.forced, [p.amplitude], p.frequency, p.d2))
    slow = [
        table(parameter=q, d2=d2, mean_predator=_slow(_model(p, d2), {q: p.amplitude}))
        for q, d2 in product(p.forced, p.d2)
    ]
    model = _model(p, p.d2[0])
    nudged = np.abs(model.equilibrium()) * [1.01, 0, 1]
    ringing = trajectory(model, {}, 0.01, 60, start=nudged, points=6001)
    return {
        "averages": _averages(p, points, threads),
        "slow": stack(slow),
        "ringing": table(time=ringing.times, predator=ringing.density[:, 0]),
    }


def theory(p: Theory, threads: int) -> dict[str, Table]:
    model = replace(_model(p, p.d2), a1=p.a2, b1=p.b2, d1=p.d2)
    model = replace(model, r1=1.2 * p.a2 * model.equilibrium()[0])
    models: dict[str, Model] = {
        "apparent": model,
        "no density dependence": replace(model, d2=0),
        "strong density dependence": replace(model, d2=p.strong_d2),
        "double influx": replace(model, I=2 * p.I),
        "subsidised": SubsidisedPredator(a=p.a2, b=p.b2, r=p.r2, d=p.d2, m=p.m, I=p.I),
        "competition": Competition(r1=p.r2, r2=p.r2, d1=p.d2, d2=p.d2, d12=p.d2 / 2, d21=p.d2 / 2),
    }
    cases = [(name, [q]) for name, each in models.items() for q in vars(each)]
    cases += [("apparent", ["a1", "a2"]), ("apparent", ["r2", "d2", "I"])]
    slow = [_slow_case(p, name, models[name], forced) for name, forced in cases]
    tables = {"slow": stack(slow), "constant": _constant(p), "invasions": _invasions(p, model)}
    return tables | {"covarying": _covarying(p, model)}


def _model(p: Means, d2: float) -> ApparentCompetition:
    return ApparentCompetition(a2=p.a2, b2=p.b2, r2=p.r2, m=p.m, I=p.I, d2=d2)


def _averages(p: Means, points: Sequence[Point], threads: int) -> Table:
    def work(part: slice) -> list[tuple[float, float, int]]:
        found = [time_average(_model(p, d2), {q: x}, f) for q, x, f, d2 in points[part]]
        return [(each.mean_density[0], each.model.equilibrium()[0], each.cycle) for each in found]

    results = [row for rows in in_threads(work, len(points), threads) for row in rows]
    keys = ("parameter", "amplitude", "frequency", "d2", "mean_predator", "equilibrium", "cycle")
    columns = [*zip(*points, strict=True), *zip(*results, strict=True)]
    return table(**dict(zip(keys, columns, strict=True)))


def _slow(
    model: Model,
    forcing: dict[str, float],
    species: int = 0,
    average: Callable[..., Averages] = slow_average,
) -> float:
    try:
        return average(model, forcing).mean_density[species]
    except InputError:  # not feasible, so the protocol does not apply
        return np.nan


def _slow_case(p: Theory, name: str, model: Model, forced: list[str]) -> Table:
    """Force some parameters slowly. Changes are relative to the constant environment."""
    resident = 0 if model.invader else 1
    large, small = (dict.fromkeys(forced, x) for x in (p.amplitude, p.small_amplitude))
    resting, simulated = model.equilibrium()[resident], time_average(model, large, p.frequency)
    means = {
        "simulated": simulated.mean_density[resident],
        "simulated_small": time_average(model, small, p.frequency).mean_density[resident],
        "moving": _slow(model, large, resident),
        "taylor_small": _slow(model, small, resident, taylor_average),
    }
    return table(
        model=name,
        forced=" ".join(forced),
        equilibrium=resting,
        **{key: mean / resting - 1 for key, mean in means.items()},
        invasion_change=simulated.invasion_rate - model.invasion_rate(),
    )


def _constant(p: Theory) -> Table:
    """Simulate random constant environments, from far off equilibrium, with and without prey 1."""
    rows = []
    for case in range(p.cases):
        rng = np.random.default_rng([p.seed, case])
        values = dict(
            zip(("a1", "a2", "b1", "b2", "r1", "r2", "m", "I"), rng.uniform(0.3, 1, 8), strict=True)
        )
        values |= {"r1": 2 * values["r1"], "d1": rng.uniform(0.1, 0.3), "d2": 0.02 * (case % 2)}
        model = ApparentCompetition(**values)
        alone = time_average(model, {}, 0.1, start=[1, 0, 1])
        invaded = time_average(model, {}, 0.1, start=[1, 0.01, 1])
        after = trajectory(model, {}, 0.1, 20, start=invaded.mean_density, points=21).density[:, 0]
        outcome = dict(zip(("invaded_predator", "prey_1"), invaded.mean_density[:2], strict=True))
        rows.append(table(**values, **outcome, predator=alone.mean_density[0], swing=np.ptp(after)))
    return stack(rows)


def _invasions(p: Theory, model: ApparentCompetition) -> Table:
    """Let prey 1 invade under fast forcing, with r1 / a1 a little either side of mean P."""
    rows, fast = [], 100 * p.frequency
    for q, margin in product(("a2", "m", "I"), (-0.05, 0.05)):
        predator = time_average(model, {q: p.amplitude}, fast).mean_density[0]
        trial = replace(model, r1=model.a1 * predator * (1 + margin))
        start = model.equilibrium() + np.array([0, 1e-3, 0])
        prey_1 = time_average(trial, {q: p.amplitude}, fast, start=start).mean_density[1]
        rows.append(table(margin=margin, prey_1=prey_1))
    return stack(rows)


def _covarying(p: Theory, model: ApparentCompetition) -> Table:
    """One settled cycle with both attack rates varying quickly, and prey 1's invasion rate."""
    forcing, fast, per_cycle = {"a1": p.amplitude, "a2": p.amplitude}, 100 * p.frequency, 100
    path = trajectory(model, forcing, fast, 30 / fast, points=30 * per_cycle + 1)
    attack = model.a1 * (1 + p.amplitude * np.sin(2 * np.pi * fast * path.times[-per_cycle:]))
    rate = time_average(model, forcing, fast).invasion_rate
    return table(attack=attack, predator=path.density[-per_cycle:, 0], r1=model.r1, rate=rate)
