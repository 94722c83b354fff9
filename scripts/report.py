"""Write the audit's tables and HTML report, and the Markdown pages if all papers are included."""

import json
from pathlib import Path

from patchselect.pipeline.job import Job, Outputs
from patchselect.report.pages import Pages


def main(job: Job) -> Outputs:
    audits = [json.loads(file.read_text()) for file in job.input.audits]
    comparisons = [json.loads(file.read_text()) for file in job.input.comparisons]
    pages = Pages(job.params.papers, audits, Path(job.params.figures))
    versions = job.params.tools | job.params.libraries
    outputs = {
        job.output.claims: pages.claims_table(),
        job.output.conclusions: pages.conclusions_table(),
        job.output.coverage: pages.coverage_table(),
        job.output.page: pages.report(job.output.page, comparisons, versions),
    }
    if hasattr(job.output, "gallery"):
        outputs[job.output.gallery] = pages.gallery(job.output.gallery)
        outputs |= {page: pages.article(page) for page in job.output.claim_pages}
    return outputs
