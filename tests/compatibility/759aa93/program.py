"""A user's program that calls each public name that release 759aa93 added. It prints JSON."""

import json
from pathlib import Path

import numpy as np

import patchselect as ps

found = {}


def keep(name, value):
    found[name] = np.asarray(value).tolist()


found["figures"] = dict.fromkeys(ps.figures(), True)
computed = ps.figure("coess_fig3", peak_variance=2)
assert isinstance(computed, ps.ComputedFigure) and computed.caption and computed.plot().axes
keep("name", computed.name)
keep("edited", computed.edited)
found["parameters"] = computed.parameters
data = computed.to_frame()
found["data.columns"] = dict.fromkeys(data.columns, True)
for series in ("Prey", "Predator"):
    keep(series, data.y[(data.panel == "B") & (data.series == series)])
found["claims.columns"] = dict.fromkeys(computed.claims.columns, True)
found["verdicts"] = dict(zip(computed.claims.id, computed.claims.verdict, strict=True))

survey = Path(__file__).parent / "examples/survey.csv"
options = {"isolated": True, "effort": "hours", "missing": -999, "resamples": 50}
for combine in ("mean", "max", "sum"):
    fitted = ps.fit(survey, where={"species": "teal"}, combine=combine, **options)
    for field in ("patches", "years", "observed"):
        keep(f"{combine}.{field}", getattr(fitted, field))
    assert fitted.reading and isinstance(fitted.notes, list)
    assert abs(fitted.strategy.sum() - 1) < 1e-9
where = {"species": "teal", "site": ["bog", "lake"]}
keep("two sites", ps.fit(survey, where=where, combine="mean", **options).observed)

print(json.dumps(found, indent=0))
