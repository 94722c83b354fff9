"""Figure 2: where a slightly weaker competitor coexists with the stronger, or excludes it."""

from functools import partial

import numpy as np

from tests.independent.expected import Key, Labels
from tests.independent.schmidt import hard_sink, sampling

SLOW = True
COMPETITION = 0.95, 1.05
GROWTH = dict(zip("ABC", hard_sink.GROWTH, strict=True))
PANELS = {
    panel: Labels(f"Growth in the source rA = {r:g}", *hard_sink.AXES)
    for panel, r in GROWTH.items()
} | {
    "D": Labels(
        "Our addition: room for coexistence", hard_sink.AXES[0], "Width of the band, in -r2B"
    )
}
KEYS = {"Long run (our addition)": Key("Long run", shares="shape")}
CHECKED = [(panel, "Coexistence") for panel in GROWTH] + [
    ("D", f"Width, rA = {r:g}") for r in GROWTH.values()
]

describes = partial(hard_sink.check_region_name, "fig2")


def expected():
    series = {
        (panel, f"Species {i + 1} is lost"): hard_sink.runs(r, COMPETITION, i)
        for panel, r in GROWTH.items()
        for i in (0, 1)
    }
    yield from sampling.expect("fig2", hard_sink.MORTALITY, series, hard_sink.RESOLUTION)


def check(data, figure):
    yield from sampling.check_bars_and_lines("fig2", data, figure)
    for panel, r in GROWTH.items():
        edges = (panel, "Species 1 is lost"), (panel, "Species 2 is lost")
        yield from hard_sink.check_band(data, (panel, "Coexistence"), *edges)
        lower, upper, width = (
            sampling.drawn(data, *each)[["x", "y"]].to_numpy()
            for each in (*edges, ("D", f"Width, rA = {r:g}"))
        )
        if not np.allclose(width, upper - [0, 1] * lower, atol=1e-5):
            yield f"panel D does not show the width of the band in panel {panel}"
