"""The page for one figure: its controls, its picture, and the paper's statements."""

import asyncio
import io
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any, TypeVar

import panel as pn

from patchselect.core.errors import ConvergenceError, InputError
from patchselect.explore.computed import figure_folders, parameters_of
from patchselect.explore.controls import Control
from patchselect.explore.markup import STYLE, html_pane, part
from patchselect.explore.tasks import Picture, file_of, redraw
from patchselect.papers.catalogue import Folder, papers

Result = TypeVar("Result")

# One thread does all the work of every open page, since matplotlib's settings are global.
_WORKER = ThreadPoolExecutor(max_workers=1)
_DOWNLOADS = {"png": "PNG", "pdf": "PDF", "csv": "Source data"}
_FRAME = """{% extends base %}
{% block postamble %}<meta name="viewport" content="width=device-width">{% endblock %}"""
_COPY = "navigator.clipboard.writeText(source.value)"


def explorer(first: str) -> Any:
    """Return a menu of the figures, above the page of the chosen one."""
    folders = figure_folders()
    # An address such as /?figure=coess_fig3 chooses another first figure.
    asked = pn.state.session_args.get("figure", [b""])[0].decode(errors="replace")
    names = {
        f"{papers()[folder.paper].short}: {folder.title}": name for name, folder in folders.items()
    }
    menu = pn.widgets.Select(
        label="Figure", options=names, value=asked if asked in folders else first, width=330
    )
    holder = pn.Column(sizing_mode="stretch_width")

    def show(*_: Any) -> None:
        try:
            holder[:] = [FigurePage(folders[menu.value]).view]
        except InputError as error:  # in config/, which may have been edited since the start
            holder[:] = [html_pane(part("refused", error, has_figure=False))]

    menu.param.watch(show, "value")
    pn.state.onload(show)
    centred = {"max-width": "1350px", "margin": "0 auto"}
    page = pn.Template(_FRAME)
    page.add_panel("all", pn.Column(menu, holder, sizing_mode="stretch_width", styles=centred))
    return page


class FigurePage:
    """Redraws a figure until it matches the latest values in its controls."""

    def __init__(self, folder: Folder) -> None:
        self._folder, params = folder, parameters_of(folder, {})
        schemas = params.model_json_schema()["properties"]
        self._controls = [Control(key, params, schemas[key], self._changed) for key in schemas]
        self._picture: Picture | None = None
        self._is_working = False
        self._status, self._gaps, self._claims = html_pane(), html_pane(), html_pane()
        self._image = pn.pane.PNG(sizing_mode="scale_width", max_width=820, alt_text=folder.caption)
        self._config = pn.widgets.TextAreaInput(
            label="changes.yaml", disabled=True, rows=6, sizing_mode="stretch_width"
        )
        self._config.stylesheets = ["textarea { font-family: monospace; opacity: 1 !important; }"]
        self._downloads = [self._download(suffix, label) for suffix, label in _DOWNLOADS.items()]
        self.view = self._laid_out()
        self._changed()

    def _laid_out(self) -> Any:
        def area(name: str, *contents: Any) -> Any:
            look = {"css_classes": [name], "stylesheets": [STYLE], "sizing_mode": "stretch_width"}
            return pn.Column(*contents, **look)

        reset, copy = (pn.widgets.Button(label=name) for name in ("Reset", "Copy the changes"))
        reset.on_click(self._reset)
        copy.js_on_click({"source": self._config}, code=_COPY)
        buttons = pn.FlexBox(reset, *self._downloads, copy)
        return area(
            "page",
            area("top", html_pane(part("heading", papers()[self._folder.paper], self._folder))),
            area("figure", self._status, self._image),
            area("controls", *(control.view for control in self._controls)),
            area("rest", buttons, self._gaps, self._claims, self._config),
        )

    def _download(self, suffix: str, label: str) -> Any:
        async def content() -> io.BytesIO:
            assert self._picture  # the button is disabled until there is one
            return io.BytesIO(await _in_background(file_of, self._picture.computed, suffix))

        name = f"{self._folder.target}.{suffix}"
        return pn.widgets.FileDownload(callback=content, filename=name, label=label, disabled=True)

    def _reset(self, _: Any) -> None:
        for control in self._controls:
            control.box.value = control.first_text

    def _changes(self) -> dict[str, str]:
        texts = ((control, control.box.value.strip()) for control in self._controls)
        return {control.key: text for control, text in texts if text != control.first_text}

    def _changed(self) -> None:
        self._status.object = part("working")
        if not self._is_working:
            self._is_working = True
            pn.state.execute(self._redraw_until_current)

    async def _redraw_until_current(self) -> None:
        """Redraw until up to date, skipping values that were replaced during a redraw."""
        changes = None
        while changes != self._changes():
            changes = self._changes()
            try:
                await self._draw(changes)
                status = part("ready", self._picture and self._picture.computed.edited)
            except Exception as error:  # a user's own paper can raise anything
                is_foreseen = isinstance(error, InputError | ConvergenceError)
                message = str(error) if is_foreseen else f"{type(error).__name__}: {error}"
                status = part("refused", message, has_figure=self._picture is not None)
        self._status.object, self._is_working = status, False

    async def _draw(self, changes: dict[str, str]) -> None:
        picture = self._picture = await _in_background(redraw, self._folder, changes)
        edited = picture.computed.edited
        with pn.io.hold():
            self._image.object, self._config.value = picture.png, picture.config_file
            self._gaps.object = part("gaps", picture.gaps, picture.problem)
            self._claims.loading = True  # computed after the picture, so as not to delay it
            for control in self._controls:
                control.mark(edited=control.key in edited)
            for button in self._downloads:
                button.disabled = False
        claims = ""
        try:
            rows = await _in_background(lambda: picture.computed.claims.to_dict("records"))
            claims = part("claims", rows, edited)
        finally:
            self._claims.param.update(object=claims, loading=False)


async def _in_background(work: Callable[..., Result], *arguments: Any) -> Result:
    return await asyncio.get_running_loop().run_in_executor(_WORKER, partial(work, *arguments))
