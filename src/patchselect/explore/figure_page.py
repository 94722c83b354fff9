"""The parts of the page for one figure: its controls, its picture, and the paper's statements."""

import asyncio
import io
import time
from base64 import b64encode
from collections.abc import Callable
from typing import Any

import panel as pn

from patchselect.core.errors import ConvergenceError, InputError
from patchselect.explore import tasks
from patchselect.explore.claim_list import ClaimList
from patchselect.explore.controls import Controls
from patchselect.explore.defaults import default_outcomes, default_picture, other_runs
from patchselect.explore.edits import Edits, as_config_file, parameters_with
from patchselect.explore.markup import html_pane, part
from patchselect.explore.tasks import Picture
from patchselect.explore.worker import Worker
from patchselect.papers.catalogue import Folder, papers

_DOWNLOADS = {"png": "PNG", "pdf": "PDF", "csv": "Source data"}
_COPY = "navigator.clipboard.writeText(source.value)"


class FigurePage:
    """Keeps a figure up to date with `edits`, which it changes in place as the user does."""

    def __init__(
        self, figure: Folder, edits: Edits, worker: Worker, on_edit: Callable[[], None]
    ) -> None:
        self._figure, self._edits, self._worker, self._on_edit = figure, edits, worker, on_edit
        self._controls, self._claims = (
            Controls(parameters_with(figure, {}), self._edit),
            ClaimList(),
        )
        self._status, self._image, self._gaps = html_pane(), html_pane(), html_pane()
        self._pictures: dict[str, Picture] = {}
        self._side_by_side = pn.widgets.Checkbox(label="Show the default beside it", visible=False)
        self._side_by_side.param.watch(lambda _: self._show_pictures(), "value")
        self._config = pn.widgets.TextAreaInput(
            label="changes.yaml", disabled=True, rows=5, sizing_mode="stretch_width", margin=0
        )
        self._config.stylesheets = ["textarea { font-family: monospace; opacity: 1 !important; }"]
        self._downloads = [self._download(suffix, label) for suffix, label in _DOWNLOADS.items()]
        self._controls.on_typing(self._preview)
        self._work: list[asyncio.Task[Any]] = []
        self._controls.show(edits)
        self._update()

    def areas(self) -> dict[str, list[Any]]:
        """Return what goes in each area of the page."""
        reset, copy = (pn.widgets.Button(label=name) for name in ("Reset", "Copy the changes"))
        reset.on_click(lambda _: self._replace_edits({}))
        copy.js_on_click({"source": self._config}, code=_COPY)
        for button in (reset, *self._downloads, copy):
            button.param.update(margin=3, height=31)
        heading = html_pane(part("heading", papers()[self._figure.paper], self._figure))
        return {
            "buttons": [pn.FlexBox(reset, *self._downloads)],
            "figure": [self._status, self._image, self._side_by_side],
            "controls": [self._controls.view],
            "caption": [heading, self._gaps, self._config, copy],
            "claims": [self._claims.view],
        }

    def stop(self) -> None:
        """Cancel whatever is being computed."""
        for task in self._work:
            task.cancel()

    def _edit(self, key: str, text: str) -> None:
        first_text = self._controls.by_key[key].first_text
        if text != self._edits.get(key, first_text):
            edits = self._edits | {key: text}
            if text == first_text:
                del edits[key]
            self._replace_edits(edits)

    def _preview(self, key: str, text: str) -> None:
        """Let the browser copy a value that has been typed but not yet entered."""
        self._config.value = as_config_file(self._figure, self._edits | {key: text})

    def _replace_edits(self, edits: Edits) -> None:
        self._edits.clear()
        self._edits.update(edits)
        self._controls.show(edits)
        self._on_edit()
        self._update()

    def _update(self) -> None:
        self.stop()
        self._config.value = as_config_file(self._figure, self._edits)
        self._status.object, self._claims.view.loading = part("working", 0), True
        self._drawing = asyncio.create_task(self._draw())
        self._work = [self._drawing, asyncio.create_task(self._report())]

    async def _draw(self) -> tuple[Picture, list[str]]:
        """Show the picture, and return it with the names of the edited parameters."""
        params = parameters_with(self._figure, self._edits)
        edited = params.edited()
        default = await default_picture(self._worker, self._figure)
        picture = default
        if edited:
            values = params.model_dump()
            picture = await self._worker.run(tasks.draw, self._figure, values, default.curves)
        with pn.io.hold():
            self._pictures = {"Default": default, "Edited": picture}
            self._gaps.object = part("gaps", picture.gaps, picture.problem)
            self._side_by_side.visible = bool(edited) and not default.curves
            self._show_pictures()
            self._controls.mark(edited)
            self._status.object = part("ready", edited, has_faint_curves=bool(default.curves))
        return picture, edited

    async def _report(self) -> None:
        """Say how the drawing is going, and then test the claims, so as not to delay it."""
        drawing, started = self._drawing, time.monotonic()
        while not (await asyncio.wait([drawing], timeout=1))[0]:
            seconds = round(time.monotonic() - started)
            self._status.object = part("working", seconds, self._worker.is_compiling)
        try:
            self._enable_downloads(drawing.exception() is None)
            picture, edited = drawing.result()
            outcomes = defaults = await default_outcomes(self._worker, self._figure)
            if edited:
                runs = [picture.run, *await other_runs(self._worker, self._figure)]
                outcomes = await self._worker.run(tasks.judge, self._figure, runs)
            with pn.io.hold():
                self._claims.show(outcomes, defaults, edited=bool(edited))
        except Exception as error:  # a user's own paper can raise anything
            is_foreseen = isinstance(error, InputError | ConvergenceError)
            message = str(error) if is_foreseen else f"{type(error).__name__}: {error}"
            is_stale = bool(self._image.object and drawing.exception())
            self._status.object = part("refused", message, has_figure=is_stale)
        self._claims.view.loading = False

    def _show_pictures(self) -> None:
        images = {name: b64encode(each.png).decode() for name, each in self._pictures.items()}
        if self._side_by_side.visible and self._side_by_side.value:
            self._image.object = part("pair", images, self._figure.caption)
        else:
            self._image.object = part("image", images["Edited"], self._figure.caption)

    def _enable_downloads(self, enabled: bool) -> None:
        for button in self._downloads:
            button.disabled = not enabled

    def _download(self, suffix: str, label: str) -> Any:
        async def content() -> io.BytesIO:
            # Clicking here may just have entered a typed value, so wait for the latest picture.
            while not self._drawing.done():
                await asyncio.wait([self._drawing])
            if self._drawing.exception():  # which the page shows
                raise asyncio.CancelledError
            picture, _ = self._drawing.result()
            return io.BytesIO(
                await self._worker.run(tasks.file_of, self._figure, picture.run, suffix)
            )

        name = f"{self._figure.target}.{suffix}"
        return pn.widgets.FileDownload(callback=content, filename=name, label=label, disabled=True)
