"""The claims that are judged by derivation alone."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, proved
from patchselect.audit.run import Run
from patchselect.audit.verdicts import PROVED, WORDING
from patchselect.papers.coess.assumptions import (
    GENERAL,
    NOISY_PREY,
    PREDATION,
    SYMMETRIC,
    TIE_CAVEAT,
)


@claim(
    ["Eq. 7", "Eq. 9", "Eq. 26", "Eq. 27"],
    "A mutant gains nothing by moving between occupied patches if and only if mean growth minus "
    "covariance is M - V in each, which is -V/2. We derive this for three patches.",
    evidence=PROVED,
    conditions=f"{GENERAL}; any covariances.",
)
def eq9_derived(proofs: Run) -> Finding:
    return proved(proofs, "Eq. 7", "Eq. 9", "Eq. 27")


@claim(
    ["Eq. 8", "App. C: mutations", "App. C: equilibria"],
    "Small mutations that shift individuals between patches lead to the replicator equation, which "
    "is at equilibrium where mean growth minus covariance is -V/2 in occupied patches. We derive "
    "this for three patches.",
    evidence=PROVED,
    conditions=f"{GENERAL}; any covariances; mutations of vanishing size.",
)
def eq8_derived(proofs: Run) -> Finding:
    return proved(proofs, "Eq. 8", "Eq. 27")


@claim(
    "Eq. 10: alike patches",
    "If all patches have the same variance σ² and correlation ρ, a species is confined to one "
    "patch only if its stochastic growth in the others is at most -σ²(1 - ρ). We derive this for "
    "three patches.",
    evidence=PROVED,
    caveat=TIE_CAVEAT,
    conditions=f"{GENERAL}; σ² > 0 and -1/2 ≤ ρ ≤ 1.",
)
def eq10_alike_patches(proofs: Run) -> Finding:
    return proved(
        proofs,
        "Eq. 10, equal variances and correlations",
        "Eq. 10, equal variances and correlations, direction of the inequality",
    )


@claim(
    ["Prop. B.1", "Assumption B.1"],
    "The competition model and the predator-prey model both satisfy Assumption B.1: suitably "
    "weighted, their interactions have a negative net effect at all densities. We derive this for "
    "two patches.",
    "In the text available to us the weighted matrix of predator and prey lacks a factor of 2, "
    "which does not affect the conclusion.",
    evidence=PROVED,
    caveat="We prove this property of the interaction matrix. That it keeps densities bounded is "
    "a result of earlier work, which we do not derive.",
    conditions=f"{PREDATION}. For competitors, all competition coefficients positive.",
)
def bounded(proofs: Run) -> Finding:
    return proved(
        proofs, "Prop. B.1, matrix", "Prop. B.1, predator and prey", "Prop. B.1, competitors"
    )


@claim(
    ["Eq. 28", "App. E: persistence", "App. E: densities"],
    "Appendix E gives the invasion rates that decide whether predator and prey persist, and their "
    "mean densities. We derive them for two patches.",
    evidence=PROVED,
    conditions=f"{PREDATION}; any covariances. The predator's invasion rate needs the prey to "
    "persist alone, and the densities need both to persist.",
)
def predator_prey_formulas(proofs: Run) -> Finding:
    return proved(proofs, "App. E, persistence", "App. E, growth rates", "App. E, densities")


@claim(
    ["App. E: mutants", "Eq. 29", "Eq. 30"],
    "Appendix E gives the invasion rates of mutant prey and predators, and the selection on each "
    "patch. We derive them for two patches.",
    evidence=PROVED,
    conditions=f"{PREDATION}; any covariances and mean densities.",
)
def predator_prey_selection(proofs: Run) -> Finding:
    mutants = ("App. E, mutant of species 1", "App. E, mutant of species 2")
    return proved(proofs, *mutants, "Eq. 29", "Eq. 30")


@claim(
    "App. E: range of Eq. 12",
    "The prey use an enemy-free sink only at variances above 2 r_sink.",
    "Appendix E, in the text available to us, has v < 2 r_sink for this case. The main text "
    "correctly has v > 2 r_sink.",
    evidence=PROVED,
    conditions=f"{NOISY_PREY}; both persist.",
    weight=WORDING,
)
def range_of_eq12(proofs: Run) -> Finding:
    return proved(proofs, "App. E, range of Eq. 12")


@claim(
    "Discussion: fixed strategies",
    "While strategies are fixed, more noise for the predator lowers its mean density. We derive "
    "this for two patches and a prey that limits itself.",
    evidence=PROVED,
    conditions=f"{PREDATION}; both persist; the predator's variance rises in one patch, with all "
    "else fixed.",
)
def noise_harms_fixed_predator(proofs: Run) -> Finding:
    return proved(proofs, "Noise at fixed strategies")


@claim(
    "Results: local exclusion",
    "Within one patch, only the competitor with the higher stochastic growth rate can invade the "
    "other.",
    evidence=PROVED,
    conditions="One patch; all competition coefficients 1; the resident persists alone.",
)
def local_exclusion(proofs: Run) -> Finding:
    return proved(proofs, "Local exclusion")


@claim(
    ["App. F: coexistence", "App. F: densities"],
    "Appendix F gives the invasion rates that decide whether two competitors coexist, and their "
    "mean densities. We derive them for two patches.",
    "In the text available to us the condition has a stray -1/2, and the densities have V_i where "
    "they should have the stochastic growth rate when rare.",
    evidence=PROVED,
    conditions="Two patches, both used by both species; each species crowds itself and the other "
    "equally, by a positive coefficient that may differ between patches; any covariances. An "
    "invasion rate needs the resident to persist alone, and the densities need both to persist.",
)
def competitor_formulas(proofs: Run) -> Finding:
    return proved(proofs, "App. F, coexistence", "App. F, growth rates", "App. F, densities")


@claim(
    "App. F: symmetric case",
    "Appendix F gives the local density and a mutant's invasion rate in a symmetric landscape.",
    "In the text available to us both formulas lack brackets, so that v multiplies only one of two "
    "squares. Eq. 19 is right.",
    evidence=PROVED,
    conditions=f"{SYMMETRIC}.",
    weight=WORDING,
)
def symmetric_formulas(proofs: Run) -> Finding:
    return proved(proofs, "App. F, local density", "App. F, invasion rate")


@claim(
    "App. F: derivative",
    "Appendix F gives the selection on a competitor's share in the patches where it is inferior.",
    "In the text available to us the derivative has the wrong sign. The condition that is then "
    "applied to it has the wrong sign too, so Eqs. 17 and 18 come out right.",
    evidence=PROVED,
    conditions=f"{SYMMETRIC}.",
)
def symmetric_selection(proofs: Run) -> Finding:
    return proved(proofs, "App. F, derivative")
