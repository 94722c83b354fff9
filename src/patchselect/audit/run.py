"""A finished simulation, as it is passed to aggregation and to the audit."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Generic, TypeVar

from patchselect.audit.parameters import Section
from patchselect.core.errors import InputError, suggest

if TYPE_CHECKING:
    import pandas as pd

Params = TypeVar("Params", bound=Section, covariant=True)


class UnknownTableError(InputError, KeyError):
    """A simulation has no table of this name."""

    __str__ = InputError.__str__  # KeyError.__str__ would put the message in quotes


@dataclass(frozen=True)
class Run(Generic[Params]):
    """A section's parameters and its tables; ``run["name"]`` is a table."""

    params: Params
    tables: "dict[str, pd.DataFrame]"

    def __getitem__(self, name: str) -> "pd.DataFrame":
        try:
            return self.tables[name]
        except KeyError:
            problem = f"the simulation of {type(self.params).__name__} has no table {name!r}"
            raise UnknownTableError(f"{problem}; {suggest(name, self.tables)}") from None
