"""Compute figures afresh, and list where their second implementations disagree."""

import argparse
import sys
from pathlib import Path

from patchselect.papers.catalogue import figures, search_first
from patchselect.pipeline.runs import load_runs
from tests.independent.faults import drawn, faults_in
from tests.independent.programs import has_program, is_slow, program_of, store

DISAGREES = 3  # the exit code, which a crash does not have


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("targets", nargs="*", help="papers or figures; by default all")
    parser.add_argument("--store", action="store_true", help="regenerate the stored points")
    parser.add_argument("--papers", type=Path, help="use this copy of papers/")
    parser.add_argument("--run", type=Path, help="draw this run.npz, and do not simulate")
    options = parser.parse_args()
    if options.papers:
        search_first(options.papers)
    (run,) = load_runs(options.run).values() if options.run else [None]
    chosen = [f for f in figures() if {f.paper, f.target} & set(options.targets or [f.paper])]
    if not chosen:
        parser.error("no such paper or figure")
    exit_code = 0
    for folder in filter(has_program, chosen):
        if options.store and is_slow(program_of(folder)):
            store(program_of(folder))
        faults = faults_in(folder, drawn(folder, run))
        print(f"{folder.target}: {len(faults)} disagreements", *faults[:10], sep="\n  ")
        exit_code = DISAGREES if faults else exit_code
    sys.exit(exit_code)


if __name__ == "__main__":
    main()
