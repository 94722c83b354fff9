"""The paper's three models, each written as dx/dt = x (growth + interaction x) + immigration."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import ClassVar, Self

import numpy as np

from patchselect.core.arguments import Array, number, require_type
from patchselect.core.errors import InputError, suggest

Forcing = Mapping[str, float]
GROWTH, IMMIGRATION = 3, 4  # the columns of `coefficients` that follow the three interactions


@dataclass(frozen=True)
class Model:
    """A model with up to three species, one of which is treated as the `invader`."""

    species: ClassVar[tuple[str, ...]]
    invader: ClassVar[int]
    _positive: ClassVar[tuple[str, ...]]

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            above = 0 if name in self._positive else -np.inf
            vars(self)[name] = number(name, value, at_least=0, above=above)

    def coefficients(self) -> Array:
        """Return the model's coefficients in the form that all three models share.

        Returns
        -------
        ndarray
            One row per species. Each row contains the effects of up to three species on that
            species, then its growth rate, and then its immigration rate.

        Examples
        --------
        >>> SubsidisedPredator(a=0.5, b=1, r=2, d=0.1, m=1, I=3).coefficients()[0]
        array([ 0. ,  0.5,  0. , -1. ,  3. ])
        """
        raise NotImplementedError

    def equilibrium(self) -> Array:
        """Find the residents' equilibrium in a constant environment, with the invader absent.

        Returns
        -------
        ndarray
            A density for each of `species`. A negative density means that the equilibrium is not
            feasible.

        Examples
        --------
        >>> ApparentCompetition(a2=0.2, b2=1, r2=0.4, m=1, I=1).equilibrium().round(3)
        array([3., 0., 5.])

        References
        ----------
        Holt and Barfield (2003), Oikos 101:49-58, Eq. 2 for `ApparentCompetition`.
        """
        raise NotImplementedError

    def invasion_rate(self) -> float:
        """Find the invader's growth rate when rare, at the residents' `equilibrium`.

        Returns
        -------
        float
            The per-capita rate. The invader can increase if it is positive.

        Examples
        --------
        >>> SubsidisedPredator(a=0.5, b=1, r=2, d=0.1, m=1, I=3).invasion_rate()
        0.5
        """
        row = self.coefficients()[self.invader]
        return float(row[: len(self.species)] @ self.equilibrium() + row[GROWTH])

    def displaced(self, forcing: Forcing, phase: float) -> Self:
        """Return the model with its parameters fixed at one moment of a forcing cycle.

        Parameters
        ----------
        forcing
            Maps the name of each parameter that varies to its relative amplitude.
        phase
            The value of the sine at that moment, from -1 at the trough to 1 at the peak.

        Returns
        -------
        Model
            A copy with each forced parameter q at q (1 + amplitude * phase).

        Examples
        --------
        >>> model = ApparentCompetition(a2=0.2, b2=1, r2=0.4, m=1, I=1)
        >>> model.displaced({"m": 0.5}, phase=1).m
        1.5
        """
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
        moved = object.__new__(type(self))  # already valid, so this skips the slower `replace`
        vars(moved).update(values)
        return moved


@dataclass(frozen=True, kw_only=True)
class ApparentCompetition(Model):
    """A predator P that eats a local prey R1, which is the invader, and an immigrating prey R2.

    The model is::

        dP/dt = P (a1 b1 R1 + a2 b2 R2 - m)
        dR1/dt = R1 (r1 - d1 R1 - a1 P)
        dR2/dt = R2 (r2 - d2 R2 - a2 P) + I

    The paper gives no values for prey 1. By default it does not grow and is not attacked.

    Parameters
    ----------
    a1, a2
        The predator's attack rate on each prey.
    b1, b2
        The number of predators born for each prey eaten.
    r1, r2
        Each prey's intrinsic growth rate.
    d1, d2
        The strength of each prey's density dependence.
    m
        The predator's death rate.
    I
        The number of prey 2 that immigrate per unit of time.

    Examples
    --------
    Immigration of prey 2 feeds enough predators to keep prey 1 out.

    >>> model = ApparentCompetition(a1=0.2, r1=0.5, a2=0.2, b2=1, r2=0.4, m=1, I=1)
    >>> round(model.invasion_rate(), 3)
    -0.1

    References
    ----------
    Holt and Barfield (2003), Oikos 101:49-58, Eq. 1.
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
        # The predator's density is that of Eq. 2.
        prey = self.m / (self.a2 * self.b2)
        return np.array([(self.r2 - self.d2 * prey + self.I / prey) / self.a2, 0.0, prey])


@dataclass(frozen=True, kw_only=True)
class SubsidisedPredator(Model):
    """A specialist predator P that immigrates, and a local prey R that must invade against it.

    The model is::

        dP/dt = P (a b R - m) + I
        dR/dt = R (r - d R - a P)

    Parameters
    ----------
    a
        The predator's attack rate.
    b
        The number of predators born for each prey eaten.
    r
        The prey's intrinsic growth rate.
    d
        The strength of the prey's density dependence.
    m
        The predator's death rate.
    I
        The number of predators that immigrate per unit of time.

    Examples
    --------
    Without prey, immigration keeps the predator at I / m.

    >>> SubsidisedPredator(a=0.5, b=1, r=2, d=0.1, m=1, I=3).equilibrium()
    array([3., 0.])

    References
    ----------
    Holt and Barfield (2003), Oikos 101:49-58, just before "Conclusions".
    """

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
    """Lotka-Volterra competition, in which species 1 is the invader.

    The model is::

        dN1/dt = N1 (r1 - d1 N1 - d12 N2)
        dN2/dt = N2 (r2 - d2 N2 - d21 N1)

    Parameters
    ----------
    r1, r2
        Each species' intrinsic growth rate.
    d1, d2
        The effect of each species on itself.
    d12, d21
        The effect of species 2 on species 1, and of 1 on 2.

    Examples
    --------
    >>> Competition(r1=1, r2=1, d1=1, d2=1, d12=0.5, d21=0.5).invasion_rate()
    0.5

    References
    ----------
    Holt and Barfield (2003), Oikos 101:49-58, under "Conclusions".
    """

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
