"""A user's program that calls every public name of release 7a32994. It prints JSON."""

import json
import warnings

import numpy as np

import patchselect as ps
from patchselect import community as cm
from patchselect import congestion as cg
from patchselect import forcing as fo
from patchselect import two_habitat as th

found = {}


def keep(name, value):
    found[name] = np.asarray(value).tolist()


def keep_fields(name, result, kind, fields):
    assert isinstance(result, kind) and repr(result)
    for field in fields.split():
        keep(f"{name}.{field}", getattr(result, field))
    if hasattr(result, "to_frame"):
        found[f"{name}.columns"] = dict.fromkeys(result.to_frame().columns, True)


variance = [0.9, 0.4, 0.1]
noises = {
    "independent": ps.Noise.independent(variance=variance),
    "correlated": ps.Noise.correlated(variance=variance, correlation=0.3),
    "regions": ps.Noise.regions(variance, regions=["n", "s", "n"], correlation={"n": 0.5, "s": 0}),
    "ar1": ps.Noise.ar1(variance=variance, correlation=0.6),
    "distance": ps.Noise.distance(variance, coordinates=[[0, 0], [1, 0], [0, 2]], length=2),
    "dense": ps.Noise.dense(covariance=np.diag(variance) + 0.05, patches=["x", "y", "z"]),
}
for name, noise in noises.items():
    keep(f"{name}.noise", [*noise.matrix(), noise.variance, noise.times([0.5, 0.5, 0])])
    pair = ps.Community(
        growth=[[1, 0.6, -0.05], [0.5, 0.9, 0.2]],
        interaction=[[-1, -0.4], [-0.3, -1]],
        covariance=noise,
        species=["vole", "mouse"],
        patches=["marsh", "field", "wood"],
    )
    ess = ps.solve(community=pair)
    keep_fields(name, ess, ps.CoESS, "strategy density residual uniqueness coexistence stable")
keep_fields("ess", ess, ps.CoESS, "cannot_persist local_density local_growth stochastic_growth")
keep_fields("ess", ess, ps.CoESS, "invasion_rate patch_type")
keep_fields("pair", pair, ps.Community, "shape growth interaction covariance species patches")
keep("loser", ps.solve(ps.Community([[2], [1]], -np.ones((2, 2)))).cannot_persist)

shares = [[0.5, 0.3, 0.2], [0.2, 0.6, 0.2]]
keep("mean_density", cm.mean_density(community=pair, strategy=shares))
keep("local_growth", cm.local_growth(pair, shares, density=[1, 0]))
keep("stochastic_growth", cm.stochastic_growth(pair, shares, density=None))
keep("invasion_rate", cm.invasion_rate(pair, shares, species="mouse", mutant=[0, 1, 0]))
verdict: cm.Coexistence = cm.coexistence(pair, shares, present=[1, 1])
keep("coexistence", verdict)
batch = cm.solve_batch(pair, growth=[pair.growth, 2 * pair.growth], threads=2)
keep_fields("batch", batch, cm.CoESSBatch, "strategy density residual stable")
keep_fields("persistence", cm.persistence(pair), cm.Portfolio, "strategy growth_rate persists")
frontier = cm.efficient_frontier(mean_growth=[1, 0.5, 0], covariance=noise, points=5)
keep_fields("frontier", frontier, cm.Frontier, "strategy mean variance")
evolved = cm.replicator(pair, duration=500, start=shares)
keep_fields("replicator", evolved, cm.Evolved, "strategy density")
options = {"step": 0.05, "burn_in": 1, "mutant_density": 0.1, "record_every": 100}
run = cm.simulate(pair, shares, [1, 1], duration=20, seed=1, mutants=[(0, [1, 0, 0])], **options)
keep_fields("simulate", run, cm.Simulation, "population mean_density mean_density_se growth_rate")
keep_fields("simulate", run, cm.Simulation, "growth_rate_se times trajectory")
with warnings.catch_warnings(record=True) as raised:
    warnings.simplefilter("always")
    ps.solve(ps.Community(np.ones((3, 1)), [[-1, -0.5, -2.5], [-2.5, -1, -0.5], [-0.5, -2.5, -1]]))
