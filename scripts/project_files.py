"""Update the generated parts of a checkout's tracked files, such as the summary in README.md."""

import json
import re
from pathlib import Path

from patchselect.core._sources import SERIES_NAMES
from patchselect.papers.catalogue import figures, papers
from patchselect.pipeline.job import Job, Outputs
from patchselect.report.pages import Pages
from patchselect.report.pictures import strip

_README, _FIGURES = Path("README.md"), Path("figures")
_STRIP = Path("docs/images/strip.png")
_IN_THE_STRIP = ("coess/fig2.png", "schreiber/fig2.png", "holt_barfield/fig3.png")


def main(job: Job) -> Outputs:
    outputs: dict[Path, bytes | str] = {job.output.marker: ""}
    outputs |= _replaced(Path("codecheck.yml"), r"(?m)^manifest:\n(  .*\n)*", _manifest())
    audits = [json.loads(file.read_text()) for file in job.input.audits]
    if any(row["edited"] for audit in audits for row in audit["claims"]):
        return outputs  # the docs describe the papers, not a user's edited parameters
    names = _series_names(job.input.series)
    outputs |= _replaced(SERIES_NAMES, r"(?s)\| File \| Series \|.*", names)
    summary = Pages(job.params.papers, audits, _FIGURES).summary(_README)
    outputs |= _replaced(_README, r"(?s)<!-- audit:.*<!-- end of audit -->\n", summary)
    if shown := [image for name in _IN_THE_STRIP if (image := _FIGURES / name).exists()]:
        outputs[_STRIP] = strip(shown)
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
