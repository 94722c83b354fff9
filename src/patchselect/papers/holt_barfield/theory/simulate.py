"""The computation behind the theory section."""

from dataclasses import replace
from itertools import product

import numpy as np

from patchselect.forcing import (
    ApparentCompetition,
    Competition,
    SubsidisedPredator,
    taylor_average,
    time_average,
    trajectory,
)
from patchselect.forcing.models import Model
from patchselect.results import Table, stack, table

from ..experiments import mean_model, slow_mean
from .params import Theory


def compute(p: Theory, threads: int) -> dict[str, Table]:
    model = replace(mean_model(p, p.d2), a1=p.a2, b1=p.b2, d1=p.d2)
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


def _slow_case(p: Theory, name: str, model: Model, forced: list[str]) -> Table:
    """Force some parameters slowly. Changes are relative to the constant environment."""
    resident = 0 if model.invader else 1
    large, small = (dict.fromkeys(forced, x) for x in (p.amplitude, p.small_amplitude))
    resting, simulated = model.equilibrium()[resident], time_average(model, large, p.frequency)
    means = {
        "simulated": simulated.mean_density[resident],
        "simulated_small": time_average(model, small, p.frequency).mean_density[resident],
        "moving": slow_mean(model, large, resident),
        "taylor_small": slow_mean(model, small, resident, taylor_average),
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
