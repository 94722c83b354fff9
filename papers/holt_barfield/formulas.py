"""The formulas that the paper prints, used by both the proofs and the simulations.

An argument `v` is any object with the paper's symbols as attributes, such as a namespace of sympy
symbols or a table of cases.
"""

from typing import Any


def predator_given_prey(v: Any, prey: Any) -> Any:
    """Return the predator's equilibrium from that of prey 2, as in the first form of Eq. 2."""
    return (v.r2 - v.d2 * prey) / v.a2 + v.I / (v.a2 * prey)


def predator_equilibrium(v: Any) -> Any:
    """Return the predator's equilibrium without prey 1, as in the second form of Eq. 2."""
    local = (v.r2 - v.d2 * v.m / (v.a2 * v.b2)) / v.a2
    subsidised = v.I * v.b2 / v.m
    return local + subsidised


def persistence_threshold(v: Any) -> Any:
    """Return what r1 / a1 must exceed for prey 1 to persist, by Eq. 3."""
    return v.r2 / v.a2 + v.I * v.b2 / v.m


def taylor_mean(at_mean: Any, variance: Any, curvature: Any) -> Any:
    """Return the mean of a function of a varying parameter, by Eq. 4."""
    return at_mean + variance * curvature / 2


def reciprocal_mean(z: Any, y: Any, mean: Any, variance: Any) -> Any:
    """Return the mean of z + y / q when q varies, by Eq. 5."""
    return z + (y / mean) * (1 + variance / mean**2)


def mean_predation(mean_attack: Any, mean_predator: Any, covariance: Any) -> Any:
    """Return the mean death rate of prey 1 when the attack rate on it varies."""
    return mean_attack * mean_predator + covariance


def predation_in_step(v: Any, k: Any) -> Any:
    """Return the death rate of rare prey 1 when its attack rate is k times that on prey 2."""
    return (v.r2 - v.d2 * v.m / (v.a2 * v.b2)) * k + k * v.a2 * v.I * v.b2 / v.m


def growth_needed(r_j: Any, d_j: Any, d_ij: Any) -> Any:
    """Return what the growth rate of competitor i must exceed for it to invade competitor j."""
    return d_ij * r_j / d_j
