"""Compare the predictions of the regional formulas with simulations of each patch."""

import numpy as np

from patchselect.community import invasion_rate, mean_density, solve
from patchselect.core.arguments import Array
from patchselect.core.results import Table, stack, table
from patchselect.papers.schreiber.landscapes import as_community, growth_when_rare
from patchselect.papers.schreiber.patch_level.nonlinear import predicted_ess
from patchselect.papers.schreiber.patch_level.params import PatchLevel
from patchselect.papers.schreiber.patch_level.patches import follow
from patchselect.papers.schreiber.random_landscapes import Landscape, random_landscape

PATCHES = 3
EVEN = np.full(PATCHES, 1 / PATCHES)
MIN_RATE = 0.25  # a growth rate when rare nearer to zero than this would need a far longer run
MAX_VARIANCE = 2.5  # in any patch; the error of an Euler step grows as its square
SHIFT = 1e-4  # the fraction of its time that a mutant moves to one patch
START = 100  # residents at the start of a run
GROWS, DECLINES = 1, -1  # the sign of a growth rate when rare


def compute(p: PatchLevel, threads: int) -> dict[str, Table]:
    rare, settled, declining, linear, nonlinear = [], [], [], [], []
    for case in range(p.cases):
        rng = np.random.default_rng([p.seed, case])
        shares = rng.dirichlet(np.ones(PATCHES))
        thriving, failing = _landscape(rng, shares, GROWS), _landscape(rng, shares, DECLINES)
        rare += [_when_rare(p, rng, land, shares) for land in (thriving, failing)]
        settled.append(_when_settled(p, rng, thriving, shares))
        declining.append(_when_declining(p, rng, failing, shares))

        land = _landscape(rng, EVEN, GROWS)
        linear.append(_at_ess(p, rng, land, solve(as_community(land)).strategy[0], case))
        curved = land._replace(exponent=rng.permutation([0.5, 2.0, 3.0]))
        nonlinear.append(_at_ess(p, rng, curved, predicted_ess(curved), case))
    return {
        "rare": stack(rare),
        "thriving": stack(settled),
        "failing": stack(declining),
        "linear": stack(linear),
        "nonlinear": stack(nonlinear),
    }


def _landscape(rng: np.random.Generator, shares: Array, sign: int) -> Landscape:
    """Draw landscapes until this strategy clearly GROWS or DECLINES when rare."""
    while True:
        land = random_landscape(rng, PATCHES, variance=rng.uniform(0.5, 2))
        if land.covariance.max() > MAX_VARIANCE:
            continue
        if sign * growth_when_rare(as_community(land), shares) > MIN_RATE:
            return land


def _when_rare(p: PatchLevel, rng: np.random.Generator, land: Landscape, shares: Array) -> Table:
    """A lineage in an empty landscape. It needs no burn-in, so the run and its steps are short."""
    run = follow(land, shares, shares[None], 0, p.duration / 10, p.step / 2, rng)
    return table(
        simulated=run.lineages,
        predicted=growth_when_rare(as_community(land), shares),
        without_noise=shares @ (land.birth - land.death),
    )


def _when_settled(p: PatchLevel, rng: np.random.Generator, land: Landscape, shares: Array) -> Table:
    """Residents that should persist, and a random mutant among them."""
    mutant, community = rng.dirichlet(np.ones(PATCHES)), as_community(land)
    run = follow(land, shares, mutant[None], START, p.duration, p.step, rng)
    return table(
        survives=run.survives,
        total=run.total,
        predicted_total=mean_density(community, [shares]),
        largest_share=shares.max(),
        invasion=run.lineages,
        predicted_invasion=invasion_rate(community, [shares], 0, mutant),
    )


def _when_declining(
    p: PatchLevel, rng: np.random.Generator, land: Landscape, shares: Array
) -> Table:
    """Residents that should die out."""
    run = follow(land, shares, shares[None], START, p.duration / 5, p.step, rng)
    return table(survives=run.survives, best_patch=(land.birth - land.death).max())


def _at_ess(
    p: PatchLevel, rng: np.random.Generator, land: Landscape, shares: Array, case: int
) -> Table:
    """Residents at a predicted ESS, and for each patch a mutant that uses it a little more."""
    mutants = (1 - SHIFT) * shares + SHIFT * np.eye(PATCHES)
    run = follow(land, shares, np.vstack([shares, mutants]), START, p.duration, p.step, rng)
    crowding_at_mean = (shares * run.total / land.capacity) ** land.exponent
    return table(
        case=case,
        share=shares,
        gain=(run.lineages[1:] - run.lineages[0]) / SHIFT,
        growth=run.growth,
        growth_at_mean=land.birth * (1 - crowding_at_mean) - land.death,
        covariance=land.covariance @ shares,
        regional_variance=shares @ land.covariance @ shares,
    )
