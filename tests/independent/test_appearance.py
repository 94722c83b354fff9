"""The check of appearance notices each way of misleading a reader, done here to a drawn figure."""

import pytest
from matplotlib.legend_handler import HandlerTuple

from patchselect.audit._series import panels_of
from patchselect.charts import style
from patchselect.papers.catalogue import Folder
from patchselect.pipeline.drawing import draw
from tests.independent.appearance import faults_in_appearance
from tests.independent.programs import program_of


def swap_words(one, other):
    first, second = one.get_text(), other.get_text()
    one.set_text(second)
    other.set_text(first)


def swap_legend_words(figure):
    swap_words(*figure.legends[0].get_texts()[-2:])


def swap_names_beside_lines(figure):
    swap_words(*[text for text in figure.axes[0].texts if text.get_text().startswith("Species")])


def reverse_legend_dashes(figure):
    lines = figure.legends[0].get_lines()
    for line, dashes in zip(lines, [each.get_linestyle() for each in lines[::-1]], strict=True):
        line.set_linestyle(dashes)


def change_legend_marker(figure):
    figure.legends[0].get_lines()[0].set_marker("*")


def use_compound_handle(figure):
    figure.legends.clear()
    lines = figure.axes[0].lines
    figure.legend([tuple(lines[:2])], [lines[0].get_label()], handler_map={tuple: HandlerTuple()})


def remove_legend(figure):
    figure.legends.clear()


def multiply_ticks(figure):
    figure.axes[0].yaxis.set_major_formatter(lambda y, _: f"{100 * y:g}")


def multiply_colour_bar_ticks(figure):
    figure.axes[-1].yaxis.set_major_formatter(lambda y, _: f"{100 * y:g}")


def remove_ticks(figure):
    figure.axes[0].set_xticks([])


def reverse_axis(figure):
    figure.axes[0].invert_xaxis()


def make_series_faint(figure):
    figure.axes[0].lines[-1].set_alpha(0.02)


def hide_error_bars(figure):
    for part in figure.axes[0].containers[0].get_children()[1:]:
        part.set_visible(False)


def cover_series(figure):
    figure.axes[0].axhspan(*figure.axes[0].get_ylim(), color="white", zorder=9)


def shrink_text(figure):
    figure.axes[0].xaxis.label.set_size(6)


def widen(figure):
    figure.set_figwidth(style.WIDTH + 0.1)


CASES = [
    ("schmidt", "fig2", swap_legend_words, "does not look as it does in the legend"),
    ("schmidt", "fig3", swap_names_beside_lines, "is not beside its series"),
    ("coess", "fig2", reverse_legend_dashes, "does not look as it does in the legend"),
    ("coess", "fig6", change_legend_marker, "does not look as it does in the legend"),
    ("holt_barfield", "fig3", use_compound_handle, "does not look as it does in the legend"),
    ("holt_barfield", "fig3", remove_legend, "nothing tells the reader"),
    ("schmidt", "fig4", multiply_ticks, "is labelled"),
    ("coess", "fig2", multiply_colour_bar_ticks, "is labelled"),
    ("holt_barfield", "fig3", remove_ticks, "cannot be read"),
    ("holt_barfield", "fig3", reverse_axis, "runs backwards"),
    ("holt_barfield", "fig3", make_series_faint, "can hardly be seen"),
    ("schmidt", "fig4", hide_error_bars, "error bars of"),
    ("holt_barfield", "fig3", cover_series, "can hardly be seen"),
    ("holt_barfield", "fig3", shrink_text, "is under 7 pt"),
    ("holt_barfield", "fig3", widen, "wider than 180 mm"),
]


@pytest.mark.slow
@pytest.mark.parametrize(("paper", "name", "spoil", "complaint"), CASES)
def test_a_misleading_change_is_noticed(built, paper, name, spoil, complaint):
    folder = Folder(paper, name)
    figure = draw(folder, built.path / f"results/{paper}/{name}/summary.csv", folder.parameters())
    panels = {panel.letter: panel for panel in panels_of(figure)}
    spoil(figure)
    faults = list(faults_in_appearance(figure, panels, program_of(folder)))
    assert any(complaint in fault for fault in faults), faults
