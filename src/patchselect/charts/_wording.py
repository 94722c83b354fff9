"""Formatting user-supplied names and notes for a plot."""

import textwrap
from collections.abc import Iterable

from matplotlib.figure import Figure

from patchselect.charts import style

MAX_SERIES = 6  # more cannot be told apart
MAX_LABELS = 60  # down the side of a panel
_LONGEST_NAME = 44


def shown(text: object) -> str:
    """Return a name short enough to draw, that will not be read as mathematics."""
    text = str(text)
    if len(text) > _LONGEST_NAME:  # cut the middle, since names often differ only at the end
        text = f"{text[:25]}...{text[-16:]}"
    return style.literal(text)


def remark(figure: Figure, remarks: Iterable[str]) -> None:
    """Put the remarks that are not empty above a figure."""
    if joined := "; ".join(filter(None, remarks)):
        note = textwrap.fill(joined, int(14 * figure.get_figwidth()))
        figure.suptitle(style.literal(f"Note: {note}"))
