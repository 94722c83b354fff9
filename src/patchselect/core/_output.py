"""Writing files, so that an interruption or a full disk never leaves half of one."""

import csv
import io
import os
import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

# Text that a spreadsheet would run as a formula gets a leading apostrophe. Our reader removes it.
FORMULA = re.compile(r"'*[=+\-@\t\r]")


def write(path: Path | str, content: bytes | str) -> None:
    """Replace a file in one step, or leave it as it was."""
    write_all({Path(path): content})


def write_all(contents: Mapping[Path, bytes | str]) -> None:
    """Replace files that belong together, but only once all of them are safely on disk."""
    partial = {path: path.with_name(f".{path.name}.{os.getpid()}.partial") for path in contents}
    try:
        for path, content in contents.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            with partial[path].open("wb") as file:
                file.write(content.encode() if isinstance(content, str) else content)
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
    buffer = io.StringIO()
    writer = csv.writer(buffer, lineterminator="\n")
    writer.writerow(map(_cell, columns))
    writer.writerows(zip(*(map(_cell, values) for values in columns.values()), strict=True))
    return buffer.getvalue()


def _cell(value: Any) -> Any:
    if isinstance(value, str):
        return f"'{value}" if FORMULA.match(value) else value
    is_nan = value != value
    return None if is_nan else value
