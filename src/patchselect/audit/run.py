"""A finished simulation, as aggregation and the audit see it."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Generic, TypeVar

from patchselect.audit.parameters import Section

if TYPE_CHECKING:
    import pandas as pd

Params = TypeVar("Params", bound=Section, covariant=True)


@dataclass(frozen=True)
class Run(Generic[Params]):
    """A section's parameters and its tables; ``run["name"]`` is a table."""

    params: Params
    tables: "dict[str, pd.DataFrame]"

    def __getitem__(self, name: str) -> "pd.DataFrame":
        return self.tables[name]
