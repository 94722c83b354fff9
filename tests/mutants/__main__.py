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
from patchselect.files.output import as_csv, write
from patchselect.papers.catalogue import papers
from patchselect.papers.claims import claims_of
from tests.mutants.planting import plan_of, turned_by

RESULTS = Path("results")


def stored(paper, fault):
    return RESULTS / "mutants" / paper / f"{fault.name}.json"


def plant(paper, fault):
    turned = turned_by(paper, fault, RESULTS)
    write(stored(paper, fault), json.dumps(turned))
    names = ", ".join(name.partition(".")[2] for name in turned) or "NOTHING"
    print(f"{paper}: {fault.name} turns {names}", flush=True)


def turns(paper):
    """Return a row for each claim that each fault turned."""
    files = {fault: stored(paper, fault) for fault in plan_of(paper).FAULTS}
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
    plan, rows = plan_of(paper), turns(paper)
    turned = {row["claim"] for row in rows}
    for fault in plan.FAULTS:
        if not any(row["fault"] == fault.name for row in rows):
            yield f"{paper}: the fault {fault.name} turns no claim"
    for claim in claims_of(paper):
        excused = claim.check.__name__ in plan.UNTURNABLE
        if claim.id in turned and excused:
            yield f"{claim.id} is listed as unturnable, but turns"
        if claim.id not in turned and not excused and claim.evidence != CONSISTENCY:
            yield f"{claim.id} turns under no fault"


def main(paper=None, *names):
    chosen = [paper] if paper else list(papers())
    faults = [
        (each, f) for each in chosen for f in plan_of(each).FAULTS if f.name in names or not names
    ]
    with ThreadPoolExecutor(int(os.environ.get("WORKERS", os.cpu_count()))) as pool:
        list(pool.map(lambda pair: plant(*pair), faults))
    rows = [row for each in chosen for row in turns(each)]
    if rows:
        write(
            RESULTS / "mutants/turned.csv",
            as_csv({key: [row[key] for row in rows] for key in rows[0]}),
        )
    problems = [problem for each in chosen for problem in shortcomings(each)]
    print(
        *problems, f"{len({row['claim'] for row in rows})} claims turn under some fault.", sep="\n"
    )
    sys.exit(bool(problems))


if __name__ == "__main__":
    main(*sys.argv[1:])
