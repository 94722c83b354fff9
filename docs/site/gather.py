"""Copy the pages, which are written for GitHub, into the folder that Zensical makes a site of.

Each page keeps its path in the repository, so the links between pages work in both places.
"""

import os
import re
import shutil
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
GATHERED = ROOT / "build/pages"  # docs_dir in zensical.toml
PAGES = ("README.md", "CONTRIBUTING.md", "docs/**/*.md", "figures/**/*.md", "papers/*/README.md")
ATTACHMENTS = ("docs/images/*", "docs/site/*.css", "figures/*/*.png", "figures/*/*.csv")

_LINKS = (
    re.compile(r"\[(?P<words>[^\]]*)\]\((?P<target>[^)#:]+)(#[^)]*)?\)"),
    re.compile(r'<a href="(?P<target>[^"#:]+)">(?P<words>[^<]*)</a>'),
)
_MODULE_AND_NAMES = re.compile(
    r"^## `([\w.]+)`\n(?:(?!^## ).)*?^Names: (.*?)\n(?:\n|\Z)", re.M | re.S
)


def gather() -> None:
    """Write the pages and the files that they show."""
    shutil.rmtree(GATHERED, ignore_errors=True)
    files = {path for pattern in (*PAGES, *ATTACHMENTS) for path in ROOT.glob(pattern)}
    for path in files:
        copy = GATHERED / path.relative_to(ROOT)
        copy.parent.mkdir(parents=True, exist_ok=True)
        if path.suffix == ".md":
            copy.write_text(_for_the_site(path, files), "utf-8")
        else:
            shutil.copy(path, copy)


def _for_the_site(page: Path, files: set[Path]) -> str:
    """Expand the API reference, and replace links to source code, which the site does not have."""

    def link_or_path(link: re.Match[str]) -> str:
        target, words = Path(os.path.normpath(page.parent / link["target"])), link["words"]
        if not target.exists():  # Zensical checks only the links to pages
            sys.exit(f"{page.relative_to(ROOT)} links to {link['target']}, which does not exist")
        if target in files:
            return link[0]
        path = target.relative_to(ROOT).as_posix()
        if words.startswith("`"):
            return words
        return f"<code>{path}</code>" if path.endswith(words) else f"{words} (<code>{path}</code>)"

    text = page.read_text("utf-8")
    for pattern in _LINKS:
        text = pattern.sub(link_or_path, text)
    # Unlike GitHub, Python-Markdown has to be told that these elements contain Markdown.
    text = re.sub(r"^<(details|div)\b", r'<\1 markdown="1"', text, flags=re.M)
    return _MODULE_AND_NAMES.sub(_with_docstrings, text)


def _with_docstrings(section: re.Match[str]) -> str:
    """Link each public name to its docstring, which follows the list."""
    module, names = section[1], re.findall(r"`(\w+)`", section[2])
    links = ", ".join(f"[`{name}`][{module}.{name}]" for name in names)
    docstrings = "".join(f"::: {module}.{name}\n\n" for name in names)
    return f"{section[0].replace(section[2], links)}\n\n{docstrings}"


if __name__ == "__main__":
    gather()
