"""What is the same for every edit of a figure, and so is computed once for all open pages."""

from pathlib import Path

from patchselect.explore import tasks
from patchselect.explore.computed import load_config
from patchselect.explore.tasks import Outcome, Picture
from patchselect.explore.worker import Worker
from patchselect.papers.catalogue import Folder

_pictures: dict[tuple[Folder, frozenset[tuple[Path, int]]], Picture] = {}
_outcomes: dict[Folder, list[Outcome]] = {}
_runs: dict[tuple[Folder, str], bytes] = {}  # by section, and its parameters as JSON


async def default_picture(worker: Worker, figure: Folder) -> Picture:
    """Return a figure as it is drawn with the default values."""
    # The picture includes the user's digitised points, which may be edited while the page is open.
    files = (file for file in Path("published").rglob("*") if file.is_file())
    key = figure, frozenset((file, file.stat().st_mtime_ns) for file in files)
    if key not in _pictures:
        _pictures[key] = await worker.run(tasks.draw, figure, {}, [])
    return _pictures[key]


async def default_outcomes(worker: Worker, figure: Folder) -> list[Outcome]:
    """Return the outcomes of a figure's claims with the default values."""
    if figure not in _outcomes:
        runs = [(await default_picture(worker, figure)).run, *await other_runs(worker, figure)]
        _outcomes[figure] = await worker.run(tasks.judge, figure, runs)
    return _outcomes[figure]


async def other_runs(worker: Worker, figure: Folder) -> list[bytes]:
    """Return what a figure's claims read besides its own simulation, such as proofs."""
    runs = []
    for section in await worker.run(tasks.sections_needed, figure):
        params = load_config()[section.paper][section.name]
        if (key := (section, params.model_dump_json())) not in _runs:
            _runs[key] = await worker.run(tasks.simulate, section, params.model_dump())
        runs.append(_runs[key])
    return runs
