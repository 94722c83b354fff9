"""Fill a model's kernel cache with the smallest calls that compile it.

Each function imports only its own model.
"""

from patchselect.core.compiled import always_compile
from patchselect.pipeline.job import Job, Outputs


def main(job: Job) -> Outputs:
    always_compile()
    FIRST_CALLS[job.wildcards.model]()
    return {job.output.marker: ""}


def community() -> None:
    from patchselect.community import Community, simulate, solve

    ess = solve(Community([[1.0]], [[-1.0]]))
    simulate(ess.community, ess.strategy, ess.density, duration=1, seed=0)


def forcing() -> None:
    from patchselect.forcing import ApparentCompetition, time_average, trajectory

    model = ApparentCompetition(a2=1, b2=1, r2=1, m=1, I=1)
    time_average(model, {}, frequency=1)
    trajectory(model, {}, frequency=1, duration=1)


def two_habitat() -> None:
    from patchselect.two_habitat import Competitors, Environment, simulate

    simulate(Competitors(1, 100, 1), Environment(0), strategy=0.5)


def congestion() -> None:
    from patchselect.congestion import Linear, ideal_free

    ideal_free(Linear([[1.0]], 1), population=1)


FIRST_CALLS = {call.__name__: call for call in (community, congestion, forcing, two_habitat)}
