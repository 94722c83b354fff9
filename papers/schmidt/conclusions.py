"""The main conclusions of the paper, in our words, and the claims that bear on each."""

from patchselect.audit.conclusions import Conclusion

CONCLUSIONS = [
    Conclusion(
        "When a good habitat varies from year to year, it can be advantageous to put some "
        "offspring in a sink, where deaths exceed births.",
        where="Abstract; Discussion, paragraph 1",
        needs=["sink_use_evolves", "eq2_is_a_maximum", "sink_use_is_transient"],
    ),
    Conclusion(
        "In a varying environment, a weaker competitor can coexist with a stronger one by "
        "surviving better in a sink.",
        where="Abstract; Results, Fig. 1",
        needs=[
            "trade_off_gives_coexistence",
            "mortality_gap",
            "sink_is_needed",
            "constant_environment",
        ],
        qualified_by={
            "species_1_always_persists": (
                "If it hardly dies in the sink, it excludes the stronger one instead, even where "
                "the paper says that the stronger one is safe."
            ),
        },
    ),
    Conclusion(
        "Better survival in a sink can even let a slightly weaker competitor exclude the "
        "stronger. When habitat use can evolve, this needs a source that varies.",
        where="Results, Fig. 2",
        needs=["dominance_reverses", "reversal_needs_both", "sink_use_is_transient"],
    ),
    Conclusion(
        "Competitors that keep to separate habitats in a constant environment can evolve to "
        "overlap when years vary enough.",
        where="Abstract; Discussion, the second result",
        needs=["partitioning_is_an_ess", "ghost", "ghost_vanishes", "ess_resists_mutants"],
    ),
    Conclusion(
        "Once their habitats overlap, two competitors can go on coexisting in both.",
        where="Abstract; Results, Figs. 3 and 4",
        needs=["both_persist", "ghost_vanishes"],
    ),
    Conclusion(
        "The overlap can instead drive one competitor extinct, so variation between years can "
        "also destroy coexistence.",
        where="Abstract; Discussion, the second result",
        needs=["nested_niches", "species_2_lost", "overlap_drives_the_decline"],
    ),
    Conclusion(
        "Over longer times, using more habitats may turn specialists into generalists, and so "
        "make coexistence harder.",
        where="Discussion, the last paragraph but one",
        untested_because=(
            "Only the choice of habitat evolves in the paper's models, and not how well a species "
            "does in each."
        ),
    ),
]
