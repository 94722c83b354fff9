"""The built figures and their numbers."""

import numpy as np
import pandas as pd
import pytest

from patchselect import solve
from patchselect.papers.catalogue import Folder
from patchselect.papers.coess.fig3.simulate import gradient as predation_gradient
from patchselect.papers.coess.fig5.simulate import gradient as competition_gradient
from patchselect.papers.coess.predation import source_sink


def agrees(row, density, occupied, first_share):
    assert density == pytest.approx(row.mean_density, abs=6e-6), row
    assert first_share == pytest.approx(row.share_in_first_patch, abs=6e-7), row
    assert occupied == row.patches_occupied, row


def test_coess_agrees_with_the_reference(reference):
    build = {
        "fig1-2": lambda *v: source_sink(Folder("coess", "fig1").parameters(), *v),
        "fig3": lambda rho: predation_gradient(Folder("coess", "fig3").parameters(), rho),
        "fig5": lambda variance: competition_gradient(
            Folder("coess", "fig5").parameters(), variance
        ),
    }
    for row in reference("coess").itertuples():
        figure, *settings = row.case.split()
        ess, i = solve(build[figure](*(float(s.split("=")[1]) for s in settings))), row.species - 1
        agrees(row, ess.density[i], np.count_nonzero(ess.strategy[i]), ess.strategy[i, 0])


def test_schreiber_agrees_with_the_reference(reference):
    def patches(name, **edits):
        folder = Folder("schreiber", name)
        tables = folder.module("simulate").compute(folder.parameters(**edits), 1)
        return pd.DataFrame(tables["patches"])

    fig1 = patches("fig1", variance=[1, 4, 16])
    fig2 = patches("fig2", deaths=[1.5, 3]).query("panel == 'B'")
    fig3 = patches("fig3", birth=[0.05, 1])
    fig4 = patches("fig4", correlation=[0, 0.5, 1])
    fig5 = patches("fig5", correlation_1=0.5).query("lost == 0")
    groups = [fig1.groupby("variance"), *(fig.groupby("level") for fig in (fig2, fig3, fig4))]
    cases = [*(rows for group in groups for _, rows in group), fig5]
    for row, rows in zip(reference("schreiber").itertuples(), cases, strict=True):
        agrees(row, rows.total.iloc[0], rows.occupied.sum(), rows.share.iloc[0])


def test_every_point_of_every_coess_figure_has_a_tiny_residual(runs):
    for paper in ("schreiber", "coess"):
        tables = [table for run in runs[paper].values() for table in run.tables.values()]
        residuals = pd.concat(table.residual for table in tables if "residual" in table)
        assert len(residuals) > 10_000 and (residuals <= 1e-10).all()


@pytest.mark.parametrize(
    ("figures", "columns"),
    [
        (["schmidt/fig3", "schmidt/fig5"], "sigma species p_mean p_se"),
        (["schmidt/fig4", "schmidt/fig6"], "sigma species density_mean density_se"),
        (
            ["holt_barfield/fig2", "holt_barfield/fig4"],
            "parameter amplitude frequency d2 mean_predator",
        ),
    ],
)
def test_summaries_keep_their_columns(built, figures, columns):
    for figure in figures:
        summary = pd.read_csv(built.path / "results" / figure / "summary.csv")
        assert summary[columns.split()].notna().all(axis=None)
