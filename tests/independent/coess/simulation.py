"""Our added figure: the noisy dynamics of Eq. 2 against Eqs. 5 and 7.

The communities and the noise are drawn as papers/coess/README.md says, from the same seeds as the
figure's, so each simulated point can be compared without sampling error. `check` then asks whether
the figure agrees with the paper's equations, which does not depend on how either was simulated.
"""

import numpy as np
from matplotlib.colors import to_hex
from numba import njit
from scipy import stats
from scipy.integrate import solve_ivp
from scipy.special import softmax

from tests.independent.coess.model import TOLERANCE, Community, coess, stored
from tests.independent.expected import Labels, Point

SLOW = True
DENSITY, RATE, ERROR = "mean density, x", "invasion rate, I", "Simulated − predicted"
PANELS = {
    "A": Labels("Density (Eq. 5)", f"Predicted {DENSITY}", f"Simulated {DENSITY}", "log", "log"),
    "B": Labels("Invasion (Eq. 7)", f"Predicted {RATE}", f"Simulated {RATE}"),
    "C": Labels("Mutants at a coESS", "Time, t", "Change in log density, ln y(t) / y(0)"),
    "D": Labels("Error in A", f"Predicted {DENSITY}", "Error, % of predicted", "log"),
    "E": Labels("Error in B", f"Predicted {RATE}", ERROR),
    "F": Labels("Error in C", "Time, t", ERROR),
}
KINDS = "Alone", "Competitors", "Predator and prey"
MOVED = 25, 50, 75  # per cent
SEED, COMMUNITIES, PATCHES, STEP = 0, 6, 4, 0.05
BATCHES, BATCH_TIME = 20, 200
RUNS, PERIODS, PERIOD_TIME, SETTLING = 20, 40, 5, 4
# These have the colour of the mutant's points, and those of panel F have their marker too.
UNNAMED = [
    name for moved in MOVED for name in (f"95% interval, {moved}% moved", f"Error, {moved}%")
]
CHECKED = [(panel, kind) for panel in "DE" for kind in KINDS]
CHECKED += [("F", f"Error, {moved}%") for moved in MOVED] + [(panel, "Theory") for panel in "DEF"]


def random_community(rng, kind):
    n = 1 if kind == "Alone" else 2
    b = 1 + 0.6 * rng.uniform(-1, 1, (n, PATCHES))
    a = -np.ones((n, n, 1)) * 10 ** rng.uniform(-2.5, -1) * rng.uniform(0.5, 1.5, PATCHES)
    if kind == "Predator and prey":
        b[1], a[1, 0] = -0.2 * b[1] - 0.01, -a[1, 0]
    loadings = rng.normal(size=(n, PATCHES, 6))
    return Community(b, a, np.einsum("ilf,imf->ilm", loadings, loadings) / 12)


def survivors(community):
    """Follow Eq. 8 while densities change at the rate M - V/2, so that a species can die out."""

    def change(_, logs):
        logs = logs.reshape(community.b.shape)
        p = softmax(logs, axis=1)
        half_variance = community.variance(p)[:, None] / 2
        return (community.mu(np.exp(logs)) - community.cov(p) + half_variance).ravel()

    path = solve_ivp(change, (0, 2000), np.zeros(community.b.size), "LSODA", rtol=1e-6, atol=1e-6)
    return np.exp(path.y[:, -1]).reshape(community.b.shape)


def thriving(rng, kind):
    """Return a community in which every species is common at the coESS, and that coESS."""
    while True:
        community = random_community(rng, kind)
        local = survivors(community)
        if (local.sum(axis=1) * -community.a[0, 0].mean() > 0.4).all():
            return community, *coess(community, softmax(np.log(local + 1e-6), axis=1))


def clearly_coexist(community, p):
    """Eq. 22 with a margin: the empty landscape and each lone resident can be invaded."""
    alone = (p * community.b).sum(axis=1) - community.variance(p) / 2
    effects = np.einsum("il,ijl,jl->ij", p, community.a, p)
    invasions = [
        alone[1 - j] - effects[1 - j, j] * alone[j] / effects[j, j] for j in (0, 1) if alone[j] > 0
    ]
    return min([alone.max(), *invasions]) > 0.1


