"""The computation behind Figure 2."""

from patchselect.core.results import Table
from patchselect.papers.schmidt.fig2.params import Fig2
from patchselect.papers.schmidt.hard_sink import shared_recipes
from patchselect.papers.schmidt.protocol import Recipes, make_all


def compute(p: Fig2, threads: int) -> dict[str, Table]:
    return make_all(recipes(p, threads))


def recipes(p: Fig2, threads: int) -> Recipes:
    return shared_recipes(p, threads)
