"""Serving the page with Panel, on localhost only."""

import socket
import webbrowser
from contextlib import suppress

from patchselect.core._imports import import_extra
from patchselect.explore.computed import figure_folder, figures, load_config

_LOOPBACK = "127.0.0.1"


def serve(figure: str | None, port: int | None, *, open_browser: bool) -> None:
    """Serve the page until Ctrl-C, on any free port unless one is given."""
    panel = import_extra("panel", "explore", needed_for="the page")
    from patchselect.explore.figure_page import explorer

    first = figure_folder(figure or figures()[0]).target
    load_config()  # so that any error in it is reported in the terminal
    with socket.create_server((_LOOPBACK, port or 0)) as probe:
        port = probe.getsockname()[1]
    server = panel.serve(
        lambda: explorer(first),
        port=port,
        address=_LOOPBACK,
        websocket_origin=[f"{_LOOPBACK}:{port}", f"localhost:{port}"],
        title="patchselect",
        start=False,
        show=False,
        verbose=False,
    )
    server.start()
    address = f"http://{_LOOPBACK}:{port}/"
    print(f"The page is at {address} (Ctrl-C stops it)", flush=True)
    if open_browser:
        webbrowser.open(address)
    with suppress(KeyboardInterrupt):
        server.io_loop.start()
