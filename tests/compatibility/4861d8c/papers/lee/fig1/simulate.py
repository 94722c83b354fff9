from patchselect.arguments import Array
from patchselect.community import Community, Noise, solve
from patchselect.compiled import in_threads, kernel
from patchselect.errors import InputError
from patchselect.papers.catalogue import Folder
from patchselect.papers.patch_table import patch_table
from patchselect.results import Table, stack

from .params import Fig1


@kernel
def _halved(values: Array) -> Array:
    return values / 2


def compute(p: Fig1, threads: int) -> dict[str, Table]:
    if not isinstance(p, Folder("lee", "fig1").parameters):
        raise InputError("these are another figure's parameters")

    def one(variance: float) -> Table:
        community = Community([[p.growth]], [[-1]], Noise.independent([variance]))
        return patch_table(solve(community), level=variance)

    parts = in_threads(lambda part: list(map(one, p.variance[part])), len(p.variance), threads)
    rows = stack([table for part in parts for table in part])
    return {"patches": rows | {"formula": p.growth - _halved(rows["level"])}}
