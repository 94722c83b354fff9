"""From a census to the ESS, with intervals from many draws of the parameters."""

from collections.abc import Iterable, Mapping
from os import PathLike
from typing import TYPE_CHECKING, Literal

import numpy as np
from scipy.special import ndtr, stdtrit
from tqdm import tqdm

from patchselect.census.estimate import FromGrowth, Parameters, estimate
from patchselect.census.isolated import FromCounts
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
_TAIL = 0.025
_ROUNDING = 1e-12  # an effect of noise smaller than this is zero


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

    For isolated patches, a state-space model separates real fluctuations from counting error, and
    gives each patch's growth rate, self-limitation and noise. Measured growth is instead regressed
    on abundance. `solve` then gives the ESS.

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
        The random seed for the draws that give the intervals.
    resamples
        How many sets of parameters are drawn and solved; at least 40.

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
    years = every_step.known[:, kept].sum(axis=0)
    model: FromCounts | FromGrowth
    if counted.growth is None:
        counts, is_step = counted.counts[:, kept], every_step.known[:, kept]
        model = FromCounts(counted.times, counts, every_step.interval, is_step)
        tails = _expanded_tails(np.full(len(kept), years.sum()))  # the patches are pooled
    else:
        model, tails = FromGrowth(every_step.of(kept)), _expanded_tails(years)
    found = model.central()
    ess = solve(_community(found, counted, kept))
    shares, effects, extinct = _resampled(model, rng, resamples)
    if len(shares) < _MIN_USABLE * resamples:
        raise InputError(
            f"{resamples - len(shares)} of {resamples} resamples show no self-limitation in some "
            "patch, so the census is too short or too noisy to say how crowding limits growth"
        )
    visits = np.maximum(np.isfinite(counted.counts).sum(axis=0), 1)
    mean_count = np.nansum(counted.counts, axis=0) / visits
    without_noise = _without_noise(found)
    return Fit(
        ess=ess,
        observed=mean_count[kept] / mean_count[kept].sum(),
        interval=_interval(shares, tails, ess.strategy[0]),
        without_noise=without_noise,
        effect_interval=_interval(effects, tails, ess.strategy[0] - without_noise),
        years=years,
        left_out={counted.patches[at]: reason for at, reason in sorted(left_out.items())},
        unlimited=1 - len(shares) / resamples,
        extinct=extinct / len(shares),
        notes=notes,
        reading=counted.description,
        left_out_share=float(np.delete(mean_count, kept).sum() / mean_count.sum()),
        cautions=model.cautions(),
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


def _resampled(
    model: FromCounts | FromGrowth, rng: np.random.Generator, resamples: int
) -> tuple[Array, Array, int]:
    """Return each usable resample's shares and effect of noise, and the number of extinctions."""
    shares, effects, extinct = [], [], 0
    for _ in tqdm(range(resamples), "Resampling", delay=2, mininterval=1, leave=False):
        found = model.draw(rng)
        if (found.slope < 0).all():
            ess = solve(Community([found.growth], [[found.slope]], found.noise()))
            shares.append(ess.strategy[0])
            effect = ess.strategy[0] - _without_noise(found)
            effects.append(np.where(np.abs(effect) > _ROUNDING, effect, 0.0))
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


def _expanded_tails(years: Array) -> Array:
    """Return the tails of a 95% interval, by Hesterberg's expanded percentiles.

    Plain percentiles are too narrow for a short series. They are widened here by as much as
    Student's interval is wider than the normal one.
    """
    freedom = np.maximum(years - 2, 1)
    return ndtr(np.sqrt(years / freedom) * stdtrit(freedom, _TAIL))


def _interval(samples: Array, tails: Array, estimated: Array) -> Array:
    """Return intervals as [end, patch]. They include the estimate."""
    ends = zip(samples.T, np.transpose([tails, 1 - tails]), strict=True)
    low, high = np.transpose([np.quantile(own, both, method="weibull") for own, both in ends])
    return np.array([np.minimum(low, estimated), np.maximum(high, estimated)])
