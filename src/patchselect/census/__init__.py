"""Estimating one species' patch selection from a census, with its uncertainty."""

from patchselect.census.fitting import fit
from patchselect.census.result import Fit

__all__ = ["Fit", "fit"]
