"""What the paper says of Figure 2."""

from collections.abc import Sized

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, above, at_least, below, never, pick
from patchselect.audit.run import Run
from patchselect.audit.verdicts import COMPUTED
from patchselect.papers.coess.fig2.params import Fig2


def _all_occur(*patterns: Sized) -> Finding:
    return at_least(
        "points with the rarest of these patterns of patch use", min(map(len, patterns)), 1
    )


@claim(
    "Fig. 2",
    "When noise is strong for the predator and weak for the prey, the predator uses a sink that "
    "has no prey. Once noise for the prey is strong too, both species use both patches.",
    evidence=COMPUTED,
    rests_on=["fig2.predator_variance"],
)
def victimless_sinks(fig2: Run[Fig2]) -> Finding:
    rows = pick(fig2["points"], v_pred=fig2.params.predator_variance[-1]).query("predator > 0")
    victimless = rows.query("prey_sink == 0 and predator_sink > 0").v_prey
    shared = rows.query("0 < prey_sink < 1 and 0 < predator_sink < 1").v_prey
    return _all_occur(victimless, shared) & below(
        "highest v_prey with a victimless sink, minus the lowest at which both species use both "
        "patches",
        victimless.max() - shared.min(),
        0,
    )


@claim(
    "Fig. 2",
    "With weak noise for the predator, rising noise for the prey gives an enemy-free sink, then a "
    "shared sink, then an enemy-free source.",
    evidence=COMPUTED,
    rests_on=["fig2.predator_variance"],
)
def enemy_free_space(fig2: Run[Fig2]) -> Finding:
    rows = pick(fig2["points"], v_pred=fig2.params.predator_variance[1]).query("prey_sink > 0")
    free_sink, shared, free_source = (
        rows.query(pattern).v_prey
        for pattern in ("predator_sink == 0", "0 < predator_sink < 1", "predator_sink == 1")
    )
    return (
        _all_occur(free_sink, shared, free_source)
        & above(
            "lowest v_prey with a shared sink, minus the highest with an enemy-free sink",
            shared.min() - free_sink.max(),
            0,
        )
        & above(
            "lowest v_prey with an enemy-free source, minus the highest with a shared sink",
            free_source.min() - shared.max(),
            0,
        )
    )


@claim(
    "Fig. 2: extinction",
    "Too much noise leads to the extinction of prey and predator together.",
    evidence=COMPUTED,
    rests_on=["fig2.prey_variance"],
)
def both_die_together(fig2: Run[Fig2]) -> Finding:
    rows = fig2["points"]
    survivors = (rows.prey > 0).astype(int) + (rows.predator > 0)
    return at_least("points with neither species", (survivors == 0).sum(), 1) & never(
        "points with only one species", survivors == 1
    )
