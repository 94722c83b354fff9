"""The controls for a figure's parameters, made from their declarations in params.py."""

import inspect
import re
from collections.abc import Callable, Sequence
from typing import Any

import panel as pn

from patchselect.audit.parameters import Section
from patchselect.explore import limits
from patchselect.explore.edits import Edits
from patchselect.explore.markup import STYLE, folded, html_pane, part
from patchselect.explore.sliders import Sliders
from patchselect.files._documents import flow


class Controls:
    """The ecological parameters, followed by the numerical settings, which are folded away."""

    def __init__(self, params: Section, on_edit: Callable[[str, str], None]) -> None:
        schemas = params.model_json_schema()["properties"]
        # A figure's own parameters, which are its subject, come before those that it inherits.
        keys = (key for each in type(params).__mro__ for key in inspect.get_annotations(each))
        self.by_key = {
            key: Control(key, params, schemas[key], on_edit)
            for key in dict.fromkeys([*keys, *schemas])
            if key in schemas
        }
        ecology: list[Any] = []
        self._settings = folded(html_pane(part("settings_heading")))
        for key, control in self.by_key.items():
            (self._settings if schemas[key].get("numerical") else ecology).append(control.view)
        settings = [self._settings] if len(self._settings) else []
        self.view = pn.Column(*ecology, *settings, sizing_mode="stretch_width")

    def show(self, edits: Edits) -> None:
        """Show these edits, and the first value of every other parameter."""
        for key, control in self.by_key.items():
            control.show(edits.get(key, control.first_text))
            if key in edits and control.view in self._settings.objects:
                self._settings.collapsed = False

    def on_typing(self, notify: Callable[[str, str], None]) -> None:
        """Call a function with the key and the text of a box at each keystroke."""
        for key, control in self.by_key.items():
            if isinstance(control.box, pn.widgets.TextInput):
                control.box.param.watch(
                    lambda event, key=key: notify(key, event.new), "value_input"
                )

    def mark(self, edited: Sequence[str]) -> None:
        for key, control in self.by_key.items():
            control.mark(edited=key in edited)


class Control:
    """A box that takes a value as the config would, with sliders if it has a few numbers."""

    def __init__(
        self, key: str, params: Section, schema: limits.Schema, on_edit: Callable[[str, str], None]
    ) -> None:
        self._declared = params.declared()[key]
        # A default range keeps its short form, {start, stop, points}.
        value = params.model_dump()[key] if key in params.edited() else self._declared.value
        self.first_text = flow(value)
        look: dict[str, Any] = {
            "label": key,
            "value": self.first_text,
            "sizing_mode": "stretch_width",
        }
        look |= {"css_classes": ["box"], "stylesheets": [STYLE], "margin": (2, 0)}
        choices = ["true", "false"] if schema.get("type") == "boolean" else schema.get("enum")
        if choices:
            self.box: Any = pn.widgets.Select(options=list(map(str, choices)), **look)
        else:
            self.box = pn.widgets.TextInput(**look)
        self.box.param.watch(lambda event: on_edit(key, event.new.strip()), "value")

        is_number = limits.of_entries(schema).get("type") in ("number", "integer")
        has_sliders = is_number and not choices and key != "seed"
        self._sliders = [Sliders(schema, self.first_text, self.show)] if has_sliders else []
        self._allowed = limits.in_words(schema)
        name, *details = re.split(r"[;:] ", self._declared.meaning, maxsplit=1)
        self._details, self._about = "".join(details), html_pane()
        parts = html_pane(part("label", name)), self.box, *(each.view for each in self._sliders)
        self.view = pn.Column(
            *parts, self._about, sizing_mode="stretch_width", css_classes=["control"]
        )
        self.mark(edited=key in params.edited())

    def show(self, text: str) -> None:
        if text in getattr(self.box, "options", [text]):  # a menu cannot show an invalid value
            self.box.value = text
        for sliders in self._sliders:
            sliders.follow(text)

    def mark(self, *, edited: bool) -> None:
        """Describe the parameter, and say whether its value is still the default one."""
        default, origin = flow(self._declared.value), self._declared.origin
        self._about.object = part(
            "parameter", origin, default, self._details, self._allowed, edited
        )
