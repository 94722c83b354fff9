"""Print the table: `python -m benchmarks [CASE ...]`."""

import sys
from importlib import import_module
from multiprocessing import get_context

from benchmarks.measure import Side

CASES = {
    "peers": ["batch", "dense", "competitors", "scaling", "generations", "forcing"],
    "plain_numpy": ["against_numpy", "hard_cases"],
    "landscapes": ["rasters", "scattered", "factors", "food_web"],
    "realistic": ["realistic", "command"],
    "congestion": ["congestion"],
    "waiting": ["printing", "interrupting", "first_solve"],
    "pipeline": ["build", "rerun"],
    "explore": ["explore"],
}


def _cell(side: Side) -> str:
    scale, unit = next(
        (s, u)
        for s, u in [(1, "s"), (1e-3, "ms"), (1e-6, "µs"), (1e-9, "ns")]
        if side.seconds >= s or u == "ns"
    )
    error = "" if side.error is None else f", {side.error:.0e}"
    return f"{side.seconds / scale:.3g} {unit}{error}, {side.megabytes:.0f} MB"


def _print_rows(module: str, case: str) -> None:
    for row in getattr(import_module(f"benchmarks.{module}"), case)():
        peer, met = f"{row.peer_name}: {_cell(row.peer)}", "yes" if row.met else "**no**"
        cells = [row.case, _cell(row.ours), peer, row.ratio, row.target, met]
        print(f"| {' | '.join(cells)} |", flush=True)


print("| Case | Ours: time, error, memory | Peer | Ratio | Target | Met |\n" + "| --- " * 6 + "|")
sys.stdout.flush()
for module, cases in CASES.items():
    for case in cases:
        if case in (sys.argv[1:] or cases):
            # A child's peak memory starts from its parent's, so cases must not share imports.
            runner = get_context("fork").Process(target=_print_rows, args=(module, case))
            runner.start()
            runner.join()
            if runner.exitcode:
                sys.exit(f"the case {case} failed")
