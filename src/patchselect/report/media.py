"""How a page refers to figures, data and other pages: by linking to them, or by embedding them."""

import base64
import os
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from urllib.parse import quote

from markupsafe import Markup

from patchselect.report.pictures import thumbnail
from patchselect.report.rendering import prose_as_html

_TYPES = {".png": "image/png", ".csv": "text/csv"}
_RELATIVE_LINK = re.compile(r"(?<=\]\()([^)#:\s]*)(?=(?:#[^)]*)?\))")


def url_of(target: Path | str, page: Path) -> str:
    """Return the address of a file or folder, as seen from a page."""
    path = Path(target)
    return path.as_uri() if path.is_absolute() else quote(os.path.relpath(path, page.parent))


def data_url(content: bytes, kind: str) -> Markup:
    """Return an address that contains a file's content."""
    return Markup(f"data:{kind};base64,{base64.b64encode(content).decode()}")


@dataclass(frozen=True)
class Linked:
    """A Markdown page, which links to the files around it. The articles are in `figures`."""

    page: Path
    figures: Path
    stands_alone = False

    def place(self, paper: str, anchor: str = "") -> str:
        """Return the address of a paper's article, or of a place in it."""
        article = self.figures / paper / "README.md"
        file = "" if article == self.page else url_of(article, self.page)
        return f"{file}#{anchor}" if anchor else file

    def file(self, path: Path) -> str:
        return url_of(path, self.page)

    thumbnail = file

    def prose(self, markdown: str, source: str) -> Markup:
        """Return Markdown from another file, with links that still lead where they did."""

        def moved(link: re.Match[str]) -> str:
            target = Path(source).parent / link[0] if link[0] else source
            return url_of(os.path.normpath(target), self.page)

        return Markup(_RELATIVE_LINK.sub(moved, markdown))


@dataclass(frozen=True)
class Embedded:
    """An HTML page that contains all that it shows.

    Files have short addresses until `embed` is called, as long ones make Markdown slow to parse.
    """

    page: Path
    _files: list[str] = field(default_factory=list)
    stands_alone = True

    def place(self, paper: str, anchor: str = "") -> str:
        return f"#{anchor or paper}"

    def file(self, path: Path) -> str:
        return self._address(path.read_bytes(), _TYPES[path.suffix])

    def thumbnail(self, image: Path) -> str:
        return self._address(thumbnail(image), "image/jpeg")

    def sketch(self, sketch: dict[str, Any]) -> str:
        from patchselect.report.sketches import draw_sketch  # slow: loads matplotlib

        return self._address(draw_sketch(sketch), "image/svg+xml")

    def prose(self, markdown: str, source: str) -> Markup:
        return prose_as_html(markdown)

    def embed(self, html: str) -> str:
        """Return the finished page, with the content of each file in place of its address."""
        return re.sub(r'(?<==")embedded:(\d+)', lambda found: self._files[int(found[1])], html)

    def _address(self, content: bytes, kind: str) -> str:
        self._files.append(data_url(content, kind))
        return f"embedded:{len(self._files) - 1}"
