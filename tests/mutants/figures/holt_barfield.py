"""Faults in the code of Holt and Barfield's figures."""

from tests.mutants.figures.planting import COLUMN, OTHER, PANELS, PARAMETER, SERIES, SIGN, Fault

SUMMARY = 'run["averages"].drop(columns="cycle")'
FAULTS = [
    Fault(
        "fig2",
        SERIES,
        "drawing.py",
        '"r2": "Prey growth, $r_2$",\n    "I": "Influx, $I$",',
        '"I": "Prey growth, $r_2$",\n    "r2": "Influx, $I$",',
    ),
    Fault(
        "fig2",
        PANELS,
        "fig2/plot.py",
        "draw_curves(panels[index],",
        "draw_curves(panels[index ^ 1],",
    ),
    Fault("fig2", COLUMN, "experiments.py", "averages.mean_density[0]", "averages.mean_density[2]"),
    Fault(
        "fig2",
        SIGN,
        "fig2/aggregate.py",
        SUMMARY,
        SUMMARY + '.eval("mean_predator = equilibrium - (mean_predator - equilibrium)")',
    ),
    Fault(
        "fig2",
        PARAMETER,
        "experiments.py",
        "a2=p.a2, b2=p.b2, r2=p.r2",
        "a2=p.a2, b2=p.b2, r2=p.a2",
    ),
    Fault(
        "fig2",
        OTHER,
        "fig2/simulate.py",
        '"averages": mean_predators(p,',
        '"averages": mean_predators(more_influx,',
    ),
    Fault("fig2", OTHER, "drawing.py", "style.series(index)", "style.series(index + 1)"),
    Fault(
        "fig3",
        SERIES,
        "fig3/simulate.py",
        "predator=path.density[first:, 0], moving=moving",
        "predator=moving, moving=path.density[first:, 0]",
    ),
    Fault(
        "fig3",
        PANELS,
        "fig3/plot.py",
        "summary.time, summary.predator",
        "summary.predator, summary.time",
    ),
    Fault(
        "fig3",
        COLUMN,
        "fig3/simulate.py",
        "times * p.frequency)[:, 0]",
        "times * p.frequency)[:, 2]",
    ),
    Fault(
        "fig3",
        SIGN,
        "fig3/simulate.py",
        "forcing, times * p.frequency",
        "forcing, -times * p.frequency",
    ),
    Fault("fig3", PARAMETER, "fig3/simulate.py", '{"a2": p.amplitude}', '{"m": p.amplitude}'),
    Fault(
        "fig3",
        OTHER,
        "fig3/simulate.py",
        "p.settling_cycles * per_cycle",
        "p.settling_cycles * per_cycle - 1",
    ),
    Fault(
        "fig4",
        SERIES,
        "fig4/aggregate.py",
        SUMMARY,
        SUMMARY + '.replace({"parameter": {"r2": "b2", "b2": "r2"}})',
    ),
    Fault(
        "fig4",
        PANELS,
        "fig4/plot.py",
        "draw_curves(panels[index],",
        "draw_curves(panels[1 - index],",
    ),
    Fault("fig4", COLUMN, "drawing.py", "curve.mean_predator", "curve.equilibrium"),
    Fault(
        "fig4",
        SIGN,
        "fig4/aggregate.py",
        SUMMARY,
        SUMMARY + '.eval("mean_predator = equilibrium - (mean_predator - equilibrium)")',
    ),
    Fault(
        "fig4",
        PARAMETER,
        "experiments.py",
        "model = mean_model(p, d2)",
        "model = mean_model(p, p.d2[0])",
    ),
    Fault(
        "fig4",
        OTHER,
        "fig4/simulate.py",
        "[p.amplitude], p.frequency",
        "[0.9 * p.amplitude], p.frequency",
    ),
]
NOT_APPLICABLE = {}
