"""The paper's equations, figures and results, in the order in which they appear."""

from patchselect.audit.coverage import Item

_SKETCH = "It is a diagram, with nothing to compute."

CONTENTS = [
    Item("panel", "Fig. 1, top", "constant habitat and influx", why_not=_SKETCH),
    Item("panel", "Fig. 1, middle", "varying habitat, constant influx", why_not=_SKETCH),
    Item("panel", "Fig. 1, bottom", "constant habitat, varying influx", why_not=_SKETCH),
    Item(
        "result",
        "Scenario I: dominance",
        "in a closed habitat the prey that feeds more predators wins",
        why_not="It is background, credited to earlier papers.",
    ),
    Item("equation", "Eq. 1", "a predator, a local prey and an immigrant prey"),
    Item("result", "Scenario I: stability", "an equilibrium of all three species is stable"),
    Item("result", "Scenario I: immigrant persists", "the influx keeps prey 2 present"),
    Item("result", "Scenario I: invasion", "prey 1 invades if r1/a1 exceeds P*"),
    Item("equation", "Eq. 2", "the predator's equilibrium without prey 1"),
    Item("equation", "Eq. 3", "persistence of prey 1 when density dependence is negligible"),
    Item("result", "Scenario I: closed habitat", "the superior prey is safe without an influx"),
    Item("result", "Scenario I: exclusion", "an influx can exclude the superior prey"),
    Item("result", "Scenario I: four conditions", "what makes that exclusion likely"),
    Item(
        "result",
        "Scenario I: productivity",
        "exclusion by immigrants is easiest in unproductive habitats",
    ),
    Item("result", "Averages: Jensen's inequality", "the mean of 1/X exceeds 1 over the mean"),
    Item("result", "Averages: persistence", "prey 1 persists if r1/a1 exceeds the mean of P"),
    Item("result", "Slow: tracking", "populations follow a moving equilibrium"),
    Item("result", "Slow: prey parameters", "variation in r2, d2 or I has no effect"),
    Item("result", "Slow: mortality", "variation in m raises the predator's mean density"),
    Item("result", "Slow: prey value", "variation in b2 lowers the predator's mean density"),
    Item(
        "result",
        "Slow: attack rate",
        "variation in a2 can raise or lower the predator's mean density",
    ),
    Item("equation", "Eq. 4", "the mean of P to second order"),
    Item("equation", "Eq. 5", "the mean of a term y/q to second order"),
    Item("result", "Slow: several at once", "r2, d2 and I have no joint effect either"),
    Item("panel", "Fig. 2A", "the predator's mean density against amplitude, at frequency 0.06"),
    Item("result", "Fig. 2A: order of curves", "other mean values reorder the curves"),
    Item("panel", "Fig. 2B", "the predator's mean density against amplitude, at frequency 0.24"),
    Item("panel", "Fig. 3", "the predator through time, with its moving equilibrium"),
    Item("result", "Fast: smaller effects", "the effects drawn are smaller at 0.24 than at 0.06"),
    Item("result", "Fast: resonance", "faster variation need not matter less"),
    Item("panel", "Fig. 4A", "the predator's mean density against frequency, with d2 = 0"),
    Item("panel", "Fig. 4B", "the predator's mean density against frequency, with d2 = 0.04"),
    Item("result", "Fast: low frequencies", "densities follow their moving equilibria"),
    Item(
        "result",
        "Fast: high frequencies",
        "densities oscillate slightly about the constant equilibrium",
    ),
    Item("result", "Fast: natural frequency", "the unforced system oscillates at about 0.12"),
    Item(
        "result",
        "Fast: same frequency",
        "densities mostly cycle at the same frequency as the environment",
    ),
    Item(
        "result",
        "Fast: alternating peaks",
        "large and small peaks alternate at half or twice the natural frequency",
    ),
    Item(
        "result",
        "Fast: density dependence",
        "density dependence in the prey lowers the predator's equilibrium",
    ),
    Item(
        "result",
        "Fast: same directions",
        "density dependence mostly weakens effects without reversing them",
    ),
    Item("result", "Subsidised predator", "only variation in its mortality matters"),
    Item(
        "result",
        "Mortality under either influx",
        "slow variation in the predator's mortality harms the local prey",
    ),
    Item("result", "Conclusions: no general effect", "variation can help or harm coexistence"),
    Item("result", "Competition: invasion", "the threshold for a Lotka-Volterra competitor"),
    Item("result", "Competition: variation", "only variation in the resident's d_j matters"),
    Item("result", "Caveats: covariance", "persistence when attacks on prey 1 vary"),
    Item("result", "Caveats: growth of prey 1", "variation in r1 has no effect"),
    Item("result", "Caveats: predation in step", "the death rate of prey 1 if a1 = k a2"),
    Item(
        "result",
        "Caveats: attacks in step",
        "attack rates that vary in proportion make coexistence easier",
    ),
    Item(
        "result",
        "Caveats: saturation",
        "variation more often lowers the mean density of a predator whose feeding saturates",
    ),
    Item(
        "result",
        "Caveats: keystone predation",
        "under keystone predation, unstable dynamics hinder coexistence",
        why_not="It is another paper's result, for another model.",
    ),
    Item(
        "result",
        "Caveats: chance extinction",
        "wide variation may favour species that immigrate",
        why_not=(
            "It is a verbal argument about demographic stochasticity, for which the paper has no "
            "model."
        ),
    ),
]
