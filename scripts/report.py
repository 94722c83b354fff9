"""Write the tables of claims and coverage, the page and, if a path is given for it, the gallery."""

import json
from pathlib import Path
from typing import Any

from patchselect.audit.report.pages import Pages
from patchselect.pipeline.ledger import Outputs


def make(
    told: dict[str, Any],
    audits: list[Path],
    images: list[Path],
    summaries: list[Path],
    comparisons: list[Path],
    claims: Path,
    coverage: Path,
    page: Path,
    gallery: Path | None,
) -> Outputs:
    pages = Pages(told, [json.loads(file.read_text()) for file in audits], images, summaries)
    outputs = {claims: pages.claims_table(), coverage: pages.coverage_table()}
    outputs[page] = pages.report(page, [json.loads(file.read_text()) for file in comparisons])
    if gallery:
        outputs[gallery] = pages.gallery(gallery)
    return outputs
