"""The main conclusions of the paper's abstract and discussion, in our words."""

from patchselect.audit.conclusions import Conclusion

CONCLUSIONS = [
    Conclusion(
        "When a good habitat varies from year to year, it can be advantageous to put some "
        "offspring in a sink, where deaths exceed births.",
        needs=["sink_use_evolves", "eq2_is_a_maximum", "sink_use_is_transient"],
    ),
    Conclusion(
        "In a varying environment, a weaker competitor can coexist with a stronger one by "
        "surviving better in a sink.",
        needs=[
            "trade_off_gives_coexistence",
            "mortality_gap",
            "sink_is_needed",
            "constant_environment",
        ],
    ),
    Conclusion(
        "Better survival in a sink can even let the weaker competitor exclude the stronger, but "
        "only if the environment varies.",
        needs=["dominance_reverses", "reversal_needs_both"],
    ),
    Conclusion(
        "Competitors that keep to separate habitats in a constant environment evolve to overlap "
        "when years vary enough.",
        needs=["partitioning_is_an_ess", "ghost", "ghost_vanishes", "ess_resists_mutants"],
        qualified_by={
            "species_2_keeps_spreading": "The overlap appears, but we do not find that it goes on "
            "growing as years vary more."
        },
    ),
    Conclusion(
        "Once their habitats overlap, two competitors can go on coexisting in both.",
        needs=["both_persist", "ghost_vanishes"],
        qualified_by={
            "species_2_steady": "Both persist, but we do not find that the dominant one "
            "maintains its density, as it does in the paper's example."
        },
    ),
    Conclusion(
        "The overlap can instead drive one competitor extinct, so variation between years can "
        "also destroy coexistence.",
        needs=["nested_niches", "species_2_lost", "overlap_drives_the_decline"],
    ),
    Conclusion(
        "Over longer times, using more habitats may turn specialists into generalists, and so "
        "make coexistence harder.",
        untested_because="Only the choice of habitat evolves in the paper's models, and not how "
        "well a species does in each.",
    ),
]
