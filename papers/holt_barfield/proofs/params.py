"""The proofs have no parameters."""

from patchselect.audit.parameters import Section


class Proofs(Section):
    """The paper's algebra, derived with sympy from the definitions of its three models."""
