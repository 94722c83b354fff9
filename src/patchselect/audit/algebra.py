"""Checking a paper's formulas against those that sympy derives from the model's definition.

A paper's `proofs` section stacks the rows that these functions return into a table called "proofs".
Its claims read that table through `findings.proved`.
"""

import html
from collections.abc import Iterable
from typing import Any

import sympy
from sympy.printing.mathml import mathml

from patchselect.core.results import Table, stack, table

Expression = Any  # a sympy scalar or matrix


def identity(
    name: str,
    quantity: Expression,
    *,
    derived: Expression,
    printed: Expression,
    corrected: Expression | None = None,
) -> Table:
    """Compare the printed formula, and any corrected one, with the derived formula.

    `quantity` is the left-hand side of the formula.
    """
    rows = []
    for reading, formula in _readings(printed, corrected):
        remainder = _simplified(sympy.sympify(formula) - derived)
        parts = list(remainder) if getattr(remainder, "is_Matrix", False) else [remainder]
        if all(part == 0 for part in parts):
            verdict = {"outcome": "holds", "result": "the difference is exactly 0", "remainder": ""}
        else:
            outcome = "fails" if any(map(_is_nonzero_somewhere, parts)) else "undecided"
            verdict = {
                "outcome": outcome,
                "result": f"the difference is {remainder}",
                "remainder": _typeset(remainder),
            }
        statement = _typeset(quantity, "=", formula)
        criterion = "the formula equals the derived one"
        rows.append(
            table(name=name, reading=reading, criterion=criterion, statement=statement, **verdict)
        )
    return stack(rows)


def sign(
    name: str,
    quantity: Expression,
    *,
    derived: Expression,
    printed: str,
    corrected: str | None = None,
) -> Table:
    """Check a claimed sign ("<", "≤", "≥" or ">"), using the assumptions on the symbols.

    State a hypothesis by substitution: for v > 2 r, put v = 2 r + excess with a positive excess.
    """
    value = sympy.factor(_simplified(derived))
    known = {
        "<": value.is_negative,
        "≤": value.is_nonpositive,
        "≥": value.is_nonnegative,
        ">": value.is_positive,
    }
    rows = [
        table(
            name=name,
            reading=reading,
            criterion=f"the derived expression is {relation} 0",
            statement=_typeset(quantity, relation, 0),
            outcome={True: "holds", False: "fails", None: "undecided"}[known[relation]],
            result=f"the derived expression equals {value}",
            remainder="" if known[relation] else _typeset(value),
        )
        for reading, relation in _readings(printed, corrected)
    ]
    return stack(rows)


def _readings(printed: Any, corrected: Any) -> Iterable[tuple[str, Any]]:
    yield "printed", printed
    if corrected is not None:
        yield "corrected", corrected


def _simplified(expression: Expression) -> Expression:
    if getattr(expression, "is_Matrix", False):
        return expression.applyfunc(_simplified)
    if expression.has(sympy.Float):
        raise ValueError(f"a proof must be exact, but {expression} contains a float; use Rational")
    reduced = sympy.factor(sympy.together(expression))
    return reduced if reduced == 0 or reduced.is_rational_function() else sympy.simplify(reduced)


def _is_nonzero_somewhere(expression: Expression) -> bool:
    """Evaluate a remainder at a few points, since it may be zero even if it did not simplify."""
    unknowns = sorted(expression.atoms(sympy.Symbol), key=str)
    for trial in range(1, 4):
        point = {}
        for i, symbol in enumerate(unknowns):
            # Arbitrary exact values, of the kind and sign that the symbol is assumed to have.
            size = trial + i + 1 if symbol.is_integer else sympy.Rational(trial + i, 2 * i + 7)
            point[symbol] = -size if symbol.is_negative else size
        value = sympy.N(expression.subs(point), 30)
        if value.is_finite and value.is_number and abs(value) > 1e-20:
            return True
    return False


def _typeset(*parts: Expression) -> str:
    """Return MathML for expressions and the relation signs between them."""
    marked = (
        f"<mo>{html.escape(part)}</mo>"
        if isinstance(part, str)
        else mathml(sympy.sympify(part), printer="presentation")
        for part in parts
    )
    return f"<math><mrow>{''.join(marked)}</mrow></math>"
