"""Noticing the files that a paper's code reads, so that editing one reruns its job.

Python reports each file that it opens. It cannot see one that a compiled library opens, as rasterio
does, so a file also counts if the paper's code contains its path as a string.
"""

import os
import site
import sys
import threading
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from types import CodeType, FrameType
from typing import Any

from patchselect.core._sources import companions, package_of
from patchselect.pipeline.receipts import file_hash

_LISTING_OR_OPENING = ("os.listdir", "os.scandir", "sqlite3.connect")
# What these modules read is code or a cache, even when a paper's code leads to it.
_NOT_DATA = (
    *("importlib", "_frozen_importlib", "linecache", "numba"),
    *("matplotlib.font_manager", "patchselect.core._"),
)


class FileReads:
    """From its creation until the process ends, hashes each file when it is first read."""

    def __init__(self, scripts: Path) -> None:
        self._scripts = scripts
        self._hashes: dict[Path, str] = {}
        self._written: set[Path] = set()  # a scratch file is no input, if it is then read
        folders = [sys.prefix, sys.base_prefix, site.getusersitepackages()]
        self._system = [Path(each) for each in (*folders, "/dev", "/proc", "/sys", "/etc")]
        self._hashed_with_the_code: set[Path] = set()
        self._busy = threading.local()
        sys.addaudithook(self._on_event)

    def hashes(self) -> dict[str, str]:
        """Return the hash of each file. Paths inside the working folder are relative."""
        here = Path.cwd()
        return {
            str(file.relative_to(here) if file.is_relative_to(here) else file): found
            for file, found in self._hashes.items()
            if file not in self._hashed_with_the_code
            if file not in self._written and file not in {each.parent for each in self._written}
        }

    def _on_event(self, event: str, arguments: tuple[Any, ...]) -> None:
        if event not in ("open", "exec", "subprocess.Popen", *_LISTING_OR_OPENING):
            return
        if getattr(self._busy, "hashing", False):  # which opens files too
            return
        self._busy.hashing = True
        try:
            if event == "exec":
                self._on_module(arguments[0])
            elif _is_for_a_paper(sys._getframe(1)):  # noqa: SLF001
                self._on_access(event, arguments)
        finally:
            self._busy.hashing = False

    def _on_access(self, event: str, arguments: tuple[Any, ...]) -> None:
        if event == "subprocess.Popen":
            for word in arguments[1]:
                self._note_if_a_file(word, Path())
        elif isinstance(name := arguments[0], str | bytes | os.PathLike):
            path = _absolute(os.fsdecode(name))
            if event == "open" and arguments[2] & (os.O_CREAT | os.O_WRONLY):
                self._written.add(path)
            else:
                self._note(path)

    def _on_module(self, code: CodeType) -> None:
        name = getattr(code, "co_filename", "<")
        if name.startswith(("<", sys.prefix, sys.base_prefix)):
            return
        file = _absolute(name)
        if (package := package_of(file))[:2] == ("patchselect", "papers") and len(package) > 2:
            self._hashed_with_the_code.update(companions(file.parent))
            for text in _strings_in(code):
                self._note_if_a_file(text, Path(), file.parent)
        elif not package and not file.is_relative_to(self._scripts):  # other code of the user's
            self._note(file)

    def _note_if_a_file(self, name: Any, *folders: Path) -> None:
        for folder in folders:
            if os.path.isfile(path := f"{folder / os.fsdecode(name)}"):  # noqa: PTH113
                self._note(_absolute(path))

    def _note(self, path: Path) -> None:
        is_system = any(map(path.is_relative_to, self._system))
        if path not in self._hashes and not is_system:
            with suppress(OSError):  # the code that is reading it will meet the same error
                self._hashes[path] = file_hash(path)


def _is_for_a_paper(frame: FrameType | None) -> bool:
    """Return whether a paper's code led to this frame. Only a paper's code starts other threads."""
    while frame:
        module = frame.f_globals.get("__name__") or ""
        if module.startswith(_NOT_DATA):
            return False
        if module.startswith("patchselect.papers.") and module.count(".") > 2:
            return True
        frame = frame.f_back
    return threading.current_thread() is not threading.main_thread()


def _strings_in(code: CodeType) -> Iterator[str]:
    waiting = list(code.co_consts)
    while waiting:
        value = waiting.pop()
        if isinstance(value, str) and ("." in value or "/" in value):
            yield value
        waiting += value if isinstance(value, tuple) else getattr(value, "co_consts", ())


def _absolute(name: str) -> Path:
    return Path(os.path.abspath(name))  # noqa: PTH100 (it removes ".." but keeps links)
