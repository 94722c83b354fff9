"""The claims that are judged by proofs alone."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, proved
from patchselect.audit.run import Run
from patchselect.audit.verdicts import PROVED
from patchselect.papers.schreiber.proofs.params import Proofs


@claim(
    ["Model: log abundance", "Eq. 3", "Eq. 4"],
    "Log abundance grows at the mean rate less half the variance that the population meets, in "
    "one patch or spread over several (derived for three).",
    evidence=PROVED,
)
def stochastic_growth_derived(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "log growth of a patch", "regional growth")


@claim(
    ["Eq. 5", "Eq. 6"],
    "One Brownian motion drives both a resident and a mutant that uses the patches differently "
    "(derived for two patches).",
    "In the text available to us, where one subscript is garbled, Eqs. 5 and 6 share their noise. "
    "The two populations are only partly correlated. No invasion rate depends on this.",
    evidence=PROVED,
)
def shared_noise_term(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "noise of resident and mutant")


@claim(
    ["Eq. 7", "App. A: dynamic"],
    "Small mutations that trade time between patches change the strategy as Eq. 7 says (derived "
    "for three patches).",
    "In the text available to us the covariance term stands inside the double sum, which counts "
    "it once for every patch. Appendix A and Eq. C4 have it right.",
    evidence=PROVED,
)
def eq7(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "evolutionary dynamic")


@claim(
    "App. B: best growth",
    "The best growth rate in k identical patches is r - σ²(1 - (k - 1)ρ)/2k (derived for two to "
    "four patches).",
    "The sign of ρ is wrong in the text available to us; Eq. 8 has it right.",
    evidence=PROVED,
)
def best_symmetric_growth(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "best growth in identical patches")


@claim(
    "Results: sinks at extreme correlation",
    "Beside a lone source, a patch with opposed noise is used if its stochastic growth exceeds "
    "-(σ_i + σ_j)²/2, and one with the very same noise only if it is a source too.",
    evidence=PROVED,
)
def eq9_at_extremes(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "threshold under opposed noise", "threshold under shared noise")


@claim(
    ["Eq. 10", "Eq. C1", "Eq. C2", "Eq. C3", "Eq. C4"],
    "Where residents hold steady and no small shift of time gains, each patch's mean growth less "
    "its covariance with the population is -σ(p)²/2 (derived for three patches).",
    evidence=PROVED,
)
def eq10_derived(proofs: Run[Proofs]) -> Finding:
    steps = "selection gradient", "Lagrange multiplier", "balance", "balance with linear growth"
    return proved(proofs, *steps)


@claim(
    "Results: equalising rate",
    "With independent noise, mean growth less p_i σ_i² is minus the sum of p_i² σ_i² in every "
    "occupied patch (derived for three patches).",
    "A factor of one half is missing in the text available to us; Eq. 10 has it.",
    evidence=PROVED,
)
def equalising_rate(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "equalising rate")


@claim(
    ["App. A: mean abundance", "Eq. C5"],
    "Mean abundance is the growth rate when rare, over the strength of crowding (derived for two "
    "patches).",
    "Appendix A lacks the square on p_i in the text available to us; Eq. C5 has it.",
    evidence=PROVED,
)
def mean_abundance(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "mean abundance")


@claim(
    "Eq. C6",
    "Eq. C6 is the ESS condition for a landscape of independent regions (derived for regions of "
    "two and three patches).",
    "Its left side has 1 - k where k - 1 belongs, in the text available to us.",
    evidence=PROVED,
)
def eqC6(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "variance over regions", "balance over regions")


@claim(
    "App. C: riskier regions",
    "A patch holds fewer individuals if its region has the larger σ²(1 + ρ(k - 1)) (derived for "
    "linear growth in regions of two and three patches).",
    evidence=PROVED,
)
def riskier_region_avoided(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "share in the riskier region")
