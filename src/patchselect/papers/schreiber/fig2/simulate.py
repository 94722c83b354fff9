"""The computation behind Figure 2."""

from patchselect.results import Table, stack

from ..landscapes import birth_rates, even_noise, solved_patches
from .params import Fig2


def compute(p: Fig2, threads: int) -> dict[str, Table]:
    steep, shallow = birth_rates(p, p.width_b), birth_rates(p, p.birth_width)
    rows = [
        solved_patches(shallow, p.death, p.capacity, even_noise(p, v), panel="A", level=v)
        for v in p.variance
    ]
    rows += [
        solved_patches(steep, d, p.capacity, even_noise(p, p.variance_b), panel="B", level=d)
        for d in p.deaths
    ]
    return {"patches": stack(rows)}
