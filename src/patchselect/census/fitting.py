"""From a census to the ESS, with intervals from resampling whole years."""

from collections.abc import Iterable, Mapping
from os import PathLike
from typing import TYPE_CHECKING, Literal

import numpy as np
from scipy.special import ndtr, stdtrit
from tqdm import tqdm

from patchselect.census.estimate import Parameters, estimate
from patchselect.census.load import Census, read_census
from patchselect.census.options import Options, as_cells, conditions
from patchselect.census.result import Fit
from patchselect.census.steps import Steps, reasons_to_leave_out, steps_of
from patchselect.community import Community, solve
from patchselect.core import arguments
from patchselect.core.arguments import Array
from patchselect.core.errors import InputError

if TYPE_CHECKING:
    import pandas as pd

NEEDS_ISOLATION = (
    "counts alone identify the model only if the patches are isolated. If individuals move between "
    "them, a patch's count follows the whole population and not its own growth, and a fit would "
    "return whatever shares were observed, with intervals of no width. If the patches are "
    "isolated, pass --isolated (in Python, isolated=True). Otherwise give local growth, measured "
    "from births and deaths, with --growth COLUMN (in Python, growth='COLUMN')"
)
_MIN_USABLE = 0.2  # of the resamples


def fit(
    census: "str | PathLike[str] | pd.DataFrame",
    *,
    isolated: bool = False,
    time: str | None = None,
    patch: str | None = None,
    count: str | None = None,
    area: str | None = None,
    growth: str | None = None,
    log: bool = False,
    where: Mapping[str, object] | None = None,
    combine: Literal["mean", "max", "sum"] | None = None,
    effort: str | None = None,
    missing: str | float | Iterable[str | float] | None = None,
    seed: int = 0,
    resamples: int = 500,
) -> Fit:
    """Estimate one species' evolutionarily stable shares (ESS) from counts in several patches.

    Each patch's log growth is regressed on its abundance, which gives its growth rate and its
    self-limitation. The residuals give the covariance, and `solve` then gives the ESS.

    Parameters
    ----------
    census
        A DataFrame or the path of a table. It can be long, or wide with a column for each patch or
        for each time.
    isolated
        Declares that individuals do not move between patches. This or `growth` is needed.
    time, patch, count
        The headings of the columns of times, patches and counts, if they are not recognised
        automatically. Times are numbers, dates, or seasons such as 2001/02.
    area
        The heading of the column of areas, or a table of `patch` and `area`.
    growth
        The heading of the column of measured local growth, or a table of it laid out as a census.
        It is ln(lambda) per unit of time, over the interval that follows each count.
    log
        Whether the counts are natural logarithms.
    where
        The value, or list of values, that a row must have in each of some columns, such as
        ``{"species": "teal"}``. If each patch has a column, the key "patch" chooses among them.
    combine
        How to combine several visits to a patch in one period into one count.
    effort
        The heading of the column of survey effort, by which each count is divided.
    missing
        A code, or a list of codes, for missing values, such as -999.
    seed
        The random seed for resampling whole years, which gives the intervals.
    resamples
        How many times the years are resampled and the model fitted again; at least 40.

    Returns
    -------
    Fit
        The shares at the ESS with 95% intervals, and the community that was fitted.

    Raises
    ------
    InputError
        If the census cannot identify the model, or shows no self-limitation.

    Examples
    --------
    >>> import pandas as pd
    >>> wood, marsh = [90, 130, 80, 110, 95, 120, 85, 105], [55, 40, 60, 52, 44, 58, 47, 51]
    >>> counts = pd.DataFrame({"year": range(2001, 2009), "wood": wood, "marsh": marsh})
    >>> fit(counts, isolated=True).strategy.round(2)
    array([0.33, 0.67])

    References
    ----------
    Schreiber (2012), American Naturalist 180:17-34, for the model and its ESS.
    """
    if not (isolated or growth):
        raise InputError(NEEDS_ISOLATION)
    rng = np.random.default_rng(arguments.count("seed", seed, 0))
    resamples = arguments.count("resamples", resamples, 40)
    options = Options(
        time=time,
        patch=patch,
        count=count,
        area=area,
        growth=growth,
        effort=effort,
        log=log,
        combine=combine,
        where=conditions(where),
        missing=as_cells(missing),
    )
    counted = read_census(census, options)
    notes = counted.notes
    try:
        steps, step_notes = steps_of(counted)
        notes = list(dict.fromkeys(notes + step_notes))
        return _fitted(counted, steps, notes, rng, resamples)
    except InputError as error:
        # A census that cannot be fitted has often been read in a way that the user did not intend.
        context = [*counted.description, *(f"Note: {note}" for note in notes)]
        raise InputError("\n".join([str(error), *context])) from None


