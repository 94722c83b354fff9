"""The computation behind Figure 2."""

from collections.abc import Callable, Sequence

import numpy as np
from scipy.optimize import brentq

from patchselect.community import Community, persistence, solve
from patchselect.core.results import Table, stack
from patchselect.papers.patch_table import patch_table
from patchselect.papers.schreiber.fig2.params import Fig2
from patchselect.papers.schreiber.landscapes import birth_rates, even_noise, logistic


def compute(p: Fig2, threads: int) -> dict[str, Table]:
    def with_variance(variance: float) -> Community:
        return logistic(birth_rates(p, p.birth_width), p.death, p.capacity, even_noise(p, variance))

    def with_death(death: float) -> Community:
        return logistic(birth_rates(p, p.width_b), death, p.capacity, even_noise(p, p.variance_b))

    panels = [_panel("A", with_variance, p.variance), _panel("B", with_death, p.deaths)]
    return {"patches": stack(panels)}


def _panel(name: str, landscape: Callable[[float], Community], levels: Sequence[float]) -> Table:
    """Solve each level, and find the threshold of extinction if it lies within the axis."""

    def best_growth(level: float) -> float:
        return persistence(landscape(level)).growth_rate[0]

    crosses = best_growth(levels[0]) > 0 > best_growth(levels[-1])
    extinction = brentq(best_growth, levels[0], levels[-1]) if crosses else np.nan
    return stack(
        [
            patch_table(solve(landscape(level)), panel=name, level=level, extinction=extinction)
            for level in levels
        ]
    )
