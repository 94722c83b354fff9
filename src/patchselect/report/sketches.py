"""The small plot that goes with a claim that is not reproduced."""

import textwrap
from typing import Any

from patchselect.charts import style


def draw_sketch(sketch: dict[str, Any]) -> bytes:
    """Return a `findings.Sketch`, as it is stored in the audit, as SVG."""
    figure, (axes,) = style.panels(size=(4.2, 2.9))
    for index, (name, (x, y)) in enumerate(sketch["found"].items()):
        axes.plot(x, y, **style.series(index) | {"linestyle": "-"}, ms=3, lw=1, label=name)
    for index, (name, (x, y)) in enumerate(sketch["said"].items()):
        dashes = style.LINES[1 + index % (len(style.LINES) - 1)]
        axes.plot(
            x,
            y,
            color="black",
            linestyle=dashes,
            lw=1,
            marker="x" if len(x) == 1 else "",
            label=name,
        )
    axes.set(
        xlabel=textwrap.fill(sketch["x_label"], 50), ylabel=textwrap.fill(sketch["y_label"], 30)
    )
    axes.locator_params("x", nbins=6)
    longest = max(map(len, [*sketch["found"], *sketch["said"]]))
    style.legend(figure, columns=1 if longest > 26 else 2)
    return style.render(figure, "svg")
