"""The starting point and the scales, chosen so that a change of units rescales every iterate."""

from patchselect.community._kernel.newton import System, covary
from patchselect.community._kernel.problem import Problem, find_shortfall, row_dot, row_sum
from patchselect.community._kernel.state import Point, Scales, Settings, Workspace
from patchselect.core.arguments import Array
from patchselect.core.compiled import inner, kernel


@inner
def start(problem: Problem, system: System, settings: Settings, work: Workspace) -> None:
    """Fill in `work.scales` and `work.point`."""
    point, conditions = work.point, work.conditions
    _share_evenly(point.strategy)
    covary(system, point.strategy, conditions.covariance)
    _scale_rates(problem, settings, point.strategy, conditions.covariance, work.scales.rate)
    _place_abundance(problem, settings, work.scales, point)
    covary(system, point.strategy, conditions.covariance)
    find_shortfall(problem, point.abundance, point.strategy, conditions)
    _place_slack(settings, conditions.size, work.scales, point)


@kernel
def _share_evenly(strategy: Array) -> None:
    n, k = strategy.shape
    for i in range(n):
        for l in range(k):
            strategy[i, l] = 1 / k


@kernel
def _scale_rates(
    problem: Problem, settings: Settings, strategy: Array, covariance: Array, rate: Array
) -> None:
    n, k = strategy.shape
    fastest = 0.0
    for i in range(n):
        rate[i] = 0.0
        for l in range(k):
            rate[i] = max(rate[i], abs(problem.growth[i, l]))
        rate[i] += abs(row_dot(strategy, covariance, i))
        fastest = max(fastest, rate[i])
    for i in range(n):
        # A species whose own rates are almost zero is driven by the others, so it uses their scale.
        rate[i] = max(rate[i], fastest * max(settings.caution, 1e-7)) if fastest > 0 else 1.0


@kernel
def _place_abundance(problem: Problem, settings: Settings, scales: Scales, point: Point) -> None:
    """Start each population at the size where it begins to affect any species, times `spread`."""
    n, k = point.abundance.shape
    for j in range(n):
        for l in range(k):
            impact = problem.crowding * k / scales.rate[j]
            for i in range(n):
                impact = max(impact, abs(problem.interaction[i, j, l]) / scales.rate[i])
            scales.abundance[j, l] = 1 / impact if impact > 0 else 1.0
        mean = row_sum(scales.abundance, j) / k
        for l in range(k):
            # A separate scale for each patch is faster, but can stall the method if the scales
            # differ by many orders of magnitude.
            usual = mean if settings.caution > 0 else scales.abundance[j, l]
            point.abundance[j, l] = usual * settings.spread[j, l]
        total = row_sum(point.abundance, j)
        for l in range(k):
            point.strategy[j, l] = point.abundance[j, l] / total


@kernel
def _place_slack(settings: Settings, size: Array, scales: Scales, point: Point) -> None:
    n, k = size.shape
    for i in range(n):
        mean = row_sum(size, i) / k
        for l in range(k):
            point.slack[i, l] = scales.rate[i] + (mean if settings.caution > 0 else size[i, l])
            scales.gap[i, l] = point.abundance[i, l] * point.slack[i, l]
