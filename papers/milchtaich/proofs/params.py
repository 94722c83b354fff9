"""The proofs have no parameters."""

from patchselect.audit.parameters import Section


class Proofs(Section):
    """The paper's formulas, compared with what sympy derives from the model."""