def noise(rng, community, periods, time):
    """Return the steps of the Brownian motions E, as [species, patch, step]."""
    draws = rng.standard_normal((periods, *community.b.shape, round(time / STEP)))
    return np.linalg.cholesky(community.sigma) @ np.concatenate(draws, axis=-1) * np.sqrt(STEP)


@njit
def simulate(community, species, shares, start, felt, steps, dt):
    """Return log densities as [time, population]. Only the first `felt` populations have effects.

    Each step solves Eq. 2 in every patch at fixed densities, and then restores the shares.
    """
    _, k, length = steps.shape
    logs = np.empty((length + 1, len(species)))
    logs[0] = np.log(start)
    for t in range(length):
        for u, i in enumerate(species):
            multiplier = 0.0
            for l in range(k):
                rate = community.b[i, l] - community.sigma[i, l, l] / 2
                for w in range(felt):
                    rate += community.a[i, species[w], l] * shares[w, l] * np.exp(logs[t, w])
                multiplier += shares[u, l] * np.exp(rate * dt + steps[i, l, t])
            logs[t + 1, u] = logs[t, u] + np.log(multiplier)
    return logs


def interval(samples):
    """Return the mean of the rows, and half the width of its 95% interval."""
    return samples.mean(axis=0), stats.t.ppf(0.975, len(samples) - 1) * stats.sem(samples)


def compared(kind, case):
    """Yield the points of one community in panels A and B."""
    rng = np.random.default_rng([SEED, 0, KINDS.index(kind), case])
    while True:
        community, p, x = thriving(rng, kind)
        n = len(x)
        p = 0.6 * p + 0.4 * rng.dirichlet(np.ones(PATCHES), n)
        if n == 1 or clearly_coexist(community, p):
            break
    mutated, q = np.repeat(range(n), 2), rng.dirichlet(np.ones(PATCHES), 2 * n)
    populations = np.r_[range(n), mutated], np.vstack([p, q]), np.r_[x, np.ones(2 * n)], n

    def batches(steps, dt):
        """Return the residents' densities and the mutants' growth in each batch but the first."""
        logs, length = simulate(community, *populations, steps, dt), round(BATCH_TIME / dt)
        densities = np.exp(logs[:-1, :n]).reshape(-1, length, n).mean(axis=1)
        return np.c_[densities, np.diff(logs[::length, n:], axis=0) / BATCH_TIME][1:]

    steps = noise(rng, community, BATCHES + 1, BATCH_TIME)
    limit = 2 * batches(steps, STEP) - batches(steps[..., ::2] + steps[..., 1::2], 2 * STEP)
    rates = [community.invasion_rate(p, *mutant) for mutant in zip(mutated, q, strict=True)]
    predicted = [*community.densities(p), *rates]
    for panel, theory, mean, half in zip(
        "A" * n + "BB" * n, predicted, *interval(limit), strict=True
    ):
        bar = stored(0.999 * half), stored(1.001 * half)  # allows for rounding alone
        # The figure's summary also keeps only seven decimals of the smallest predicted rates.
        yield Point(panel, kind, stored(theory), stored(mean), TOLERANCE, bar)


