"""Figure 2: where a slightly weaker competitor coexists with the stronger, or excludes it."""

from functools import partial

from tests.independent.expected import Labels
from tests.independent.schmidt import hard_sink, sampling

SLOW = True
COMPETITION = 0.95, 1.05
GROWTH = dict(zip("ABC", hard_sink.GROWTH, strict=True))
PANELS = {
    panel: Labels(f"Growth in the source rA = {r:g}", *hard_sink.AXES)
    for panel, r in GROWTH.items()
}
KEYS = ("Long run",)
CHECKED = [(panel, "Coexistence") for panel in PANELS]

describes = partial(hard_sink.names_region, "fig2")


def expected():
    series = {
        (panel, f"Species {i + 1} is lost"): hard_sink.runs(r, COMPETITION, i)
        for panel, r in GROWTH.items()
        for i in (0, 1)
    }
    yield from sampling.expect("fig2", hard_sink.MORTALITY, series, hard_sink.RESOLUTION)


def check(data, figure):
    yield from sampling.check_bars_and_lines("fig2", data, figure)
    for panel in PANELS:
        band, lower, upper = (
            set(sampling.drawn(data, panel, series)[["x", "y"]].itertuples(index=False))
            for series in ("Coexistence", "Species 1 is lost", "Species 2 is lost")
        )
        if band != lower | upper:
            yield f"the band of coexistence in panel {panel} does not join the two boundaries"
