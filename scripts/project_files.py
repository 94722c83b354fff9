"""Update the generated parts of a checkout's tracked files, such as the summary in README.md."""

import json
import re
from pathlib import Path

from patchselect.core._sources import GUIDE
from patchselect.papers.catalogue import figures, papers
from patchselect.pipeline.job import Job, Outputs
from patchselect.report.pages import render
from patchselect.report.tally import tally


def main(job: Job) -> Outputs:
    outputs = {job.output.marker: ""}
    outputs |= _replaced(Path("codecheck.yml"), r"(?m)^manifest:\n(  .*\n)*", _manifest())
    audits = [json.loads(file.read_text()) for file in job.input.audits]
    claims = [row for audit in audits for row in audit["claims"]]
    conclusions = [row for audit in audits for row in audit["conclusions"]]
    if any(row["edited"] for row in claims):
        return outputs  # the docs describe the papers, not a user's edited parameters
    outputs |= _replaced(GUIDE, r"(?s)\| File \| Series \|.*", _series_names(job.input.series))
    counted = tally(claims, conclusions)
    summary = render("summary.md.j2", tally=counted, conclusions=conclusions, papers=papers())
    outputs |= _replaced(Path("README.md"), r"(?s)<!-- audit:.*<!-- end of audit -->\n", summary)
    return outputs


def _replaced(path: Path, pattern: str, text: str) -> dict[Path, str]:
    """Return a file with `text` in place of the pattern, or nothing if there is no such file."""
    if not path.exists():
        return {}
    # Pass a function, so that backslashes in the text are not read as escapes.
    return {path: re.sub(pattern, lambda _: text, path.read_text("utf-8"))}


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


def _series_names(files: list[Path]) -> str:
    lines = ["| File | Series |", "| --- | --- |"]
    for file in files:
        alike: dict[str, list[str]] = {}
        for letter, names in json.loads(file.read_text()).items():
            if names:
                alike.setdefault("; ".join(names), []).append(f"`{file.stem}{letter}`")
        lines += [
            f"| `{file.parent.name}/` {', '.join(stems)} | {names} |"
            for names, stems in alike.items()
        ]
    return "\n".join(lines) + "\n"
