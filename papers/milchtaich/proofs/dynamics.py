"""Sections E and F: winter mortality, the consumers of Eqs. 6, and a web without cycles."""

from collections.abc import Iterator

import sympy
from sympy import Function, Matrix, Symbol, symbols

from patchselect.audit.algebra import Expression, identity, sign
from patchselect.core.results import Table


def _by_pair(letter: str, columns: int = 2) -> Expression:
    """Return positive symbols as [consumer, resource]."""
    return Matrix(2, columns, lambda i, j: Symbol(f"{letter}^{i + 1}_{j + 1}", positive=True))


SHARE, CAPTURE, VALUE = _by_pair("p"), _by_pair("beta"), _by_pair("w")
CONSUMERS = symbols("n^1 n^2", positive=True)
RESOURCES = symbols("R_1 R_2", positive=True)
RENEWAL_SLOPES = symbols("c_1 c_2", positive=True)


def proofs() -> Iterator[Table]:
    yield from _winter()
    yield from _determinants()
    yield _two_competitors()
    yield from _lone_consumer()
    yield _web_without_cycles()


def _winter() -> Iterator[Table]:
    """Follow a population through a breeding season and a winter."""
    size, success, flock, constant = symbols("n S x d", positive=True)
    mortality, survivors = Function("d"), Function("f")

    def increase(dying: Expression) -> Expression:
        return (flock * (1 - dying)).subs(flock, size * success) / size - 1

    def with_positive_slope(expression: Expression) -> Expression:
        slope = Symbol("slope", positive=True)
        return expression.replace(lambda part: isinstance(part, sympy.Subs), lambda _: slope)

    rate = Function("Phi")(size, success)
    general = increase(mortality(flock))
    printed = success * (1 - mortality(size * success)) - 1
    yield identity("annual increase", rate, derived=general, printed=printed)
    (critical,) = sympy.solve(increase(constant), success)
    yield identity(
        "breeding success at which the population just replaces itself",
        Symbol("S_crt"),
        derived=critical,
        printed=1 / (1 - constant),
    )

    by_size = with_positive_slope(general.diff(size))
    yield sign(
        "slope of the annual increase with respect to population size",
        rate.diff(size),
        derived=by_size,
        printed="<",
    )
    by_success = sympy.expand(increase(1 - survivors(flock) / flock)).diff(success)
    by_success = with_positive_slope(by_success)
    yield sign(
        "slope of the annual increase with respect to breeding success",
        rate.diff(success),
        derived=by_success,
        printed=">",
    )


def _intake(consumer: int, resource: int) -> Expression:
    """The suitability of a resource's patch."""
    return CAPTURE[consumer, resource] * VALUE[consumer, resource] * RESOURCES[resource]


def _consumption(resource: int) -> Expression:
    """The rate at which each item of a resource is taken."""
    return sum(SHARE[i, resource] * CAPTURE[i, resource] * CONSUMERS[i] for i in range(2))


def jacobian() -> Expression:
    """Return the Jacobian of Eqs. 6 at an equilibrium, for any falling renewal rates."""
    needs = symbols("T^1 T^2")
    renewal = [Function(f"phi_{j + 1}")(RESOURCES[j]) for j in range(2)]
    eq6a = [sum(SHARE[i, j] * _intake(i, j) for j in range(2)) - needs[i] for i in range(2)]
    eq6b = [renewal[j] - _consumption(j) for j in range(2)]
    densities = [*CONSUMERS, *RESOURCES]
    # The per-capita rates are zero there, which leaves one term of the product rule.
    matrix = sympy.diag(*densities) * Matrix(eq6a + eq6b).jacobian(densities)
    return matrix.subs({renewal[j].diff(RESOURCES[j]): -RENEWAL_SLOPES[j] for j in range(2)})


def _adapted(*leads: Expression) -> dict[Expression, Expression]:
    """Make each consumer better on its own resource, in capture and value, by these factors."""
    return {
        CAPTURE[0, 0]: leads[0] * CAPTURE[1, 0],
        VALUE[0, 0]: leads[1] * VALUE[1, 0],
        CAPTURE[1, 1]: leads[2] * CAPTURE[0, 1],
        VALUE[1, 1]: leads[3] * VALUE[0, 1],
    }


