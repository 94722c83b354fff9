"""Faults for the figures of Schreiber, Hening and Nguyen."""

from tests.mutants.figures.planting import COLUMN, OTHER, PANELS, PARAMETER, SERIES, SIGN, Fault

FAULTS = [
    # The legend's dashes are in the reverse order of the lines'.
    Fault(
        "fig2",
        OTHER,
        "fig2/plot.py",
        "        style.legend(figure, columns=2)\n",
        "        figure.legend(axes.lines[::-1], [line.get_label() for line in axes.lines])\n",
    ),
    Fault(
        "fig4",
        OTHER,
        "fig4/plot.py",
        "        axes.set(xlabel=x_labels[x]",
        '        axes.yaxis.set_major_formatter(lambda y, _: f"{100 * y:g}")\n'
        "        axes.set(xlabel=x_labels[x]",
    ),
    Fault(
        "fig1",
        SERIES,
        "predation.py",
        "prey=found.density[:, 0],\n        predator=found.density[:, 1],",
        "prey=found.density[:, 1],\n        predator=found.density[:, 0],",
    ),
    Fault(
        "fig1", PANELS, "fig1/plot.py", "rows, (shares, densities) =", "rows, (densities, shares) ="
    ),
    Fault("fig1", COLUMN, "fig1/plot.py", 'rows[f"{species}_sink"]', 'rows[f"{species}_formula"]'),
    Fault(
        "fig1",
        SIGN,
        "formulas.py",
        "np.sqrt(1 - 2 * rate / variance)",
        "np.sqrt(1 + 2 * rate / variance)",
    ),
    Fault("fig1", PARAMETER, "fig1/aggregate.py", "eq14(p.source_growth,", "eq14(p.sink_loss,"),
    Fault("fig1", OTHER, "formulas.py", "(source + sink) ** 2 /", "(source + sink) /"),
    Fault(
        "fig2",
        SERIES,
        "fig2/aggregate.py",
        '"victimless sink": rows.prey_sink == 0,\n        "enemy-free sink":',
        '"enemy-free sink": rows.prey_sink == 0,\n        "victimless sink":',
    ),
    Fault(
        "fig2",
        PANELS,
        "fig2/plot.py",
        "axes.plot(line.v_prey, line.v_pred,",
        "axes.plot(line.v_pred, line.v_prey,",
    ),
    Fault(
        "fig2", COLUMN, "fig2/boundaries.py", 'rows["predator_sink"] > 0', 'rows["prey_sink"] > 0'
    ),
    Fault(
        "fig2",
        SIGN,
        "fig2/aggregate.py",
        "rows.prey_sink - rows.predator_sink",
        "rows.predator_sink - rows.prey_sink",
    ),
    Fault(
        "fig2",
        PARAMETER,
        "predation.py",
        "[p.source_growth, -p.sink_loss]",
        "[p.source_growth, -p.attack]",
    ),
    # The heat map is transposed.
    Fault("fig2", OTHER, "fig2/plot.py", "x, y, difference, cmap", "x, y, difference.T, cmap"),
    # Prey and predator are swapped.
    Fault("fig3", SERIES, "fig3/plot.py", '("Prey", "Predator")', '("Predator", "Prey")'),
    Fault(
        "fig3",
        PANELS,
        "fig3/simulate.py",
        "{rho: solve(gradient(p, rho)) for rho in p.correlation}",
        "dict(zip(p.correlation, [solve(gradient(p, rho)) for rho in p.correlation[::-1]]))",
    ),
    Fault(
        "fig3",
        COLUMN,
        "fig3/aggregate.py",
        '"variance", "density"]]',
        '"variance", "share"]].rename(columns={"share": "density"})',
    ),
    Fault("fig3", SIGN, "fig3/simulate.py", "np.exp(-(z**2)), rho)", "np.exp(-(z**2)), -rho)"),
    Fault(
        "fig3",
        PARAMETER,
        "fig3/plot.py",
        "profile.variance / 2 > p.growth",
        "profile.variance / 2 > p.conversion",
    ),
    Fault("fig3", OTHER, "predation.py", "[[-p.self_limitation,", "[[-1.1 * p.self_limitation,"),
    Fault(
        "fig4",
        SERIES,
        "fig4/simulate.py",
        '"patches": k,',
        '"patches": p.patches[-1 - p.patches.index(k)],',
    ),
    Fault(
        "fig4",
        PANELS,
        "fig4/plot.py",
        'for y in ("share", "density")',
        'for y in ("density", "share")',
    ),
    Fault(
        "fig4",
        COLUMN,
        "fig4/simulate.py",
        "ess.strategy[0] @ inferior[0]",
        "ess.strategy[0] @ inferior[1]",
    ),
    Fault(
        "fig4",
        SIGN,
        "fig4/aggregate.py",
        "change=rows.density - without_noise",
        "change=without_noise - rows.density",
    ),
    Fault(
        "fig4", PARAMETER, "fig4/aggregate.py", "run.params.high_growth", "run.params.low_growth"
    ),
    Fault("fig4", OTHER, "formulas.py", "(f**2 + (1 - f) ** 2)", "(f + (1 - f) ** 2)"),
    Fault("fig5", SERIES, "fig5/simulate.py", "column(p.optima)", "column(p.optima[::-1])"),
    Fault(
        "fig5",
        PANELS,
        "fig5/aggregate.py",
        'constant=run["constant"].density, noisy=run["noisy"].density',
        'constant=run["noisy"].density, noisy=run["constant"].density',
    ),
    Fault("fig5", COLUMN, "fig5/aggregate.py", 'run["noisy"].density', 'run["noisy"].share'),
    Fault("fig5", SIGN, "fig5/simulate.py", "** 2)) - p.loss", "** 2)) + p.loss"),
    Fault("fig5", PARAMETER, "fig5/simulate.py", "-p.competition", "-p.loss"),
    Fault("fig5", OTHER, "fig5/plot.py", "rows[name].ne(0)", "rows[name].eq(0)"),
    Fault(
        "fig6", SERIES, "fig6/simulate.py", "[p.growth_1, p.growth_2]", "[p.growth_2, p.growth_1]"
    ),
    Fault(
        "fig6",
        PANELS,
        "fig6/plot.py",
        "frontier.variance, frontier.growth,",
        "frontier.growth, frontier.variance,",
    ),
    Fault(
        "fig6",
        COLUMN,
        "fig6/aggregate.py",
        "rows.share * rows.covariance",
        "rows.share * rows.variance",
    ),
    Fault(
        "fig6",
        SIGN,
        "fig6/aggregate.py",
        "rows.intrinsic - rows.variance",
        "rows.intrinsic + rows.variance",
    ),
    Fault(
        "fig6",
        PARAMETER,
        "fig6/simulate.py",
        "Noise.independent(p.variance)",
        "Noise.independent(p.growth_1)",
    ),
    Fault(
        "fig6",
        OTHER,
        "fig6/plot.py",
        "style.series(index, line=False)",
        "style.series(1 - index, line=False)",
    ),
    Fault(
        "simulation",
        SERIES,
        "simulation/plot.py",
        "    ends = rows.predicted.agg(",
        '    rows = rows.replace({"alone": "competitors", "competitors": "alone"})\n'
        "    ends = rows.predicted.agg(",
    ),
    Fault(
        "simulation",
        PANELS,
        "simulation/plot.py",
        "own.predicted, own.simulated,",
        "own.simulated, own.predicted,",
    ),
    Fault("simulation", COLUMN, "simulation/simulate.py", "[_SETTLING:, 2]", "[_SETTLING:, 1]"),
    Fault(
        "simulation",
        SIGN,
        "simulation/patch_dynamics.py",
        "land.growth - np.diagonal",
        "land.growth + np.diagonal",
    ),
    Fault(
        "simulation",
        PARAMETER,
        "simulation/aggregate.py",
        "run.params.mutant_runs - 1",
        "run.params.communities - 1",
    ),
    # A 95% interval is drawn as one standard error, in the bars and then in the bands.
    Fault(
        "simulation", OTHER, "simulation/aggregate.py", "rows.se * stdtrit(19, 0.975)", "rows.se"
    ),
    Fault(
        "simulation",
        OTHER,
        "simulation/aggregate.py",
        '    paths["half_width"] *= stdtrit(run.params.mutant_runs - 1, 0.975)\n',
        "",
    ),
]
NOT_APPLICABLE = {}
