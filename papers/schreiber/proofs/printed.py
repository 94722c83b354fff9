"""Two sums that recur in the paper's formulas, written as it writes them."""

from patchselect.audit.algebra import Expression
from patchselect.papers.schreiber.proofs.model import Vector


def regional_variance(p: Vector, sigma: Expression) -> Expression:
    """Return σ(p)², the variance that a population with strategy p experiences."""
    patches = range(len(p))
    return sum(p[i] * p[j] * sigma[i, j] for i in patches for j in patches)


def patch_covariance(patch: int, p: Vector, sigma: Expression) -> Expression:
    """Return the covariance of a patch with a population that has strategy p."""
    return sum(p[j] * sigma[j, patch] for j in range(len(p)))
