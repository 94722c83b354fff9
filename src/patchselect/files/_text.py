"""Decoding files and parsing numbers, allowing for the usual encodings and ways of typing."""

import codecs
import math
import re
from pathlib import Path

from patchselect.core import limits
from patchselect.core.errors import InputError

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NUMBER = re.compile(r"[+-]?((0|[1-9][0-9]*)(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?")


def read_bytes(path: Path, limit: int) -> bytes:
    """Return a file's content, unless it is missing or larger than `limit`."""
    try:
        limits.require_at_most(f"{path}: size in bytes", path.stat().st_size, limit)
        with path.open("rb") as file:
            content = file.read(limit + 1)  # a pipe or device reports no size
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}") from None
    limits.require_at_most(f"{path}: size in bytes", len(content), limit)
    return content


def decode(content: bytes, path: Path) -> str:
    """Decode Unicode, or failing that Windows-1252, with plain spaces and line ends."""
    for encoding in _likely_encodings(content):
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError as error:
            if encoding == "utf-8" and not content.decode(errors="ignore").isascii():
                line = content.count(b"\n", 0, error.start) + 1
                problem = "is not UTF-8, though other lines are; retype it and save as UTF-8"
                raise InputError(f"{path}, line {line}: {problem}") from None
            continue
        if "\0" not in text:
            # Drop the byte order mark and DOS's end-of-file mark.
            text = text.lstrip("\ufeff").rstrip("\x1a").replace("\xa0", " ")
            return re.sub(r"\r+\n|\r", "\n", text)
    raise InputError(f"{path}: is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8")


def _likely_encodings(content: bytes) -> list[str]:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return [encoding]
    opening = content[:200]
    if b"\0" not in opening:
        return ["utf-8", "cp1252"]
    # UTF-16 with no mark. A Latin letter has a zero byte, which is second if it is little-endian.
    is_little_endian = opening[1::2].count(0) > len(opening) / 4
    return ["utf-16-le" if is_little_endian else "utf-16-be"]


def parse_number(text: str) -> float:
    """Read a finite decimal number. Leading zeros are invalid, as `[1,000]` splits into 1, 000."""
    plain = re.sub("[\u2010-\u2014\u2212]", "-", text.strip())  # any dash can be a minus
    if not _NUMBER.fullmatch(plain) or not math.isfinite(float(plain)):
        raise ValueError(
            "expected a finite number such as 0.5 or 1e-6, with no thousands separators"
        )
    return float(plain) + 0.0  # -0 becomes 0
