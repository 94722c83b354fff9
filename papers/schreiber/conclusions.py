"""The main conclusions of the paper, in our words, and the claims that bear on each."""

from patchselect.audit.conclusions import Conclusion

CONCLUSIONS = [
    Conclusion(
        "Selection does not generally equalise local growth. What is equal in all occupied "
        "patches is mean growth less the patch's covariance with the population as a whole.",
        where="Eq. 10; Discussion, paragraph 2",
        needs=["eq10", "local_growth_typically_unequal"],
        established_by=["eq10"],
    ),
    Conclusion(
        "In a fluctuating environment, selection can favour the use of sinks: patches that could "
        "not sustain a population alone.",
        where="Abstract; Discussion, paragraph 4",
        needs=["eq9", "sinks_occupied_if_independent", "weak_noise", "strong_noise"],
        established_by=["eq9", "sinks_occupied_if_independent"],
    ),
    Conclusion(
        "When patches fluctuate asynchronously and several are used, long-term local growth rates "
        "are all negative, and typically unequal.",
        where="Abstract; Discussion, paragraph 3",
        needs=[
            "local_growth_negative",
            "local_growth_typically_unequal",
            "local_growth_unequal",
            "unequal_among_sources",
        ],
        established_by=["local_growth_negative", "local_growth_typically_unequal"],
    ),
    Conclusion(
        "Unless all patches fluctuate identically, the best ones contain a smaller share of the "
        "population than their abundance in isolation predicts.",
        where="Abstract; Discussion, paragraph 5",
        needs=["undermatching", "undermatching_in_even_noise", "exact_matching"],
        established_by=["undermatching_in_even_noise", "exact_matching"],
        qualified_by={
            "undermatching_in_general": (
                "We found no exception where patches differ only in birth rate and are equally "
                "correlated. With unequal variances or clustered correlation, the best patch can "
                "contain more than predicted."
            ),
        },
    ),
    Conclusion(
        "Negatively correlated fluctuations favour the use of sinks, and identical ones prevent "
        "it. Other things being equal, patches in larger or more correlated clusters are used "
        "less.",
        where="Eq. 9; Discussion, paragraphs 4 and 5",
        needs=[
            "eq9_at_extremes",
            "synchrony_is_ideal_free",
            "correlation_contracts",
            "preferred_region",
            "riskier_region_avoided",
            "clusters_used_less",
        ],
        established_by=["eq9_at_extremes", "synchrony_is_ideal_free", "clusters_used_less"],
    ),
    Conclusion(
        "If patches fluctuate independently, rising variability first widens a species' range, "
        "then leaves it in sinks alone, and finally drives it extinct.",
        where="Abstract; Fig. 2A",
        needs=[
            "variance_expands_range",
            "variance_widens_uncorrelated_range",
            "coupled_sinks",
            "variance_ends_in_sinks",
        ],
        established_by=["variance_ends_in_sinks"],
        qualified_by={
            "variance_widens_first": (
                "The stages overlap. If the empty patches are strong sinks, the range widens only "
                "after the last source has gone, or never, and a population in a single patch can "
                "die out with no stage in sinks."
            ),
        },
    ),
    Conclusion(
        "Rising variability can instead narrow a species' range, if patches are highly correlated.",
        where="Discussion, paragraph 6",
        needs=["variance_contracts_correlated_range"],
    ),
    Conclusion(
        "If patches fluctuate independently, worsening habitat first narrows a species' range, "
        "and may leave it in sinks alone before it dies out.",
        where="Abstract; Fig. 2B",
        needs=["mortality_contracts_range", "mortality_narrows_first"],
        established_by=["mortality_narrows_first"],
    ),
    Conclusion(
        "A more variable climate may leave real populations surviving only in networks of sinks.",
        where="Discussion, paragraph 7",
        untested_because=("It would need field data, and we test only the model."),
    ),
]
