"""How verdicts move over seeds, over our choices, and over other readings of a paper."""

from typing import Any

import pandas as pd

from patchselect.audit.verdicts import VERDICTS
from patchselect.files.output import as_csv
from patchselect.pipeline.config import flow
from patchselect.report.pages import render


def outputs(rows: list[dict[str, Any]]) -> tuple[str, str, str]:
    """Return every trial as CSV, the counts by claim and parameter as CSV, and the page."""
    trials = pd.DataFrame([row | {"value": flow(row["value"])} for row in rows])
    trials["same"] = trials.verdict == trials.usual
    outcomes = [*VERDICTS, "did not converge"]
    counts = trials.assign(trials=1, **{name: trials.verdict == name for name in outcomes})
    keys = ["id", "parameter", "usual"]
    summary = counts.groupby(keys, as_index=False)[["trials", "same", *outcomes]].sum()
    seeded = summary.parameter.str.endswith(".seed")
    choices = trials[~trials.parameter.str.endswith(".seed")]
    page = render(
        "robustness.html.j2",
        outcomes=outcomes,
        seeds=summary[seeded].sort_values(["same", "id"]).to_dict("records"),
        choices=[
            (parameter, value, len(group), group[~group.same].to_dict("records"))
            for (parameter, value), group in choices.groupby(["parameter", "value"])
        ],
    )
    return as_csv(trials.to_dict("list")), as_csv(summary.to_dict("list")), page
