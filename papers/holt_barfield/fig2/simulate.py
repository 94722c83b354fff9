"""The computation behind Figure 2."""

from itertools import product

from patchselect.core.results import Table
from patchselect.papers.holt_barfield.experiments import mean_predators
from patchselect.papers.holt_barfield.fig2.params import Fig2


def compute(p: Fig2, threads: int) -> dict[str, Table]:
    points = list(product(p.forced, p.amplitude, p.frequency, [p.d2]))
    # A control for the caption's remark that other means put the curves in another order.
    more_influx = p.model_copy(update={"I": 4 * p.I})
    ends = list(product(p.forced, p.amplitude[-1:], p.frequency[:1], [p.d2]))
    return {
        "averages": mean_predators(p, points, threads),
        "more_influx": mean_predators(more_influx, ends, threads),
    }
