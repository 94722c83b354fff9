"""The proofs section, which has no parameters."""

from patchselect.audit.parameters import Section


class Proofs(Section):
    """The paper's formulas, each compared with what sympy derives from Eq. 2."""
