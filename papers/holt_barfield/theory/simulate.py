"""The computation behind the theory section."""

from dataclasses import replace

import numpy as np

from patchselect.core.results import Table, stack, table
from patchselect.forcing import (
    ApparentCompetition,
    Competition,
    SubsidisedPredator,
    taylor_average,
    time_average,
)
from patchselect.forcing._models import Model
from patchselect.papers.holt_barfield.experiments import mean_model, slow_mean
from patchselect.papers.holt_barfield.theory.params import Theory


def compute(p: Theory, threads: int) -> dict[str, Table]:
    # Prey 1 is a copy of prey 2 that grows just fast enough to invade.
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
    return {"slow": stack(slow), "constant": _constant(p), "speeds": _speeds(p)}


def _slow_case(p: Theory, name: str, model: Model, forced: list[str]) -> Table:
    """Force some parameters slowly. Changes are relative to the constant environment."""
    resident = 1 if model.invader == 0 else 0  # the first species that is not the invader
    large = dict.fromkeys(forced, p.amplitude)
    small = dict.fromkeys(forced, p.small_amplitude)
    equilibrium = model.equilibrium()[resident]
    simulated = time_average(model, large, p.frequency)
    means = {
        "simulated": simulated.mean_density[resident],
        "simulated_small": time_average(model, small, p.frequency).mean_density[resident],
        "moving": slow_mean(model, large, resident),
        "taylor_small": slow_mean(model, small, resident, taylor_average),
    }
    return table(
        model=name,
        forced=" ".join(forced),
        equilibrium=equilibrium,
        **{key: mean / equilibrium - 1 for key, mean in means.items()},
        invasion_change=simulated.invasion_rate - model.invasion_rate(),
    )


def _constant(p: Theory) -> Table:
    """Simulate random constant environments, with and without prey 1.

    Each run starts far from equilibrium.
    """
    rows = []
    for case in range(p.cases):
        rng = np.random.default_rng([p.seed, case])
        values = {name: rng.uniform(0.3, 1) for name in ("a1", "a2", "b1", "b2", "r2", "m", "I")}
        values["r1"] = rng.uniform(0.6, 2)
        values["d1"] = rng.uniform(0.1, 0.3)
        values["d2"] = p.d2 if case % 2 else 0.0
        model = ApparentCompetition(**values)
        alone = time_average(model, {}, 0.1, start=[1, 0, 1]).mean_density
        invaded = time_average(model, {}, 0.1, start=[1, 0.01, 1]).mean_density
        rows.append(table(**values, predator=alone[0], prey_1=invaded[1]))
    return stack(rows)


def _speeds(p: Theory) -> Table:
    """Force one parameter of random communities, very slowly and very fast."""
    rows, names = [], ["a2", "b2", "r2", "m", "I", "d2"]
    for case in range(p.forced_cases):
        rng = np.random.default_rng([p.seed, case, 1])
        values = {name: 10 ** rng.uniform(-0.5, 0.3) for name in names}
        model = ApparentCompetition(**values | {"d2": values["d2"] / 5})
        forcing = {names[case % len(names)]: rng.uniform(0.2, 0.8)}
        if np.isfinite(moving := slow_mean(model, forcing)):
            equilibrium = model.equilibrium()[0]
            slow, fast = (
                time_average(model, forcing, frequency).mean_density[0] / equilibrium - 1
                for frequency in (p.frequency, p.fast_frequency)
            )
            rows.append(table(moving=moving / equilibrium - 1, slow=slow, fast=fast))
    return stack(rows)
