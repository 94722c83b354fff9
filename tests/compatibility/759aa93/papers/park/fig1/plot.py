"""Mean density falls with noise."""

from patchselect.charts import style


def draw(summary, p):
    figure, (lines, filled, centred) = style.panels(1, 3, size=(9, 3))
    for index, (growth, rows) in enumerate(summary.groupby("growth")):
        lines.plot(rows.variance, rows.density, **style.series(index), label=f"r = {growth:g}")
    lines.axhline(1, **style.GUIDE)
    lines.set(xlabel="Variance", ylabel="Mean density", facecolor="white")
    lines.tick_params(color=style.GREY, labelcolor=style.COLOURS[-1])
    density = summary.pivot(index="growth", columns="variance", values="density")
    for axes, colours in ((filled, style.SEQUENTIAL), (centred, style.DIVERGING)):
        style.filled_contours(axes, p.variance, p.growth, density.values, p.levels, cmap=colours)
    style.name_region(filled, 0.4, 1.5, "Persists")
    for index, axes in enumerate((lines, filled, centred)):
        style.title(axes, index, "Density")
    style.legend(figure, lines, columns=2)
    return figure
