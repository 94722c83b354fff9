"""The proofs have no parameters."""

from patchselect.audit.parameters import Section


class Proofs(Section):
    """Proofs: the conditions for an ESS and for habitat partitioning, derived from the model."""
