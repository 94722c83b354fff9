"""The paper's main conclusions, in our words."""

from patchselect.audit.conclusions import Conclusion

CONCLUSIONS = [
    Conclusion(
        "In a fluctuating environment, each species evolves to spread over patches as an investor "
        "spreads a portfolio, trading mean growth against variance.",
        needs=[
            "eq9",
            "eq9_derived",
            "strictly_uninvadable",
            "mutants_decline",
            "tangent_portfolio",
        ],
    ),
    Conclusion(
        "A species that evolves to use several patches, each with some fluctuations of its own, "
        "persists although it is a sink population in every one.",
        needs=["all_populations_sinks", "eq9_on_figures"],
    ),
    Conclusion(
        "Strong enough fluctuations lead competitors into patches where they are inferior, so that "
        "ranges that would be separate partly overlap.",
        needs=["eq17", "eq18", "overlap_rises", "segregation", "centre_and_edges"],
    ),
    Conclusion(
        "Fluctuations can lead prey into patches without predators, and predators into patches "
        "without prey.",
        needs=[
            "eq12",
            "eq14",
            "eq15",
            "enemy_free_space",
            "victimless_sinks",
            "contrary_choices",
            "enemy_free_centre",
        ],
    ),
    Conclusion(
        "Once patch choice evolves, stronger fluctuations can raise the mean density of the "
        "predator or prey that experiences them.",
        needs=["hydra_effect", "prey_density_doubles", "noise_harms_fixed_predator"],
    ),
    Conclusion(
        "Fluctuations may help to explain the sink populations and overlapping ranges that are "
        "seen in nature.",
        untested_because="It needs field data, and the paper leaves that test to future work.",
    ),
]
