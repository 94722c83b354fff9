"""Figure 4: the densities in the runs of Figure 3."""

from functools import partial

from tests.independent.expected import Key, Labels
from tests.independent.schmidt import sampling, soft_sink
from tests.independent.schmidt.fig3 import COMMUNITY

SLOW = True
PANELS = {"": Labels("", soft_sink.NOISE, soft_sink.DENSITY)}
KEYS = {"Long run (our addition)": Key("Long run", shares="shape")}

check = partial(sampling.check_bars_and_lines, "fig4")


def expected():
    short, long = soft_sink.runs(COMMUNITY, soft_sink.SIGMA)
    yield from soft_sink.expect("fig4", soft_sink.SIGMA, short, long, "density")
