"""The main conclusions of the abstract and discussion, and the claims that bear on each."""

from patchselect.audit.conclusions import Conclusion

CONCLUSIONS = [
    Conclusion(
        "In a fluctuating environment, selection can favour the use of sinks: patches that could "
        "not sustain a population alone.",
        needs=["eq9", "sinks_occupied_if_independent", "weak_noise", "strong_noise"],
    ),
    Conclusion(
        "When patches fluctuate asynchronously and several are used, long-term local growth rates "
        "are all negative, and usually unequal.",
        needs=["eq10", "local_growth_negative", "local_growth_unequal", "unequal_among_sources"],
    ),
    Conclusion(
        "Unless all patches fluctuate identically, the most productive ones contain a smaller "
        "share of the population than their carrying capacities predict.",
        needs=["undermatching", "exact_matching"],
    ),
    Conclusion(
        "Negatively correlated fluctuations favour the use of sinks, identical ones prevent it, "
        "and patches in highly correlated clusters are used less.",
        needs=[
            "eq9_at_extremes",
            "synchrony_is_ideal_free",
            "correlation_contracts",
            "preferred_region",
            "riskier_region_avoided",
        ],
    ),
    Conclusion(
        "If patches fluctuate independently, rising variability first widens a species' range, "
        "then leaves it in sinks alone, and finally drives it extinct.",
        needs=["variance_expands_range", "variance_widens_uncorrelated_range", "coupled_sinks"],
    ),
    Conclusion(
        "Worsening habitat first narrows a species' range, and may leave it in sinks alone before "
        "it dies out.",
        needs=["mortality_contracts_range"],
    ),
    Conclusion(
        "A more variable climate may leave real populations surviving only in networks of sinks.",
        untested_because="It would need field data, and we test only the model.",
    ),
]
