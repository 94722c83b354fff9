"""The parameters of the stability section."""

from patchselect.audit.parameters import Cases, Section, ours
from patchselect.files.schema import Seed

from ..parameters import Size


class Stability(Section):
    """Section F: the stability of random webs of predators and their prey."""

    cases: Cases = ours(200, "random webs of each kind")
    largest: Size = ours(5, "most predators, s, and most prey in an ideal free web, h")
    seed: Seed = ours(0, "seed of the random numbers")
