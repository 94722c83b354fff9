"""A coESS as one row a species and patch, with every term of the coESS conditions."""

import numpy as np

from patchselect.community import CoESS
from patchselect.core.results import Table, column, table


def patch_table(ess: CoESS, **labels: float | str) -> Table:
    """Tabulate a solution, with `labels` as constant columns.

    "density" is local and "total" is regional. "intrinsic" is mean growth in an empty patch and
    "growth" is mean growth at the coESS. "covariance" is that of a patch's noise with the noise
    that the species meets over the whole region, whose variance is "regional_variance".
    """
    community = ess.community
    covariance = np.array([n.times(p) for n, p in zip(community.noise, ess.strategy, strict=True)])
    return table(
        **labels,
        species=column(community.species),
        patch=community.patches,
        share=ess.strategy,
        density=ess.local_density,
        total=column(ess.density),
        occupied=ess.local_density > 0,
        intrinsic=community.growth,
        self_limitation=-np.einsum("iil->il", community.interaction),
        variance=community.variance,
        growth=ess.local_growth,
        stochastic_growth=ess.stochastic_growth,
        covariance=covariance,
        regional_variance=column((ess.strategy * covariance).sum(axis=1)),
        residual=ess.residual,
    )
