"""A Markdown extension that writes equations as MathML, which needs no script and no network."""

import html
import re

from latex2mathml.converter import convert
from markdown import Extension, Markdown
from markdown.postprocessors import Postprocessor

# As pymdownx.arithmatex leaves them.
_EQUATION = re.compile(r'<(span|div) class="arithmatex">\\[(\[](.*?)\\[)\]]</\1>', re.S)


class _AsMathML(Postprocessor):
    def run(self, text: str) -> str:
        return _EQUATION.sub(_mathml, text)


def _mathml(equation: re.Match[str]) -> str:
    tag, latex = equation[1], html.unescape(equation[2])
    display = "block" if tag == "div" else "inline"
    return f'<{tag} class="equation">{convert(latex, display=display)}</{tag}>'


class _Equations(Extension):
    def extendMarkdown(self, md: Markdown) -> None:
        md.postprocessors.register(_AsMathML(md), "mathml", priority=0)


def makeExtension() -> Extension:
    """Python-Markdown calls this to load the extension."""
    return _Equations()
