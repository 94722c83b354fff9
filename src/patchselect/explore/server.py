"""Serving the page, to this machine only."""

import webbrowser
from contextlib import suppress

from patchselect.core._imports import import_extra
from patchselect.explore.computed import figure_folder, figures, load_config

_LOOPBACK = "127.0.0.1"
# A web site can point its own name at this machine (DNS rebinding), so other names are refused.
_OTHER_HOSTS = r"(?!(127\.0\.0\.1|localhost|\[::1\])$).*"


def serve(figure: str | None, port: int | None, *, open_browser: bool) -> None:
    """Serve the page until Ctrl-C, on any free port unless one is given."""
    for library in ("panel", "pebble"):
        import_extra(library, "explore", needed_for="the page")
    from bokeh.server.server import BaseServer
    from bokeh.server.tornado import BokehTornado
    from panel.io.application import build_applications
    from tornado import httpserver, ioloop, netutil, web

    from patchselect.explore.page import Page
    from patchselect.explore.worker import Worker

    first = figure_folder(figure or figures()[0]).target
    load_config()  # so that any error in it is reported in the terminal
    sockets = netutil.bind_sockets(port or 0, _LOOPBACK)
    port = sockets[0].getsockname()[1]

    routes = BokehTornado(
        build_applications(lambda: Page(first).frame, title="patchselect"),
        extra_websocket_origins=[f"{_LOOPBACK}:{port}", f"localhost:{port}"],
        check_unused_sessions_milliseconds=2000,  # so that a closed tab's work soon stops
    )
    routes.add_handlers(_OTHER_HOSTS, [(r".*", web.ErrorHandler, {"status_code": 403})])
    listener, loop = httpserver.HTTPServer(routes), ioloop.IOLoop.current()
    listener.add_sockets(sockets)
    BaseServer(loop, routes, listener).start()
    address = f"http://{_LOOPBACK}:{port}/"
    print(f"The page is at {address} (Ctrl-C stops it)", flush=True)
    if open_browser:
        webbrowser.open(address)
    with suppress(KeyboardInterrupt):
        loop.start()
    Worker.close_all()
