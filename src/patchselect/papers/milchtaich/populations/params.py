"""The parameters of the populations section."""

from patchselect.audit.parameters import Cases, Section, ours
from patchselect.files.schema import Seed


class Populations(Section):
    """Section E: every equilibrium of small, linear communities whose populations settle too."""

    cases: Cases = ours(200, "random communities of each kind")
    solver_cases: Cases = ours(5, "how many of those with winter mortality the solver also finds")
    seed: Seed = ours(0, "seed of the random numbers")
