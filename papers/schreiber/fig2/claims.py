"""What the paper says of Figure 2."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, above, at_most, never, pick
from patchselect.audit.run import Run
from patchselect.audit.verdicts import COMPUTED
from patchselect.papers.schreiber.fig2.params import Fig2
from patchselect.papers.schreiber.measures import by_level_and_patch, is_source


def _phases(rows: pd.DataFrame) -> tuple[pd.Series, Finding]:
    """Return the range size before extinction, and whether there is a phase with only sinks."""
    size = by_level_and_patch(rows, "occupied").sum(axis=1)
    sources = is_source(rows).groupby(rows.level).any()
    sinks_only = size.index[(size > 0) & ~sources]
    found = above(
        "length of the interval in which the population lives in sinks alone",
        sinks_only.max() - sinks_only.min(),
        0,
    )
    found &= at_most("patches occupied at the end of the axis", size.iloc[-1], 0)
    return size[size > 0], found.noting("threshold of extinction", rows.extinction.iloc[0])


@claim(
    "Fig. 2A",
    "In Figure 2A, rising variance begins to widen the range before it leaves the population in "
    "sinks alone, and then drives it extinct.",
    evidence=COMPUTED,
    rests_on=["fig2.variance"],
    caveat="The stages overlap: the range goes on widening after the last source has gone.",
)
def variance_expands_range(fig2: Run[Fig2]) -> Finding:
    size, ending = _phases(pick(fig2["patches"], panel="A"))
    gained = above("patches gained", size.iloc[-1] - size.iloc[0], 0)
    rows = pick(fig2["patches"], panel="A")
    with_sources = size[is_source(rows).groupby(rows.level).any()]
    early = with_sources.iloc[-1] - size.iloc[0]
    gained &= above("of which gained while a source remains", early, 0)
    return gained & never("contractions of the range", size.diff().dropna() < 0) & ending


@claim(
    "Fig. 2B",
    "In Figure 2B, rising mortality first narrows the range, then leaves the population in sinks "
    "alone, and then drives it extinct.",
    evidence=COMPUTED,
    rests_on=["fig2.deaths"],
)
def mortality_contracts_range(fig2: Run[Fig2]) -> Finding:
    size, ending = _phases(pick(fig2["patches"], panel="B"))
    lost = above("patches lost", size.iloc[0] - size.iloc[-1], 0)
    return lost & never("expansions of the range", size.diff().dropna() > 0) & ending