def _fitted(
    counted: Census, every_step: Steps, notes: list[str], rng: np.random.Generator, resamples: int
) -> Fit:
    kept, left_out = _usable_patches(counted, every_step)
    steps = every_step.of(kept)
    found = estimate(steps, np.ones(len(steps.known)))
    ess = solve(_community(found, counted, kept))
    shares, effects, extinct = _resampled(steps, rng, resamples)
    if len(shares) < _MIN_USABLE * resamples:
        raise InputError(
            f"{resamples - len(shares)} of {resamples} resamples show no self-limitation in some "
            "patch, so the census is too short or too noisy to say how crowding limits growth"
        )
    years = steps.known.sum(axis=0)
    mean_count = np.nanmean(counted.counts[:, kept], axis=0)
    return Fit(
        ess=ess,
        observed=mean_count / mean_count.sum(),
        interval=_interval(shares, years),
        without_noise=_without_noise(found),
        effect_interval=_interval(effects, years),
        years=years,
        left_out={counted.patches[at]: reason for at, reason in sorted(left_out.items())},
        unlimited=1 - len(shares) / resamples,
        extinct=extinct / len(shares),
        notes=notes,
        reading=counted.description,
    )


def _usable_patches(census: Census, steps: Steps) -> tuple[Array, dict[int, str]]:
    """Return the patches that can be estimated, and why each of the others cannot."""
    left_out = reasons_to_leave_out(census, steps)
    while len(kept := np.setdiff1d(range(len(census.patches)), list(left_out))) > 1:
        own = steps.of(kept)
        slope = estimate(own, np.ones(len(own.known))).slope
        if (slope < 0).all():
            return kept, left_out
        reason = "growth does not fall with abundance there, even after pooling"
        left_out |= dict.fromkeys(kept[slope >= 0].tolist(), reason)
    reasons = [f"{census.patches[at]}: {reason}" for at, reason in sorted(left_out.items())]
    raise InputError(
        f"a fit needs two patches that can be estimated, and the census has {len(kept)}. "
        + "; ".join(reasons[:10])
    )


def _community(found: Parameters, census: Census, kept: Array) -> Community:
    area = None if census.area is None else census.area[kept]
    slope = found.slope if area is None else found.slope * area
    names = [census.patches[at] for at in kept]
    return Community(
        [found.growth], [[slope]], found.noise(), species=["population"], patches=names, area=area
    )


def _resampled(steps: Steps, rng: np.random.Generator, resamples: int) -> tuple[Array, Array, int]:
    """Return each usable resample's shares and effect of noise, and the number of extinctions."""
    shares, effects, extinct = [], [], 0
    times = len(steps.known)
    for _ in tqdm(range(resamples), "Resampling", delay=2, mininterval=1, leave=False):
        found = estimate(steps, rng.multinomial(times, np.full(times, 1 / times)))
        if (found.slope < 0).all():
            ess = solve(Community([found.growth], [[found.slope]], found.noise()))
            shares.append(ess.strategy[0])
            effects.append(ess.strategy[0] - _without_noise(found))
            if ess.density[0] == 0:
                extinct += 1
    return np.array(shares), np.array(effects), extinct


def _without_noise(found: Parameters) -> Array:
    """Return the ideal free shares: each patch at its carrying capacity."""
    capacity = np.maximum(found.growth, 0) / -found.slope
    if capacity.any():
        return capacity / capacity.sum()
    # The species persists nowhere, and declines most slowly if it is all in the best patch.
    return np.eye(len(capacity))[found.growth.argmax()]


def _interval(samples: Array, years: Array) -> Array:
    """Return 95% intervals, as [end, patch], by Hesterberg's expanded percentiles.

    Plain percentiles are too narrow for a short series. They are widened here by as much as
    Student's interval is wider than the normal one.
    """
    freedom = np.maximum(years - 2, 1)
    tails = ndtr(-np.sqrt(years / freedom) * stdtrit(freedom, 0.975))
    ends = [np.quantile(own, [tail, 1 - tail]) for own, tail in zip(samples.T, tails, strict=True)]
    return np.transpose(ends)
