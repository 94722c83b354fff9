"""The claims that rest on algebra alone."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, proved
from patchselect.audit.run import Run
from patchselect.audit.verdicts import CONSISTENCY, PROVED
from patchselect.papers.milchtaich.proofs.params import Proofs


@claim(
    "Section A: shares",
    "The shares of time sum to one over species, so the habitats' densities add up to the total "
    "population (worked for two species and three habitats).",
    "The index of the sum is wrong in the text available to us; the shares sum over habitats.",
    evidence=PROVED,
)
def shares_sum_to_one(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "total density")


@claim(
    "Section B: equivalent bounds",
    "The bounds on generalism and on overlap, Eqs. 2 to 5, are one and the same limit on the "
    "number E of pairs of a species and a habitat that it uses. X is the sum in Eq. 4.",
    evidence=PROVED,
)
def bounds_equivalent(proofs: Run[Proofs]) -> Finding:
    bounds = ("Eq. 3", "Eq. 4", "Eq. 5")
    return proved(proofs, *bounds, *(f"{bound} by edges" for bound in bounds))


@claim(
    "Section B: disjoint ranges",
    "If s species share no habitat, their average generalism is at most 1/s.",
    evidence=PROVED,
)
def disjoint_ranges(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "disjoint ranges")


@claim(
    ["Eq. C1", "App. C: lemma"],
    "In Parker and Sutherland's model, a cycle of k competitors and k patches needs two products "
    "of competitive weights to be exactly equal (worked for k = 2, 3 and 4).",
    evidence=PROVED,
)
def eqC1(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, *(f"Eq. C1 for k = {length}" for length in (2, 3, 4)))


@claim(
    "Eq. C4",
    "Dividing a competitor's payoffs in one distribution by those in another leaves the ratios of "
    "congestion that Eq. C4 compares.",
    "In the text available to us the first numerator has a bar for a tilde, making the ratio 1.",
    evidence=PROVED,
)
def eqC4(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "Eq. C4")


@claim(
    "Eq. C7b",
    "Eq. C7b compares a competitor's payoffs from two patches in the second of two distributions.",
    "In the text available to us it has bars for tildes, and so speaks of the first distribution.",
    evidence=CONSISTENCY,
)
def eqC7b(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "Eq. C7b")


@claim(
    ["Section E: annual increase", "Section E: constant mortality"],
    "With breeding success S and winter mortality d, a population increases by S(1 − d) − 1 a "
    "year, so that with constant mortality it breaks even at S = 1/(1 − d).",
    evidence=PROVED,
)
def winter_break_even(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "annual increase", "critical success")


@claim(
    "Section E: crowded winters",
    "If a larger flock suffers higher winter mortality but still leaves more survivors, the annual "
    "increase falls with population size and rises with breeding success.",
    evidence=PROVED,
    rests_on=["'negatively density dependent' read as mortality that rises with numbers"],
)
def winter_regulates(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "increase by size", "increase by success")


@claim(
    "Section F: the worse resource",
    "A consumer alone can do best by spending most of its time on the resource to which it is "
    "less adapted, but two competitors, each the better on one resource, cannot both do so.",
    evidence=PROVED,
)
def worse_resource(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "sometimes alone", "both used alone", "never both")


@claim(
    ["Eq. D1", "App. D: sign stability"],
    "A web of self-regulated predators and prey that has no cycle is stable at any strengths of "
    "interaction (worked for two predators that share one of three prey).",
    evidence=PROVED,
)
def acyclic_web_stable(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "web without cycles")
