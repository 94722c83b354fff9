"""One module for each value of a scenario's `model` key."""

from typing import Any

from patchselect.files.schema import Strict


class Common(Strict):
    """Keys shared by all scenarios. `load` removes them; they are listed for error suggestions."""

    format: Any = None
    model: Any = None
    sweep: Any = None
