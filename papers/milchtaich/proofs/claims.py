"""The claims that are checked by algebra alone."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, proved
from patchselect.audit.run import Run
from patchselect.audit.verdicts import CONSISTENCY, PROVED, WORDING
from patchselect.papers.milchtaich.proofs.params import Proofs


@claim(
    "Section A: shares",
    "Each species' shares of time sum to one over the habitats, so the habitats' densities add up "
    "to the total population.",
    "In the text available to us the sum has the index of species where that of habitats is meant.",
    evidence=PROVED,
    conditions="It is derived for two species and three habitats, with any positive populations.",
    weight=WORDING,
)
def shares_sum_to_one(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "total density")


@claim(
    "Section B: equivalent bounds",
    "The bounds on generalism and on overlap, Eqs. 2 to 5, are one and the same limit on the "
    "number E of pairs of a species and a habitat that it uses. X is the sum in Eq. 4.",
    evidence=PROVED,
    conditions="There are at least two species and two habitats, counting only species that are "
    "present and habitats that are occupied.",
)
def bounds_equivalent(proofs: Run[Proofs]) -> Finding:
    bounds = ("Eq. 3", "Eq. 4", "Eq. 5")
    return proved(
        proofs, *bounds, *(f"slope of the measure in {bound} with respect to E" for bound in bounds)
    )


@claim(
    "Section B: disjoint ranges",
    "If s species share no habitat, their average generalism is at most 1/s.",
    evidence=PROVED,
    conditions="There are at least two species, all present, and only occupied habitats are "
    "counted.",
)
def disjoint_ranges(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "average generalism minus 1/s when no habitat is shared")


@claim(
    ["Eq. C1", "App. C: lemma"],
    "In Parker and Sutherland's model, a cycle of two, three or four competitors and as many "
    "patches needs two products of competitive weights to be exactly equal.",
    evidence=PROVED,
    conditions="Weights and congestion are positive, and the distribution is ideal free. The "
    "paper's lemma also covers longer cycles, which we do not derive.",
)
def eqC1(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, *(f"Eq. C1 for k = {length}" for length in (2, 3, 4)))


@claim(
    "Eq. C4",
    "Dividing a competitor's payoffs in one distribution by those in another gives the ratios of "
    "congestion that Eq. C4 compares.",
    "In the text available to us the first numerator has a bar instead of a tilde, making the "
    "ratio 1.",
    evidence=PROVED,
    conditions="Each payoff is a positive weight over the patch's congestion, which is positive "
    "in both distributions.",
    weight=WORDING,
)
def eqC4(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "Eq. C4")


@claim(
    "Eq. C7b",
    "Eq. C7b compares a competitor's payoffs from two patches in the second of two distributions.",
    "In the text available to us it has bars instead of tildes, and so refers to the first "
    "distribution. The ratios on the next line have the same slip.",
    evidence=CONSISTENCY,
    weight=WORDING,
)
def eqC7b(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "Eq. C7b")


@claim(
    ["Section E: annual increase", "Section E: constant mortality"],
    "With breeding success S and winter mortality d, a population has an annual rate of increase "
    "of S(1 − d) − 1, so that with constant mortality it just replaces itself at S = 1/(1 − d).",
    evidence=PROVED,
    conditions="The population and its breeding success are positive, and mortality is below 1.",
)
def winter_break_even(proofs: Run[Proofs]) -> Finding:
    return proved(
        proofs, "annual increase", "breeding success at which the population just replaces itself"
    )


@claim(
    "Section E: crowded winters",
    "If a larger flock suffers higher winter mortality but still leaves more survivors, the annual "
    "increase falls with population size and rises with breeding success.",
    evidence=PROVED,
    rests_on=["'negatively density dependent' read as mortality that rises with numbers"],
    conditions="The population and its breeding success are positive. Both mortality and the "
    "number of survivors have a positive slope with respect to the size of the flock.",
)
def winter_regulates(proofs: Run[Proofs]) -> Finding:
    return proved(
        proofs,
        "slope of the annual increase with respect to population size",
        "slope of the annual increase with respect to breeding success",
    )


@claim(
    "Section F: the worse resource",
    "A consumer alone can do best by spending most of its time on the resource to which it is "
    "less adapted, but two competitors, each better adapted than the other to one resource, cannot "
    "both do so.",
    evidence=PROVED,
    conditions="There are two resources, at positive densities. Each competitor is strictly better "
    "than the other at both finding and using one of them. The statement about a lone consumer is "
    "shown by an example, in which one resource has twice the capture rate and twice the "
    "value, and the other resource renews over twice as fast when scarce.",
)
def worse_resource(proofs: Run[Proofs]) -> Finding:
    return proved(
        proofs,
        "a lone consumer's share of time on its worse resource minus that on its better one",
        "its share of time on its better resource",
        "product over two competitors of the ratio of suitabilities (worse resource to better), "
        "minus 1",
    )


@claim(
    ["Eq. D1", "App. D: sign stability"],
    "Two predators that share one of three prey, and so form a web without a cycle, are stable at "
    "any strengths of interaction if every population regulates itself.",
    evidence=PROVED,
    conditions="It is proved for that web of five populations only, with every gain, loss and "
    "self-regulation positive. Other webs without cycles are tested by random sampling, in a "
    "claim of their own.",
)
def acyclic_web_stable(proofs: Run[Proofs]) -> Finding:
    return proved(proofs, "rate of change of a weighted sum of squared disturbances")
