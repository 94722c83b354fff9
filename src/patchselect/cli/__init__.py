"""The `patchselect` command."""

from patchselect.cli.commands import main

__all__ = ["main"]
