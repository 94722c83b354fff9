"""What solving a scenario gives, whatever its model."""

from dataclasses import dataclass
from typing import Any

from patchselect.core.results import Chart, Table


@dataclass(frozen=True)
class Outcome:
    """A solved scenario.

    Attributes
    ----------
    text, table
        For the terminal, and for CSV.
    facts
        Values that describe the whole solution, such as its residual.
    measures
        The values that a sweep plots, as ``measures[quantity][series]``.
    warning
        Why the result must not be taken at face value, if there is a reason.
    """

    text: str
    table: Table
    facts: dict[str, Any]
    chart: Chart
    measures: dict[str, dict[str, float]]
    warning: str = ""
