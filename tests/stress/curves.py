"""Congestion games with curved suitabilities, built so that the answer is known beforehand."""

import math

import numpy as np

from patchselect import ConvergenceError, InputError
from patchselect.congestion import ideal_free, stationary


def shape(rng):
    """Return a strictly falling function of n / K, of a kind found in textbooks."""
    power, width = rng.uniform(0.3, 12), 10 ** rng.uniform(-2, 0)
    interference = 10 ** rng.uniform(-2, 0.5)
    shapes = [
        lambda u: 1 - u**power,  # theta-logistic
        lambda u: np.exp(-power * u),  # Ricker
        lambda u: math.exp(-power * u * u),
        lambda u: 1 / (1 + np.exp((u - 1) / width)),
        lambda u: 1 / (1 + math.exp((u - 1) / width)),  # raises on overflow
        lambda u: np.exp((1 - u) / width) / (1 + np.exp((1 - u) / width)),
        lambda u: u**-interference,  # Sutherland
        lambda u: 1 / (1 + u) ** power,  # Hassell
        lambda u: 1 / (1 + u**power),  # Maynard Smith and Slatkin
        lambda u: -math.log(u),  # Gompertz
        lambda u: (1 - np.exp(-u)) / u,  # Nicholson's scramble
        lambda u: 3 - np.exp(power * (u - 1)),
        lambda u: np.log(3 - u),  # undefined when crowded
        lambda u: min(1 - 0.1 * u, 2 - u * (1 + power)),
    ]
    return shapes[rng.integers(len(shapes))]


def distortion(rng):
    """Return a rising function. Applied to all of a species' suitabilities, it changes nothing."""
    factor, offset = 10 ** rng.uniform(-100, 100), rng.choice([-1, 1]) * 10 ** rng.uniform(0, 5)
    steepness = 10 ** rng.uniform(0, 2.5)
    distortions = [
        lambda v: v,
        lambda v: factor * v,
        lambda v: offset + v,
        lambda v: np.exp(steepness * v),
        lambda v: v**3,
        lambda v: np.tanh(v / 4),
    ]
    return distortions[rng.integers(len(distortions))]


def _capacities(rng, h):
    return 10 ** (rng.uniform(-9, 9) + rng.uniform(0, rng.choice([0.5, 2, 5]), h))


def _curve(form, capacity, distort=lambda v: v, level=0.0):
    return lambda n: distort(form(n / capacity) - level)


def _assert_close(found, expected, tolerance=1e-6):
    assert np.allclose(found.abundance, expected, tolerance, 0), (found.abundance, expected)
    assert found.uniqueness == "guaranteed"


def proportional(rng):
    """With one function of n / K everywhere, each habitat is filled to the same part of its K."""
    form, capacity = shape(rng), _capacities(rng, rng.integers(2, 30))
    fill, factor = rng.uniform(0.5, 1.1), 10 ** rng.uniform(-50, 50)
    curves = [_curve(form, k, lambda v: factor * v) for k in capacity]
    found = ideal_free([curves], [fill * capacity.sum()])
    if form(fill) - form(fill * (1 + 1e-6)) > 1e-13 * abs(form(fill)):
        _assert_close(found, [fill * capacity])
    else:  # flat to rounding, so any answer must either be right or say that it may not be
        right = np.allclose(found.abundance, fill * capacity, 1e-5, 1e-5 * np.median(capacity))
        assert right or found.uniqueness == "not guaranteed"


def interference(rng):
    """Sutherland's model: shares go as a power of quality, which can span many magnitudes."""
    quality, m = rng.uniform(1, 10, rng.integers(2, 12)), 10 ** rng.uniform(-1.8, 0.5)
    total = 10 ** rng.uniform(-6, 6)
    found = ideal_free([[lambda n, q=q: q / n**m for q in quality]], [total])
    _assert_close(found, [total * quality ** (1 / m) / (quality ** (1 / m)).sum()])


