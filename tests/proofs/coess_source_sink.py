"""The proofs about a predator and its prey in a source and a sink."""

import numpy as np

from patchselect.community import invasion_rate
from tests.proofs.coess_draws import SourceSink, between, close, shares, size


def check_eq11(rng):
    m, v, p, x = SourceSink.draw(rng), size(rng), shares(rng, 2, 2), size(rng, 2)
    expected = p[0] @ ([m.source, -m.sink] - m.a * p[1] * x[1]) - p[0, 0] ** 2 * v / 2
    assert invasion_rate(m.community(v), p, 0, p[0], x) == close(expected)


def check_eq12(rng):
    m = SourceSink.draw(rng, least=1)
    v = between(rng, 2 * m.sink, min(8 * m.sink, m.extinction))
    ess = m.solve(v)
    assert ess.density.all()
    assert ess.strategy[:, 1] == close([1 - np.sqrt(2 * m.sink / v), 0])


def check_range_of_eq12(rng):
    m = SourceSink.draw(rng)
    for v in between(rng, 0, m.extinction), between(rng, 0, min(m.extinction, 4 * m.sink)):
        ess = m.solve(v)
        assert ess.density.all()
        assert (ess.strategy[0, 1] > 0) == (v > 2 * m.sink)


def check_eq13(rng):
    m = SourceSink.draw(rng, least=3)
    v = between(rng, 8 * m.sink, 8 * m.source / 3)
    predators = (v - 8 * m.sink) / (8 * m.source - 8 * m.sink - 2 * v)
    assert m.solve(v).strategy[:, 1] == close([0.5, predators])


def check_eq14(rng):
    m = SourceSink.draw(rng, least=3)
    v = between(rng, 8 * m.source / 3, m.extinction)
    ess = m.solve(v)
    assert ess.density.all()
    assert ess.strategy[:, 1] == close([np.sqrt(1 - 2 * m.source / v), 1])

    poor = SourceSink.draw(rng, most=3)  # as the caveat says
    assert poor.solve(between(rng, 0, poor.extinction)).strategy[1, 1] == 0


def check_extinction_threshold(rng):
    rich, poor = SourceSink.draw(rng, least=1), SourceSink.draw(rng, most=1)
    formula = (rich.source + rich.sink) ** 2 / (2 * rich.sink)
    for m, threshold in (rich, formula), (poor, 2 * poor.source):  # the second is the caveat's
        factor = 1 + size(rng, None, -3, 1)
        assert m.solve(threshold / factor).density.all()
        assert not m.solve(threshold * factor).density.any()


def _steps(rng, m, low, high):
    """Return the change in the densities between two of the prey's variances in a range."""
    first = between(rng, low, high)
    return m.solve(between(rng, first, high)).density - m.solve(first).density


def check_prey_density_doubles(rng):
    m = SourceSink.draw(rng, least=3)
    first = m.solve(between(rng, 0, 2 * m.sink)).density[0]
    assert _steps(rng, m, 2 * m.sink, 8 * m.sink)[0] > 0
    assert m.solve(between(rng, 8 * m.sink, 8 * m.source / 3)).density[0] / first == close(2)
    assert _steps(rng, m, 8 * m.source / 3, m.extinction)[0] < 0


def check_predator_density_falls(rng):
    m = SourceSink.draw(rng, least=3)
    assert _steps(rng, m, 8 * m.sink, 8 * m.source / 3)[1] < 0


def check_eq15(rng):
    m = SourceSink.draw(rng)
    v = 2 * m.d * size(rng)
    assert m.solve(0, v).strategy[:, 1] == close([0, max(1 - np.sqrt(2 * m.d / v), 0)])


def check_hydra_effect(rng):
    m = SourceSink.draw(rng)
    v = 2 * m.d * (1 + size(rng))
    assert (m.solve(0, v * (1 + size(rng))).density > m.solve(0, v).density).all()


def check_eq31(rng):
    m = SourceSink.draw(rng)
    v = between(rng, 0, m.extinction)
    prey, predator = m.solve(v).strategy
    r, half = np.array([m.source, -m.sink]), prey[0] ** 2 * v / 2
    gap = r - predator * (r @ prey - half) / (prey @ predator) - [prey[0] * v, 0] + half
    assert gap[prey > 0] / m.source == close(0)
    assert predator[0] == 0 or prey[0] / (prey @ predator) == close(1)


def check_eq35(rng):
    m = SourceSink.draw(rng)
    v = 2 * m.d * size(rng)
    prey, predator = m.solve(0, v).strategy
    r, half = np.array([m.source, -m.sink]), predator[0] ** 2 * v / 2
    assert (r - predator * (r @ prey) / (prey @ predator))[prey > 0] / m.source == close(0)
    gap = (m.d + half) * prey / (prey @ predator) - m.d - [predator[0] * v, 0] + half
    assert gap[predator > 0] / m.d == close(0, 1e-7)
    assert predator[0] == close(min(np.sqrt(2 * m.d / v), 1))
