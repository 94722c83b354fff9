"""The paper's main conclusions, in our words."""

from patchselect.audit.conclusions import Conclusion

CONCLUSIONS = [
    Conclusion(
        "When close competitors, which all add equally to crowding, settle where they do best, the "
        "links between species and their habitats form no loop, such as two species that share "
        "two habitats, unless there is an exact tie.",
        needs=["acyclic", "eq1", "distribution_unique"],
    ),
    Conclusion(
        "The more species of close competitors there are, the smaller the share of habitats that "
        "the average one can use.",
        needs=["eq3", "bounds_are_tight", "few_generalists"],
    ),
    Conclusion(
        "Two close competitors share at most one habitat, even if they differ only slightly.",
        needs=["one_shared_habitat", "small_differences_segregate"],
    ),
    Conclusion(
        "A new close competitor benefits no resident species, and when one is removed the "
        "others never gain more individuals than were removed.",
        needs=["introduction_helps_none", "no_overcompensation", "stationary_unique"],
    ),
    Conclusion(
        "Predators that choose their habitats optimally can make a community of predators and prey "
        "stable where other choices would not.",
        needs=[
            "sign_stable",
            "acyclic_web_stable",
            "stable_without_regulation",
            "coevolved_specialists",
            "non_optimal_unstable",
            "worse_resource",
        ],
    ),
    Conclusion(
        "Settling in different habitats helps two incipient species to finish diverging when they "
        "meet again.",
        untested_because="The paper argues this in words, and its model has no mating or "
        "inheritance.",
    ),
]
