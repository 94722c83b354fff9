"""What the robustness target tries: other seeds, other choices of ours, and other readings."""

from importlib import import_module
from typing import Any

from patchselect.papers.catalogue import paper_file, papers

SEEDS_PER_JOB = 10

Edits = list[dict[str, Any]]


def variations(seed_count: int) -> dict[tuple[str, str, str], Edits]:
    """Return the edits that each job tries, one at a time, by (paper, section, job)."""
    seeds = range(1, seed_count + 1)
    jobs = {}
    for name, paper in papers().items():
        for section, folder in paper.sections.items():
            declared = folder.parameters.declared()
            if choices := [
                {key: value} for key in declared for value in declared[key].alternatives
            ]:
                jobs[name, section, "choices"] = choices
            if "seed" in declared:
                for at in range(0, len(seeds), SEEDS_PER_JOB):
                    chunk = seeds[at : at + SEEDS_PER_JOB]
                    jobs[name, section, f"seeds{chunk[0]}"] = [{"seed": seed} for seed in chunk]
    return jobs


def readings() -> dict[tuple[str, str], Edits]:
    """Return the readings that are tried in combination, by (paper, section)."""
    jobs = {}
    for name, paper in papers().items():
        if paper_file(name, "readings"):
            offered = import_module(f"patchselect.papers.{name}.readings").READINGS
            for section, folder in paper.sections.items():
                if set(offered[0]) <= set(folder.parameters.declared()):
                    jobs[name, section] = offered
    return jobs
