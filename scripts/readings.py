"""Which claims hold under each reading (interpretation) of a paper, as a table and a plot."""

import json
from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from patchselect.audit.verdicts import NOT_CONVERGED
from patchselect.charts import style
from patchselect.core._output import as_csv
from patchselect.pipeline.job import Job, Outputs

_MARKER_STYLES = {
    "holds": {"marker": "o", "color": style.COLOURS[5], "s": 14},
    "undecided": {"marker": "D", "color": style.GREY, "s": 14},
    "fails": {"marker": "X", "color": style.COLOURS[1], "s": 44},
    NOT_CONVERGED: {"marker": "s", "color": "black", "s": 30},
}


def main(job: Job) -> Outputs:
    trials = [row for file in job.input.reread for row in json.loads(file.read_text())["trials"]]
    readings = ranked(trials)
    return {
        job.output.table: as_csv(readings.to_dict("list")),
        job.output.image: style.render(draw(readings), "png"),
    }


def ranked(rows: list[dict[str, Any]]) -> pd.DataFrame:
    """Return one row per reading and claim, ranking readings by how many claims they satisfy.

    Ties go to the reading that fails fewer claims, and then to the one with fewer changes.
    """
    trials = pd.DataFrame(rows)
    switches = pd.DataFrame(list(trials.reading))
    outcomes = trials.groupby(["paper", "changes"]).outcome
    trials["satisfied"] = outcomes.transform(lambda own: (own == "holds").sum())
    trials["failed"] = outcomes.transform(lambda own: (own == "fails").sum())
    trials["claims"] = outcomes.transform("size")
    trials["distance"] = trials.changes.str.count(":")  # each change is "name: value"
    table = trials.join(switches).rename_axis("as_given")
    order = ["paper", "satisfied", "failed", "distance", "changes", "as_given"]
    table = table.sort_values(order, ascending=[key != "satisfied" for key in order])
    about = ["paper", "changes", *switches, "fidelity", "satisfied", "failed", "claims"]
    return table[[*about, "figure", "id", "outcome", "measured"]].reset_index(drop=True)


def draw(readings: pd.DataFrame) -> Figure:
    """Draw one panel per paper, with one row per reading and one column per claim."""
    papers = readings.groupby("paper")
    height = (2.6 + 0.17 * papers.changes.nunique()).sum()
    width = 5.5 + 0.22 * papers.id.nunique().max()
    figure, panels = style.panels(len(papers))
    figure.set_size_inches(width, height)  # a table to read on screen, and too wide for a page
    for axes, (_, own) in zip(panels, papers, strict=True):
        _grid(axes, own)
    style.legend(figure)
    return figure


def _grid(axes: Axes, readings: pd.DataFrame) -> None:
    line, _ = pd.factorize(readings.changes)
    column, _ = pd.factorize(readings.id)
    for outcome, look in _MARKER_STYLES.items():
        chosen = (readings.outcome == outcome).to_numpy()
        if chosen.any():
            label = f"Claim {outcome}" if outcome in ("holds", "fails") else outcome.capitalize()
            axes.scatter(column[chosen], line[chosen], **look, linewidths=0, label=label, zorder=3)
    lines, claims = readings.drop_duplicates("changes"), readings.drop_duplicates("id")
    for place, fidelity in enumerate(lines.fidelity):
        if fidelity == "faithful":
            axes.axhspan(place - 0.5, place + 0.5, color="#fff3c4", label="Faithful to the text")
    names = [f"{row.figure}: {row.id.partition('.')[2]}" for row in claims.itertuples()]
    axes.set_xticks(range(len(claims)), names, rotation=90, fontsize=8)
    axes.set_yticks(range(len(lines)), list(lines.changes), fontsize=7)
    axes.set(xlim=(-0.6, len(claims) - 0.4), ylim=(len(lines) - 0.4, -0.6))
    axes.xaxis.tick_top()
    axes.grid(color="#eeeeee", linewidth=0.5)
    axes.spines[:].set_visible(False)
    counts = axes.secondary_yaxis("right")
    scores = [f"{row.satisfied}  {row.fidelity}" for row in lines.itertuples()]
    counts.set_yticks(range(len(lines)), scores, fontsize=7)
    counts.set_ylabel(f"Claims satisfied, of {len(claims)}")
