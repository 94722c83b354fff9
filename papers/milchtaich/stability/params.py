"""The parameters of the stability section."""

from patchselect.audit.parameters import Cases, Section, ours
from patchselect.files.schema import Seed
from patchselect.papers.milchtaich.parameters import Size


class Stability(Section):
    """Checks of the stability of random webs of predators and their prey (section F)."""

    cases: Cases = ours(200, "random food webs of each kind")
    largest: Size = ours(
        5, "largest number of predator species in a web, s, and of prey species to choose among, h"
    )
    seed: Seed = ours(0, "seed of the random numbers")
