"""The competitors, their environment, and the protocol of a simulation."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal, Self, get_args

import numpy as np
from numpy.typing import ArrayLike

from patchselect.core import limits
from patchselect.core._labels import Labels
from patchselect.core.arguments import Array, count, number, numbers, refuse_masked
from patchselect.core.errors import InputError, suggest

Sharing = Literal["shared", "by_habitat", "by_species", "independent"]
Denominator = Literal["current", "mean"]
Truncation = Literal["clamp", "redraw"]
Distribution = Literal["normal", "lognormal"]

_WIDEST_LOGNORMAL = 100  # far above this, so few draws exceed the floor that redrawing never ends

# The random stream for each of (species 1 in A, 1 in B, 2 in A, 2 in B).
CHANNELS = {
    "shared": (0, 0, 0, 0),
    "by_habitat": (0, 1, 0, 1),
    "by_species": (0, 0, 1, 1),
    "independent": (0, 1, 2, 3),
}


class Competitors:
    """Two species that compete in habitats A and B, in discrete generations.

    A species' fitness in a habitat is ``1 + r (K - own - competition * other) / K``, where `own`
    and `other` are the two species' densities there.

    pandas arguments are aligned by their labels. The first species and habitat of the first such
    argument are species 1 and habitat A.

    Parameters
    ----------
    growth, capacity
        Intrinsic growth rate r and carrying capacity K, as ``[species, habitat]``. An infinite
        capacity makes a hard sink, where fitness is 1 + r at any density.
    competition
        The competition coefficients: the effect of species 2 on species 1, then of 1 on 2, relative
        to the effect of a species on itself.

    Examples
    --------
    Each species is the better competitor in a habitat of its own.

    >>> ghost = Competitors([[1.2, 0.1], [0.1, 1.2]], [[900, 300], [300, 900]], [1.5, 1.2])
    >>> ghost.capacity[0]
    array([900., 300.])

    References
    ----------
    Schmidt, Earnhardt, Brown and Holt (2000), Ecology 81:2622-2630, Eqs. 3 and 4.
    """

    def __init__(self, growth: ArrayLike, capacity: ArrayLike, competition: ArrayLike) -> None:
        labels, pairs = Labels(), ("species", "habitats")
        self.growth = labels.numbers("growth", growth, pairs, (2, 2), at_least=-1, at_most=100)
        capacity = labels.align("capacity", capacity, pairs)
        refuse_masked("capacity", capacity)
        try:
            hard = np.isposinf(np.asarray(capacity, float))
            limited = np.where(hard, 1.0, capacity)
        except (TypeError, ValueError):
            raise InputError("capacity must be numbers, as [species, habitat]") from None
        self.capacity = np.where(hard, np.inf, numbers("capacity", limited, (2, 2), above=0))
        self.competition = labels.numbers("competition", competition, ["species"], (2,), at_least=0)
        self._labels = labels
        if (np.isinf(self.capacity) & (self.growth >= 0)).any():
            raise InputError("a habitat of infinite capacity needs a negative growth rate")
        if (np.isfinite(self.capacity) & (self.growth < 0)).any():
            raise InputError(
                "a habitat with a negative growth rate must be a hard sink (infinite capacity): "
                "in Eq. 4 crowding would otherwise raise fitness without bound"
            )

    @classmethod
    def hard_sink(
        cls, growth: float, sink_growth: ArrayLike, capacity: float, competition: ArrayLike
    ) -> Self:
        """Build the paper's model 1, in which A is a shared source and B a sink at any density.

        Parameters
        ----------
        growth
            Both species' intrinsic growth rate in the source.
        sink_growth
            Each species' growth rate in the sink: below 0, and at least -1.
        capacity
            Both species' carrying capacity in the source.
        competition
            The competition coefficients: the effect of species 2 on species 1, then of 1 on 2,
            relative to the effect of a species on itself.

        Returns
        -------
        Competitors

        Examples
        --------
        >>> Competitors.hard_sink(1.2, [-0.5, -0.05], 1000, [0.8, 1.1]).growth
        array([[ 1.2 , -0.5 ],
               [ 1.2 , -0.05]])

        References
        ----------
        Schmidt, Earnhardt, Brown and Holt (2000), Ecology 81:2622-2630, Eq. 3.
        """
        labels = Labels()
        sink = labels.numbers("sink_growth", sink_growth, ["species"], (2,))
        effects = labels.align("competition", competition, ["species"])
        built = cls([[growth, sink[0]], [growth, sink[1]]], [[capacity, np.inf]] * 2, effects)
        built._labels = labels
        return built

    def __repr__(self) -> str:
        shown = ("growth", "capacity", "competition")
        parts = ", ".join(f"{name}={getattr(self, name).tolist()}" for name in shown)
        return f"Competitors({parts})"


def by_species(competitors: Competitors, name: str, value: ArrayLike, at_most: float) -> Array:
    """Return an argument that holds a share or a density for each species."""
    labels = competitors._labels.for_later_call()
    return labels.numbers(name, value, ["species"], (2,), at_least=0, at_most=at_most)


def species_names(competitors: Competitors) -> Sequence[Any]:
    """Return the labels of the pandas arguments, or else the numbers from 1."""
    return competitors._labels.names("species", 2)


@dataclass(frozen=True)
class Environment:
    """Noise that multiplies the carrying capacities by a random factor in each generation.

    The factor has mean 1 and standard deviation `sigma`. The defaults follow the paper literally,
    and the options give other possible interpretations of it.

    Parameters
    ----------
    sigma
        The standard deviation of the draws. At 0 the environment is constant.
    noise
        Which populations share a random draw: all of them ("shared"), those in the same habitat
        ("by_habitat"), those of the same species ("by_species"), or none ("independent").
    denominator
        Whether Eqs. 3 and 4 divide by the "current" capacity or by its "mean".
    truncation
        Whether a draw below `capacity_floor` is raised to it ("clamp") or drawn again ("redraw").
    capacity_floor
        The minimum carrying capacity, as a fraction of its usual value.
    fitness_floor
        The minimum fitness in a habitat.
    distribution
        Whether draws are "normal" or "lognormal". Both have the same mean and standard deviation
        before `capacity_floor` is applied.

    Examples
    --------
    >>> Environment(sigma=0.4, noise="by_habitat").multipliers(0, 0, generations=100).shape
    (2, 100)

    References
    ----------
    Schmidt, Earnhardt, Brown and Holt (2000), Ecology 81:2622-2630, under "Simulations".
    """

    sigma: float
    noise: Sharing = "shared"
    denominator: Denominator = "current"
    truncation: Truncation = "clamp"
    capacity_floor: float = 0.01
    fitness_floor: float = 0.01
    distribution: Distribution = "normal"

    def __post_init__(self) -> None:
        number("sigma", self.sigma, at_least=0)
        number("capacity_floor", self.capacity_floor, above=0, at_most=1)
        number("fitness_floor", self.fitness_floor, at_least=1e-6, at_most=1)
        options = {
            "noise": Sharing,
            "denominator": Denominator,
            "truncation": Truncation,
            "distribution": Distribution,
        }
        for name, allowed in options.items():
            if (value := getattr(self, name)) not in get_args(allowed):
                raise InputError(f"{name} is {value!r}; {suggest(str(value), get_args(allowed))}")
        if self.distribution == "lognormal":
            number("sigma of lognormal noise", self.sigma, at_most=_WIDEST_LOGNORMAL)

    def multipliers(self, seed: int, replicate: int, generations: int) -> Array:
        """Draw the factors by which one run multiplies the carrying capacities.

        Parameters
        ----------
        seed, replicate
            The protocol's seed, and the run's index (counting from 0). The same pair always gives
            the same draws.
        generations
            The length of the run.

        Returns
        -------
        ndarray
            One column per generation, and one row for each of the 1, 2 or 4 independent series.

        Examples
        --------
        >>> draws = Environment(sigma=0.2).multipliers(seed=0, replicate=0, generations=10_000)
        >>> print(draws.mean().round(1), draws.std().round(1))
        1.0 0.2
        """
        rows = []
        for channel in range(max(CHANNELS[self.noise]) + 1):
            rng = np.random.default_rng([seed, replicate, channel])
            draws = self._draw(rng, generations)
            while self.truncation == "redraw" and (low := draws < self.capacity_floor).any():
                draws[low] = self._draw(rng, low.sum())
            rows.append(np.maximum(draws, self.capacity_floor))
        return np.array(rows)

    def _draw(self, rng: np.random.Generator, size: int) -> Array:
        deviates = rng.standard_normal(size)
        if self.distribution == "normal":
            return 1 + self.sigma * deviates
        log_variance = np.log1p(self.sigma**2)
        return np.exp(np.sqrt(log_variance) * deviates - log_variance / 2)


@dataclass(frozen=True)
class Protocol:
    """The length and number of simulation runs. The defaults are the paper's for model 2.

    Parameters
    ----------
    generations
        The length of each run.
    burn_in
        The number of initial generations that are left out of Eq. 2 and of growth rates.
    window
        The number of final generations over which densities are averaged.
    replicates
        How many runs are made, each with its own good and bad years.
    seed
        The seed for the random draws.
    extinct_below
        The paper calls a species extinct if its average density is below this.
    start_density
        The initial density of each species, summed over both habitats. A species that starts at 0
        stays absent.

    Examples
    --------
    The paper runs model 1 for longer, and averages over the same number of final generations.

    >>> Protocol(generations=2000).window
    100

    References
    ----------
    Schmidt, Earnhardt, Brown and Holt (2000), Ecology 81:2622-2630, under "Simulations".
    """

    generations: int = 1200
    burn_in: int = 200
    window: int = 100
    replicates: int = 10
    seed: int = 0
    extinct_below: float = 1.0
    start_density: tuple[float, float] = (200.0, 200.0)

    def __post_init__(self) -> None:
        for name, least in {"burn_in": 0, "window": 1, "replicates": 1, "seed": 0}.items():
            count(name, getattr(self, name), least)
        count("generations", self.generations, max(self.burn_in + 1, self.window))
        number("extinct_below", self.extinct_below, above=0)
        numbers("start_density", self.start_density, (2,), at_least=0, at_most=1e30)
        limits.require_at_most("generations", self.generations, limits.GENERATIONS)
        draws = self.generations * self.replicates
        limits.require_at_most("generations x replicates", draws, limits.RANDOM_DRAWS // 4)