def _plant(rng, weighted=False):
    """Return abundances on a random forest, and curves that are level there and lower off it."""
    s, h = rng.integers(1, 7), rng.integers(1, 9)
    used, group = np.zeros((s, h), bool), np.arange(s + h)
    pairs = [(i, rng.integers(h)) for i in range(s)]
    for i, j in pairs + [(rng.integers(s), rng.integers(h)) for _ in range(s + h)]:
        if group[i] != group[s + j]:
            used[i, j], group[group == group[i]] = True, group[s + j]
    size = _capacities(rng, h)
    abundance = used * size * rng.uniform(0.1, 1, (s, h))
    weight = 10 ** rng.uniform(-0.5, 0.5, (s, h)) if weighted else np.ones((s, h))
    congestion = (weight * abundance).sum(axis=0)
    curves, levels = [], []
    for i in range(s):
        distort, row = distortion(rng), []
        for j in range(h):
            penalty = 0 if used[i, j] else rng.uniform(0.01, 1)
            if congestion[j]:
                form = shape(rng)
                row.append(_curve(form, congestion[j], distort, form(1.0) + penalty))
            else:
                row.append(_curve(lambda u: -u * u, size[j], distort, penalty))
        curves.append(row)
        levels.append(distort(0.0))
    return abundance, weight, curves, np.array(levels)


def _assert_planted(found, abundance):
    """Compare each habitat's occupants, allowing for the digits that an offset costs."""
    assert ((found.abundance > 0) == (abundance > 0)).all()
    assert np.allclose(found.abundance, abundance, 1e-4, 1e-6 * abundance.max())


def planted(rng):
    abundance, _, curves, _ = _plant(rng)
    _assert_planted(ideal_free(curves, abundance.sum(axis=1)), abundance)


def planted_with_weights(rng):
    """There may be other answers, so any is accepted from which no one gains by moving a little."""
    abundance, weight, curves, _ = _plant(rng, weighted=True)
    try:
        found = ideal_free(curves, abundance.sum(axis=1), weight).abundance
    except InputError as refusal:  # at one of those other answers, a curve may overflow
        assert "where the answer needs its value" in str(refusal)
        raise ConvergenceError from refusal
    assert np.allclose(found.sum(axis=1), abundance.sum(axis=1), 1e-12, 0)
    congestion = (weight * found).sum(axis=0)
    for row, own in zip(curves, found, strict=True):
        for here in np.flatnonzero(own):
            staying = row[here](congestion[here] * (1 - 1e-6))
            for curve, there in zip(row, congestion, strict=True):
                try:
                    moving = curve(there * (1 + 1e-6))
                except OverflowError:
                    continue
                assert not moving > staying + 1e-15 * abs(staying)


def planted_stationary(rng):
    """Each species breaks even at its planted numbers, and its increase falls with them."""
    abundance, _, curves, levels = _plant(rng)
    population, cost = abundance.sum(axis=1), rng.uniform(0.1, 2, len(levels))
    used = abundance.argmax(axis=1)
    congestion = abundance.sum(axis=0)

    def increase(n, suitability):
        # What one of its habitats would give if it were emptier is a scale in the right units.
        crowding = congestion[used] * (np.maximum(n, 1e-3 * population) / population) ** -cost
        crowding = np.clip(crowding, 0.5 * congestion[used], 1.01 * congestion[used])
        needed = [row[j](c) for row, j, c in zip(curves, used, crowding, strict=True)]
        return suitability - needed

    _assert_planted(stationary(curves, increase=increase), abundance)


def most_tolerant(rng):
    """With critical suitabilities, a habitat goes to the species that tolerates most crowding."""
    s, h = rng.integers(1, 5), rng.integers(1, 20)
    tolerated = _capacities(rng, h) * rng.uniform(0.5, 1, (s, h))
    forms = [shape(rng) for _ in range(s)]
    curves = [[_curve(f, k) for k in row] for f, row in zip(forms, tolerated, strict=True)]
    found = stationary(curves, critical=[form(1.0) for form in forms])
    _assert_close(found, tolerated * (tolerated == tolerated.max(axis=0)))


FAMILIES = [proportional, interference, planted, planted_with_weights]
FAMILIES += [planted_stationary, most_tolerant]


def check(family, seed):
    with np.errstate(all="ignore"):
        family(np.random.default_rng(seed))
