"""The proofs have no parameters."""

from patchselect.audit.parameters import Section


class Proofs(Section):
    """The paper's formulas, set against what sympy derives from the model."""