keep("warns", [each.category is cm.UnstableWarning for each in raised])
keep(
    "errors", [issubclass(ps.InputError, ValueError), issubclass(ps.ConvergenceError, RuntimeError)]
)

ghost = th.Competitors(
    growth=[[1.2, 0.1], [0.1, 1.2]], capacity=[[900, 300], [300, 900]], competition=[1.5, 1.2]
)
weather = th.Environment(0.3, "shared", "current", "clamp", capacity_floor=0.01, fitness_floor=0.01)
protocol = th.Protocol(600, 200, 100, 3, seed=4, extinct_below=1, start_density=(200, 100))
fields = "strategy density gradient extinct invasion_rate jagged outcome"
keep_fields("runs", th.simulate(ghost, weather, [0.9, 0.2], protocol), th.Replicates, fields)
best = th.find_ess(ghost, weather, protocol, start=[1, 0], threads=2)
keep_fields("find_ess", best, th.Replicates, fields)
sink = th.Competitors.hard_sink(1.2, sink_growth=[-0.6, -0.1], capacity=1e3, competition=[0.8, 1.1])
for criterion in ("density", "invasion"):
    edge = th.coexistence_boundary([sink], weather, protocol, lost=2, criterion=criterion)
    keep_fields(criterion, edge, th.Boundary, "sink_growth jagged")

models = {
    "m": fo.ApparentCompetition(a2=0.2, b2=1, r2=0.4, m=1, I=1, d2=0.01, a1=0.1, b1=1, r1=1, d1=1),
    "I": fo.SubsidisedPredator(a=0.2, b=1, r=0.4, d=0.02, m=1, I=1),
    "d2": fo.Competition(r1=1, r2=1, d1=1, d2=1, d12=0.5, d21=0.5),
}
for name, model in models.items():
    forcing, fields = {name: 0.4}, "mean_density growth_rate invasion_rate cycle"
    average = fo.time_average(model, forcing, frequency=0.06, start=None, tolerance=1e-9)
    keep_fields(f"{name}.time", average, fo.Averages, fields)
    keep_fields(f"{name}.slow", fo.slow_average(model, forcing), fo.Averages, fields)
    keep_fields(f"{name}.taylor", fo.taylor_average(model, forcing), fo.Averages, fields)
    keep(f"{name}.moving", fo.moving_equilibrium(model, forcing, phase=[0, 0.25]))
    start = [1] * len(model.species)
    path = fo.trajectory(model, forcing, frequency=0.06, duration=5, start=start, points=3)
    keep_fields(f"{name}.path", path, fo.Trajectory, "times density")

linear = cg.Linear(intercept=[[10, 6, 2], [4, 8, 7]], slope=1)
distributions = {
    "linear": cg.ideal_free(linear, population=[8, 4], species=["a", "b"], habitats=list("xyz")),
    "weighted": cg.ideal_free(linear, [8, 4], weight=[[1, 2, 1], [1, 1, 3]]),
    "curved": cg.ideal_free(suitability=[[lambda n: 1 / n, lambda n: 3 / n]], population=[8]),
    "input": cg.parker_sutherland(weight=[[1, 2], [3, 1]], supply=[4, 5], population=[6, 1]),
    "critical": cg.stationary(linear, critical=[2, 3]),
    "regulated": cg.stationary(linear, increase=lambda n, suitability: suitability - n),
}
for name, each in distributions.items():
    keep_fields(name, each, cg.Distribution, "abundance congestion residual uniqueness suitability")
    keep_fields(name, each, cg.Distribution, "population strategy")
    keep_fields(name, each.graph, cg.HabitatGraph, "generalism overlap most_shared")
    keep(f"{name}.components", list(map(len, each.graph.components)))
keep("cycles", len(cg.HabitatGraph(occurs=[[1, 1], [1, 1]]).cycles))
web = cg.community_matrix(gain=[[1, 2]], loss=[[3, 1]], predator_regulation=1, prey_regulation=2)
keep("web", web)
keep("stability", [cg.leading_eigenvalue(matrix=web), cg.is_stable(matrix=web)])
keep("consumers", cg.lawlor_maynard_smith([[1, 0], [0.5, 0.5]], capture=2, value=1, consumers=3))

print(json.dumps(found, indent=0))
