"""Everything that the paper states, under the names by which claims cite it."""

from patchselect.audit.coverage import Item

CONTENTS = [
    Item(
        "equation",
        "Eq. 1",
        "The mean change in a patch over a short time",
        why_not="It defines the per-capita growth rate.",
    ),
    Item("equation", "Eq. 2", "The stochastic dynamics of one patch"),
    Item("equation", "Eq. 3", "Total abundance as a sum over patches"),
    Item("equation", "Eq. 4", "Total abundance, driven by a single noise term"),
    Item("equation", "Eq. 5", "The dynamics of residents in the presence of mutants"),
    Item("equation", "Eq. 6", "The dynamics of those mutants"),
    Item("equation", "Eq. 7", "The evolution of the strategy"),
    Item("equation", "Eq. 8", "Persistence in identical patches"),
    Item("equation", "Eq. 9", "When a sink beside a source is used"),
    Item("equation", "Eq. 10", "The balance of mean growth and covariance at the ESS"),
    Item("equation", "Eq. B1", "The strategy that grows fastest when rare"),
    Item("equation", "Eq. C1", "Equal slopes of fitness in occupied patches"),
    Item("equation", "Eq. C2", "The common slope, as an average over patches"),
    Item("equation", "Eq. C3", "Zero long-run growth of the residents"),
    Item("equation", "Eq. C4", "The balance, with linear growth rates"),
    Item("equation", "Eq. C5", "Mean abundance, with linear growth rates"),
    Item("equation", "Eq. C6", "The balance in independent regions"),
    Item("panel", "Fig. 1A", "Abundance by patch in weak noise"),
    Item("panel", "Fig. 1B", "Growth rates in weak noise"),
    Item("panel", "Fig. 1C", "Abundance by patch in strong noise"),
    Item("panel", "Fig. 1D", "Growth rates in strong noise"),
    Item("panel", "Fig. 2A", "The range as variance rises"),
    Item("panel", "Fig. 2B", "The range as mortality rises"),
    Item("panel", "Fig. 3A", "Abundance along a gradient of variance"),
    Item("panel", "Fig. 3B", "Local stochastic growth along that gradient"),
    Item("panel", "Fig. 4A", "Abundance as correlation rises"),
    Item("panel", "Fig. 4B", "Departures from classical matching"),
    Item("panel", "Fig. 5A", "A region's share as it loses patches"),
    Item("panel", "Fig. 5B", "Total abundance as patches are lost"),
    Item("panel", "Fig. D1", "Growth rates with 6 and with 30 patches"),
    Item("result", "Table 1", "Key terms", why_not="It contains only definitions."),
    Item("result", "Model: log abundance", "Noise lowers the growth of log abundance"),
    Item(
        "result",
        "Model: a lone patch",
        "A source persists alone and a sink does not",
        why_not=(
            "It is quoted from earlier work. We simulate the regional criterion that contains it."
        ),
    ),
    Item("result", "Model: persistence", "The sign of regional growth decides persistence"),
    Item(
        "result",
        "Model: stationary distribution",
        "Abundance tends to one distribution from any start",
        why_not=(
            "It is quoted from earlier work. We test means over time, and not the whole "
            "distribution."
        ),
    ),
    Item("result", "Model: invasion rate", "The growth of a rare mutant"),
    Item("result", "Methods: unique ESS", "There is one ESS"),
    Item("result", "Methods: convergence", "Evolution reaches the ESS from any start"),
    Item(
        "result",
        "Results: one source suffices",
        "Persistence with a source, and none in deterministic sinks",
    ),
    Item("result", "Results: coupled sinks", "Persistence in sinks alone"),
    Item(
        "result",
        "Results: limits of Eq. 8",
        "Many uncorrelated sinks can sustain a population, and synchronous ones cannot",
        why_not="It is Eq. 8, which we prove, evaluated at large k and at ρ = 1.",
    ),
    Item("result", "Results: even spread", "Identical patches are used equally"),
    Item("result", "Results: sources occupied", "No source is empty"),
    Item("result", "Results: sinks at extreme correlation", "Eq. 9 at correlations of -1 and 1"),
    Item("result", "Results: negative local growth", "Every used patch is a sink or a pseudo-sink"),
    Item(
        "result",
        "Results: sinks in independent noise",
        "Which sinks are used when patches are uncorrelated",
    ),
    Item("result", "Results: noise within a sink", "A sink's own variance does not empty it"),
    Item(
        "result", "Results: equalising rate", "The local rate that is equal under independent noise"
    ),
    Item("result", "Results: many patches", "Mean growth nears zero in many independent patches"),
    Item(
        "result",
        "Results: crowding at low birth rates",
        "Local abundance can rise as the total falls",
    ),
    Item("result", "Results: where growth differs most", "The contrast between sources and sinks"),
    Item("result", "Results: perfect correlation", "Zero local growth and empty sinks"),
    Item(
        "result",
        "Results: matching rule",
        "Shares are proportional to each patch's abundance in isolation",
    ),
    Item(
        "result",
        "Results: variance evens preferences",
        "Shares as variance rises in identically fluctuating patches",
    ),
    Item(
        "result",
        "Results: greatest overmatching",
        "The correlation at which poor patches are most overused",
    ),
    Item("result", "Results: preferred region", "Smaller or less correlated regions are preferred"),
    Item(
        "result",
        "Results: growth in preferred regions",
        "Preferred patches have the lower local growth",
        why_not=(
            "It restates the assumption that growth falls with abundance, given the "
            "preferred region."
        ),
    ),
    Item("result", "Results: preference reverses", "Losing patches can make the rest preferred"),
    Item("result", "Results: no reversal", "A weakly correlated region never changes rank"),
    Item("result", "Abstract: rising variance", "Expansion, then sinks alone, then extinction"),
    Item("result", "Abstract: rising mortality", "Contraction, and then extinction"),
    Item("result", "Discussion: undermatching", "The best patches are used less than predicted"),
    Item("result", "Discussion: any density dependence", "The results need no linear growth rate"),
    Item(
        "result",
        "Discussion: two even patches",
        "The equalising rate is then near local stochastic growth",
        why_not="The two rates have the same definition when each share is one half.",
    ),
    Item(
        "result",
        "Discussion: range expansion",
        "Variance widens the range under weak or negative correlation",
    ),
    Item(
        "result",
        "Discussion: range contraction",
        "Variance narrows the range under high correlation",
    ),
    Item(
        "result",
        "Discussion: extensions",
        "Interacting species, search costs and Allee effects",
        why_not="These are conjectures about models that the paper does not define.",
    ),
    Item(
        "result",
        "Discussion: climate change",
        "Rising variability may shift real ranges, and leave populations in sinks alone",
        why_not="It is a suggestion about real populations, which would need field data.",
    ),
    Item("result", "App. A: dynamic", "Eq. 7 as the limit of small mutations"),
    Item(
        "result",
        "App. A: shares stay shares",
        "The dynamic keeps shares positive and summing to one",
        why_not="It is true of any replicator equation, and our integration builds it in.",
    ),
    Item("result", "App. A: mean abundance", "Mean abundance, for use in Eq. 7"),
    Item("result", "App. B: best growth", "The best growth rate in identical patches"),
    Item("result", "App. C: strict ESS", "Every mutant declines"),
    Item("result", "App. C: entering a patch", "The gain from a little time in an empty patch"),
    Item("result", "App. C: riskier regions", "Shares fall as a region's pooled variance rises"),
]