def _determinants() -> Iterator[Table]:
    determinant = sympy.factor(jacobian().det(method="laplace"))
    quantity = Function("det")(Symbol("J"))
    alike = determinant.subs({VALUE[1, j]: VALUE[0, j] for j in range(2)})
    yield sign("determinant with equal values", quantity, derived=alike, printed="≥")

    # As u runs over the positive numbers, (2 + 4 u) / (1 + u) runs from 2 to 4.
    first, second = ((2 + 4 * u) / (1 + u) for u in symbols("u v", positive=True))
    misplaced = {SHARE[0, 1]: first * SHARE[0, 0], SHARE[1, 0]: second * SHARE[1, 1]}
    example = determinant.subs(_adapted(2, 2, 2, 2)).subs(misplaced)
    yield sign("determinant of the example", quantity, derived=example, printed="<")


def _two_competitors() -> Table:
    """If both did best on their worse resources, this product would be at least 1."""
    product = _intake(0, 1) / _intake(0, 0) * _intake(1, 0) / _intake(1, 1)
    suitability = _by_pair("S")
    quantity = suitability[0, 1] * suitability[1, 0] / (suitability[0, 0] * suitability[1, 1]) - 1
    leads = [1 + excess for excess in symbols("a_1:5", positive=True)]
    adapted = product.subs(_adapted(*leads))
    return sign(
        "product over two competitors of the ratio of suitabilities (worse resource to better), "
        "minus 1",
        quantity,
        derived=adapted - 1,
        printed="<",
    )


def _lone_consumer() -> Iterator[Table]:
    """Solve Eqs. 6 for the first consumer alone, when its worse resource renews faster."""
    excess = Symbol("x", positive=True)
    renewal = [1 - RESOURCES[0], 2 + excess - RESOURCES[1]]
    alone = {CAPTURE[0, 0]: 2, VALUE[0, 0]: 2, CAPTURE[0, 1]: 1, VALUE[0, 1]: 1, CONSUMERS[1]: 0}
    # It uses both resources, so each must just meet its requirement, which is 1.
    conditions = [_intake(0, j) - 1 for j in range(2)]
    conditions += [renewal[j] - _consumption(j) for j in range(2)]
    conditions += [sum(SHARE.row(0)) - 1]
    unknowns = [*RESOURCES, *SHARE.row(0), CONSUMERS[0]]
    equations = [each.subs(alone) for each in conditions]
    # We are proving that both shares are positive, so sympy must not assume it.
    (solution,) = sympy.solve(equations, unknowns, dict=True, check=False)
    lead = SHARE[0, 1] - SHARE[0, 0]
    yield sign(
        "a lone consumer's share of time on its worse resource minus that on its better one",
        lead,
        derived=lead.subs(solution),
        printed=">",
    )
    yield sign(
        "its share of time on its better resource",
        SHARE[0, 0],
        derived=solution[SHARE[0, 0]],
        printed=">",
    )


def _web_without_cycles() -> Table:
    """Find a sum of squared disturbances that always falls, which makes the web stable.

    Two predators each have a prey of their own and share a third.
    """
    eats = Matrix([[1, 1, 0], [0, 1, 1]])
    gain = eats.multiply_elementwise(_by_pair("g", 3))
    loss = eats.multiply_elementwise(_by_pair("l", 3))
    regulation = sympy.diag(*symbols("r_1:6", positive=True))
    interaction = sympy.zeros(5)
    interaction[:2, 2:] = gain
    interaction[2:, :2] = -loss.T

    # Find positive weights under which each predator's gain cancels its prey's loss.
    unknown = symbols("a_2:6")
    weighted = sympy.diag(1, *unknown) * interaction
    (solution,) = sympy.solve(list(weighted + weighted.T), unknown, dict=True)
    weights = sympy.diag(1, *(abs(solution[each]) for each in unknown))
    disturbance = Matrix(symbols("x_1:6", real=True, nonzero=True))
    (change,) = 2 * disturbance.T * weights * (interaction - regulation) * disturbance
    quantity = Function("V")(Symbol("t")).diff(Symbol("t"))
    return sign(
        "rate of change of a weighted sum of squared disturbances",
        quantity,
        derived=sympy.expand(change),
        printed="<",
    )
