"""The paper's main conclusions, in our words."""

from patchselect.audit.conclusions import Conclusion

CONCLUSIONS = [
    Conclusion(
        "Enough immigrants of an inferior prey can exclude a superior local prey, by feeding the "
        "predator that they share.",
        needs=["subsidy_excludes", "safe_when_closed", "invasion_condition", "eq2"],
    ),
    Conclusion(
        "A varying environment can help the local prey, harm it or do neither, depending on which "
        "rate varies.",
        needs=[
            "no_general_effect",
            "persistence_condition",
            "mortality_inflates",
            "prey_value_depresses",
            "prey_parameters_neutral",
            "attack_inflates",
            "attack_depresses",
            "influx_has_no_effect",
        ],
    ),
    Conclusion(
        "Slow variation in the predator's death rate harms the local prey, whether it is another "
        "prey or the predator that immigrates.",
        needs=["mortality_inflates", "subsidised_predator", "persistence_condition"],
    ),
    Conclusion(
        "The effect of slow variation on coexistence can be predicted by averaging the resident "
        "species' equilibrium densities over the conditions that occur.",
        needs=["moving_equilibrium", "slow_limit", "eq4", "competition"],
    ),
    Conclusion(
        "The speed of variation matters too: its effect can grow or reverse at intermediate "
        "speeds, and fades when it is very fast.",
        needs=["resonance", "slow_attack_and_mortality", "fast_attack_and_mortality", "fast_limit"],
    ),
    Conclusion(
        "Wide variation may favour immigrants over local species, which chance can eliminate when "
        "their numbers are low.",
        untested_because="The paper argues this in words, with no model of chance extinction.",
    ),
]
