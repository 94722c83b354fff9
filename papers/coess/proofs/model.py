"""The model in symbols. Every derivation starts from Eq. 2 and Itô's formula, as written here."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import sympy
from sympy import Matrix

from patchselect.audit.algebra import Expression

Vector = Sequence[Expression]


def dot(first: Vector, second: Vector) -> Expression:
    """Return the sum of the products of two vectors' entries."""
    return sympy.Add(*(a * b for a, b in zip(first, second, strict=True)))


def variance(shares: Vector, covariance: Matrix) -> Expression:
    """Return the variance of a weighted sum of the patches' noises, which the paper calls V."""
    return dot(shares, covariance * Matrix(shares))


def symmetric(name: str, size: int) -> Matrix:
    """Return a symmetric matrix of symbols."""
    return Matrix(size, size, lambda l, m: sympy.Symbol(f"{name}^{min(l, m) + 1}{max(l, m) + 1}"))


def root(expression: Expression, unknown: Expression) -> Expression:
    """Return the one value of `unknown` at which an expression is zero."""
    (only,) = roots(expression, unknown)
    return only


def roots(expression: Expression, unknown: Expression) -> list[Expression]:
    """Return every value of `unknown` at which a rational expression is zero."""
    numerator, _ = sympy.fraction(sympy.cancel(expression))
    return list(sympy.roots(numerator, unknown))


@cache
def _ito(patches: int) -> tuple[Expression, Vector, Vector, Matrix]:
    """Return the drift of log total density under Eq. 2, and the symbols that it is written in."""
    local, shares, rates = (sympy.symbols(f"{name}:{patches}", cls=sympy.Dummy) for name in "yqg")
    covariance, total = symmetric("noise", patches), sympy.Dummy("total")
    slopes = Matrix([sympy.log(sum(local))]).jacobian(local)
    curvatures = slopes.jacobian(local)
    first_order = sum(local[l] * rates[l] * slopes[l] for l in range(patches))
    second_order = variance(local, covariance.multiply_elementwise(curvatures))
    drift = (first_order + second_order / 2).subs(sum(local), total)
    spread_out = {y: share * total for y, share in zip(local, shares, strict=True)}
    return sympy.expand(drift.xreplace(spread_out)), shares, rates, covariance


def log_growth(shares: Vector, rates: Vector, covariance: Matrix) -> Expression:
    """Return the long-run growth rate of a population that keeps these shares in the patches."""
    drift, *symbols = _ito(len(shares))
    values = {
        symbol: sympy.sympify(value)
        for group, given in zip(symbols, (shares, rates, covariance), strict=True)
        for symbol, value in zip(group, given, strict=True)
    }
    return drift.xreplace(values)


def gradient(shares: Vector, rates: Vector, covariance: Matrix) -> list[Expression]:
    """Return the slope of `log_growth` in each patch's share."""
    mutant = sympy.symbols(f"q:{len(shares)}", cls=sympy.Dummy)
    rate = log_growth(mutant, rates, covariance)
    resident = dict(zip(mutant, map(sympy.sympify, shares), strict=True))
    return [rate.diff(share).xreplace(resident) for share in mutant]


def advantage(shares: Vector, rates: Vector, covariance: Matrix) -> list[Expression]:
    """Return what a mutant gains by moving a few individuals from all patches into each patch.

    At a coESS it is zero in occupied patches, and not positive in the others.
    """
    slopes = gradient(shares, rates, covariance)
    return [slope - dot(shares, slopes) for slope in slopes]


def stationary(when_rare: Matrix, effects: Matrix) -> Matrix:
    """Return the two densities x at which `when_rare + effects x` is zero."""
    (a, b), (c, d) = effects.tolist()
    return -Matrix([[d, -b], [-c, a]]) * when_rare / (a * d - b * c)


@dataclass(frozen=True)
class Pair:
    """Two species with their strategies. Species and patches are counted from 0."""

    growth: Sequence[Vector]  # of each species in each patch
    effects: Sequence[Matrix]  # the interaction matrix of each patch
    covariance: Sequence[Matrix]  # of each species
    strategy: Sequence[Vector]  # of each species

    def local_growth(self, species: int, density: Vector) -> list[Expression]:
        """Return the per-capita growth rate of Eq. 2 in each patch, given regional densities."""
        rates = []
        for patch, effects in enumerate(self.effects):
            local = [shares[patch] * x for shares, x in zip(self.strategy, density, strict=True)]
            rates.append(self.growth[species][patch] + dot(effects.row(species), local))
        return rates

    def invasion_rate(self, species: int, shares: Vector, density: Vector) -> Expression:
        """Return the growth rate of a rare type with these shares, among these mean densities."""
        return log_growth(shares, self.local_growth(species, density), self.covariance[species])

    def regional_growth(self, species: int, density: Vector) -> Expression:
        """Return the growth rate of a species with its own strategy."""
        return self.invasion_rate(species, self.strategy[species], density)

    def advantage(self, species: int, density: Vector) -> list[Expression]:
        """Return the `advantage` of each patch to a species."""
        rates = self.local_growth(species, density)
        return advantage(self.strategy[species], rates, self.covariance[species])

    def regional_effects(self) -> Matrix:
        """Return the effect of each species' regional density on each one's regional growth."""
        density = sympy.symbols("x:2", cls=sympy.Dummy)
        return Matrix([self.regional_growth(i, density) for i in (0, 1)]).jacobian(density)

    def mean_density(self) -> list[Expression]:
        """Return the mean densities at which neither species grows in the long run."""
        when_rare = Matrix([self.regional_growth(i, [0, 0]) for i in (0, 1)])
        return list(stationary(when_rare, self.regional_effects()))

    def invasion_of(self, resident: int) -> Expression:
        """Return the other species' growth rate when it is rare and `resident` is established."""
        density = [0, 0]
        own_effect = self.regional_effects()[resident, resident]
        density[resident] = -self.regional_growth(resident, [0, 0]) / own_effect
        return self.regional_growth(1 - resident, density)
