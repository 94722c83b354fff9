"""The main conclusions of the paper, in our words, and the claims that bear on each."""

from patchselect.audit.conclusions import Conclusion

CONCLUSIONS = [
    Conclusion(
        "Coevolution does not equalise a species' mean growth across its patches. It equalises "
        "mean growth less the patch's covariance with the species' regional fluctuations.",
        where="Eq. 9; Discussion, paragraph 1",
        needs=["eq9", "eq9_derived", "strictly_uninvadable", "mutants_decline"],
        established_by=["eq9", "eq9_derived"],
    ),
    Conclusion(
        "Each species evolves an efficient portfolio of patches, which typically gives up mean "
        "growth for a lower variance.",
        where="Discussion, Relation to Modern Portfolio Theory",
        needs=["eq9", "tangent_portfolio", "typically_hedges"],
        established_by=["eq9", "typically_hedges"],
    ),
    Conclusion(
        "A species that evolves to use several patches, each with some fluctuations of its own, "
        "persists although it is a sink population in every one.",
        where="Abstract; Proposition D.1",
        needs=["all_populations_sinks", "eq9_on_figures"],
        established_by=["all_populations_sinks"],
    ),
    Conclusion(
        "Strong enough fluctuations can lead competitors into patches where they are inferior, so "
        "that ranges that would be separate partly overlap.",
        where="Abstract; Discussion, Ghosts of past and present antagonisms",
        needs=["eq17", "eq18", "overlap_rises", "segregation", "centre_and_edges"],
        established_by=["eq17", "eq18"],
    ),
    Conclusion(
        "Fluctuations can lead prey into patches without predators, and predators into patches "
        "without prey.",
        where="Abstract; Discussion, Ghosts of past and present antagonisms",
        needs=[
            "eq12",
            "eq14",
            "eq15",
            "enemy_free_space",
            "victimless_sinks",
            "contrary_choices",
            "enemy_free_centre",
        ],
        established_by=["eq12", "eq15"],
    ),
    Conclusion(
        "Once patch choice evolves, stronger fluctuations can raise the mean density of the "
        "predator or prey that experiences them.",
        where="Abstract; Discussion, Eco-evolutionary hydra effects",
        needs=["hydra_effect", "prey_density_doubles", "noise_harms_fixed_predator"],
    ),
    Conclusion(
        "Fluctuations may help to explain the sink populations and overlapping ranges that are "
        "seen in nature.",
        where="Abstract; Discussion",
        untested_because=("It needs field data, and the paper leaves that test to future work."),
    ),
]
