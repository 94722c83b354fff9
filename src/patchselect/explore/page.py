"""The page in one browser tab: a menu of the figures, and the parts of the chosen one."""

from collections import defaultdict

import panel as pn
from bokeh.models import CustomJS

from patchselect.core.errors import InputError
from patchselect.explore.computed import figure_folder, figure_folders
from patchselect.explore.edits import Edits, as_query, from_query
from patchselect.explore.figure_page import FigurePage
from patchselect.explore.markup import FRAME, html_pane, part
from patchselect.explore.worker import Worker
from patchselect.papers.catalogue import papers

_AREAS = "buttons", "figure", "controls", "caption", "claims"  # of frame.html.j2


class Page:
    """Opens on the figure and edits in its address, or else on the figure `first`."""

    def __init__(self, first: str) -> None:
        self._figures, edits = figure_folders(), from_query(pn.state.session_args)
        self._asked = edits.pop("figure", first)
        self._edits: dict[str, Edits] = defaultdict(dict, {self._asked: edits})
        names = {
            f"{papers()[each.paper].short}: {each.title}": name
            for name, each in self._figures.items()
        }
        chosen = self._asked if self._asked in self._figures else first
        self._menu = pn.widgets.Select(label="Figure", options=names, value=chosen, margin=3)
        self._areas = {name: pn.Column(html_pane(), sizing_mode="stretch_width") for name in _AREAS}
        self._shown: FigurePage | None = None

        self.frame = pn.Template(FRAME, location=True)
        for name, content in {"menu": self._menu, **self._areas}.items():
            self.frame.add_panel(name, content)
        pn.state.curdoc.js_on_event("connection_lost", CustomJS(code="showDisconnected()"))
        self._location = pn.state.location
        pn.state.onload(self._start)

    def _start(self) -> None:
        """Start work once a browser has connected, so that merely requesting the page is cheap."""
        self._worker = Worker()
        pn.state.on_session_destroyed(lambda _: self._close())
        self._menu.param.watch(lambda _: self._choose(), "value")
        self._show(self._menu.value)
        if self._asked not in self._figures:
            self._areas["figure"].insert(0, html_pane(part("no_such_figure", self._asked)))

    def _close(self) -> None:
        if self._shown:
            self._shown.stop()
        self._worker.close()

    def _choose(self) -> None:
        self._update_address()
        self._show(self._menu.value)

    def _show(self, name: str) -> None:
        if self._shown:
            self._shown.stop()
        try:
            figure, edits = figure_folder(name), self._edits[name]
            self._shown = FigurePage(figure, edits, self._worker, self._update_address)
            contents = self._shown.areas()
        except InputError as error:  # in config/, which may have been edited since the start
            contents = {"figure": [html_pane(part("refused", error, has_figure=False))]}
        with pn.io.hold():
            for area, column in self._areas.items():
                column[:] = contents.get(area, [])

    def _update_address(self) -> None:
        name = self._menu.value
        self._location.search = as_query(self._figures[name], self._edits[name])
