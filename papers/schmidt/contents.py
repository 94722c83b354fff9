"""The paper's equations, figures and results, for the coverage table."""

from patchselect.audit.coverage import Item

CONTENTS = [
    Item("equation", "Eq. 1", "long-term fitness as a geometric mean"),
    Item("equation", "Eq. 2", "the first-order condition for an ESS"),
    Item("equation", "Eq. 3", "fitness in a source and a hard sink"),
    Item("equation", "Eq. 4", "fitness in two habitats with competition"),
    Item("equation", "Eq. 5", "each species dominates one habitat"),
    Item("panel", "Fig. 1", "coexistence in the plane of sink mortalities"),
    Item("panel", "Fig. 2", "the same plane for nearly equal competitors"),
    Item("panel", "Fig. 3", "the ESS against noise, with coexistence"),
    Item("panel", "Fig. 4", "densities for Figure 3"),
    Item("panel", "Fig. 5", "the ESS against noise, with nested niches"),
    Item("panel", "Fig. 6", "densities for Figure 5"),
    Item("result", "Fig. 1 caption", "which species needs the low mortality"),
    Item("result", "Model: unit fitness", "a persisting population has long-term fitness one"),
    Item("result", "Model: second-order condition", "a solution of Eq. 2 is a maximum"),
    Item("result", "Model: soft sinks", "alone, either species persists in either habitat"),
    Item(
        "result",
        "Model: partitioning is an ESS",
        "at equilibrium each species keeps to one habitat",
    ),
    Item("result", "Simulations: no cycles", "growth rates up to 1.5 give no cycles"),
    Item(
        "result",
        "Simulations: floors",
        "lower limits (floors) on capacity and fitness keep bad years alone from causing "
        "extinction",
        why_not="Without the floors Eqs. 3 and 4 give negative densities, so there is no model to "
        "compare with. The robustness target varies the floor on fitness.",
    ),
    Item("result", "Simulations: repeatability", "boundaries differ little between runs"),
    Item("result", "Simulations: extinction criterion", "other criteria give similar boundaries"),
    Item("result", "Results: bet hedging", "noise favours some use of a sink"),
    Item("result", "Results: exclusion without noise", "species 1 stays in the source and wins"),
    Item("result", "Results: gap in mortality", "species 2 needs a lower sink mortality"),
    Item("result", "Results: trade-off", "competition traded against survival gives coexistence"),
    Item("result", "Results: plateau", "the boundary levels off once species 1 leaves the sink"),
    Item(
        "result",
        "Results: effect of growth",
        "faster growth lets species 2 persist at a higher sink mortality",
    ),
    Item(
        "result",
        "Results: effect of noise",
        "more noise lets species 2 persist at a higher sink mortality",
    ),
    Item("result", "Results: reversal", "the weaker competitor can exclude the stronger"),
    Item(
        "result", "Results: coexistence at fixed shares", "a sink allows coexistence without noise"
    ),
    Item("result", "Results: reversal at fixed shares", "a sink reverses dominance without noise"),
    Item(
        "result",
        "Results: sink use is transient",
        "in a constant environment, evolution undoes that coexistence and that reversal",
    ),
    Item(
        "result",
        "Results: species 1 is safe",
        "the sink does not affect its persistence in Figure 1",
    ),
    Item(
        "result", "Results: species 2 needs the sink", "species 2 is excluded if there is no sink"
    ),
    Item(
        "result",
        "Results: reversal needs both",
        "reversing dominance requires both the sink and the noise",
    ),
    Item("result", "Results: the ghost", "habitats are partitioned without noise"),
    Item("result", "Results: weak noise", "partitioning survives weak noise"),
    Item("result", "Results: the ghost vanishes", "overlap begins at moderate noise"),
    Item("result", "Results: coexistence with overlap", "both species persist in Figure 4"),
    Item("result", "Results: species 2 is steady", "its density changes little in Figure 4"),
    Item("result", "Results: species 1 declines", "its density falls in Figure 4"),
    Item("result", "Results: species 2 spreads", "its overlap grows with noise in Figure 3"),
    Item(
        "result",
        "Results: unequal overlap",
        "species 2 uses its rival's habitat more than species 1 does",
    ),
    Item("result", "Results: nested niches", "a generalist lives beside a specialist"),
    Item(
        "result",
        "Results: specialist to the end",
        "species 2 stays in one habitat until it is lost",
    ),
    Item("result", "Results: growth prompts dispersal", "the faster grower spreads first"),
    Item("result", "Results: overlap drives the decline", "species 1's spread depresses species 2"),
    Item(
        "result",
        "Results: rarity inhibits spreading",
        "its low density keeps species 2 a specialist",
        why_not="Density and strategy settle together, and the paper names no comparison "
        "that would separate cause from effect.",
    ),
    Item(
        "result",
        "Results: species 2 would spread",
        "its best strategy at high noise uses both habitats",
    ),
    Item("result", "Results: specialists are steady", "noise hardly affects partitioned species"),
    Item("result", "Results: species 1 gains", "its density first rises in Figure 6"),
    Item("result", "Results: species 2 is lost", "noise leads to its exclusion in Figure 6"),
    Item(
        "result",
        "Discussion: evolution of generalists",
        "wider habitat use may erode specialisation",
        why_not="Growth rates and capacities do not evolve in the paper's models.",
    ),
    Item(
        "result",
        "Discussion: natural examples",
        "seed banks, songbirds and metapopulations",
        why_not="These are comments on field systems, which the models cannot test.",
    ),
    Item(
        "result", "Caveats: exclusion in any year", "shared noise preserves the order of dominance"
    ),
    Item("result", "Caveats: independent noise", "separate noise may favour coexistence"),
    Item(
        "result",
        "Caveats: runs of bad years",
        "autocorrelated noise may change the outcome",
        why_not="The paper predicts no direction.",
    ),
    Item(
        "result",
        "Caveats: flexible behaviour",
        "the results may fail if animals track each year",
        why_not="The paper gives no model of such behaviour.",
    ),
]
