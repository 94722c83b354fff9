"""The solver's working arrays, as named layers of two blocks of memory."""

from patchselect.arguments import Array
from patchselect.community.kernel.problem import Problem, covary, row_dot, row_sum, shortfall
from patchselect.compiled import inner

# Layers of `local`, each (species, patches). Z is the slack that F must come to equal; UNIT and
# WEIGHT are each entry's scale of density and of y z. ON marks the support. KEPT_U and KEPT_X hold
# a solution while a tidier one is sought.
Y, Z, U, C, F, SIZE, UNIT, WEIGHT, DY, DZ, DU, D, E, ON, KEPT_U, LOCAL_LAYERS = range(16)
# Layers of `regional`, each (species,). RATE is a species' scale of growth rates.
X, DX, RATE, KEPT_X, REGIONAL_LAYERS = range(5)


@inner
def start(problem: Problem, spread: Array, caution: float, local: Array, regional: Array) -> None:
    """Choose a first point and the weights of the central path from the problem's own scales.

    Nothing else in the solver has units, so rescaling rates or densities rescales every iterate.
    A density starts where it first matters to any species, times `spread`.
    """
    n, k = problem.growth.shape
    y, u, c, rate = local[Y], local[U], local[C], regional[RATE]
    for i in range(n):
        for l in range(k):
            u[i, l] = 1 / k
    covary(problem.noise, problem.structure, u, c)
    fastest = 0.0
    for i in range(n):
        rate[i] = 0.0
        for l in range(k):
            rate[i] = max(rate[i], abs(problem.growth[i, l]))
        rate[i] += abs(row_dot(u, c, i))
        fastest = max(fastest, rate[i])
    for i in range(n):
        # A species with almost no rates of its own is driven by the others', so takes their scale.
        rate[i] = max(rate[i], fastest * max(caution, 1e-7)) if fastest > 0 else 1.0
    for j in range(n):
        for l in range(k):
            impact = problem.crowding * k / rate[j]
            for i in range(n):
                impact = max(impact, abs(problem.interaction[i, j, l]) / rate[i])
            local[UNIT, j, l] = 1 / impact if impact > 0 else 1.0
        mean_unit = row_sum(local[UNIT], j) / k
        for l in range(k):
            # Patch by patch is quicker, but weights that differ by many orders can jam the path.
            y[j, l] = (mean_unit if caution > 0 else local[UNIT, j, l]) * spread[j, l]
        total = row_sum(y, j)
        for l in range(k):
            u[j, l] = y[j, l] / total
    shortfall(problem, y, u, c, local[F], local[SIZE])
    for i in range(n):
        mean_size = row_sum(local[SIZE], i) / k
        for l in range(k):
            local[Z, i, l] = rate[i] + (mean_size if caution > 0 else local[SIZE, i, l])
            local[WEIGHT, i, l] = y[i, l] * local[Z, i, l]
