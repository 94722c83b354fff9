"""The sliders for a number, or for each entry of a short list or matrix."""

from collections.abc import Callable

import numpy as np
import panel as pn

from patchselect.core.arguments import Array
from patchselect.core.errors import InputError
from patchselect.explore import limits
from patchselect.explore.edits import parse_value
from patchselect.explore.markup import html_pane, part

_MOST_ENTRIES = 6


class Sliders:
    """Sliders that follow the text of a value, and report new text when one is released."""

    def __init__(self, schema: limits.Schema, text: str, on_release: Callable[[str], None]) -> None:
        self._schema, self._on_release = limits.of_entries(schema), on_release
        self._values = self._first = _numbers(text)
        self._rows: dict[tuple[int, ...], _Row] = {}
        self.view = pn.Column(sizing_mode="stretch_width", margin=0)

    def follow(self, text: str) -> None:
        """Show the numbers in some text. There are no sliders while it is anything else."""
        self._values = _numbers(text)
        places = list(np.ndindex(self._values.shape))
        if places != list(self._rows):
            self._rows = {place: _Row(place, self._released) for place in places}
            self.view[:] = [row.view for row in self._rows.values()]
        for place, row in self._rows.items():
            # The range stays put unless a value lies outside it.
            usual = self._first if self._first.size else self._values
            row.show(float(self._values[place]), limits.slider_range(self._schema, usual))

    def _released(self, place: tuple[int, ...], value: float) -> None:
        if value != self._values[place]:
            self._values = self._values.copy()
            self._values[place] = value
            self._on_release(_text(self._values))


class _Row:
    """One slider, between the values at its ends."""

    def __init__(self, place: tuple[int, ...], released: Callable[..., None]) -> None:
        name = f"Entry {', '.join(str(index + 1) for index in place)}" if place else ""
        self._slider = pn.widgets.FloatSlider(
            label=name, show_value=bool(place), format="0[.][000000]", sizing_mode="stretch_width"
        )
        self._slider.margin = (0, 12)
        self._slider.param.watch(lambda event: released(place, event.new), "value_throttled")
        self._ends = [html_pane(sizing_mode="fixed", width=38, align="end") for _ in range(2)]
        self.view = pn.Row(self._ends[0], self._slider, self._ends[1], sizing_mode="stretch_width")

    def show(self, value: float, usual: limits.SliderRange) -> None:
        start, end = min(usual.start, value), max(usual.end, value)
        self._slider.param.update(start=start, end=end, step=usual.step, value=value)
        for pane, number in zip(self._ends, (start, end), strict=True):
            pane.object = part("slider_end", number)


def _numbers(text: str) -> Array:
    """Return the few finite numbers in some YAML, or an empty array if it has anything else."""
    try:
        values = np.array(parse_value(text), float)
    except (InputError, TypeError, ValueError):
        return np.empty(0)
    return values if values.size <= _MOST_ENTRIES and np.isfinite(values).all() else np.empty(0)


def _text(values: Array) -> str:
    return f"[{', '.join(map(_text, values))}]" if values.ndim else f"{values:.12g}"
