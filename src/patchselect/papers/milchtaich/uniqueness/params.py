"""The parameters of the uniqueness section."""

from patchselect.audit.parameters import Cases, Section, ours
from patchselect.files.schema import Seed


class Uniqueness(Section):
    """Every ideal free distribution of small communities with linear suitabilities."""

    cases: Cases = ours(100, "random communities of each kind")
    seed: Seed = ours(0, "seed of the random numbers")
