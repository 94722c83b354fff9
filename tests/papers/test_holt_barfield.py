"""The library, the symbolic model and the plain integrator describe one and the same system."""

import numpy as np
import pytest

from patchselect.forcing import ApparentCompetition, moving_equilibrium, time_average
from patchselect.papers.holt_barfield.direct.integrator import Communities, integrate
from patchselect.papers.holt_barfield.proofs import model as symbolic

VALUES = {"a1": 0.3, "b1": 0.7, "r1": 1.3, "d1": 0.1, "a2": 0.2, "b2": 0.9, "r2": 0.4, "d2": 0.01}
VALUES |= {"m": 1.1, "I": 1.2}
MODEL = ApparentCompetition(**VALUES)


def evaluated(expression, **changes):
    values = VALUES | changes
    return float(expression.subs({getattr(symbolic, name): values[name] for name in values}))


def settled_means(amplitudes, frequency, handling, start):
    means = {name: np.array([value]) for name, value in (VALUES | {"h": handling}).items()}
    communities = Communities(means, amplitudes, np.array([frequency]))
    return integrate(communities, np.array(start)[:, None], windows=4, steps=1000).density[-1, :, 0]


def test_the_equilibria_of_figure_3_are_the_derived_ones():
    phases = np.linspace(0, 1, 9)
    attacks = MODEL.a2 * (1 + 0.5 * np.sin(2 * np.pi * phases))
    derived = [evaluated(symbolic.residents()[symbolic.P], a2=attack) for attack in attacks]
    assert moving_equilibrium(MODEL, {"a2": 0.5}, phases)[:, 0] == pytest.approx(derived)
    assert MODEL.equilibrium()[0] == pytest.approx(derived[0])
    assert MODEL.invasion_rate() == pytest.approx(evaluated(symbolic.invasion_rate()))


def test_the_plain_integrator_agrees_with_the_library_on_all_three_species():
    forcing, start = {"a2": 0.5, "r1": -0.3}, [3.0, 1.0, 5.0]
    expected = time_average(MODEL, forcing, 0.06, start=start).mean_density
    assert settled_means(forcing, 0.06, 0, start) == pytest.approx(expected, rel=1e-4)


def test_a_saturating_predator_settles_at_the_known_equilibrium():
    handling = 0.1
    prey = MODEL.m / (MODEL.a2 * (MODEL.b2 - MODEL.m * handling))
    predator = MODEL.b2 / MODEL.m * (prey * (MODEL.r2 - MODEL.d2 * prey) + MODEL.I)
    found = settled_means({}, 0.06, handling, [3.0, 1e-250, 5.0])
    assert found[[0, 2]] == pytest.approx([predator, prey], rel=1e-4)
