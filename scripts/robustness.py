"""How verdicts change with the seed, with our choices, and with other readings of a paper."""

import json
from pathlib import Path
from typing import Any

import pandas as pd

from patchselect.audit.verdicts import NOT_CONVERGED, VERDICTS
from patchselect.core._output import as_csv
from patchselect.files._documents import flow
from patchselect.pipeline.job import Job, Outputs
from patchselect.report.media import data_url
from patchselect.report.rendering import render

_BEST_SHOWN = 5


def main(job: Job) -> Outputs:
    rows = [row for file in job.input.varied for row in json.loads(file.read_text())["trials"]]
    trials, summary, page = outputs(rows, pd.read_csv(job.input.readings), job.input.image)
    return {job.output.trials: trials, job.output.summary: summary, job.output.page: page}


def outputs(
    rows: list[dict[str, Any]], readings: pd.DataFrame | None = None, image: Path | None = None
) -> tuple[str, str, str]:
    """Return every trial as CSV, the counts by claim and parameter as CSV, and the page.

    `readings` is the ranked table of readings in combination, and `image` is its plot.
    """
    trials = pd.DataFrame([row | {"value": flow(row["value"])} for row in rows])
    trials["same"] = trials.verdict == trials.usual
    outcomes = [*VERDICTS, NOT_CONVERGED]
    counts = trials.assign(trials=1, **{name: trials.verdict == name for name in outcomes})
    keys = ["id", "parameter", "usual"]
    summary = counts.groupby(keys, as_index=False)[["trials", "same", *outcomes]].sum()
    trials["unlisted"] = trials.pop("unlisted")  # to the end: scripts may read columns by position
    seeded = summary.parameter.str.endswith(".seed")
    choices = trials[~trials.parameter.str.endswith(".seed")]
    page = render(
        "robustness.html.j2",
        outcomes=outcomes,
        readings=[] if readings is None else [_best(own) for _, own in readings.groupby("paper")],
        image=image and data_url(image.read_bytes(), "image/png"),
        unlisted=choices[choices.unlisted].to_dict("records"),
        seeded_claims=summary[seeded].id.nunique(),
        moved_by_seeds=summary[seeded & (summary.same < summary.trials)].id.nunique(),
        seeds=summary[seeded].sort_values(["same", "id"]).to_dict("records"),
        choices=[
            (parameter, value, len(group), group[~group.same].to_dict("records"))
            for (parameter, value), group in choices.groupby(["parameter", "value"])
        ],
    )
    return as_csv(trials.to_dict("list")), as_csv(summary.to_dict("list")), page


def _best(readings: pd.DataFrame) -> dict[str, Any]:
    """Return a paper's best and faithful readings, each with the claims it does not satisfy."""
    shown = []
    for place, (_, own) in enumerate(readings.groupby("changes", sort=False)):
        first = own.iloc[0].to_dict()
        is_best = place < _BEST_SHOWN or first["satisfied"] == readings.satisfied.max()
        if is_best or first["failed"] == 0 or first["fidelity"] == "faithful":
            shown.append(first | {"missed": own[own.outcome != "holds"].to_dict("records")})
    return {"paper": readings.paper.iloc[0], "tried": readings.changes.nunique(), "shown": shown}
