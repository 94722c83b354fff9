"""The paper's three models, each written as dx/dt = x (growth + interaction x) + immigration."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar, Self

import numpy as np

from patchselect.arguments import Array, number, require_type
from patchselect.errors import InputError, suggest

Forcing = Mapping[str, float]
GROWTH, IMMIGRATION = 3, 4


@dataclass(frozen=True)
class Model:
    """A model with up to three species, of which one is the `invader` in question."""

    species: ClassVar[tuple[str, ...]]
    invader: ClassVar[int]
    _positive: ClassVar[tuple[str, ...]]

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            above = 0 if name in self._positive else -1
            vars(self)[name] = number(name, value, at_least=0, above=above)

    def coefficients(self) -> Array:
        """Return a row a species: three interaction coefficients, growth, and immigration."""
        raise NotImplementedError

    def equilibrium(self) -> Array:
        """Return the residents' equilibrium with the invader absent, feasible or not."""
        raise NotImplementedError

    def invasion_rate(self) -> float:
        """Return the invader's growth rate when rare, at the residents' equilibrium."""
        row = self.coefficients()[self.invader]
        return float(row[: len(self.species)] @ self.equilibrium() + row[GROWTH])

    def displaced(self, forcing: Forcing, phase: float) -> Self:
        """Return the model with each forced parameter q at q (1 + amplitude * phase)."""
        require_type("forcing", forcing, Mapping)
        values = vars(self).copy()
        for name, given in forcing.items():
            if name not in values:
                raise InputError(f"cannot force {name!r}; {suggest(name, values)}")
            amplitude = number(f"the amplitude of {name}", given)
            if abs(amplitude) >= 1:
                raise InputError(
                    f"the amplitude of {name} is {amplitude:g}; it must lie strictly between -1 "
                    "and 1, so that the parameter stays positive"
                )
            values[name] *= 1 + amplitude * phase
        moved = object.__new__(type(self))  # valid as it stands, so spared the cost of `replace`
        vars(moved).update(values)
        return moved


@dataclass(frozen=True, kw_only=True)
class ApparentCompetition(Model):
    """Model (1): a predator shared by a local prey 1 and an immigrating prey 2.

    For prey i, `a` is the attack rate, `b` its value as food, `r` its growth rate and `d` its
    density dependence. `m` is the predator's mortality and `I` the influx of prey 2. The paper
    gives no values for prey 1; by default it has no growth and meets no attacks.
    """

    a2: float
    b2: float
    r2: float
    m: float
    I: float
    d2: float = 0.0
    a1: float = 0.0
    b1: float = 0.0
    r1: float = 0.0
    d1: float = 0.0

    species = ("predator", "prey 1", "prey 2")
    invader = 1
    _positive = ("a2", "b2", "m")

    def coefficients(self) -> Array:
        return np.array(
            [
                [0, self.a1 * self.b1, self.a2 * self.b2, -self.m, 0],
                [-self.a1, -self.d1, 0, self.r1, 0],
                [-self.a2, 0, -self.d2, self.r2, self.I],
            ]
        )

    def equilibrium(self) -> Array:
        """Return the densities of Eq. 2, with prey 1 absent."""
        prey = self.m / (self.a2 * self.b2)
        return np.array([(self.r2 - self.d2 * prey + self.I / prey) / self.a2, 0.0, prey])


@dataclass(frozen=True, kw_only=True)
class SubsidisedPredator(Model):
    """A specialist predator with influx `I`, and a local prey that must invade against it."""

    a: float
    b: float
    r: float
    d: float
    m: float
    I: float

    species = ("predator", "prey")
    invader = 1
    _positive = ("m", "I")

    def coefficients(self) -> Array:
        return np.array(
            [[0, self.a * self.b, 0, -self.m, self.I], [-self.a, -self.d, 0, self.r, 0]]
        )

    def equilibrium(self) -> Array:
        return np.array([self.I / self.m, 0.0])


@dataclass(frozen=True, kw_only=True)
class Competition(Model):
    """Lotka-Volterra competition, in which species 1 invades; `d12` is the effect of 2 on 1."""

    r1: float
    r2: float
    d1: float
    d2: float
    d12: float
    d21: float

    species = ("species 1", "species 2")
    invader = 0
    _positive = ("r2", "d1", "d2")

    def coefficients(self) -> Array:
        return np.array(
            [[-self.d1, -self.d12, 0, self.r1, 0], [-self.d21, -self.d2, 0, self.r2, 0]]
        )

    def equilibrium(self) -> Array:
        return np.array([0.0, self.r2 / self.d2])
