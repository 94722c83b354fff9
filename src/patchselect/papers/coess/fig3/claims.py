"""What the paper says of Figure 3."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import (
    Finding,
    above,
    at_most,
    below,
    misprint,
    near,
    never,
    pick,
)
from patchselect.audit.run import Run
from patchselect.papers.conditions import all_sinks, balance

from ..fig5.params import Fig5
from .params import Fig3

_POSITION = "The position must be {0}l/k - {1}; the text available to us has {0}/l - {1}."


def _along(rows: pd.DataFrame, rho: float) -> tuple[pd.Series, pd.Series]:
    """Return the prey's and the predator's densities by patch."""
    density = pick(rows, correlation=rho).pivot(index="patch", columns="species", values="density")
    return density[1], density[2]


def _centre(rows: pd.DataFrame) -> int:
    return rows.patch[rows.variance.idxmax()]


@claim(
    "Fig. 3A",
    "Variance peaks mid-gradient, where patches are sinks.",
    _POSITION.format(6, 3),
)
def central_sinks(fig3: Run[Fig3]) -> Finding:
    def central(rows: pd.DataFrame) -> Finding:
        sinks = pick(rows, species=1).query("variance / 2 > intrinsic").patch
        return near("middle of the sinks", sinks.mean(), fig3.params.patches / 2, 1)

    return misprint(central(fig3["printed"]), central(fig3["patches"]))


@claim("Fig. 3B", "Without correlation both use every patch, but with contrary preferences.")
def contrary_choices(fig3: Run[Fig3]) -> Finding:
    prey, predator = _along(fig3["patches"], 0.0)
    return never("empty patches", (prey == 0) | (predator == 0)) & below(
        "correlation of their densities", prey.corr(predator), 0
    )


@claim("Fig. 3C", "At moderate correlation only the predator leaves the centre.")
def enemy_free_centre(fig3: Run[Fig3]) -> Finding:
    rows, middle = fig3["patches"], fig3.params.correlation[len(fig3.params.correlation) // 2]
    prey, predator = (density[_centre(rows)] for density in _along(rows, middle))
    return above("prey at the centre", prey, 0) & at_most("predators there", predator, 0)


@claim("Fig. 3D", "At strong correlation both leave the centre.")
def empty_centre(fig3: Run[Fig3]) -> Finding:
    rows = fig3["patches"]
    prey, predator = (d[_centre(rows)] for d in _along(rows, fig3.params.correlation[-1]))
    return at_most("prey at the centre", prey, 0) & at_most("predators there", predator, 0)


@claim("Eq. 9", "The coESSs of Figures 3 and 5 balance mean growth against covariance.")
def eq9_on_figures(fig3: Run[Fig3], fig5: Run[Fig5]) -> Finding:
    rows = pd.concat([fig3["patches"], fig5["noisy"]], ignore_index=True)
    return balance(rows) & all_sinks(rows)
