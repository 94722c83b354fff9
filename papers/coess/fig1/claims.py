"""What the paper says of Figure 1."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import (
    Finding,
    above,
    agrees,
    at_least,
    below,
    misprint,
    near,
    never,
    proved,
)
from patchselect.audit.run import Run
from patchselect.audit.verdicts import COMPUTED, PROVED, WORDING
from patchselect.papers.coess import formulas
from patchselect.papers.coess.assumptions import (
    NOISY_PREDATOR,
    NOISY_PREY,
    RICH_SOURCE,
    RICH_SOURCE_CAVEAT,
)
from patchselect.papers.coess.fig1.params import Fig1
from patchselect.papers.coess.fig1.regimes import Regime, inside, overlap
from patchselect.papers.conditions import EXACT

# The closed forms leave out the self-limitation, which changes shares by about 1e-4.
SHARE_TOLERANCE = 2e-3


def _three_inequalities(proofs: Run, name: str) -> Finding:
    """Return the three inequalities that `proofs.stages` gives under one name."""
    return proved(proofs, *(f"{name}, {place} of 3" for place in (1, 2, 3)))


@claim(
    "Eq. 11",
    "Eq. 11 is the regional model of a predator and its prey. We derive the prey's growth rate for "
    "a source and a sink.",
    "In the text available to us a misplaced bracket leaves the noise terms of Eq. 11 without "
    "their weights p. Eq. 28 has them.",
    evidence=PROVED,
    conditions=f"{NOISY_PREY}; any shares and densities.",
    weight=WORDING,
)
def eq11(fig1: Run[Fig1], proofs: Run) -> Finding:
    p, rows = fig1.params, inside(fig1, Regime.ENEMY_FREE_SINK)
    sink, source = rows.prey_sink, 1 - rows.prey_sink
    growth = source * (p.source_growth - p.attack * rows.predator) - sink * p.sink_loss
    growth -= p.self_limitation * rows.prey * (sink**2 + source**2)
    what = "deviation from zero of the prey's growth rate at the coESS"
    return proved(proofs, "Eq. 11") & misprint(
        printed=agrees(what, growth - rows.v_prey / 2, EXACT),
        corrected=agrees(what, growth - source**2 * rows.v_prey / 2, EXACT),
    )


@claim(
    "Fig. 1A",
    "As noise for the prey rises, first the prey and then the predator enter the sink, the "
    "predator leaves the source, and both die out.",
    evidence=COMPUTED,
)
def five_regimes(fig1: Run[Fig1]) -> Finding:
    expected = {
        Regime.SOURCE_ONLY: "prey_sink == 0 and predator_sink == 0",
        Regime.ENEMY_FREE_SINK: "0 < prey_sink < 1 and predator_sink == 0",
        Regime.BOTH_IN_BOTH: "0 < prey_sink < 1 and 0 < predator_sink < 1",
        Regime.ENEMY_FREE_SOURCE: "0 < prey_sink < 1 and predator_sink == 1",
        Regime.EXTINCT: "prey == 0 and predator == 0",
    }
    fits = [inside(fig1, regime).eval(pattern) for regime, pattern in expected.items()]
    return never("points with the wrong pattern of patch use", ~pd.concat(fits)) & at_least(
        "fewest points in any of the five regimes", min(map(len, fits)), 1
    )


@claim(
    "Eq. 12",
    "Once the variance v exceeds 2 r_sink, the share of the prey in an enemy-free sink is 1 - √(2 "
    "r_sink / v).",
    evidence=PROVED,
    conditions=f"{NOISY_PREY}; r_source > r_sink; v above 2 r_sink, and below both 8 r_sink and "
    "the threshold of extinction.",
)
def eq12(fig1: Run[Fig1], proofs: Run) -> Finding:
    rows = inside(fig1, Regime.ENEMY_FREE_SINK)
    gap = rows.prey_sink - formulas.escape(fig1.params.sink_loss, rows.v_prey)
    return (
        proved(proofs, "Eq. 12, onset", "Eq. 12", "Eq. 12, smallest r_source")
        & _three_inequalities(proofs, "Eq. 12 is feasible")
        & agrees("difference between the formula and the solver", gap, SHARE_TOLERANCE)
    )


@claim(
    "Eq. 13",
    "For variances from 8 r_sink to 8 r_source / 3 the prey is evenly split, and the predator's "
    "share in the sink follows Eq. 13.",
    evidence=PROVED,
    conditions=f"{RICH_SOURCE}.",
)
def eq13(fig1: Run[Fig1], proofs: Run) -> Finding:
    rows = inside(fig1, Regime.BOTH_IN_BOTH)
    gap = rows.predator_sink - formulas.eq13(fig1.params, rows.v_prey)
    return (
        proved(proofs, "Eq. 13, prey", "Eq. 13, range", "Eq. 13, smallest r_source", "Eq. 13")
        & _three_inequalities(proofs, "Eq. 13 is feasible")
        & agrees("difference between the formula and the solver", gap, SHARE_TOLERANCE)
        & agrees(
            "difference between the prey's share and 1/2", rows.prey_sink - 0.5, SHARE_TOLERANCE
        )
    )


@claim(
    "App. E: even split",
    "Where predators use both patches, the prey's shares in the source and the sink are both one "
    "half.",
    "Appendix E, in the text available to us, sets the prey's and the predator's shares in the "
    "source to one half. Its next equations use the prey's two shares.",
    evidence=COMPUTED,
    weight=WORDING,
)
def even_split(fig1: Run[Fig1]) -> Finding:
    rows = inside(fig1, Regime.BOTH_IN_BOTH)
    return misprint(
        printed=agrees(
            "difference between the predator's share and 1/2",
            rows.predator_sink - 0.5,
            SHARE_TOLERANCE,
        ),
        corrected=agrees(
            "difference between the prey's share and 1/2", rows.prey_sink - 0.5, SHARE_TOLERANCE
        ),
    )


@claim(
    "Eq. 14",
    "If r_source > 3 r_sink, the predator uses only the sink from a variance v of 8 r_source / 3 "
    "until both species die out, and the prey's share in the sink is √(1 - 2 r_source / v).",
    "In the text available to us Eq. 14 and its threshold both have r_sink, where Appendix E "
    "correctly has r_source.",
    evidence=PROVED,
    caveat=RICH_SOURCE_CAVEAT,
    conditions=f"{RICH_SOURCE}.",
)
def eq14(fig1: Run[Fig1], proofs: Run) -> Finding:
    p, rows, prey = fig1.params, inside(fig1, Regime.ENEMY_FREE_SOURCE), fig1["prey"]
    onset = prey.v_prey[prey.predator_sink == 1].min()

    def reading(rate: float) -> Finding:
        gap = rows.prey_sink - formulas.eq14(rate, rows.v_prey)
        found = agrees("difference between the formula and the solver", gap, SHARE_TOLERANCE)
        return found & near(
            "variance at which predators leave the source", onset, 8 * rate / 3, 0.02
        )

    derived = proved(proofs, "Eq. 14, onset", "Eq. 14")
    derived &= _three_inequalities(proofs, "Eq. 14 is feasible")
    return derived & misprint(printed=reading(p.sink_loss), corrected=reading(p.source_growth))


@claim(
    "Results: extinction",
    "If r_source ≥ r_sink, prey and predator die out once the prey's variance passes (r_source + "
    "r_sink)² / (2 r_sink).",
    evidence=PROVED,
    caveat="The paper does not repeat a condition here, but the condition that it gives for Eq. 13 "
    "implies this one. With a poorer source the prey never uses the sink, and dies out at a "
    "variance of 2 r_source.",
    conditions=f"{NOISY_PREY}; r_source ≥ r_sink.",
)
def extinction_threshold(fig1: Run[Fig1], proofs: Run) -> Finding:
    rows, predicted = fig1["prey"], formulas.prey_thresholds(fig1.params).extinction
    onset = rows.v_prey[(rows.prey == 0) & (rows.predator == 0)].min()
    steps = (
        "Extinction, best share",
        "Extinction, direction of the inequality",
        "Extinction is feasible",
    )
    return proved(proofs, "Extinction", *steps) & near(
        "variance at which both species die out", onset, predicted, 0.02
    )


@claim(
    ["Fig. 1B", "Discussion: prey's hydra effect"],
    "If r_source > 3 r_sink, rising noise for the prey raises its density to twice its level "
    "without noise, and then lowers it.",
    evidence=PROVED,
    caveat=RICH_SOURCE_CAVEAT,
    conditions=f"{RICH_SOURCE}.",
)
def prey_density_doubles(fig1: Run[Fig1], proofs: Run) -> Finding:
    first = inside(fig1, Regime.SOURCE_ONLY).prey
    entering = inside(fig1, Regime.ENEMY_FREE_SINK).prey
    plateau = inside(fig1, Regime.BOTH_IN_BOTH).prey
    after = inside(fig1, Regime.ENEMY_FREE_SOURCE).prey
    ratio = plateau / first.mean()
    return (
        proved(proofs, "Prey density rises", "Prey density doubles", "Prey density falls")
        & _three_inequalities(proofs, "Order of thresholds")
        & above(
            "smallest step in prey density as the prey move into the sink", entering.diff().min(), 0
        )
        & agrees(
            "difference between 2 and the ratio of the plateau to the initial density",
            ratio - 2,
            0.01,
        )
        & below("largest step in prey density after the plateau", after.diff().max(), 0)
    )


@claim(
    "Fig. 1B",
    "While both species use both patches, the predator's density falls as noise for the prey "
    "rises.",
    evidence=PROVED,
    conditions=f"{RICH_SOURCE}; 8 r_sink < v < 8 r_source / 3.",
)
def predator_density_falls(fig1: Run[Fig1], proofs: Run) -> Finding:
    steps = inside(fig1, Regime.BOTH_IN_BOTH).predator.diff()
    return proved(proofs, "Predator density falls") & below(
        "largest step in predator density", steps.max(), 0
    )


@claim(
    ["Eq. 15", "Fig. 1C"],
    "Once its variance v exceeds twice its death rate d, the predator puts a share 1 - √(2d / v) "
    "of its population in a sink that has no prey.",
    evidence=PROVED,
    conditions=f"{NOISY_PREDATOR}.",
)
def eq15(fig1: Run[Fig1], proofs: Run) -> Finding:
    rows = fig1["predator"]
    gap = rows.predator_sink - formulas.escape(fig1.params.death, rows.v_pred)
    return (
        proved(proofs, "Eq. 15, prey avoid the sink", "Eq. 15, onset", "Eq. 15")
        & agrees("difference between the formula and the solver", gap, SHARE_TOLERANCE)
        & agrees("share of prey in the sink", rows.prey_sink, 0)
    )


@claim(
    ["Fig. 1D", "Discussion: hydra effect"],
    "Once the predator uses the sink, more noise for the predator raises the densities of both "
    "species, which is a hydra effect.",
    evidence=PROVED,
    conditions=f"{NOISY_PREDATOR}; v > 2d.",
)
def hydra_effect(fig1: Run[Fig1], proofs: Run) -> Finding:
    steps = fig1["predator"].query("predator_sink > 0").diff()
    return (
        proved(proofs, "Hydra effect, prey", "Hydra effect, predator")
        & above("smallest step in predator density", steps.predator.min(), 0)
        & above("smallest step in prey density", steps.prey.min(), 0)
    )


@claim(
    ["Eq. 31", "Eq. 32", "Eq. 33"],
    "With noise for the prey alone, Eqs. 31 and 32 are its coESS conditions, and Eq. 33 holds "
    "wherever predators use the source.",
    "The text available to us asserts Eq. 33 wherever predators use the sink. It is their "
    "condition for the source, and fails once they have left the source.",
    evidence=PROVED,
    conditions=f"{NOISY_PREY}; both persist.",
    weight=WORDING,
)
def eq31(fig1: Run[Fig1], proofs: Run) -> Finding:
    rows = fig1["prey"].query("predator > 0")
    gap = (1 - rows.prey_sink) / overlap(rows) - 1
    return proved(proofs, "Eq. 31", "Eq. 32", "Eq. 33") & misprint(
        printed=agrees(
            "residual of Eq. 33 where predators use the sink",
            gap[rows.predator_sink > 0],
            SHARE_TOLERANCE,
        ),
        corrected=agrees(
            "residual of Eq. 33 where predators use the source",
            gap[rows.predator_sink < 1],
            SHARE_TOLERANCE,
        ),
    )


@claim(
    ["Eq. 34", "Eq. 35", "Eq. 36"],
    "With noise for the predator alone, Eqs. 34 to 36 are the coESS conditions, and once the "
    "variance v exceeds 2d, a share √(2d/v) of the predators stays in the source.",
    "In the text available to us the first term of Eqs. 35 and 36 lacks the factor d + V/2, Eq. 36 "
    "is asserted for predators in the source and not the sink, and the example's last line swaps "
    "the patches. Eq. 15 is right.",
    evidence=PROVED,
    conditions=f"{NOISY_PREDATOR}.",
)
def eq35(fig1: Run[Fig1], proofs: Run) -> Finding:
    death, rows = fig1.params.death, fig1["predator"]
    half_variance = (1 - rows.predator_sink) ** 2 * rows.v_pred / 2
    gap = (death + half_variance) * rows.prey_sink / overlap(rows) - death + half_variance
    return proved(proofs, "Eq. 34", "Eq. 35", "Eq. 36", "App. E, predators in the sink") & misprint(
        printed=agrees(
            "residual of Eq. 36 where predators use the source",
            gap[rows.predator_sink < 1],
            SHARE_TOLERANCE,
        ),
        corrected=agrees(
            "residual of Eq. 36 where predators use the sink",
            gap[rows.predator_sink > 0],
            SHARE_TOLERANCE,
        ),
    )


@claim(
    "Methods: convergence",
    "Strategies that evolve by the replicator equation have reached the coESS after 2,000 "
    "time units.",
    evidence=COMPUTED,
    rests_on=[
        "a mutation rate of 1",
        "equal starting shares",
        "four pairs of variances, away from the thresholds",
    ],
)
def eq8(fig1: Run[Fig1]) -> Finding:
    return agrees(
        "difference between an evolved share and the coESS",
        fig1["replicator"].evolved - fig1["replicator"].ess,
        SHARE_TOLERANCE,
    )
