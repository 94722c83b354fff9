"""Figure 5: the shares in habitat A as species 1 spreads and species 2 is lost."""

import numpy as np
import pandas as pd

from tests.independent.expected import Key, Labels
from tests.independent.schmidt import sampling, soft_sink

SLOW = True
COMMUNITY = (
    np.array([[1.5, 0.1], [0.1, 1.0]]),
    np.array([[1000.0, 500.0], [300.0, 800.0]]),
    np.array([1.5, 1.2]),
)
SIGMA = sorted([*soft_sink.SIGMA, 0.12, 0.14, 0.16, 0.17, 0.18, 0.19])
PANELS = {
    "A": Labels("Habitat use while each species lives", soft_sink.NOISE, soft_sink.SHARE),
    "B": Labels(
        "Our addition: after extinction", soft_sink.NOISE, "Best share in A for a rare species 2"
    ),
}
UNNAMED = [
    soft_sink.SHADED,
    soft_sink.EXTINCT,
]  # the first has its name on it, and B has one series
CHECKED = [("A", soft_sink.SHADED)]
KEYS = {"Long run (our addition)": Key("Long run", shares="shape")}


def expected():
    short, long = soft_sink.runs(COMMUNITY, SIGMA)
    yield from soft_sink.expect("fig5", SIGMA, short, long, "share", "A")
    yield from soft_sink.extinctions(SIGMA, short, "share", "A")


def describes(panel, text, x, y):
    return panel == "A" and soft_sink.check_shaded_name(text, x)


def rearranged(data):
    """Join species 2's points from both panels, since our runs cannot say just where B begins."""
    is_extinct = (data.panel == "B") & (data.series == soft_sink.EXTINCT)
    marks = data[is_extinct].assign(se=np.nan)
    joined = data.assign(series=data.series.mask(is_extinct, "Species 2"))
    return pd.concat([joined, marks]).assign(panel="A")


def check(data, figure):
    yield from sampling.check_bars_and_lines("fig5", data, figure)
    yield from soft_sink.check_extinctions(data, "A")
