"""The paper's equations, figures and results, in the order in which they appear."""

from patchselect.audit.coverage import Item

_PREMISE = (
    "It is a step in a proof by contradiction, about two distributions that cannot both exist. "
    "We test the conclusion, uniqueness."
)

CONTENTS = [
    # Section A
    Item(
        "result", "Section A: shares", "Shares sum to one, so densities add up to the populations"
    ),
    Item("equation", "Eq. 1", "A species occurs only where its suitability is greatest"),
    Item(
        "proposition",
        "Section A: congestion",
        "Suitability falls continuously with total density",
        why_not="It is an assumption, which defines the model.",
    ),
    Item(
        "result",
        "Section A: equivalent numbers",
        "Species of different size can be counted in equivalent numbers",
        why_not="It is a choice of units, and predicts nothing.",
    ),
    # Section B
    Item(
        "equation",
        "Eq. 2",
        "Summed over species, the number of habitats used beyond the first is at most h − 1",
    ),
    Item("result", "Section B: few generalists", "At most h − 1 species are not specialists"),
    Item("equation", "Eq. 3", "Average generalism is at most 1/s"),
    Item("result", "Section B: disjoint ranges", "Species that share no habitat satisfy Eq. 3"),
    Item(
        "equation",
        "Eq. 4",
        "Summed over habitats, the number of species present beyond the first is at most s − 1",
    ),
    Item("equation", "Eq. 5", "Average overlap is at most 1/h"),
    Item("result", "Section B: equivalent bounds", "Eqs. 2 to 5 are equivalent"),
    Item("result", "Section B: continuum", "Along a continuum almost no habitat is shared"),
    Item(
        "result",
        "Section B: field patterns",
        "The bounds agree with island birds and other field studies",
        why_not="It concerns other authors' observations, of which the paper gives no data.",
    ),
    # Section C
    Item("panel", "Fig. 1A", "A habitat graph of two trees"),
    Item("panel", "Fig. 1B", "A connected habitat graph with a four-cycle"),
    Item("result", "Section C: exact bounds", "A connected graph meets Eqs. 2 to 5 exactly"),
    Item("result", "Section C: no cycles", "The generic habitat graph has no cycle"),
    Item("result", "Section C: unique distribution", "The generic distribution is unique"),
    Item(
        "result",
        "Section C: the result recalled",
        "The limit on overlap follows from the absence of cycles",
    ),
    Item("result", "Section C: pairwise overlap", "Two species share at most one habitat"),
    Item(
        "result",
        "Section C: combinations",
        "No combination of species occurs twice, and there are fewer combinations than species",
    ),
    # Section D
    Item(
        "result",
        "Section D: shared input",
        "The bounds and the absence of cycles carry over to Parker and Sutherland's model",
    ),
    Item(
        "result",
        "Section D: two by two",
        "Of two competitors in two patches, at most one uses both",
    ),
    Item("result", "Section D: general weights", "General weights allow one cycle in a component"),
    # Section E
    Item(
        "result",
        "Section E: critical suitability",
        "Critical suitabilities give one equilibrium, with no overlap",
    ),
    Item(
        "result",
        "Section E: unique equilibrium",
        "Self-regulated populations have one saturated equilibrium",
    ),
    Item("result", "Section E: introductions", "An introduction helps no resident"),
    Item(
        "result",
        "Section E: Lotka-Volterra",
        "With constant competition coefficients an introduction can help",
        why_not="It is other authors' result, for a different model.",
    ),
    Item("result", "Section E: removals", "Removing or suppressing a competitor harms no other"),
    Item(
        "result", "Section E: no overcompensation", "Removing a competitor never raises the total"
    ),
    Item(
        "result",
        "Section E: annual increase",
        "The rate of increase over a breeding season and a winter",
    ),
    Item(
        "result",
        "Section E: constant mortality",
        "Constant winter mortality gives a critical suitability",
    ),
    Item(
        "result", "Section E: crowded winters", "Winter crowding makes a population regulate itself"
    ),
    # Section F
    Item(
        "result",
        "Section F: stable webs",
        "Ideal free predators and self-regulation give stability",
    ),
    Item("equation", "Eq. 6a", "The growth of two consumers"),
    Item("equation", "Eq. 6b", "The growth of two resources"),
    Item(
        "result",
        "Section F: coevolved specialists",
        "Coevolved consumers are specialists, and stable",
    ),
    Item(
        "result",
        "Section F: equal values",
        "With equal values of resources, any division of time is stable",
    ),
    Item(
        "result",
        "Section F: dominant eigenvalue",
        "The division of time barely moves the dominant eigenvalue",
        why_not="It reports Lawlor and Maynard Smith's numerical study, without its parameters.",
    ),
    Item("result", "Section F: determinant", "With equal values the determinant is never negative"),
    Item(
        "result",
        "Section F: unstable example",
        "Spending too much time on the worse resource makes the pair unstable",
    ),
    Item(
        "result",
        "Section F: the worse resource",
        "Favouring the worse resource can suit one consumer, not both",
    ),
    # Section G
    Item("result", "Section G: niche shifts", "Small differences give largely separate habitats"),
    Item(
        "result",
        "Section G: speciation",
        "Separate habitats help incipient species to stay apart",
        why_not="It is a verbal argument; the model has no mating or inheritance.",
    ),
    # Appendix A
    Item("equation", "Eq. A1", "Eq. 1, written for abundances"),
    Item(
        "equation",
        "Eq. A2",
        "An optimal distribution is a fixed point of best replies",
        why_not="It rewrites Eq. A1 for a fixed-point theorem; we test the conclusion, existence.",
    ),
    Item("proposition", "App. A: existence", "An optimal distribution exists"),
    Item(
        "proposition",
        "App. A: saturated equilibrium",
        "Bounded populations have a saturated equilibrium",
    ),
    # Appendix B
    Item(
        "proposition",
        "App. B: unique densities",
        "The population sizes determine the habitats' densities",
    ),
    Item(
        "equation",
        "Eq. B1",
        "Densities change by no more than populations do, and so change continuously",
    ),
    Item("equation", "Eq. B2a", "A bound on the individuals lost by habitats whose density falls"),
    Item("equation", "Eq. B2b", "The same with the two distributions exchanged"),
    Item(
        "result",
        "App. B: slope of suitability",
        "The proof of Eq. B2a uses the fall of suitability with density",
    ),
    Item("result", "App. B: densities rise", "No density falls when populations grow"),
    Item(
        "result",
        "App. B: sign of the cost",
        "The inequality between a species' suitabilities before and after its population grows",
    ),
    Item("result", "App. B: growth costs", "A species that grows is worse off"),
    Item(
        "result",
        "App. B: sign of an introduction",
        "The sign of the change in an introduced population",
    ),
    # Appendix C
    Item("proposition", "App. C: existence", "Parker and Sutherland's model has a distribution"),
    Item("proposition", "App. C: lemma", "A cycle needs a coincidence among the weights"),
    Item("equation", "Eq. C1", "The two products of weights around a cycle are equal"),
    Item(
        "proposition",
        "App. C: uniqueness",
        "Parker and Sutherland's generic distribution is unique",
    ),
    Item(
        "result",
        "App. C: any congestion",
        "Congestion may be any increasing function of the abundances",
    ),
    Item(
        "equation",
        "Eq. C2a",
        "Some species is commoner in a patch in the first distribution",
        why_not=_PREMISE,
    ),
    Item("equation", "Eq. C2b", "It is rarer in another patch", why_not=_PREMISE),
    Item(
        "equation",
        "Eq. C3a",
        "It does best in the first of those patches in the first distribution",
        why_not=_PREMISE,
    ),
    Item(
        "equation",
        "Eq. C3b",
        "It does best in the other patch in the second distribution",
        why_not=_PREMISE,
    ),
    Item("equation", "Eq. C4", "The quotient of Eqs. C3a and C3b"),
    Item("equation", "Eq. C5a", "Some species is rarer in the first patch", why_not=_PREMISE),
    Item(
        "equation", "Eq. C5b", "Or some species is commoner in the second patch", why_not=_PREMISE
    ),
    Item("equation", "Eq. C6a", "Eq. C2a, for the next step", why_not=_PREMISE),
    Item("equation", "Eq. C6b", "Eq. C2b, for the next step", why_not=_PREMISE),
    Item("equation", "Eq. C7a", "Eq. C3a, for the next step", why_not=_PREMISE),
    Item("equation", "Eq. C7b", "Eq. C3b, for the next step"),
    Item("equation", "Eq. C8", "Two links of the chain of ratios of congestion", why_not=_PREMISE),
    Item("equation", "Eq. C9", "The whole chain", why_not=_PREMISE),
    # Appendix D
    Item("equation", "Eq. D1", "The linearised dynamics of predators and prey"),
    Item(
        "proposition",
        "App. D: sign stability",
        "A self-regulated web without cycles is sign stable",
    ),
    Item(
        "proposition",
        "App. D: necessity",
        "No web with a cycle is sign stable",
        why_not=(
            "It is Quirk and Ruppert's theorem, and the paper uses only its converse, which "
            "we test."
        ),
    ),
    Item(
        "proposition",
        "App. D: unregulated predators",
        "Predators with distinct prey need no self-regulation",
    ),
]
