"""Filling the templates, and turning Markdown into HTML.

The pages are written once, in Markdown. The HTML reports are made from the same templates.
"""

import re
from functools import cache
from typing import Any
from xml.etree.ElementTree import tostring

from jinja2 import Environment, PackageLoader, StrictUndefined
from latex2mathml.converter import convert_to_element
from markdown_it import MarkdownIt
from markupsafe import Markup
from mdit_py_plugins.dollarmath import dollarmath_plugin

from patchselect.audit.verdicts import EVIDENCE, STATUSES, VERDICTS, WEIGHTS

# An underscore within a word has no meaning in Markdown.
_SPECIAL = re.compile(r"""[&<>"\\`*|\[\]$~\r\n]|(?<![^\W_])_|_(?![^\W_])""")
_ENTITIES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"}
_END_OF_SENTENCE = re.compile(r"(?<=\.) (?=[A-Z][a-z ])")


def render(template: str, **context: Any) -> str:
    """Fill a template. Every value stays text, in Markdown as in HTML."""
    return _environment().get_template(template).render(**context)


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader("patchselect.report"),
        autoescape=True,
        finalize=_as_text,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["html"] = lambda text: Markup(MarkdownIt().enable("table").render(text))
    environment.filters["first_sentence"] = lambda text: _END_OF_SENTENCE.split(text)[0]
    environment.globals |= {
        "verdicts": VERDICTS,
        "evidence": EVIDENCE,
        "statuses": STATUSES,
        "weights": WEIGHTS,
    }
    return environment


def _as_text(value: Any) -> Markup:
    """Replace special characters by HTML entities, which Markdown understands too."""
    if isinstance(value, Markup):
        return value
    return Markup(
        _SPECIAL.sub(lambda found: _ENTITIES.get(found[0], f"&#{ord(found[0])};"), str(value))
    )


def prose_as_html(markdown: str) -> Markup:
    """Convert a paper's own Markdown, with its equations, for a page that stands alone.

    HTML in it is shown as text. Links keep only their words, and images only their descriptions.
    """
    parser = MarkdownIt(options_update={"html": False}).enable("table")
    parser.use(dollarmath_plugin, allow_labels=False, allow_space=False, renderer=_mathml)
    parser.add_render_rule("link_open", lambda *_: "")
    parser.add_render_rule("link_close", lambda *_: "")
    parser.add_render_rule("image", lambda _, tokens, at, *__: str(_as_text(tokens[at].content)))
    # On one line, so that the Markdown around it takes it for a single block of HTML.
    return Markup("<div>" + parser.render(markdown).replace("\n", "&#10;") + "</div>")


def _mathml(latex: str, options: dict[str, Any]) -> str:
    try:
        element = convert_to_element(
            latex, display="block" if options["display_mode"] else "inline"
        )
    except Exception:  # latex2mathml's errors have no base class of their own
        return f"<code>{_as_text(latex)}</code>"
    # The element's text already has entities for its symbols.
    return tostring(element, encoding="unicode").replace("&amp;#x", "&#x")
