"""The parameters of the uniqueness section."""

from patchselect.audit.parameters import Cases, Section, ours
from patchselect.files.schema import Seed


class Uniqueness(Section):
    """Checks that small communities have one ideal free distribution, by listing them all."""

    cases: Cases = ours(100, "random communities for each model of competition")
    seed: Seed = ours(0, "seed of the random numbers")
