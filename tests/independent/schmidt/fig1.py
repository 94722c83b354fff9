"""Figure 1: where a weaker competitor that survives better in the sink coexists."""

from functools import partial

from tests.independent.expected import Key, Labels
from tests.independent.schmidt import hard_sink, sampling

SLOW = True
COMPETITION = 0.8, 1.1
PANELS = {
    "A": Labels("Where the two species coexist", *hard_sink.AXES),
    "B": Labels("Our addition: the lower edge", *hard_sink.AXES),
}
UNNAMED = [f"Coexistence, rA = {r:g}" for r in hard_sink.GROWTH]  # the region has its name on it
CHECKED = [("A", name) for name in UNNAMED]
KEYS = {"Long run (our addition)": Key("Long run", shares="shape")}

describes = partial(hard_sink.check_region_name, "fig1")


def expected():
    series = {
        ("BA"[i], f"rA = {r:g}, species {i + 1} lost"): hard_sink.runs(r, COMPETITION, i)
        for r in hard_sink.GROWTH
        for i in (0, 1)
    }
    yield from sampling.expect("fig1", hard_sink.MORTALITY, series, hard_sink.RESOLUTION)


def check(data, figure):
    yield from sampling.check_bars_and_lines("fig1", data, figure)
    for r in (f"rA = {each:g}" for each in hard_sink.GROWTH):
        edges = ("B", f"{r}, species 1 lost"), ("A", f"{r}, species 2 lost")
        yield from hard_sink.check_band(data, ("A", f"Coexistence, {r}"), *edges)
    styles = [points.lines[0].get_linestyle() for points in figure.axes[0].containers]
    if styles != ["-", "--", ":"]:
        yield "the lines are not solid, dashed and dotted, as in the paper's caption"
