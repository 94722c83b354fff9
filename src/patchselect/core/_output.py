"""Writing files, so that an interruption or a full disk never leaves half of one."""

import os
import re
from collections.abc import Iterable, Mapping
from itertools import chain
from pathlib import Path
from typing import Any

# Text that a spreadsheet would run as a formula gets a leading apostrophe. Our reader removes it.
FORMULA = re.compile(r"'*[=+\-@\t\r]")
_NEEDS_QUOTES = re.compile(r'[,"\r\n]')


def write(path: Path | str, content: bytes | str) -> None:
    """Replace a file in one step, or leave it as it was."""
    write_all({Path(path): content})


def write_all(contents: Mapping[Path, bytes | Iterable[str]]) -> None:
    """Replace files that belong together, but only once all of them are safely on disk.

    Long text can be given in pieces.
    """
    partial = {path: path.with_name(f".{path.name}.{os.getpid()}.partial") for path in contents}
    try:
        for path, content in contents.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with partial[path].open("wb") as file:
                for piece in [content] if isinstance(content, str | bytes) else content:
                    file.write(piece.encode() if isinstance(piece, str) else piece)
                file.flush()
                os.fsync(file.fileno())
        for path in contents:
            partial[path].replace(path)
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(path)) from None
    finally:
        for leftover in partial.values():
            if leftover.exists():
                leftover.unlink()


def write_if_changed(path: Path, content: str) -> None:
    """Write a file only if its content differs, so that its modification time is otherwise kept."""
    if not path.is_file() or path.read_bytes() != content.encode():
        write(path, content)


def as_csv(columns: Mapping[str, Iterable[Any]]) -> str:
    """Format columns as CSV: numbers in full, missing values empty, and text never a formula."""
    rows = chain([columns], zip(*columns.values(), strict=True))
    # A row of one empty cell is quoted, or it would be read as a blank line.
    return "".join((",".join(map(csv_cell, row)) or '""') + "\n" for row in rows)


def csv_cell(value: Any) -> str:
    """Format one cell as `as_csv` does."""
    if isinstance(value, str):
        value = f"'{value}" if FORMULA.match(value) else value
    elif value is None or value != value:
        return ""
    text = str(value)
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
