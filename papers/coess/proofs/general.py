"""The results that hold for any community, derived for one of its species in three patches."""

from collections.abc import Iterator

import sympy
from sympy import Matrix, Symbol, symbols

from patchselect.audit.algebra import Expression, identity, sign
from patchselect.core.results import Table
from patchselect.papers.coess.proofs.model import (
    Vector,
    advantage,
    dot,
    gradient,
    log_growth,
    root,
    symmetric,
    variance,
)

RATES = symbols("mu^1:4")  # the mean local growth rates, whatever sets them
NOISE = symmetric("sigma", 3)
_SECOND, _THIRD = symbols("p^2:4", positive=True)
SHARES = [1 - _SECOND - _THIRD, _SECOND, _THIRD]
STRATEGIES = {
    "one patch": [1, 0, 0],
    "two patches": [1 - _SECOND, _SECOND, 0],
    "three patches": SHARES,
}
FIRST_PATCH, SECOND_PATCH = [1, 0, 0], [0, 1, 0]
LOCAL_RATE = Symbol("r^1")


def proofs() -> Iterator[Table]:
    yield from _conditions()
    yield from _uninvadable()
    yield from _sinks()
    yield from _sole_patch()
    yield from _special_noise()


def stable_rates(shares: Vector, covariance: Matrix) -> list[Expression]:
    """Return the mean local growth rates at which a resident has zero growth and is uninvadable.

    In an empty patch, growth may be any amount below the level at which entering would be favoured.
    """
    shortfall = symbols("shortfall^1:4", nonnegative=True)
    gains = advantage(shares, RATES, covariance)
    conditions = [log_growth(shares, RATES, covariance)]
    for patch in (1, 2):  # the first patch is always occupied, and its condition then follows
        conditions.append(gains[patch] + (shortfall[patch] if shares[patch] == 0 else 0))
    (rates,) = sympy.linsolve([sympy.expand(each) for each in conditions], RATES)
    return list(rates)


def _conditions() -> Iterator[Table]:
    mutant = symbols("q^1:4")
    yield identity(
        "Eq. 7",
        Symbol("I"),
        derived=log_growth(mutant, RATES, NOISE),
        printed=dot(mutant, RATES) - variance(mutant, NOISE) / 2,
    )

    shares = symbols("p^1:4")
    mean, spread, covariance = dot(shares, RATES), variance(shares, NOISE), NOISE * Matrix(shares)
    yield identity(
        "Eq. 9",
        Symbol("advantage^1"),
        derived=advantage(shares, RATES, NOISE)[0],
        printed=(RATES[0] - covariance[0]) - (mean - spread),
    )
    yield identity(
        "Eq. 27",
        RATES[0],
        derived=stable_rates(SHARES, NOISE)[0],
        printed=dot(SHARES, NOISE.row(0)) - variance(SHARES, NOISE) / 2,
    )

    # A mutation shifts a small share between two patches, chosen in proportion to their shares.
    size, net_flow = Symbol("epsilon"), 0
    for other in (1, 2):
        swapped = Matrix(SHARES) + size * (sympy.eye(3).col(0) - sympy.eye(3).col(other))
        net_flow += SHARES[0] * SHARES[other] * log_growth(swapped, RATES, NOISE).diff(size)
    slopes = gradient(SHARES, RATES, NOISE)
    yield identity(
        "Eq. 8",
        sympy.Derivative(Symbol("p^1"), Symbol("t")),
        derived=sympy.expand(sympy.sympify(net_flow).subs(size, 0)),
        printed=SHARES[0] * (slopes[0] - dot(SHARES, slopes)),
    )


def _rate_at_a_coess(mutant: Vector, resident: Vector) -> Expression:
    """Return a mutant's growth rate, given that the noise is not degenerate.

    That hypothesis gives the difference between its noise and the resident's a positive variance.
    """
    rate = log_growth(mutant, stable_rates(resident, NOISE), NOISE)
    difference = [q - p for q, p in zip(mutant, resident, strict=True)]
    hypothesis = variance(difference, NOISE) - Symbol("Var", positive=True)
    _, remainder = sympy.div(sympy.expand(rate), sympy.expand(hypothesis), NOISE[0, 0])
    return remainder


