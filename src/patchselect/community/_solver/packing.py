"""Packs every species' noise into one array for the kernel, and chooses the linear step."""

from collections.abc import Sequence
from typing import NamedTuple, Self

import numpy as np

from patchselect.community._kernel.chain import VARIANCE
from patchselect.community._kernel.newton import CHAIN, DENSE, INDEPENDENT
from patchselect.community._noise.forms import FEW_PATCHES, Chain, Form
from patchselect.community._noise.validity import tidied
from patchselect.core import limits
from patchselect.core.arguments import Array

_FEW_UNKNOWNS = 400  # LU factorisation is the fastest step up to this many species x patches


class Packed(NamedTuple):
    """Noise as the kernel reads it."""

    structure: int
    values: Array  # (batch, species, ...)
    order: Array | slice = slice(None)  # of the patches in `values`
    exact: tuple[Form, ...] = ()  # each species' true noise, if `values` only approximates it

    @property
    def variance(self) -> Array:
        """The variances, (batch, species, patches), with the patches in the caller's order."""
        if self.exact:
            return np.array([[form.variance for form in self.exact]])
        if self.structure == DENSE:
            return np.einsum("bill->bil", self.values)
        in_order = self.order if isinstance(self.order, slice) else np.argsort(self.order)
        return self.values[:, :, VARIANCE][..., in_order]

    def of_species(self, i: int) -> Self:
        """Return the noise of one species alone."""
        return self._replace(values=self.values[:, i : i + 1], exact=self.exact[i : i + 1])

    def of_members(self, rows: Array | slice) -> Self:
        """Return the noise of some members of the batch."""
        return self._replace(values=self.values[rows]) if len(self.values) > 1 else self


def pack(forms: Sequence[Form]) -> Packed:
    """Pack noise for the cheapest linear step that suits every species."""
    chains = [form for form in forms if isinstance(form, Chain)]
    if len(chains) == len(forms):
        order = next((form.order for form in chains if form.linked), None)
        if all(form.is_chain_in(order) for form in chains):
            return _as_chains(forms, order)
    n, k = len(forms), len(forms[0].variance)
    if n * k <= (limits.DENSE_UNKNOWNS if k <= FEW_PATCHES else _FEW_UNKNOWNS):
        return pack_dense(forms)
    paths = (form.path() for form in forms)
    order = next((path for path in paths if path is not None), None)
    return _as_chains(forms, order)._replace(exact=tuple(forms))


def pack_dense(forms: Sequence[Form]) -> Packed:
    """Pack noise for LU factorisation."""
    return Packed(DENSE, np.array([[form.matrix() for form in forms]]))


def pack_matrices(matrices: Array) -> Packed:
    """Pack valid covariances given as (batch, species, patches, patches)."""
    size, n, k, _ = matrices.shape
    variance = np.einsum("bill->bil", matrices)
    if np.count_nonzero(matrices) > np.count_nonzero(variance):
        what = "species x patches in a batch of covariances (use `solve` for larger communities)"
        limits.require_at_most(what, n * k, limits.DENSE_UNKNOWNS)
        return Packed(DENSE, tidied(matrices))
    rows = np.zeros((size, n, 4, k))
    rows[:, :, VARIANCE] = variance
    return Packed(INDEPENDENT, rows)


def _as_chains(forms: Sequence[Form], order: Array | None) -> Packed:
    chains = [form.preconditioner(order) for form in forms]
    structure = CHAIN if any(chain.linked for chain in chains) else INDEPENDENT
    values = np.array([[chain.rows for chain in chains]], order="C")
    return Packed(structure, values, slice(None) if order is None else order)
