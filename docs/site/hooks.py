"""MkDocs hooks that turn pages written for GitHub into a site.

Each page keeps its path in the repository, so the links between pages work in both places.
"""

import html
import posixpath
import re
from pathlib import Path

from latex2mathml.converter import convert
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page

ROOT = Path(__file__).parents[2]
PAGES = ("README.md", "CONTRIBUTING.md", "docs/**/*.md", "figures/**/*.md", "papers/*/README.md")
ATTACHMENTS = ("docs/images/*", "figures/*/*.png", "figures/*/*.csv")

_LINK = re.compile(r"\[([^\]]*)\]\(([^)#:]+)(#[^)]*)?\)")
_MODULE_AND_NAMES = re.compile(
    r"^## `([\w.]+)`\n(?:(?!^## ).)*?^Names: (.*?)\n(?:\n|\Z)", re.M | re.S
)
_EQUATION = re.compile(r'<(span|div) class="arithmatex">\\[(\[](.*?)\\[)\]]</\1>', re.S)


def on_files(files: Files, config: MkDocsConfig) -> Files:
    """Add the pages and the files that they show."""
    for pattern in (*PAGES, *ATTACHMENTS):
        for path in sorted(ROOT.glob(pattern)):
            name = path.relative_to(ROOT).as_posix()
            files.append(File(name, str(ROOT), config.site_dir, config.use_directory_urls))
    return files


def on_page_markdown(markdown: str, page: Page, config: MkDocsConfig, files: Files) -> str:
    """Expand the API reference, and replace links to source code, which the site does not have."""

    def link_or_path(link: re.Match[str]) -> str:
        target = posixpath.normpath(posixpath.join(posixpath.dirname(page.file.src_uri), link[2]))
        if files.get_file_from_path(target) or not (ROOT / target).exists():
            return link[0]  # MkDocs reports it if it is broken
        return link[1] if link[1].startswith("`") else f"{link[1]} (`{target}`)"

    markdown = _LINK.sub(link_or_path, markdown).replace("<details>", "<details markdown>")
    return _MODULE_AND_NAMES.sub(_with_docstrings, markdown)


def _with_docstrings(section: re.Match[str]) -> str:
    """Link each public name to its docstring, which follows the list."""
    module, names = section[1], re.findall(r"`(\w+)`", section[2])
    links = ", ".join(f"[`{name}`][{module}.{name}]" for name in names)
    docstrings = "".join(f"::: {module}.{name}\n\n" for name in names)
    return f"{section[0].replace(section[2], links)}\n\n{docstrings}"


def on_page_content(content: str, page: Page, config: MkDocsConfig, files: Files) -> str:
    """Write equations as MathML, which browsers show with no script and no network."""

    def mathml(equation: re.Match[str]) -> str:
        tag, latex = equation[1], html.unescape(equation[2])
        display = "block" if tag == "div" else "inline"
        return f'<{tag} class="equation">{convert(latex, display=display)}</{tag}>'

    return _EQUATION.sub(mathml, content)
