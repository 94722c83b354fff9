"""The two errors that patchselect raises."""

from collections.abc import Iterable
from difflib import get_close_matches


class InputError(ValueError):
    """An argument or a file is not valid. The message names the cause."""

    __module__ = "patchselect"  # the public name, which tracebacks show


class ConvergenceError(RuntimeError):
    """A solver stopped without an answer that it could verify."""

    __module__ = "patchselect"


def suggest(name: str, allowed: Iterable[str]) -> str:
    """Return the end of a message about an unknown name: the nearest match and the choices."""
    names = list(allowed)
    folded = {known.casefold(): known for known in names}
    nearest = get_close_matches(name.casefold(), folded, n=1, cutoff=0.5)
    hint = f"did you mean {folded[nearest[0]]!r}? " if nearest else ""
    return f"{hint}Allowed: {', '.join(names[:20])}{', ...' if len(names) > 20 else ''}"
