"""Faults in the code of the figures of Schreiber (2012)."""

from tests.mutants.figures.planting import COLUMN, OTHER, PANELS, PARAMETER, SERIES, SIGN, Fault

FAULTS = [
    # Figure 1.
    Fault(
        "fig1",
        SERIES,
        "columns.py",
        '["source", "stochastic sink"]',
        '["stochastic sink", "source"]',
    ),
    Fault("fig1", PANELS, "fig1/plot.py", "*higher[-1:], *higher[:-1]", "*higher"),
    Fault(
        "fig1", COLUMN, "columns.py", "rows.growth - rows.covariance", "rows.growth - rows.variance"
    ),
    Fault(
        "fig1",
        SIGN,
        "columns.py",
        "rows.intrinsic - rows.variance / 2",
        "rows.intrinsic + rows.variance / 2",
    ),
    Fault("fig1", PARAMETER, "fig1/simulate.py", "births, p.death,", "births, p.birth_base,"),
    Fault("fig1", OTHER, "fig1/plot.py", "rows.density == 0", "rows.density < 2"),
    # Figure 2.
    Fault(
        "fig2",
        SERIES,
        "drawing.py",
        '"Edge of the deterministic sinks", key, _TYPES)\n'
        '    _zero_contour(axes, grid["intrinsic_stochastic"], "Edge of the sources"',
        '"Edge of the sources", key, _TYPES)\n'
        '    _zero_contour(axes, grid["intrinsic_stochastic"], "Edge of the deterministic sinks"',
    ),
    Fault("fig2", PANELS, "fig2/plot.py", "_PANELS[letter]", '_PANELS["BA"[index]]'),
    Fault("fig2", COLUMN, "drawing.py", 'grid["intrinsic"], "Edge', 'grid["continued"], "Edge'),
    Fault(
        "fig2",
        SIGN,
        "columns.py",
        "shared + rows.regional_variance",
        "shared - rows.regional_variance",
    ),
    Fault("fig2", PARAMETER, "fig2/simulate.py", "p.width_b", "p.birth_width"),
    Fault(
        "fig2",
        OTHER,
        "fig2/plot.py",
        "lowest, rows.level.max(), color",
        "rows.level.min(), lowest, color",
    ),
    # Figure 3.
    Fault(
        "fig3",
        SERIES,
        "drawing.py",
        '"Sources": (stochastic > 0) & is_alive,\n        "Stochastic sinks":',
        '"Stochastic sinks": (stochastic > 0) & is_alive,\n        "Sources":',
    ),
    Fault("fig3", PANELS, "fig3/plot.py", "figure, (left, right)", "figure, (right, left)"),
    Fault(
        "fig3",
        COLUMN,
        "fig3/plot.py",
        'summary, "stochastic_growth"',
        'summary, "intrinsic_stochastic"',
    ),
    Fault("fig3", SIGN, "fig3/simulate.py", "-np.expm1(-(place**2) /", "np.expm1((place**2) /"),
    Fault("fig3", PARAMETER, "fig3/simulate.py", "/ p.variance_width", "/ p.capacity"),
    Fault(
        "fig3",
        OTHER,
        "fig3/simulate.py",
        "np.arange(1, p.patches + 1)",
        "np.arange(2, p.patches + 2)",
    ),
    # Figure 4.
    Fault(
        "fig4",
        SERIES,
        "drawing.py",
        '"Stochastic sinks": (mean > 0) & (stochastic <= 0) & is_alive,\n'
        '        "Deterministic sinks":',
        '"Deterministic sinks": (mean > 0) & (stochastic <= 0) & is_alive,\n'
        '        "Stochastic sinks":',
    ),
    Fault("fig4", PANELS, "fig4/plot.py", "figure, (left, right)", "figure, (right, left)"),
    Fault("fig4", COLUMN, "fig4/aggregate.py", "rows.share -", "rows.density -"),
    Fault("fig4", SIGN, "matching.py", "death + variance / 2", "death - variance / 2"),
    Fault("fig4", PARAMETER, "fig4/simulate.py", "solved(p.variance, rho)", "solved(p.death, rho)"),
    # Overmatching and undermatching reversed, in the numbers and then in the words.
    Fault(
        "fig4",
        OTHER,
        "fig4/aggregate.py",
        "rows.share - rows.matching",
        "rows.matching - rows.share",
    ),
    Fault(
        "fig4",
        OTHER,
        "fig4/plot.py",
        "Overmatching (+), undermatching",
        "Undermatching (+), overmatching",
    ),
    Fault("fig4", OTHER, "drawing.py", ', label="Unoccupied patch"', ""),
    # Figure 5.
    Fault(
        "fig5",
        SERIES,
        "fig5/simulate.py",
        "{1: rho, 2: p.correlation_2}",
        "{2: rho, 1: p.correlation_2}",
    ),
    Fault("fig5", PANELS, "fig5/plot.py", "figure, (share, total)", "figure, (total, share)"),
    Fault("fig5", COLUMN, "fig5/aggregate.py", '("total", "first")', '("density", "first")'),
    Fault("fig5", SIGN, "fig5/simulate.py", "p.patches_1 - lost", "p.patches_1 + lost"),
    Fault("fig5", PARAMETER, "fig5/simulate.py", "2: p.correlation_2", "2: rho"),
    Fault(
        "fig5",
        OTHER,
        "fig5/plot.py",
        "total.plot(rows.lost, rows.total, **look)",
        'total.plot(rows.lost, rows.total, **look | {"color": style.COLOURS[2 - index]})',
    ),
    # Figure D1.
    Fault(
        "figD1",
        SERIES,
        "drawing.py",
        '"equalising": r"Equalising, $E[f_i] - p_i \\sigma_i^2$",\n    "growth":',
        '"growth": r"Equalising, $E[f_i] - p_i \\sigma_i^2$",\n    "equalising":',
    ),
    Fault(
        "figD1",
        PANELS,
        "figD1/plot.py",
        "growth_rates(panels[index]",
        "growth_rates(panels[1 - index]",
    ),
    Fault(
        "figD1",
        COLUMN,
        "columns.py",
        "rows.growth - rows.covariance",
        "rows.growth - rows.regional_variance",
    ),
    Fault(
        "figD1",
        SIGN,
        "columns.py",
        "rows.growth - rows.covariance",
        "rows.growth + rows.covariance",
    ),
    Fault("figD1", PARAMETER, "figD1/simulate.py", "k + 1) / k)", "k + 1) / max(p.patches))"),
    # The square dropped from the variances.
    Fault("figD1", OTHER, "figD1/simulate.py", "/ k) ** 2)", "/ k))"),
]

NOT_APPLICABLE = {}
