"""What the paper says of Figure 2."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, above, below, pick
from patchselect.audit.run import Run

from .params import Fig2


@claim("Fig. 2", "For a noisy predator the sink is victimless, until the prey is noisy too.")
def victimless_sinks(fig2: Run[Fig2]) -> Finding:
    rows = pick(fig2["points"], v_pred=fig2.params.predator_variance[-1]).query("predator > 0")
    victimless = rows.query("prey_sink == 0 and predator_sink > 0").v_prey
    shared = rows.query("0 < prey_sink < 1 and 0 < predator_sink < 1").v_prey
    return below(
        "last v_prey with a victimless sink, less the first with both in both",
        victimless.max() - shared.min(),
        0,
    )


@claim(
    "Fig. 2",
    "For a calm predator: enemy-free sinks, then sharing, then enemy-free sources.",
)
def enemy_free_space(fig2: Run[Fig2]) -> Finding:
    rows = pick(fig2["points"], v_pred=fig2.params.predator_variance[1]).query("prey_sink > 0")
    free_sink, shared, free_source = (
        rows.query(pattern).v_prey
        for pattern in ("predator_sink == 0", "0 < predator_sink < 1", "predator_sink == 1")
    )
    return above("step from enemy-free sink to sharing", shared.min() - free_sink.max(), 0) & above(
        "from sharing to enemy-free source", free_source.min() - shared.max(), 0
    )
