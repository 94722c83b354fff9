"""The forms in which a covariance is stored, each with its own way to multiply by it."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from patchselect.community._kernel import chain
from patchselect.core import limits
from patchselect.core._imports import import_late
from patchselect.core.arguments import Array
from patchselect.core.compiled import kernel
from patchselect.core.errors import InputError

FEW_PATCHES = 100  # up to this many, a dense matrix is as fast as any structured form


class Form(ABC):
    """One species' covariance S among patches."""

    name: str
    variance: Array

    @abstractmethod
    def times(self, strategies: Array) -> Array:
        """Return the product of S with each row."""

    @abstractmethod
    def reordered(self, source: Array) -> Self:
        """Return the covariance whose patch l is this one's patch source[l]."""

    @abstractmethod
    def preconditioner(self, order: Array | None) -> "Chain":
        """Return a chain that approximates S, with the patches in this order."""

    @property
    def is_definite(self) -> bool:
        """Whether its structure alone shows that S is positive definite."""
        return False

    def path(self) -> Array | None:
        """Return the order of patches in which a chain best approximates S, if order matters."""
        return None

    def matrix(self) -> Array:
        """Return S in full."""
        require_matrix_size(len(self.variance))
        matrix = self.times(np.eye(len(self.variance)))
        return (matrix + matrix.T) / 2


@dataclass(frozen=True, eq=False)
class Chain(Form):
    """A covariance that `kernel.chain` can factor, once the patches are put in an `order`."""

    rows: Array
    order: Array | None = None

    @classmethod
    def of(
        cls, variance: Array, link: ArrayLike, carry: ArrayLike, order: Array | None = None
    ) -> Self:
        """Build a chain. `link` and `carry` are one number, or one for each patch in `order`.

        `link` is a patch's correlation with the one before it. Each patch that lies between two
        others multiplies their correlation by its `carry`.
        """
        rows = np.zeros((4, len(variance)))
        rows[chain.VARIANCE] = variance if order is None else variance[order]
        if np.any(link):
            rows[chain.RIGHT], rows[chain.CARRY] = np.sqrt(rows[chain.VARIANCE]), carry
            rows[chain.LEFT] = link * rows[chain.RIGHT]
        return cls(rows, order)

    @cached_property
    def linked(self) -> bool:
        """Whether any patches are correlated."""
        return bool(self.rows[chain.LEFT].any())

    @property
    def name(self) -> str:  # type: ignore[override]
        return "structured" if self.linked else "independent"

    @property
    def variance(self) -> Array:  # type: ignore[override]
        return self._unsorted(self.rows[chain.VARIANCE])

    @property
    def is_definite(self) -> bool:
        return not self.linked and bool(self.variance.all())

    def times(self, strategies: Array) -> Array:
        ordered = strategies if self.order is None else strategies[:, self.order]
        products = np.empty(ordered.shape)
        _multiply_each(self.rows[None], self.linked, np.ascontiguousarray(ordered), products)
        return self._unsorted(products)

    def reordered(self, source: Array) -> Self:
        place = np.argsort(source)
        return replace(self, order=place if self.order is None else place[self.order])

    def path(self) -> Array | None:
        return self.order if self.linked else None

    def is_chain_in(self, order: Array | None) -> bool:
        """Return whether this is still a chain when the patches are in this order."""
        if order is None or self.order is None:
            return order is self.order or not self.linked
        return np.array_equal(order, self.order) or not self.linked

    def preconditioner(self, order: Array | None) -> "Chain":
        if self.is_chain_in(order) and (self.linked or order is self.order):
            return self
        return Chain.of(self.variance, 0.0, 0.0, order)

    def _unsorted(self, values: Array) -> Array:
        if self.order is None:
            return values
        unsorted = np.empty(values.shape)
        unsorted[..., self.order] = values
        return unsorted


@kernel(interpret_if=lambda noise, linked, strategies, products: strategies.size <= 20_000)
def _multiply_each(noise: Array, linked: bool, strategies: Array, products: Array) -> None:
    for row in range(len(strategies)):
        chain.multiply(noise, linked, strategies[row : row + 1], products[row : row + 1])


@dataclass(frozen=True, eq=False)
class Matrix(Form):
    """Any covariance, stored as a full matrix."""

    values: Array
    name = "dense"

    @property
    def variance(self) -> Array:  # type: ignore[override]
        return self.values.diagonal()

    def times(self, strategies: Array) -> Array:
        if len(self.values) <= FEW_PATCHES:
            return strategies @ self.values
        dsymv = import_late("scipy.linalg.blas").dsymv  # it reads only half of the matrix
        return np.array([dsymv(1.0, self.values.T, strategy) for strategy in strategies])

    def reordered(self, source: Array) -> Self:
        return replace(self, values=self.values[np.ix_(source, source)])

    def path(self) -> Array:
        """Go from each patch to the one most correlated with it, of those not yet visited."""
        weight = self._inverse_deviation()
        barred, order = np.zeros(len(weight)), [0]
        for _ in range(len(weight) - 1):
            barred[order[-1]] = -np.inf
            order.append(int(np.argmax(self.values[order[-1]] * weight + barred)))
        return np.array(order)

    def preconditioner(self, order: Array | None) -> Chain:
        weight = self._inverse_deviation()
        here = np.arange(len(weight)) if order is None else order
        last = np.roll(here, 1)
        correlation = self.values[here, last] * weight[here] * weight[last]
        return markov_chain(self.variance, correlation, order)

    def matrix(self) -> Array:
        return self.values.copy()

    def _inverse_deviation(self) -> Array:
        return 1 / np.sqrt(np.where(self.variance > 0, self.variance, np.inf))


@dataclass(frozen=True, eq=False)
class Factors(Form):
    """S = loadings loadings' + diag(own)."""

    loadings: Array  # (patches, factors)
    own: Array
    name = "factors"

    @cached_property
    def variance(self) -> Array:  # type: ignore[override]
        return self.own + np.einsum("lf,lf->l", self.loadings, self.loadings)

    @property
    def is_definite(self) -> bool:
        return bool(self.own.all())

    def times(self, strategies: Array) -> Array:
        products = (strategies @ self.loadings) @ self.loadings.T
        products += self.own * strategies
        return products

    def reordered(self, source: Array) -> Self:
        return replace(self, loadings=self.loadings[source], own=self.own[source])

    def preconditioner(self, order: Array | None) -> Chain:
        # The factors are left out, and each then costs GMRES one more product. A millionth of the
        # variance is kept, so that the chain is not singular where a patch has none of its own.
        return Chain.of(self.own + 1e-6 * self.variance, 0.0, 0.0, order)


def markov_chain(variance: Array, correlation: Array, order: Array | None) -> Chain:
    """Return a chain in which each patch depends only on the one before, by this correlation."""
    link = np.clip(correlation, -1 + 1e-6, 1 - 1e-6)  # so that it is never singular
    return Chain.of(variance, link, link, order)


def require_matrix_size(patches: int, remedy: str = "") -> None:
    """Refuse a covariance that is too large to store in full, and suggest alternatives."""
    what = f"patches with dense noise ({8e-9 * patches**2:.3g} GB per matrix)"
    try:
        limits.require_at_most(what, patches, limits.DENSE_PATCHES)
    except InputError as error:
        raise InputError(
            f"{error}. {remedy}Distance noise on a regular grid, shared factors, regions, one "
            "correlation and AR(1) need no matrix, and can have millions of patches"
        ) from None
