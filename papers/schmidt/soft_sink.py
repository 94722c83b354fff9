"""Model 2: the ESS at each level of noise."""

from patchselect.core.results import Table, stack
from patchselect.papers.schmidt.parameters import SoftSink
from patchselect.papers.schmidt.protocol import environment_of, tabulate_runs
from patchselect.two_habitat import Competitors, Protocol
from patchselect.two_habitat._replicates import find_each_ess


def competitors_of(p: SoftSink) -> Competitors:
    """Return the two species of a figure."""
    return Competitors(p.growth, p.capacity, p.competition)


def ess_against_noise(p: SoftSink, protocol: Protocol, levels: list[float], threads: int) -> Table:
    """Return a row for each level of noise, replicate and species."""
    cases = [(competitors_of(p), environment_of(p, sigma)) for sigma in levels]
    found = find_each_ess(cases, protocol, start=p.start, threads=threads)
    return stack([tabulate_runs(runs, sigma=s) for runs, s in zip(found, levels, strict=True)])
