"""Plant the faults of the named papers or figures, or all, and write results/mutants/figures.csv.

The figures must have been built. A crash does not count as found.
"""

import os
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from patchselect.core._output import as_csv, write
from patchselect.papers.catalogue import figures
from tests.independent.programs import has_program
from tests.mutants.figures.planting import outcome, plan_of

RESULTS = Path("results")


def plant(folder, fault):
    result, first = outcome(folder, fault, RESULTS)
    print(f"{folder.target}, {fault.kind} in {fault.file}: {result}. {first[:150]}", flush=True)
    return {"paper": folder.paper, **fault._asdict(), "outcome": result, "first_fault": first}


def main(*targets):
    chosen = [f for f in figures() if {f.paper, f.target} & set(targets or [f.paper])]
    faults = [
        (folder, fault)
        for folder in filter(has_program, chosen)
        for fault in plan_of(folder.paper).FAULTS
        if fault.figure == folder.name
    ]
    with ThreadPoolExecutor(int(os.environ.get("WORKERS", os.cpu_count()))) as pool:
        rows = list(pool.map(lambda pair: plant(*pair), faults))
    write(RESULTS / "mutants/figures.csv", as_csv({k: [row[k] for row in rows] for k in rows[0]}))
    found = sum(row["outcome"] == "found" for row in rows)
    print(f"{found} of {len(rows)} faults were found.")
    sys.exit(found < len(rows))


if __name__ == "__main__":
    main(*sys.argv[1:])
