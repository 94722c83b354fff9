"""Checks on the papers' folders, which a build makes before it runs anything."""

from collections import Counter

from patchselect.core._code_hash import CodeHashes
from patchselect.core.errors import InputError
from patchselect.papers.catalogue import paper_file, papers

ENTRY_POINTS = {"simulate": "compute", "aggregate": "summarise", "plot": "draw"}
# The workflow's own rules, its folders in results/, and the config's other top-level keys.
RESERVED = (
    *("all", "stamp", "compile", "simulate", "aggregate", "plot", "judge", "report", "audit"),
    *("paper_report", "project_files", "compare", "published", "vary", "reread", "readings"),
    *("robustness", "match_record", "unknown_target", "logs", "benchmarks", "mutants"),
)


def require_free_name(paper: str) -> None:
    """Reject a name for a paper that the workflow or the library already uses."""
    module = paper_file(paper)
    if paper in RESERVED or (module and module.name != "__init__.py"):
        raise InputError(f"papers/{paper}: patchselect uses this name itself; choose another")


def require_buildable(code: CodeHashes) -> None:
    """Reject clashing names, bad syntax, and a file without the function that the build calls."""
    targets: Counter[str] = Counter()
    for name, paper in papers().items():
        require_free_name(name)
        targets.update([name, f"audit_{name}", *(each.target for each in paper.folders.values())])
        code.with_imports(*paper.files("claims"))
        for stem, function in ENTRY_POINTS.items():
            for file in paper.files(stem):
                if function not in code.parse(file).names:
                    raise InputError(f"{file}: must define the function `{function}`")
    for target, count in targets.items():
        if count > 1:
            raise InputError(f"papers/: two folders would both be the target {target}; rename one")
