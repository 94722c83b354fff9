"""The claims about populations whose sizes have reached equilibrium (section E)."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, agrees, misprint, never, pick, search
from patchselect.audit.run import Run
from patchselect.audit.verdicts import CONSISTENCY, INDEPENDENT, SEARCHED, WORDING
from patchselect.papers.milchtaich.checks import TIES_EXCLUDED, TOLERANCE
from patchselect.papers.milchtaich.populations.params import Populations

_SOLVER_DIFFERENCE = "difference between the solver's answer and the enumerated equilibria"
_LINEAR = (
    "suitability and self-regulation taken as linear, although the paper allows other functions"
)


@claim(
    "Section E: critical suitability",
    "If each species just replaces itself at one critical suitability, whatever its numbers, there "
    "is one equilibrium, barring ties, and no habitat is shared in it.",
    evidence=INDEPENDENT,
    caveat=TIES_EXCLUDED,
)
def critical_suitability(populations: Run[Populations]) -> Finding:
    rows = pick(populations["communities"], model="critical")
    segregated = search(
        "exceptions",
        rows.shares | (rows.equilibria != 1),
        "communities with a habitat in which two species could live",
        rows.contested,
    )
    return segregated & agrees(_SOLVER_DIFFERENCE, rows.solver_error, TOLERANCE)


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
    return unique & agrees(_SOLVER_DIFFERENCE, compared, TOLERANCE).noting(
        "cases compared", len(compared)
    )


@claim(
    ["Section E: introductions", "Section E: removals"],
    "Among self-regulated species, a new competitor lowers the density of no habitat, and raises "
    "neither the numbers nor the suitability of any resident. Removing a competitor, or keeping "
    "its numbers low, raises no density and harms no other species.",
    evidence=SEARCHED,
    rests_on=[_LINEAR],
)
def introduction_helps_none(populations: Run[Populations]) -> Finding:
    rows = populations["manipulations"]
    helped = (rows.most_resident_gain > TOLERANCE) | (rows.most_suitability_gain > TOLERANCE)
    return search(
        "exceptions",
        helped | (rows.least_density_rise < -TOLERANCE),
        "cases in which a competitor harms one of two residents, and so could help the other",
        (rows.most_resident_loss > TOLERANCE) & (rows.residents > 1),
    )


@claim(
    "Section E: no overcompensation",
    "When one of several self-regulated competitors is removed or kept at lower numbers, the "
    "others never gain more individuals than it loses.",
    evidence=SEARCHED,
    rests_on=[_LINEAR],
)
def no_overcompensation(populations: Run[Populations]) -> Finding:
    rows = populations["manipulations"]
    return search(
        "rises in the total population",
        rows.overcompensation > TOLERANCE,
        "manipulations after which another species increases",
        rows.most_resident_loss > TOLERANCE,
    )


@claim(
    "App. B: sign of an introduction",
    "An introduced species' population before its introduction, minus its population afterwards, "
    "is not positive.",
    "In the text available to us the bar and tilde are exchanged, giving the population after "
    "minus the population before. The paper's argument uses the term of Eq. B2a, which is the "
    "right way round.",
    evidence=CONSISTENCY,
    weight=WORDING,
)
def introduction_sign(populations: Run[Populations]) -> Finding:
    after_minus_before = pick(populations["manipulations"], treatment="removed").own_change
    before_minus_after = -after_minus_before
    return misprint(
        printed=never("positive differences", after_minus_before > TOLERANCE),
        corrected=never("positive differences", before_minus_after > TOLERANCE),
    )
