"""The claims that are judged by the bounds section."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, below, search
from patchselect.audit.run import Run
from patchselect.audit.verdicts import SEARCHED
from patchselect.papers.milchtaich.bounds.params import Bounds
from patchselect.papers.milchtaich.checks import TIES_EXCLUDED, TOLERANCE, search_graphs


@claim(
    ["Eq. 2", "Eq. 3"],
    "Barring ties, the average generalism of s competing species over habitats is at most 1/s.",
    evidence=SEARCHED,
    caveat=TIES_EXCLUDED,
)
def eq3(bounds: Run[Bounds]) -> Finding:
    graphs = bounds["graphs"]
    too_many_edges = graphs.edges - graphs.species > graphs.habitats - 1
    too_general = graphs.generalism > 1 / graphs.species + TOLERANCE
    return search_graphs("communities that exceed the bound", too_many_edges | too_general, graphs)


@claim(
    ["Eq. 4", "Eq. 5"],
    "Barring ties, the average overlap of species in h occupied habitats is at most 1/h.",
    evidence=SEARCHED,
    caveat=TIES_EXCLUDED,
)
def eq5(bounds: Run[Bounds]) -> Finding:
    graphs = bounds["graphs"]
    too_many_edges = graphs.edges - graphs.habitats > graphs.species - 1
    too_mixed = graphs.overlap > 1 / graphs.habitats + TOLERANCE
    return search_graphs("communities that exceed the bound", too_many_edges | too_mixed, graphs)


@claim(
    "Section C: exact bounds",
    "Barring ties, if shared habitats link all s species and h occupied habitats, average "
    "generalism is exactly 1/s and average overlap exactly 1/h.",
    evidence=SEARCHED,
    caveat=TIES_EXCLUDED,
)
def bounds_are_tight(bounds: Run[Bounds]) -> Finding:
    graphs = bounds["graphs"]
    connected = (graphs.components == 1) & (graphs.habitats > 1)
    generalism_off = (graphs.generalism - 1 / graphs.species).abs() > TOLERANCE
    overlap_off = (graphs.overlap - 1 / graphs.habitats).abs() > TOLERANCE
    return search(
        "connected communities that differ from either bound",
        connected & (generalism_off | overlap_off),
        "connected communities of several habitats",
        connected,
    )


@claim(
    "Section B: few generalists",
    "Barring ties, however many species compete over h habitats, at most h − 1 use more than one.",
    evidence=SEARCHED,
    caveat=TIES_EXCLUDED,
)
def few_generalists(bounds: Run[Bounds]) -> Finding:
    graphs = bounds["graphs"]
    return search(
        "communities with more than h − 1 generalists",
        graphs.generalists > graphs.habitats - 1,
        "communities with a generalist and at least as many species as habitats",
        (graphs.generalists > 0) & (graphs.species >= graphs.habitats),
    )


@claim(
    "Section B: continuum",
    "As a gradient is divided into more and more habitats, almost all of them come to contain only "
    "one species.",
    evidence=SEARCHED,
    rests_on=[
        "bounds.gradient_steps",
        "'almost all' taken to mean that the number of shared habitats stays bounded as the "
        "gradient is divided more finely",
    ],
    caveat=TIES_EXCLUDED,
)
def continuum_segregates(bounds: Run[Bounds]) -> Finding:
    cuts = bounds["gradients"]
    shared = (cuts.shared_habitats / cuts.habitats).groupby(cuts.steps).mean()
    bounded = search(
        "gradients with as many shared habitats as species",
        cuts.shared_habitats >= cuts.species,
        "gradients with a shared habitat and more habitats than species",
        (cuts.shared_habitats > 0) & (cuts.habitats > cuts.species),
    )
    falls = below(
        "change in the fraction of habitats that are shared, from the coarsest division to the "
        "finest",
        shared.diff().sum(),
        0,
    )
    return (bounded & falls).noting("fraction shared at the finest division", shared.iloc[-1])
