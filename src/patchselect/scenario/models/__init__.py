"""One module for each value of a scenario's `model` key."""

from typing import Any

from patchselect.files.schema import Strict


class Common(Strict):
    """Keys of any scenario. `load` takes them first; they are here to be suggested in errors."""

    format: Any = None
    model: Any = None
    sweep: Any = None
