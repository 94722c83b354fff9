"""The main conclusions of the paper, in our words, and the claims that bear on each."""

from patchselect.audit.conclusions import Conclusion

CONCLUSIONS = [
    Conclusion(
        "There is usually some influx of an inferior prey that excludes a superior local prey, by "
        "feeding the predator that they share.",
        where="Abstract; Scenario I",
        needs=["subsidy_excludes", "safe_when_closed", "invasion_condition", "eq2"],
    ),
    Conclusion(
        "A varying environment can help the local prey, harm it or do neither, depending on which "
        "rate varies.",
        where="Abstract; Conclusions, paragraph 1",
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
        established_by=["mortality_inflates", "prey_value_depresses", "prey_parameters_neutral"],
    ),
    Conclusion(
        "Slow variation in the predator's death rate harms the local prey, whether it is another "
        "prey or the predator that immigrates.",
        where="Slow variation",
        needs=["mortality_inflates", "subsidised_predator", "persistence_condition"],
        established_by=["mortality_inflates", "subsidised_predator", "persistence_condition"],
    ),
    Conclusion(
        "If the residents track a moving equilibrium, its average may give a first approximation "
        "to the effect of slow variation on coexistence. If the attack rate on the invader varies "
        "too, its covariance with the predator's density must be added.",
        where="Slow variation; Conclusions, paragraph 2 and the first caveat",
        needs=[
            "moving_equilibrium",
            "slow_limit",
            "slow_limit_in_general",
            "eq4",
            "competition",
            "covariance_term",
            "attacks_in_step",
        ],
        established_by=["slow_limit_in_general", "covariance_term"],
    ),
    Conclusion(
        "The speed of variation matters too: its effect can grow or reverse at intermediate "
        "speeds, and fades when it is very fast.",
        where="Fast variation; Fig. 4",
        needs=[
            "resonance",
            "slow_attack_and_mortality",
            "fast_attack_and_mortality",
            "fast_limit",
            "fast_limit_in_general",
        ],
        established_by=["fast_limit_in_general"],
    ),
    Conclusion(
        "Wide variation may favour immigrants over local species, which chance can eliminate when "
        "their numbers are low.",
        where="Conclusions, the third caveat",
        untested_because=("The paper argues this in words, with no model of chance extinction."),
    ),
]
