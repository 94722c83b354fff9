"""The claims about populations that have settled (section E)."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, agrees, misprint, never, pick, search
from patchselect.audit.run import Run
from patchselect.audit.verdicts import CONSISTENCY, INDEPENDENT, SEARCHED, WORDING
from patchselect.papers.milchtaich.checks import AWAY_FROM_TIES, EXACT
from patchselect.papers.milchtaich.populations.params import Populations

_SOLVER_GAP = "gap between the solver and the enumeration"
_LINEAR = "suitability and self-regulation taken as linear, of all the functions allowed"


@claim(
    "Section E: critical suitability",
    "If each species breaks even at one suitability, whatever its numbers, there is one "
    "equilibrium, barring ties, and no habitat is shared in it.",
    evidence=INDEPENDENT,
    caveat=AWAY_FROM_TIES,
)
def critical_suitability(populations: Run[Populations]) -> Finding:
    rows = pick(populations["communities"], model="critical")
    segregated = search(
        "exceptions",
        rows.shares | (rows.equilibria != 1),
        "communities with a habitat in which two species could live",
        rows.contested,
    )
    return segregated & agrees(_SOLVER_GAP, rows.solver_error, EXACT)


@claim(
    ["App. A: saturated equilibrium", "Section E: unique equilibrium"],
    "If each species is also limited by its own numbers, as by crowding in winter, there is "
    "exactly one equilibrium that no absent species can invade.",
    evidence=INDEPENDENT,
    rests_on=[_LINEAR],
)
def stationary_unique(populations: Run[Populations]) -> Finding:
    rows = pick(populations["communities"], model="winter")
    unique = search(
        "communities with several equilibria or none",
        rows.equilibria != 1,
        "communities with a shared habitat",
        rows.shares,
    )
    compared = rows.solver_error.dropna()
    return unique & agrees(_SOLVER_GAP, compared, EXACT).noting("cases compared", len(compared))


@claim(
    ["Section E: introductions", "Section E: removals"],
    "Among self-regulated species, a new competitor lowers the density of no habitat, and raises "
    "neither the numbers nor the suitability of any resident. Removing one, or holding it down, "
    "raises no density and harms no other species.",
    evidence=SEARCHED,
    rests_on=[_LINEAR],
)
def introduction_helps_none(populations: Run[Populations]) -> Finding:
    rows = populations["manipulations"]
    helped = (rows.most_resident_gain > EXACT) | (rows.most_suitability_gain > EXACT)
    return search(
        "exceptions",
        helped | (rows.least_density_rise < -EXACT),
        "cases in which a competitor harms one of two residents, and so could help the other",
        (rows.most_resident_loss > EXACT) & (rows.residents > 1),
    )


@claim(
    "Section E: no overcompensation",
    "When one of several self-regulated competitors is removed or held down, the others never more "
    "than make up its numbers.",
    evidence=SEARCHED,
    rests_on=[_LINEAR],
)
def no_overcompensation(populations: Run[Populations]) -> Finding:
    rows = populations["manipulations"]
    return search(
        "rises in the total",
        rows.overcompensation > EXACT,
        "manipulations after which another species increases",
        rows.most_resident_loss > EXACT,
    )


@claim(
    "App. B: sign of an introduction",
    "An introduced species' population before its introduction, less that after, is not positive.",
    "In the text available to us the bar and tilde are exchanged, giving the population after "
    "less that before. The argument uses the term of Eq. B2a, which is the right way round.",
    evidence=CONSISTENCY,
    weight=WORDING,
)
def introduction_sign(populations: Run[Populations]) -> Finding:
    after_less_before = pick(populations["manipulations"], treatment="removed").own_change
    before_less_after = -after_less_before
    return misprint(
        printed=never("positive differences", after_less_before > EXACT),
        corrected=never("positive differences", before_less_after > EXACT),
    )
