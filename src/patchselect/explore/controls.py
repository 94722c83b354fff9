"""The control for one parameter, made from its declaration in params.py."""

from collections.abc import Callable
from typing import Any

import panel as pn

from patchselect.audit.parameters import Section
from patchselect.explore import limits
from patchselect.explore.markup import html_pane, part
from patchselect.files._documents import flow


class Control:
    """A box that takes a value as the config would, with a slider if the value is a number."""

    def __init__(
        self, key: str, params: Section, schema: limits.Schema, on_change: Callable[[], None]
    ) -> None:
        self.key, self._declared = key, params.declared()[key]
        self._allowed = limits.in_words(schema)
        value = params.model_dump()[key]
        # A default range keeps its short form, {start, stop, points}.
        self.first_text = flow(value if key in params.edited() else self._declared.value)
        look = {"label": key, "value": self.first_text, "sizing_mode": "stretch_width"}
        choices = ["true", "false"] if schema.get("type") == "boolean" else schema.get("enum")
        if choices:
            self.box = pn.widgets.Select(options=list(map(str, choices)), **look)
        else:
            self.box = pn.widgets.TextInput(**look)
        self.box.param.watch(lambda _: on_change(), "value")
        self._about = html_pane()
        self.mark(edited=key in params.edited())
        is_number = schema.get("type") in ("number", "integer") and not choices
        slider = [self._slider(limits.slider_range(schema, value), value)] if is_number else []
        self.view = pn.Column(self.box, *slider, self._about, sizing_mode="stretch_width")

    def mark(self, *, edited: bool) -> None:
        """Describe the parameter, and say whether its value is still the default one."""
        default = flow(self._declared.value)
        self._about.object = part("parameter", self._declared, default, self._allowed, edited)

    def _slider(self, reach: limits.SliderRange, value: float) -> Any:
        slider = pn.widgets.FloatSlider(
            **reach._asdict(), value=value, show_value=False, sizing_mode="stretch_width"
        )
        slider.margin = (0, 18)

        def typed() -> float | None:
            try:
                return float(self.box.value)
            except ValueError:
                return None  # config validation will report the error

        def follow_slider(_: Any) -> None:
            if slider.value != typed():
                self.box.value = f"{slider.value:.12g}"

        def follow_box(_: Any) -> None:
            if (number := typed()) is not None and reach.start <= number <= reach.end:
                slider.value = number

        slider.param.watch(follow_slider, "value")
        self.box.param.watch(follow_box, "value")
        return slider
