import pandas as pd
import pytest
import sympy

from patchselect.audit.algebra import identity, sign
from patchselect.audit.claims import verdict_of
from patchselect.audit.findings import proved

x, y = sympy.symbols("x y", positive=True)
SQUARE, SHORT = (x + y) ** 2, x**2 + y**2


@pytest.mark.parametrize(
    ("rows", "verdict", "measured"),
    [
        (identity("it", x, derived=SQUARE, printed=SQUARE.expand()), "reproduced", "exactly 0"),
        (identity("it", x, derived=SQUARE, printed=SHORT), "not reproduced", "leaves -2*x*y"),
        (
            identity("it", x, derived=SQUARE, printed=SHORT, corrected=SHORT + 2 * x * y),
            "reproduced with correction",
            "As printed: leaves -2*x*y. Corrected: exactly 0",
        ),
        (sign("it", x, derived=SQUARE - SHORT, printed=">"), "reproduced", "it is 2*x*y"),
        (sign("it", x, derived=SQUARE - SHORT, printed="≤"), "not reproduced", "it is 2*x*y"),
        (sign("it", x, derived=x - y, printed=">"), "inconclusive", "it is x - y"),
    ],
)
def test_a_proof_gives_an_exact_zero_or_what_is_left(rows, verdict, measured):
    finding = proved({"proofs": pd.DataFrame(rows)}, "it")
    assert (verdict_of(finding), finding.measured) == (verdict, measured)
    assert all(markup.startswith("<math>") for _, markup in finding.equations)


def test_a_float_is_no_proof():
    with pytest.raises(ValueError, match="exact"):
        identity("it", x, derived=x / 3, printed=0.333 * x)
