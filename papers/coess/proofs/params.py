"""The proofs have no parameters."""

from patchselect.audit.parameters import Section


class Proofs(Section):
    """The paper's formulas, derived symbolically from the dynamics within patches."""
