"""Random cases for the two dynamical models, each checked by plain simulation."""

import numpy as np

from patchselect.forcing import ApparentCompetition, time_average
from patchselect.two_habitat import Competitors, Environment, Protocol, find_ess, simulate


def forced(rng):
    """On a periodic orbit the predator's growth averages zero, which fixes the mean of its prey."""
    values = dict(zip(("a2", "b2", "r2", "m", "I"), rng.uniform(0.2, 1.5, 5), strict=True))
    model = ApparentCompetition(**values, d2=rng.choice([0, 0.02]))
    forcing = {rng.choice(["r2", "m", "I"]): rng.uniform(0, 0.6)}
    found = time_average(model, forcing, 10 ** rng.uniform(-2, 0.5))
    surplus = found.mean_density[2] * model.a2 * model.b2 / model.m - 1
    assert abs(surplus) < 1e-5 if found.mean_density[0] > 0 else surplus < 0


def two_habitats(rng):
    """At an ESS, selection points inward within the search's stated resolution on both sides."""
    growth = np.where(np.eye(2), rng.uniform(0.5, 1.5, (2, 2)), rng.uniform(0.05, 0.5, (2, 2)))
    capacity = np.where(np.eye(2), 900, 300) * rng.uniform(0.8, 1.2, (2, 2))
    model = (
        Competitors(growth, capacity, rng.uniform(0.8, 1.5, 2)),
        Environment(rng.uniform(0, 0.5)),
    )
    protocol = Protocol(replicates=1, seed=int(rng.integers(2**32)))
    found = find_ess(*model, protocol)
    reaches = np.geomspace(1e-4, 1e-2, 5) if not found.jagged[0] else np.linspace(0.005, 0.04, 8)
    for species in range(2):
        for side in (-1, 1):
            trials = np.clip(found.strategy[0] + side * np.outer(reaches, np.eye(2)[species]), 0, 1)
            assert trials[-1, species] == (1 + side) / 2 or any(
                side * simulate(*model, trial, protocol).gradient[0, species] <= 0
                for trial in trials
            )


FAMILIES = [forced, two_habitats]


def check(family, seed):
    family(np.random.default_rng(seed))
