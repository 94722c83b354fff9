"""The papers, which Python finds in every `papers/` folder on this package's search path."""

from patchselect.core._sources import PAPER_FOLDERS

__path__ = PAPER_FOLDERS
