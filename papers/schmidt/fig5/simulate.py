"""The computation behind Figures 5 and 6."""

from patchselect.core.results import Table, stack
from patchselect.papers.schmidt.fig5.params import Fig5
from patchselect.papers.schmidt.protocol import (
    Recipes,
    environment_of,
    long_run_of,
    make_all,
    protocol_of,
    tabulate_runs,
)
from patchselect.papers.schmidt.soft_sink import competitors_of, ess_against_noise
from patchselect.two_habitat import find_ess, simulate

CONTROL_SIGMA = 0.25  # the level of noise that the paper calls moderate


def compute(p: Fig5, threads: int) -> dict[str, Table]:
    return make_all(recipes(p, threads))


def recipes(p: Fig5, threads: int) -> Recipes:
    return {
        "protocol": lambda: ess_against_noise(p, protocol_of(p), p.noise_levels(), threads),
        "long_run": lambda: ess_against_noise(p, long_run_of(p), p.noise_levels(), threads),
        "slower": lambda: _slower(p, threads),
        "controls": lambda: _controls(p),
    }


def _slower(p: Fig5, threads: int) -> Table:
    """Give species 1, in habitat A, the growth rate that species 2 has in habitat B."""
    (_, first_in_b), (second_in_a, second_in_b) = p.growth
    slower = p.model_copy(
        update={"growth": ((second_in_b, first_in_b), (second_in_a, second_in_b))}
    )
    return ess_against_noise(slower, protocol_of(p), p.noise_levels(), threads)


def _controls(p: Fig5) -> Table:
    """Run the two species at their ESS, and again with each confined to its own habitat."""
    competitors, environment = competitors_of(p), environment_of(p, CONTROL_SIGMA)
    evolving = find_ess(competitors, environment, protocol_of(p), start=p.start)
    confined = simulate(competitors, environment, [1, 0], protocol_of(p))
    return stack(
        [tabulate_runs(evolving, case="evolving"), tabulate_runs(confined, case="confined")]
    )
