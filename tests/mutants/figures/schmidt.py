"""Faults for the figures of Schmidt et al. Pairs of figures share most of their code."""

from tests.mutants.figures.planting import COLUMN, OTHER, PANELS, PARAMETER, SERIES, SIGN, Fault

FIGURES = [f"fig{number}" for number in range(1, 7)]
SE = "protocol[column].sem()"
LONG_RUN = 'run["long_run"].groupby(keys)[column].mean()'
POINTS = "draw_points(axes, rows.sigma, rows, name,"
THIN = 'thin = {"color": look["color"],'
COMPETITORS = "Competitors(p.growth, p.capacity, p.competition)"


def in_each(figures, *fault):
    return [Fault(figure, *fault) for figure in figures]


FAULTS = [
    Fault("fig1", SERIES, "fig1/plot.py", "for species in (1, 2))", "for species in (2, 1))"),
    Fault(
        "fig1",
        PANELS,
        "fig1/plot.py",
        "figure, (upper, lower)",
        "figure, (lower, upper)",
    ),
    Fault("fig1", COLUMN, "drawing.py", 'rows[f"{name}_long_run"]', 'rows[f"{name}_mean"]'),
    Fault("fig1", SIGN, "hard_sink.py", "0 - found.sink_growth", "0 + found.sink_growth"),
    Fault(
        "fig1",
        PARAMETER,
        "fig1/simulate.py",
        "shared_recipes(p, threads)",
        "shared_recipes(calmer, threads)",
    ),
    Fault("fig2", SERIES, "fig2/plot.py", "enumerate((low, high))", "enumerate((high, low))"),
    Fault(
        "fig2",
        PANELS,
        "fig2/aggregate.py",
        "return boundaries(run)",
        'return boundaries(run).replace({"growth": {1.0: 1.2, 1.2: 1.0}})',
    ),
    Fault(
        "fig2", COLUMN, "fig2/plot.py", "high.mortality_2_mean, **", "high.mortality_2_long_run, **"
    ),
    Fault("fig2", SIGN, "summaries.py", LONG_RUN, f"-{LONG_RUN}"),
    Fault("fig2", PARAMETER, "hard_sink.py", "p.competition)", "(p.competition[0], 1.1))"),
    Fault(
        "fig2",
        OTHER,
        "hard_sink.py",
        "cases, environment_of(p, p.sigma)",
        "cases, environment_of(p, 0.9 * p.sigma)",
    ),
    *in_each(["fig3", "fig6"], SERIES, "protocol.py", "species=[1, 2]", "species=[2, 1]"),
    *in_each(
        ["fig4", "fig5"],
        SERIES,
        "drawing.py",
        'label = f"Species {species}"',
        'label = f"Species {3 - species}"',
    ),
    # The data keep their names, and only the words beside the lines are swapped.
    *in_each(
        ["fig3", "fig6"],
        OTHER,
        "drawing.py",
        "label)] = label",
        'label)] = f"Species {3 - species}"',
    ),
    *in_each(
        ["fig1", "fig4"],
        OTHER,
        "drawing.py",
        '"elinewidth": 0.7',
        '"elinewidth": 0, "ecolor": "none"',
    ),
    *in_each(
        FIGURES[2:],
        PANELS,
        "drawing.py",
        POINTS,
        'draw_points(axes, rows[f"{name}_mean"], rows.assign(**{f"{name}_mean": rows.sigma}),'
        " name,",
    ),
    Fault("fig3", COLUMN, "summaries.py", '"share", "p"', '"extinct", "p"'),
    Fault("fig4", COLUMN, "drawing.py", 'rows[f"{name}_long_run"]', 'rows[f"{name}_mean"]'),
    Fault(
        "fig5", COLUMN, "fig5/plot.py", 'rows, "p", f"', 'rows.assign(p_mean=rows.p_se), "p", f"'
    ),
    Fault("fig6", COLUMN, "fig6/plot.py", "{row.surviving_runs} of", "{row.unresolved_runs} of"),
    Fault("fig3", SIGN, "protocol.py", "share=found.strategy", "share=1 - found.strategy"),
    Fault("fig4", SIGN, "summaries.py", LONG_RUN, f"-{LONG_RUN}"),
    Fault("fig5", SIGN, "summaries.py", "extinct.mean() > 0.5", "extinct.mean() < 0.5"),
    Fault(
        "fig6",
        SIGN,
        "fig6/plot.py",
        "{-row.invasion_rate_long_run:",
        "{row.invasion_rate_long_run:",
    ),
    *in_each(
        ["fig3", "fig6"],
        PARAMETER,
        "soft_sink.py",
        COMPETITORS,
        "Competitors(p.growth, p.capacity, p.competition[::-1])",
    ),
    Fault("fig4", PARAMETER, "protocol.py", "window=p.window", "window=p.replicates"),
    Fault(
        "fig5",
        PARAMETER,
        "soft_sink.py",
        COMPETITORS,
        "Competitors(p.growth, list(zip(*p.capacity)), p.competition)",
    ),
    Fault(
        "fig3",
        OTHER,
        "soft_sink.py",
        COMPETITORS,
        "Competitors(p.growth, p.capacity, (0.9 * p.competition[0], p.competition[1]))",
    ),
    # The standard deviation is drawn for the standard error, and then half the standard error.
    *in_each(FIGURES, OTHER, "summaries.py", SE, "protocol[column].std()"),
    *in_each(FIGURES, OTHER, "summaries.py", SE, f"{SE} / 2"),
    # Every thin line has the colour of the first series.
    *in_each(FIGURES, OTHER, "drawing.py", THIN, 'thin = {"color": style.COLOURS[0],'),
]
NOT_APPLICABLE = {}
