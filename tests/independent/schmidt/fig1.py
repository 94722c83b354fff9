"""Figure 1: where a weaker competitor that survives better in the sink coexists."""

from functools import partial

from tests.independent.expected import Labels
from tests.independent.schmidt import hard_sink, sampling

SLOW = True
COMPETITION = 0.8, 1.1
PANELS = {"": Labels("", *hard_sink.AXES)}
KEYS = ("Long run",)

describes = partial(hard_sink.names_region, "fig1")
check = partial(sampling.check_bars_and_lines, "fig1")


def expected():
    series = {
        ("", f"rA = {r:g}, species {i + 1} lost"): hard_sink.runs(r, COMPETITION, i)
        for r in hard_sink.GROWTH
        for i in (0, 1)
    }
    yield from sampling.expect("fig1", hard_sink.MORTALITY, series, hard_sink.RESOLUTION)
