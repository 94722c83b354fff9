"""The computation behind Figure 2."""

from patchselect.results import Table

from ..hard_sink import shared_recipes
from ..protocol import Recipes, make_all
from .params import Fig2


def compute(p: Fig2, threads: int) -> dict[str, Table]:
    return make_all(recipes(p, threads))


def recipes(p: Fig2, threads: int) -> Recipes:
    return shared_recipes(p, threads)
