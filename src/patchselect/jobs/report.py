"""Write the table of claims, the page and, if a path is given for it, the gallery."""

from pathlib import Path

from patchselect.audit import pages
from patchselect.files.output import write_all
from patchselect.pipeline import job


def report(table: str, page: str, gallery: str, *audit_files: str) -> None:
    audits = [job.read_spec(file) for file in audit_files]
    files = {Path(table): pages.claims_table(audits), Path(page): pages.report(audits)}
    write_all(files | ({Path(gallery): pages.gallery(audits)} if gallery else {}))


job.main(report)
