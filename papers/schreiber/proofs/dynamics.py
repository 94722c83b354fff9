"""Proofs about the dynamics of abundance and of strategies: Eqs. 3 to 7 and Appendix A."""

from collections.abc import Iterator

import sympy as sp

from patchselect.audit.algebra import Expression, identity
from patchselect.core.results import Table
from patchselect.papers.schreiber.proofs import model
from patchselect.papers.schreiber.proofs.model import STEP, TOTAL
from patchselect.papers.schreiber.proofs.printed import patch_covariance, regional_variance

PATCHES = range(3)


def abundance() -> Iterator[Table]:
    """One patch alone, then the sum over three."""
    p, q, f = (model.each_patch(name, 3) for name in "pqf")
    sigma = model.any_covariance(3)
    yield identity(
        "log growth of a patch",
        sp.Symbol("mean change in log abundance"),
        derived=model.log_growth([1, 0, 0], f, sigma),
        printed=f[0] - sigma[0, 0] / 2,
    )
    yield identity(
        "regional growth",
        sp.Symbol("regional stochastic growth"),
        derived=model.log_growth(p, f, sigma),
        printed=sum(p[i] * f[i] for i in PATCHES) - regional_variance(p, sigma) / 2,
    )
    yield identity(
        "selection gradient",
        sp.Symbol("slope of the invasion rate in the first share"),
        derived=model.log_growth(q, f, sigma).diff(q[0]).subs(dict(zip(q, p, strict=True))),
        printed=f[0] - patch_covariance(0, p, sigma),
    )


def resident_and_mutant() -> Iterator[Table]:
    """How the noise in Eq. 5 covaries with that in Eq. 6, in two patches."""
    p, q = model.each_patch("p", 2), model.each_patch("q", 2)
    sigma = model.any_covariance(2)
    yield identity(
        "noise of resident and mutant",
        sp.Symbol("squared covariance of their per-capita changes"),
        derived=model.covariance_of_changes(p, q, sigma) ** 2,
        printed=regional_variance(p, sigma) * regional_variance(q, sigma),
        corrected=sum(q[i] * patch_covariance(i, p, sigma) for i in range(2)) ** 2,
    )


def evolution() -> Iterator[Table]:
    """The mean change in the first of three shares, when mutants shift time between two patches.

    As in Appendix A, a mutant that moves a small step of time from patch j to patch i arises at the
    rate μ p_i p_j. Its chance of taking over is its invasion rate, or zero if that is negative.
    """
    p, f = model.any_strategy("p", 3), model.each_patch("f", 3)
    sigma, mutation = model.any_covariance(3), sp.Symbol("mu", positive=True)
    residents = model.log_growth(p, f, sigma)
    (steady,) = model.solve_linear([residents], [f[2]])

    def takeovers(into: int, out_of: int) -> Expression:
        """Return how often such mutants take over, divided by the step, as the step vanishes."""
        mutant = list(p)
        mutant[into] += STEP
        mutant[out_of] -= STEP
        invasion = model.log_growth(mutant, f, sigma) - residents  # the residents' growth is zero
        limit = sp.expand(invasion / STEP).subs(STEP, 0)
        positive_part = (limit + sp.Abs(limit)) / 2
        return mutation * p[into] * p[out_of] * positive_part

    change = sp.expand(sum(takeovers(0, j) - takeovers(j, 0) for j in PATCHES))
    printed = sum(p[j] * (p[k] * sigma[j, k] / 2 - sigma[0, j]) for j in PATCHES for k in PATCHES)
    corrected = sum(
        p[j] * (sum(p[k] * sigma[j, k] / 2 for k in PATCHES) - sigma[0, j]) for j in PATCHES
    )
    yield identity(
        "evolutionary dynamic",
        sp.Symbol("rate of change of the first share"),
        derived=sp.cancel(change.subs(f[2], steady)),
        printed=mutation * p[0] * (f[0] + printed),
        corrected=mutation * p[0] * (f[0] + corrected),
    )


def mean_abundance() -> Iterator[Table]:
    """The mean abundance at which a population in two logistic patches has zero long-run growth."""
    p, b, d, capacity = (model.each_patch(name, 2) for name in "pbdK")
    sigma, both = model.any_covariance(2), range(2)
    growth = [model.logistic_growth(b[i], d[i], capacity[i], p[i] * TOTAL) for i in both]
    (steady,) = model.solve_linear([model.log_growth(p, growth, sigma)], [TOTAL])
    when_rare = sum(p[i] * (b[i] - d[i]) for i in both) - regional_variance(p, sigma) / 2
    yield identity(
        "mean abundance",
        sp.Symbol("mean abundance"),
        derived=steady,
        printed=when_rare / sum(p[i] * b[i] / capacity[i] for i in both),
        corrected=when_rare / sum(p[i] ** 2 * b[i] / capacity[i] for i in both),
    )
