"""The main conclusions of the paper, in our words, and the claims that bear on each."""

from patchselect.audit.conclusions import Conclusion

CONCLUSIONS = [
    Conclusion(
        "When close competitors, which use the same resources in the same proportions, settle "
        "where they do best, the links between species and their habitats form no loop, such as "
        "two species that share two habitats, unless there is an exact tie.",
        where="Abstract; Section C",
        needs=["acyclic", "eq1", "distribution_unique"],
        established_by=["acyclic"],
    ),
    Conclusion(
        "Barring exact ties, the more species of close competitors there are, the smaller the "
        "share of habitats that the average one can use.",
        where="Abstract; Section B",
        needs=["eq3", "bounds_are_tight", "few_generalists"],
    ),
    Conclusion(
        "Barring exact ties, the more habitats close competitors occupy, the less they can "
        "overlap on average.",
        where="Section B",
        needs=["eq5", "continuum_segregates"],
    ),
    Conclusion(
        "Barring exact ties, two close competitors share at most one habitat, even if they differ "
        "only slightly.",
        where="Abstract; Section C",
        needs=["one_shared_habitat", "small_differences_segregate"],
    ),
    Conclusion(
        "These limits also hold, barring exact ties, in Parker and Sutherland's model, where a "
        "competitor's weight differs between habitats. With any weights and suitabilities, two "
        "species may share two habitats but not three.",
        where="Section D",
        needs=["parker_sutherland", "weighted_model"],
    ),
    Conclusion(
        "If each species increases faster in more suitable habitat and is also limited by its own "
        "numbers, a new close competitor benefits no resident, and when one is removed the others "
        "never gain more individuals than were removed.",
        where="Section E",
        needs=["introduction_helps_none", "no_overcompensation", "stationary_unique"],
    ),
    Conclusion(
        "Predators that choose their habitats optimally may make a community of predators and "
        "prey stable where other choices would not.",
        where="Abstract; Section F",
        needs=[
            "sign_stable",
            "acyclic_web_stable",
            "stable_without_regulation",
            "coevolved_specialists",
            "non_optimal_unstable",
            "worse_resource",
        ],
        established_by=["sign_stable", "non_optimal_unstable"],
    ),
    Conclusion(
        "Settling in different habitats may help two incipient species to finish diverging when "
        "they meet again.",
        where="Abstract; Section G",
        untested_because=(
            "The paper argues this in words, and its model has no mating or inheritance."
        ),
    ),
]
