"""`make mutants`: plant every fault, and write results/mutants/turned.csv.

With arguments, only a paper's faults are planted, or only those named after it. The others keep
their last result. The papers must have been built in the current folder.
"""

import json
import os
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from patchselect.audit.verdicts import CONSISTENCY
from patchselect.core._output import as_csv, write
from patchselect.papers.catalogue import papers
from patchselect.papers.claims import claims_of
from tests.mutants.planting import changed_by, faults_of

RESULTS = Path("results")


def stored(paper, fault):
    return RESULTS / "mutants" / paper / f"{fault.name}.json"


def plant(paper, fault):
    changed = changed_by(paper, fault, RESULTS)
    write(stored(paper, fault), json.dumps(changed))
    names = ", ".join(name.partition(".")[2] for name in changed) or "NOTHING"
    print(f"{paper}: {fault.name} changes {names}", flush=True)


def changes(paper):
    """Return a row for each verdict that each fault changed."""
    files = {fault: stored(paper, fault) for fault in faults_of(paper)}
    return [
        {
            "paper": paper,
            "fault": fault.name,
            "file": fault.file,
            "claim": name,
            "from": usual,
            "to": now,
        }
        for fault, file in files.items()
        if file.exists()
        for name, (usual, now) in json.loads(file.read_text()).items()
    ]


def shortcomings(paper):
    rows = changes(paper)
    for fault in faults_of(paper):
        if not any(row["fault"] == fault.name for row in rows):
            yield f"{paper}: the fault {fault.name} changes no verdict"
    changed = {row["claim"] for row in rows}
    for claim in claims_of(paper):
        if claim.id not in changed and claim.evidence != CONSISTENCY:
            yield f"no fault changes the verdict of {claim.id}"


def main(paper=None, *names):
    chosen = [paper] if paper else list(papers())
    faults = [(each, f) for each in chosen for f in faults_of(each) if f.name in names or not names]
    with ThreadPoolExecutor(int(os.environ.get("WORKERS", os.cpu_count()))) as pool:
        list(pool.map(lambda pair: plant(*pair), faults))
    rows = [row for each in chosen for row in changes(each)]
    if rows:
        write(
            RESULTS / "mutants/turned.csv",
            as_csv({key: [row[key] for row in rows] for key in rows[0]}),
        )
    problems = [problem for each in chosen for problem in shortcomings(each)]
    changed = {row["claim"] for row in rows}
    print(*problems, f"{len(faults)} faults planted; {len(changed)} verdicts change.", sep="\n")
    sys.exit(bool(problems))


if __name__ == "__main__":
    main(*sys.argv[1:])
