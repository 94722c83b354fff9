"""The parameters of the populations section."""

from patchselect.audit.parameters import Cases, Section, ours
from patchselect.files.schema import Seed


class Populations(Section):
    """Checks of small communities in which population sizes also reach equilibrium (section E)."""

    cases: Cases = ours(200, "random communities, each tried with and without crowding in winter")
    solver_cases: Cases = ours(
        5,
        "how many of the communities with winter crowding are also given to the solver, as a check",
    )
    seed: Seed = ours(0, "seed of the random numbers")
