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
        (
            identity("it", x, derived=SQUARE, printed=SQUARE.expand()),
            "reproduced",
            "the difference is exactly 0",
        ),
        (
            identity("it", x, derived=SQUARE, printed=SHORT),
            "not reproduced",
            "the difference is -2*x*y",
        ),
        (
            identity("it", x, derived=SQUARE, printed=SHORT, corrected=SHORT + 2 * x * y),
            "reproduced with correction",
            "As printed: the difference is -2*x*y. Corrected: the difference is exactly 0",
        ),
        (
            sign("it", x, derived=SQUARE - SHORT, printed=">"),
            "reproduced",
            "the derived expression equals 2*x*y",
        ),
        (
            sign("it", x, derived=SQUARE - SHORT, printed="≤"),
            "not reproduced",
            "the derived expression equals 2*x*y",
        ),
        (
            sign("it", x, derived=x - y, printed=">"),
            "inconclusive",
            "the derived expression equals x - y",
        ),
    ],
)
def test_a_proof_gives_an_exact_zero_or_what_is_left(rows, verdict, measured):
    finding = proved({"proofs": pd.DataFrame(rows)}, "it")
    assert (verdict_of(finding), finding.measured) == (verdict, measured)
    assert all(markup.startswith("<math>") for _, markup in finding.equations)


def test_a_float_is_no_proof():
    with pytest.raises(ValueError, match="exact"):
        identity("it", x, derived=x / 3, printed=0.333 * x)
