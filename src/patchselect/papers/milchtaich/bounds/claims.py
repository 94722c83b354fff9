"""The claims that are judged by the bounds section."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, pick
from patchselect.audit.run import Run

from ..checks import EXACT, none_sampled
from .params import Bounds


@claim("Eqs. 2, 3", "Average generalism is at most 1/s.")
def eq3(bounds: Run[Bounds]) -> Finding:
    g = bounds["graphs"]
    return none_sampled("communities over the bound", g.generalism > 1 / g.species + EXACT)


@claim("Eqs. 4, 5", "Average overlap is at most 1/h.")
def eq5(bounds: Run[Bounds]) -> Finding:
    g = bounds["graphs"]
    return none_sampled("communities over the bound", g.overlap > 1 / g.habitats + EXACT)


@claim("Section C", "A connected community meets the bounds exactly.")
def bounds_are_tight(bounds: Run[Bounds]) -> Finding:
    g = pick(bounds["graphs"], components=1)
    return none_sampled("connected ones off the bound", g.edges - g.species != g.habitats - 1)
