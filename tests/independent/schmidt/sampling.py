"""How far a mean of a few runs, and its error bar, may lie from those of our many runs.

Runs are arrays of [run, x]. The figures have other random numbers, so nothing agrees exactly.
"""

import json
from pathlib import Path

import numpy as np
from matplotlib.colors import to_hex
from scipy import stats

from tests.independent.expected import Point

RUNS, LONG_RUNS = 10, 4  # behind each point of a figure, and each vertex of a thin line
RISK = 1e-4  # that a correct number fails; a figure has up to 200, which makes 2% at most
POOLED_RISK = 0.01  # that the correct error bars of a figure fail together
RESAMPLES = 50_000


def resample(runs, size):
    """Return the means and standard errors of many samples, with the same runs at every x."""
    picks = np.random.default_rng(size).integers(len(runs), size=(RESAMPLES, size))
    samples = (column[picks] for column in runs.T)
    return np.array([(each.mean(1), stats.sem(each, 1)) for each in samples]).transpose(1, 2, 0)


def tolerances(runs, size, resolution):
    """Return the error of a mean of `size` runs: Student's, or by resampling if that is more.

    Resampling matters where runs are skewed, as when a few lose a species. `resolution` is that
    of the searches for a share or a boundary.
    """
    error = runs.std(0, ddof=1) * np.sqrt(1 / size + 1 / len(runs))
    normal = stats.t.isf(RISK / 2, len(runs) - 1) * error
    skewed = np.quantile(abs(resample(runs, size)[0] - runs.mean(0)), 1 - RISK, axis=0)
    return np.maximum(normal, skewed) + resolution


def bar_limits(runs, resolution):
    """Return the least and most standard error at each x, from Fisher's F or by resampling."""
    tails = [RISK / 2, 1 - RISK / 2]
    normal = np.sqrt(np.outer(stats.f.ppf(tails, RUNS - 1, len(runs) - 1), runs.var(0) / RUNS))
    skewed = np.quantile(resample(runs, RUNS)[1], tails, axis=0)
    low, high = np.minimum(normal[0], skewed[0]), np.maximum(normal[1], skewed[1])
    return np.column_stack([np.maximum(0, low - resolution), high + resolution])


def short(values):
    """Round to five digits, which keeps the stored files small."""
    return np.vectorize(lambda value: float(f"{value:.5g}"))(values).tolist()


def points(panel, series, xs, runs, size, resolution, bars=False):
    limits = short(bar_limits(runs, resolution)) if bars else [None] * len(xs)
    columns = xs, short(runs.mean(0)), short(tolerances(runs, size, resolution)), limits
    return [Point(panel, series, *row) for row in zip(*columns, strict=True)]


def pooled_bars(all_runs, resolution):
    """Return the usual bars, and limits for the mean logarithm of drawn over usual bars.

    A bar that can vanish by chance has no logarithm, and its usual length is given as zero.
    Points share their runs, so they are resampled together.
    """
    runs = np.hstack(all_runs)
    usual, bars = np.sqrt(runs.var(0, ddof=1) / RUNS), resample(runs, RUNS)[1]
    kept = np.quantile(bars, POOLED_RISK, axis=0) > np.maximum(usual / 5, resolution / 2)
    pooled = np.log(np.maximum(bars[:, kept], resolution / 2) / usual[kept]).mean(1)
    # The usual bars have an error too, whose variance is less in proportion to our runs.
    pooled = pooled.mean() + (pooled - pooled.mean()) * np.sqrt(1 + RUNS / len(runs))
    limits = np.quantile(pooled, [POOLED_RISK / 2, 1 - POOLED_RISK / 2])
    return np.split(usual * kept, len(all_runs)), np.exp(limits)


def expect(name, xs, series, resolution, **more):
    """Yield the points and thin lines of {(panel, series): (runs, long runs)}.

    What `check` and `describes` need of the same runs is written to <name>.json.
    """
    usual, limits = pooled_bars([runs for runs, _ in series.values()], resolution)
    rows = []
    for ((panel, label), (runs, long)), bars in zip(series.items(), usual, strict=True):
        line = points(panel, "Long run", xs, long, LONG_RUNS, resolution)
        yield from points(panel, label, xs, runs, RUNS, resolution, bars=True) + line
        rows.append(
            {"panel": panel, "series": label, "mean": short(runs.mean(0)), "se": short(bars)}
            | {"long": [each.y for each in line], "tolerance": [each.tolerance for each in line]}
        )
    summary = {"x": xs, "pooled": short(limits), "series": rows, **more}
    Path(__file__).with_name(f"{name}.json").write_text(json.dumps(summary) + "\n", "utf-8")


def stored(name):
    return json.loads(Path(__file__).with_name(f"{name}.json").read_text("utf-8"))


def drawn(data, panel, series):
    return data[(data.panel == panel) & (data.series == series)]


def check_bars_and_lines(name, data, figure):
    """Yield faults in the error bars taken together, and in the colours of the thin lines."""
    summary, ratios = stored(name), []
    letters = sorted({each["panel"] for each in summary["series"]})
    for each in summary["series"]:
        rows = drawn(data, each["panel"], each["series"])
        panels = [figure.axes[letters.index(each["panel"])]] if letters[1:] else figure.axes
        if len(rows) != len(summary["x"]):
            yield f"{each['series']!r} has {len(rows)} points"
            return
        ratios += [bar / usual for bar, usual in zip(rows.se, each["se"], strict=True) if usual]
        colour = _colour(panels[0], each["series"])
        thin = [line for axes in panels for line in axes.lines if line.get_gid() == "Long run"]
        own = [y for line in thin if to_hex(line.get_color()) == colour for y in line.get_ydata()]
        if len(own) != len(rows) or not np.allclose(
            own, each["long"], 1e-4, np.array(each["tolerance"])
        ):
            yield f"the long run of {each['panel'], each['series']} is not drawn in its colour"
    (low, high), pooled = summary["pooled"], stats.gmean(ratios)
    if not low <= pooled <= high:
        yield f"the error bars are {pooled:.2f} of their usual length, not {low:.2f} to {high:.2f}"


def _colour(axes, series):
    """Return the colour of the points of a series."""
    for points in axes.containers:
        label = points.lines[0].get_gid() or points.get_label()
        if label.translate(str.maketrans("", "", "$_{}")) == series:
            return to_hex(points.lines[0].get_color())
