"""One module for each value of a scenario's `model` key, and what they share."""

from dataclasses import dataclass
from typing import Any

from patchselect.core.results import Chart, Table
from patchselect.files.schema import Strict


class Common(Strict):
    """Keys shared by all scenarios. `load` removes them; they are listed for error suggestions."""

    format: Any = None
    model: Any = None
    sweep: Any = None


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
