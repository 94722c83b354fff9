"""Smaller copies of the figures: thumbnails, and a strip of several side by side."""

import io
from collections.abc import Sequence
from pathlib import Path

from PIL import Image

_THUMBNAIL = (400, 240)  # pixels, at most
_STRIP_HEIGHT, _STRIP_GAP = 480, 40


def width_of(image: Path) -> int:
    """Return an image's width in pixels."""
    with Image.open(image) as opened:
        return opened.width


def thumbnail(image: Path) -> bytes:
    """Return a small copy of an image, as JPEG."""
    with Image.open(image) as opened:
        small = opened.convert("RGB")
    small.thumbnail(_THUMBNAIL)
    return _saved(small, "jpeg", quality=85)


def strip(images: Sequence[Path]) -> bytes:
    """Return images side by side at the same height, as PNG."""
    scaled = []
    for image in images:
        with Image.open(image) as opened:
            size = round(opened.width * _STRIP_HEIGHT / opened.height), _STRIP_HEIGHT
            scaled.append(opened.convert("RGB").resize(size, Image.Resampling.LANCZOS))
    width = sum(each.width + _STRIP_GAP for each in scaled) - _STRIP_GAP
    whole, left = Image.new("RGB", (width, _STRIP_HEIGHT), "white"), 0
    for each in scaled:
        whole.paste(each, (left, 0))
        left += each.width + _STRIP_GAP
    return _saved(whole, "png")


def _saved(image: Image.Image, kind: str, **options: int) -> bytes:
    buffer = io.BytesIO()
    image.save(buffer, kind, **options)
    return buffer.getvalue()