def _uninvadable() -> Iterator[Table]:
    second, third = symbols("q^2:4", nonnegative=True)
    for name, resident in STRATEGIES.items():
        rate = _rate_at_a_coess([1 - second - third, second, third], resident)
        yield sign(f"Prop. B.2, {name}", Symbol("I"), derived=rate, printed="<")


def _sinks() -> Iterator[Table]:
    for name in ("two patches", "three patches"):
        rate = _rate_at_a_coess(FIRST_PATCH, STRATEGIES[name])
        yield sign(f"Prop. D.1, {name}", LOCAL_RATE, derived=rate, printed="<")

    # A buffer's covariance with the region is negative. The regional variance is positive.
    buffering, regional = Symbol("Cov", negative=True), Symbol("V", positive=True)
    rate = stable_rates(SHARES, NOISE)[0]
    rate = rate.subs(NOISE[1, 1], root(variance(SHARES, NOISE) - regional, NOISE[1, 1]))
    rate = rate.subs(NOISE[0, 0], root(dot(SHARES, NOISE.row(0)) - buffering, NOISE[0, 0]))
    yield sign("Buffers", RATES[0], derived=sympy.cancel(rate), printed="<")


def _highest_rates(covariance: Matrix) -> list[Expression]:
    """Return the highest mean growth rates at which a species uses only the first patch."""
    rates = Matrix(stable_rates(FIRST_PATCH, covariance))
    shortfalls = rates.free_symbols - covariance.free_symbols
    return list(rates.xreplace(dict.fromkeys(shortfalls, sympy.S.Zero)))


def _sole_patch() -> Iterator[Table]:
    size, rho = symbols("sigma rho")
    alike = size**2 * (rho * sympy.ones(3) + (1 - rho) * sympy.eye(3))
    for name, covariance, bound in (
        ("Eq. 10", NOISE, -(NOISE[0, 0] - 2 * NOISE[0, 1] + NOISE[1, 1]) / 2),
        ("Eq. 10, equal variances and correlations", alike, -(size**2) * (1 - rho)),
    ):
        highest = log_growth(SECOND_PATCH, _highest_rates(covariance), covariance)
        yield identity(name, Symbol("bound"), derived=highest, printed=bound)
        rate = log_growth(SECOND_PATCH, stable_rates(FIRST_PATCH, covariance), covariance)
        margin = Symbol("r^2") - Symbol("bound")
        yield sign(
            f"{name}, direction of the inequality", margin, derived=rate - bound, printed="≤"
        )

    # The resident's long-run growth is zero, which fixes its mean growth in the occupied patch.
    own = {RATES[0]: root(log_growth(FIRST_PATCH, RATES, NOISE), RATES[0])}
    limit = NOISE[0, 1] - NOISE[0, 0] / 2
    yield identity(
        "Prop. D.2",
        Symbol("advantage^2"),
        derived=advantage(FIRST_PATCH, RATES, NOISE)[1].subs(own),
        printed=RATES[0] - limit,
        corrected=RATES[1] - limit,
    )


def _special_noise() -> Iterator[Table]:
    synchronous = Symbol("sigma") ** 2 * sympy.ones(3)
    rate = log_growth(FIRST_PATCH, stable_rates(SHARES, synchronous), synchronous)
    yield identity("Synchrony", LOCAL_RATE, derived=rate, printed=0)

    independent = sympy.diag(*symbols("sigma^11 sigma^22 sigma^33", positive=True))
    odds = Symbol("odds", nonnegative=True)  # of the second patch against the first
    rates = stable_rates([1 / (1 + odds), odds / (1 + odds), 0], independent)
    yield sign("Prop. D.3", RATES[2], derived=rates[2], printed="≤")
