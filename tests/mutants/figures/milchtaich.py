"""Faults in the code of Milchtaich's figures."""

from tests.mutants.figures.planting import COLUMN, OTHER, PANELS, PARAMETER, SERIES, SIGN, Fault

FAULTS = [
    Fault(
        "fig1",
        SERIES,
        "fig1/plot.py",
        '"Edge on a cycle" if edge.on_cycle else "Occurs in"',
        '"Occurs in" if edge.on_cycle else "Edge on a cycle"',
    ),
    Fault("fig1", PANELS, "fig1/plot.py", "axes = panels[index]", "axes = panels[1 - index]"),
    Fault("fig1", PANELS, "fig1/plot.py", '["Habitats", "Species"]', '["Species", "Habitats"]'),
    Fault(
        "fig1",
        COLUMN,
        "fig1/plot.py",
        "3 * edge.abundance / rows.abundance.max()",
        "3 * edge.habitat / rows.habitat.max()",
    ),
    Fault("fig1", SIGN, "fig1/plot.py", "1 + 3 * edge.abundance", "5 - 3 * edge.abundance"),
    Fault(
        "fig1",
        PARAMETER,
        "fig1/simulate.py",
        "Linear(p.generic_quality, 1)",
        "Linear(p.generic_quality, 1.1)",
    ),
    Fault(
        "fig1",
        PARAMETER,
        "fig1/simulate.py",
        "Linear(p.tied_quality, 1)",
        "Linear(p.tied_quality, 1.1)",
    ),
    Fault(
        "fig1",
        OTHER,
        "fig1/plot.py",
        "axes.text(x, height, number,",
        "axes.text(x, height, number - 1,",
    ),
    Fault(
        "fig1",
        OTHER,
        "fig1/simulate.py",
        "cycle[1:] + cycle[:1], strict=True",
        "cycle[1:], strict=False",
    ),
    Fault(
        "bounds",
        SERIES,
        "communities.py",
        "generalism=graph.generalism,\n        overlap=graph.overlap,",
        "generalism=graph.overlap,\n        overlap=graph.generalism,",
    ),
    Fault(
        "bounds", PANELS, "bounds/plot.py", "summary.varied == varied", "summary.varied != varied"
    ),
    Fault(
        "bounds",
        COLUMN,
        "bounds/aggregate.py",
        "where(by_species, rows.habitats)",
        "where(by_species, rows.edges)",
    ),
    Fault("bounds", SIGN, "bounds/plot.py", "sizes, 1 / sizes", "sizes, 1 - 1 / sizes"),
    Fault(
        "bounds",
        PARAMETER,
        "bounds/simulate.py",
        "p.total_population / s\n",
        "p.total_population / h\n",
    ),
    Fault(
        "bounds",
        PARAMETER,
        "bounds/simulate.py",
        "p.total_population / s\n",
        "1.1 * p.total_population / s\n",
    ),
    Fault(
        "bounds",
        OTHER,
        "bounds/plot.py",
        "area_of_one * rows.communities",
        "area_of_one * rows.communities**2",
    ),
    Fault(
        "bounds",
        OTHER,
        "bounds/plot.py",
        "np.sqrt(area_of_one * count)",
        "np.sqrt(area_of_one) * count",
    ),
]
NOT_APPLICABLE = {}
