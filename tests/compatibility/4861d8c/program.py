"""A user's program that calls each public name that release 4861d8c added. It prints JSON."""

import json
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd

import patchselect as ps
from patchselect import community as cm
from patchselect import congestion as cg
from patchselect import forcing as fo
from patchselect import two_habitat as th

found = {}


def keep(name, value):
    found[name] = np.asarray(value).tolist()


def keep_fields(name, result, kind, fields):
    assert isinstance(result, kind) and repr(result) and result.plot().axes
    for field in fields.split():
        keep(f"{name}.{field}", getattr(result, field))
    found[f"{name}.columns"] = dict.fromkeys(result.to_frame().columns, True)


variance = [0.9, 0.4, 0.1]
noises = {
    "great_circle": ps.Noise.great_circle(
        variance, latitude=[50, 51, 52], longitude=[0, 2, -1], length=200
    ),
    "from_distances": ps.Noise.from_distances(
        variance, distances=[[0, 1, 2], [1, 0, 1], [2, 1, 0]], length=2
    ),
    "factors": ps.Noise.factors(loadings=[[0.5], [0.2], [-0.1]], variance=variance),
}
growth = pd.DataFrame(
    [[1, 0.6, -0.05], [0.5, 0.9, 0.2]], index=["vole", "mouse"], columns=["marsh", "field", "wood"]
)
for name, noise in noises.items():
    keep(f"{name}.noise", noise.matrix())
    ess = ps.solve(ps.Community(growth, [[-1, -0.4], [-0.3, -1]], noise, area=[1, 2, 4]))
    keep_fields(name, ess, ps.CoESS, "strategy density local_abundance local_density")
    keep_fields(name, ess, ps.CoESS, "locally_stable marginal")
keep("labels", [*ess.community.species, *ess.community.patches])
keep("status", isinstance(ess.status, cm.Status) and ess.status.outcome)
keep("steps", ess.status.interior_steps + ess.status.newton_steps > 0)
keep("snakefile", Path(ps.SNAKEFILE).is_file())

census = Path(__file__).parent / "examples/census.csv"
fitted = ps.fit(census, isolated=True, time="year", log=False, seed=1, resamples=50)
keep_fields("fit", fitted, ps.Fit, "patches strategy observed interval without_noise years")
long = pd.read_csv(census, skiprows=1).melt("year", var_name="plot", value_name="voles")
keep("long", ps.fit(long, isolated=True, patch="plot", count="voles", resamples=50).strategy)
with tempfile.TemporaryDirectory() as folder:
    fitted.write(folder)
    found["written"] = {file.name: True for file in sorted(Path(folder).iterdir())}

ghost = th.Competitors([[1.2, 0.1], [0.1, 1.2]], [[900, 300], [300, 900]], [1.5, 1.2])
weather, protocol = th.Environment(0.3, distribution="lognormal"), th.Protocol(600, 200, 100, 3)
runs = th.simulate(ghost, weather, [0.9, 0.2], protocol)
keep_fields("runs", runs, th.Replicates, "density unresolved")

model = fo.ApparentCompetition(a2=0.2, b2=1, r2=0.4, m=1, I=1)
keep_fields("average", fo.time_average(model, {"m": 0.4}, 0.06), fo.Averages, "mean_density")
linear = cg.Linear(pd.DataFrame([[10, 6], [4, 8]], ["a", "b"], ["x", "y"]), slope=1)
keep_fields("ideal_free", cg.ideal_free(linear, [8, 4]), cg.Distribution, "abundance")

print(json.dumps(found, indent=0))
