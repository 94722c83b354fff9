"""Bring up to date the parts of a checkout's own files that follow from the build."""

import re
from pathlib import Path
from typing import Any

from patchselect.papers.catalogue import figures, papers
from patchselect.pipeline.ledger import Outputs


def make(told: dict[str, Any], marker: Path) -> Outputs:
    codecheck = Path("codecheck.yml")
    text = re.sub(r"(?m)^manifest:\n(  .*\n)*", lambda _: _manifest(), codecheck.read_text("utf-8"))
    return {marker: "", codecheck: text}


def _manifest() -> str:
    files = {
        "results/audit/claims.csv": "Every claim, with its criterion, measured value and verdict"
    }
    for figure in figures():
        title = figure.title if figure.title.startswith("Figure") else "our own figure"
        files[f"figures/{figure.paper}/{figure.name}.png"] = (
            f"{papers()[figure.paper].short}, {title}"
        )
    entries = (f"  - file: {file}\n    comment: {comment}\n" for file, comment in files.items())
    return "manifest:\n" + "".join(entries)
