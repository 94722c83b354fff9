"""The claims that are judged by proofs alone."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, proved
from patchselect.audit.run import Run
from patchselect.audit.verdicts import PROVED, WORDING
from patchselect.papers.schreiber.proofs.params import Proofs


@claim(
    ["Model: log abundance", "Eq. 3", "Eq. 4"],
    "Log abundance grows at the mean rate minus half the variance that the population experiences, "
    "in one patch or spread over several (derived for three).",
    evidence=PROVED,
    conditions="Up to three patches, with fixed shares, any growth rates and any covariance.",
)
def stochastic_growth_derived(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "log growth of a patch", "regional growth")


@claim(
    ["Eq. 5", "Eq. 6"],
    "In Eqs. 5 and 6, a resident and a mutant each experience the noise of the patches that they "
    "use, weighted by their own shares (derived for two patches).",
    "In the text available to us, both equations seem to have the same Brownian motion. By Eq. 3 "
    "each needs its own, since the two populations are in general only partly correlated. No "
    "invasion rate depends on this.",
    evidence=PROVED,
    caveat="The subscript of the noise in Eq. 5 is garbled in that text, so the original may "
    "distinguish the two.",
    conditions="Two patches, with any two fixed strategies and any covariance.",
    weight=WORDING,
)
def shared_noise_term(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "noise of resident and mutant")


@claim(
    ["Eq. 7", "App. A: dynamic"],
    "Small mutations that shift time between patches change the strategy, on average, as Eq. 7 "
    "says (derived for three patches).",
    "A bracket is misplaced in the text available to us: the sum over k belongs inside it. As "
    "printed, the covariance term is counted once for every patch. Appendix A and Eq. C4 have it "
    "right.",
    evidence=PROVED,
    conditions="Three patches, any covariance, and residents that persist and are at their "
    "stochastic equilibrium. Mutants arise and take over as Appendix A assumes, in the limit of "
    "small steps, with time rescaled to match.",
    weight=WORDING,
)
def eq7(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "evolutionary dynamic")


@claim(
    "App. B: best growth",
    "The best growth rate when rare in k identical patches is r - σ²(1 + (k - 1)ρ)/2k (derived "
    "for two to four patches).",
    "In the text available to us, Appendix B has a minus sign before the term in ρ; Eq. 8 has it "
    "right.",
    evidence=PROVED,
    conditions="Two to four patches with any common growth rate r, a common variance σ² > 0, and a "
    "common correlation with -1/(k - 1) ≤ ρ < 1.",
    weight=WORDING,
)
def best_symmetric_growth(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "best growth in identical patches")


@claim(
    "Results: sinks at extreme correlation",
    "Next to a single source, a sink whose noise is perfectly negatively correlated with the "
    "source's is used if and only if its stochastic growth exceeds -(σ_i + σ_j)²/2. A sink with "
    "exactly the same noise as the source is never used.",
    evidence=PROVED,
    conditions="Two patches, a source and a sink, both with positive variance. The correlation is "
    "-1, or it is 1 and the variances are equal. Growth falls with abundance.",
)
def eq9_at_extremes(proofs: Run[Proofs]) -> Finding:
    steps = "threshold", "sink entered", "used sink"
    names = [f"{step} under {noise} noise" for noise in ("opposed", "shared") for step in steps]
    return proved(proofs, *names)


@claim(
    ["Eq. 10", "Eq. C1", "Eq. C2", "Eq. C3", "Eq. C4"],
    "If residents have zero long-run growth and no small shift of time between patches increases "
    "fitness, each occupied patch's mean growth minus its covariance with the population is "
    "-σ(p)²/2 (derived for three patches).",
    evidence=PROVED,
    conditions="Three patches, all occupied by a population that persists, with any covariance. "
    "Growth is linear for Eq. C4, and otherwise of any form.",
)
def eq10_derived(proofs: Run[Proofs]) -> Finding:
    steps = "selection gradient", "Lagrange multiplier", "balance", "balance with linear growth"
    return proved(proofs, *steps)


@claim(
    "Results: equalising rate",
    "With independent noise, mean growth minus p_i σ_i² equals -1/2 times the sum of p_i² σ_i² in "
    "every occupied patch (derived for three patches).",
    "A factor of one half is missing in the text available to us; Eq. 10 has it.",
    evidence=PROVED,
    conditions="Three uncorrelated patches with any variances, all occupied by a population that "
    "persists at its ESS.",
)
def equalising_rate(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "equalising rate")


@claim(
    ["App. A: mean abundance", "Eq. C5"],
    "Mean abundance is the stochastic growth rate when rare, divided by the sum of p_i² b_i / K_i "
    "(derived for two patches).",
    "Appendix A lacks the square on p_i in the text available to us; Eq. C5 has it.",
    evidence=PROVED,
    conditions="Two patches with linear growth, b_i > 0 and K_i > 0, any covariance, and any "
    "strategy that grows when rare.",
)
def mean_abundance(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "mean abundance")


@claim(
    "Eq. C6",
    "Eq. C6 is the ESS condition for a landscape of independent regions (derived for regions of "
    "two and three patches).",
    "In the text available to us, its left side has 1 - k where it should have k - 1.",
    evidence=PROVED,
    conditions="Two regions, of two and three patches, that are uncorrelated with each other. "
    "Within each, all patches have the same variance σ² > 0 and the same correlation, with -1/(k - "
    "1) < ρ ≤ 1. The population persists, uses both regions, and is evenly spread within each.",
    weight=WORDING,
)
def eqC6(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "variance over regions", "balance over regions")


@claim(
    "App. C: riskier regions",
    "A patch contains fewer individuals if its region has the larger σ²(1 + ρ(k - 1)) (derived for "
    "linear growth in regions of two and three patches).",
    evidence=PROVED,
    conditions="Two regions, of two and three patches, that are uncorrelated with each other. "
    "Within each, all patches have the same variance σ² > 0 and the same correlation, with -1/(k - "
    "1) < ρ ≤ 1. The population persists, uses both regions, and is evenly spread within each. All "
    "patches have the same linear growth, which falls with abundance.",
)
def riskier_region_avoided(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "share in the riskier region")
