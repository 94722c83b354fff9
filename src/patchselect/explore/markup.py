"""The page's pieces of HTML. The templates escape all that they are given."""

from pathlib import Path
from typing import Any

import jinja2
import panel as pn

_FOLDER = Path(__file__).parent
STYLE = (_FOLDER / "page.css").read_text("utf-8")
FRAME = (_FOLDER / "frame.html.j2").read_text("utf-8")

_templates = jinja2.Environment(loader=jinja2.FileSystemLoader(_FOLDER), autoescape=True)
_PARTS = _templates.get_template("parts.html.j2").module


def part(name: str, *arguments: Any, **named: Any) -> str:
    """Render one of the macros in parts.html.j2."""
    return str(getattr(_PARTS, name)(*arguments, **named))


def html_pane(content: str = "", **options: Any) -> Any:
    """Return a pane for a `part`."""
    look = {"stylesheets": [STYLE], "sizing_mode": "stretch_width", "margin": 0}
    return pn.pane.HTML(content, disable_math=True, **look | options)


def folded(header: Any, *contents: Any) -> Any:
    """Return a section that opens when its header is clicked."""
    plain = {
        "box-shadow": "none",
        "outline": "none",
        "border-top": "1px solid #ddd",
        "border-radius": "0",
    }
    look = {"sizing_mode": "stretch_width", "margin": 0, "header_background": "white"}
    return pn.Card(*contents, header=header, collapsed=True, styles=plain, **look)
