"""Figure 6: the densities in the runs of Figure 5."""

import re

import numpy as np
from scipy import stats

from tests.independent.expected import Key, Labels
from tests.independent.schmidt import model, sampling, soft_sink
from tests.independent.schmidt.fig5 import COMMUNITY, SIGMA

SLOW = True
PANELS = {"": Labels("", soft_sink.NOISE, soft_sink.DENSITY)}
KEYS = {"Long run (our addition)": Key("Long run", shares="shape")}
UNNAMED = [soft_sink.SHADED]  # which is written on it
CHECKED = [("", soft_sink.SHADED)]
NOTE = (
    r"Exclusion is slow here \(about (\S+)% a generation\), "
    r"so (\d+) of 10 runs end before it is complete"
)


def expected():
    short, long = soft_sink.runs(COMMUNITY, SIGMA)
    draws = (model.draw_years(SIGMA[-1], 40_000, run) for run in range(soft_sink.LONG_RUNS))
    rates = np.array([[100 * model.invasion_rate(COMMUNITY, years, 1)] for years in draws])
    rounding = 0.5  # the note gives a whole percentage
    (rate,) = sampling.points("", "", SIGMA[-1:], rates, sampling.LONG_RUNS, rounding)
    persists = (short.density[:, -1, 1] >= model.EXTINCT).mean()
    note = {"rate": rate.y, "tolerance": rate.tolerance, "persists": persists}
    yield from soft_sink.expect("fig6", SIGMA, short, long, "density", note=note)
    yield from soft_sink.extinctions(SIGMA, short, "density")


def describes(panel, text, x, y):
    """The note points at species 2 in the most noise, with its invasion rate and its survivals."""
    if soft_sink.check_shaded_name(text, x):
        return True
    said, note = re.fullmatch(NOTE, text), sampling.stored("fig6")["note"]
    fewest, most = stats.binom.interval(1 - sampling.POOLED_RISK, sampling.RUNS, note["persists"])
    return bool(
        said
        and np.isclose(x, SIGMA[-1])
        and 0 <= y < 100  # within a symbol or two of a density that is near zero
        and float(said[1]) > 0  # sampling error alone would allow a small increase
        and abs(-float(said[1]) - note["rate"]) <= note["tolerance"]
        and max(1, fewest) <= int(said[2]) <= most
    )


def check(data, figure):
    yield from sampling.check_bars_and_lines("fig6", data, figure)
    yield from soft_sink.check_extinctions(data, "")
