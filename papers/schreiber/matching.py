"""The one closed form that a figure draws. The proofs check this same function."""

from typing import Any


def isolated_abundance(birth: Any, death: Any, capacity: Any, variance: Any) -> Any:
    """Return the mean abundance of a source with no immigrants, for numbers or for symbols."""
    return capacity * (1 - (death + variance / 2) / birth)
