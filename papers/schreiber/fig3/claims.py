"""What the paper says of Figure 3."""

import numpy as np

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, above, at_most, below
from patchselect.audit.run import Run
from patchselect.audit.verdicts import COMPUTED
from patchselect.papers.schreiber.fig3.params import Fig3
from patchselect.papers.schreiber.measures import by_level_and_patch, is_source


@claim(
    "Fig. 3A",
    "Each patch is preferred to the next, noisier one, though less so with each rise in the birth "
    "rate.",
    evidence=COMPUTED,
    rests_on=["fig3.birth"],
)
def quiet_patches_preferred(fig3: Run[Fig3]) -> Finding:
    share = by_level_and_patch(fig3["patches"], "share")
    bias = share.max(axis=1) - share.min(axis=1)
    found = below(
        "largest step in share from one patch to the next, noisier one",
        share.diff(axis=1).max().max(),
        0,
    )
    return found & below(
        "largest step in the range of shares as the birth rate rises", bias.diff().max(), 0
    )


@claim(
    "Fig. 3A",
    "Abundance in the most crowded patch is highest at the lowest birth rate.",
    evidence=COMPUTED,
    rests_on=["fig3.birth"],
    doubt="The paper speaks of the lowest birth rates on its own axis, whose range is not in the "
    "text available to us. It is right if that axis starts at or above the birth rate at which we "
    "find the peak.",
)
def crowded_at_low_birth(fig3: Run[Fig3]) -> Finding:
    fullest = by_level_and_patch(fig3["patches"], "density").max(axis=1)
    found = at_most("birth rate at which local abundance peaks", fullest.idxmax(), fullest.index[0])
    found = found.noting("local abundance there", fullest.max())
    found = found.noting("highest local abundance at our lowest birth rate", fullest.iloc[0])
    return found.noting("at our highest birth rate", fullest.iloc[-1])


@claim(
    "Results: crowding at low birth rates",
    "A lower birth rate can raise the highest local abundance, although it lowers the total.",
    evidence=COMPUTED,
    rests_on=["fig3.birth"],
)
def crowding_despite_low_total(fig3: Run[Fig3]) -> Finding:
    density = by_level_and_patch(fig3["patches"], "density")
    fullest, total = density.max(axis=1), density.sum(axis=1)
    excess = fullest.max() / fullest.iloc[-1]
    found = above("ratio of the peak local abundance to that at the highest birth rate", excess, 1)
    return found & below(
        "the same ratio for total abundance", total[fullest.idxmax()] / total.iloc[-1], 1
    )


@claim(
    "Fig. 3B",
    "Local stochastic growth differs between occupied patches even if all are sources.",
    evidence=COMPUTED,
    rests_on=["fig3.birth"],
)
def unequal_among_sources(fig3: Run[Fig3]) -> Finding:
    rows = fig3["patches"]
    all_sources = is_source(rows).groupby(rows.level).all()
    spread = rows.groupby("level").stochastic_growth.agg(np.ptp)[all_sources]
    return above("smallest range of local stochastic growth across patches", spread.min(), 1e-6)