def mutants():
    """Yield the points of panel C."""
    rng = np.random.default_rng([SEED, 3, KINDS.index("Competitors")])
    community, p, x = thriving(rng, "Competitors")
    worst = np.argmin(community.mu(p * x[:, None])[0] - np.diag(community.sigma[0]) / 2)
    for moved in MOVED:
        q = p[0] + moved / 100 * (np.eye(PATCHES)[worst] - p[0])
        populations = np.array([0, 1, 0]), np.vstack([p, q]), np.r_[x, x[0] / 1e6], 3
        runs, every = [], round(PERIOD_TIME / STEP)
        for _ in range(RUNS):
            steps = noise(rng, community, SETTLING + PERIODS, PERIOD_TIME)
            fine = simulate(community, *populations, steps, STEP)[::every]
            merged = steps[..., ::2] + steps[..., 1::2]
            coarse = simulate(community, *populations, merged, 2 * STEP)[:: every // 2]
            runs.append((2 * fine - coarse)[SETTLING:, 2])
        logs = np.array(runs)
        for period, (mean, half) in enumerate(zip(*interval(logs - logs[:, :1]), strict=True)):
            t = period * PERIOD_TIME
            for name, y in (
                (f"Mutant, {moved}% moved to worst patch", mean),
                (f"95% interval, {moved}% moved", mean - half),
                (f"95% interval, {moved}% moved", mean + half),
                ("Rate of Eq. 7", t * community.invasion_rate(p, 0, q)),
            ):
                yield Point("C", name, t, stored(y), TOLERANCE)


def expected():
    points = [
        point for kind in KINDS for case in range(COMMUNITIES) for point in compared(kind, case)
    ]
    yield from points
    for panel in "AB":
        predicted = [point.x for point in points if point.panel == panel]
        yield from (Point(panel, "Theory", x, x) for x in (min(predicted), max(predicted)))
    yield from mutants()


def check(data, figure):
    """The points must lie as far from theory as their bars say, and bands match their points."""
    error = stats.t(BATCHES - 1)
    for panel in "AB":
        rows = data[(data.panel == panel) & data.series.isin(KINDS)]
        errors = np.abs(rows.y - rows.x) / rows.se * error.ppf(0.975)
        # By Bonferroni's bound, a right figure fails this in at most one seed of a thousand.
        if errors.max() > error.isf(0.001 / 2 / len(rows)):
            yield f"a point of panel {panel} is {errors.max():.1f} standard errors from theory"
    yield from check_errors(data)
    axes = figure.axes[2]
    colours = {line.get_label(): to_hex(line.get_color()) for line in axes.lines}
    bands = {band.get_gid(): to_hex(band.get_facecolor()[0]) for band in axes.collections}
    for moved in MOVED:
        band = bands[f"95% interval, {moved}% moved"]
        if band != colours[f"Mutant, {moved}% moved to worst patch"]:
            yield f"the band of the mutant with {moved}% moved has another colour"
    lines = [line for line in axes.lines if line.get_label().startswith("Mutant")]
    for line, points in zip(lines, figure.axes[5].containers, strict=True):
        if len({(each.get_color(), each.get_marker()) for each in (line, points.lines[0])}) > 1:
            yield f"{line.get_label()!r} looks different in panel F"


def check_errors(data):
    """Panels D to F must be A to C less the theory, and the mutants must follow that theory."""

    def rows(panel, series):
        return data[(data.panel == panel) & (data.series == series)]

    if any(rows(panel, "Theory").y.any() for panel in "DEF"):
        yield "the theory is not at an error of zero"
    wanted = {}
    for kind in KINDS:
        for source, panel in ("AD", "BE"):
            own = rows(source, kind)
            unit = 100 / own.x if panel == "D" else 1
            wanted[panel, kind] = np.c_[own.x, unit * (own.y - own.x), unit * own.se]
    theories = rows("C", "Rate of Eq. 7").y.to_numpy().reshape(len(MOVED), -1)
    error = stats.t(RUNS - 1)
    for moved, theory in zip(MOVED, theories, strict=True):
        own = rows("C", f"Mutant, {moved}% moved to worst patch")
        half = rows("C", f"95% interval, {moved}% moved").groupby("x").y.agg(np.ptp) / 2
        every = np.c_[own.x, own.y - theory, half]
        wanted["F", f"Error, {moved}%"] = every[own.x.isin(rows("F", f"Error, {moved}%").x)]
        scores = np.abs(every[1:, 1]) / every[1:, 2] * error.ppf(0.975)
        if scores.max() > error.isf(0.001 / 2 / PERIODS / len(MOVED)):
            yield f"the mutant with {moved}% moved is {scores.max():.1f} SE from theory"
    for place, points in wanted.items():
        shown = rows(*place)[["x", "y", "se"]].to_numpy()
        if shown.shape != points.shape or not np.allclose(
            shown, points, 1e-3, 1e-2 * points[:, 2].min()
        ):
            yield f"{place} is not the simulation less the theory"
