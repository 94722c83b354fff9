"""What the paper says of Figure 5."""

import pandas as pd

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, Sketch, above, at_least, below, misprint, never
from patchselect.audit.run import Run
from patchselect.audit.verdicts import COMPUTED, WORDING
from patchselect.papers.coess.fig5.params import Fig5

_POSITIONS = "the position of patch l read as 8l/k - 4"


def _richness(rows: pd.DataFrame) -> pd.Series:
    return rows.groupby("patch").occupied.sum()


@claim(
    ["Fig. 5A", "Fig. 5C"],
    "All three competitors persist on the noisy gradient.",
    "The position of patch l must be 8l/k - 4; the text available to us has 8/l - 4.",
    evidence=COMPUTED,
    weight=WORDING,
    same_slip_as="central_sinks",
)
def three_persist(fig5: Run[Fig5]) -> Finding:
    return misprint(
        printed=above("lowest density", fig5["printed"].total.min(), 0),
        corrected=above("lowest density", fig5["noisy"].total.min(), 0),
    )


@claim(
    "Fig. 5B",
    "Without noise, each competitor uses only the sources where it grows best.",
    evidence=COMPUTED,
    rests_on=[_POSITIONS],
)
def segregation(fig5: Run[Fig5]) -> Finding:
    rows = fig5["constant"]
    best = rows.groupby("patch").intrinsic.transform("max")
    return never("shared patches", _richness(rows) > 1) & never(
        "populations in a sink or an inferior patch",
        ((rows.intrinsic <= 0) | (rows.intrinsic < best))[rows.occupied],
    )


@claim(
    "Fig. 5C",
    "With noise, every patch of the gradient contains at least two of the three competitors.",
    "The paper finds strategies by its Eq. 8, under which a share approaches zero without reaching "
    "it, so traces of a second species remain in these patches. The broader point, that ranges "
    "overlap widely, is still true.",
    evidence=COMPUTED,
    rests_on=[_POSITIONS, "'occupied' taken as any share above zero at the exact coESS"],
    caveat="We count a patch as occupied at the exact coESS, and have not seen the paper's "
    "figure. Eq. 8 does give the paper's description if, for instance, it is stopped at time "
    "1,000 and any share above a millionth is counted. The paper states neither a time nor a "
    "cut-off for this figure.",
)
def two_species_everywhere(fig5: Run[Fig5]) -> Finding:
    rows = fig5["noisy"]
    richness = _richness(rows)
    lone = richness < 2
    traces = rows.groupby("patch").evolved.agg(lambda shares: shares.nlargest(2).min())[lone]
    found = (
        never("patches with fewer than two species", lone)
        .noting(
            "such patches if the positions span the gradient from end to end",
            (_richness(fig5["end_to_end"]) < 2).sum(),
        )
        .noting("largest share that Eq. 8 leaves to a second species in such a patch", traces.max())
    )
    sentence = (
        f"Noise makes the three competitors' ranges overlap widely, but {lone.sum()} of the "
        f"{len(lone)} patches along the gradient contain only one species."
    )
    sketch = Sketch(
        "Patch",
        "Species present",
        found={"At the coESS": (richness.index, richness)},
        said={"At least two": (richness.index[[0, -1]], [2, 2])},
    )
    return found.explained(sentence, sketch)


@claim(
    "Fig. 5C",
    "With noise, all three competitors meet at the centre of the gradient and at its edges, where "
    "all are in sinks.",
    evidence=COMPUTED,
    rests_on=[_POSITIONS],
)
def centre_and_edges(fig5: Run[Fig5]) -> Finding:
    rows, k = fig5["noisy"], fig5.params.patches
    fewest = _richness(rows)[[1, k // 2, k]].min()
    return at_least("fewest species at the centre or either edge", fewest, 3) & below(
        "highest intrinsic growth at the edges", rows.intrinsic[rows.patch.isin([1, k])].max(), 0
    )


@claim(
    "Discussion: broken ranges",
    "With noise, a competitor can disappear and reappear along a gradient.",
    evidence=COMPUTED,
    rests_on=[_POSITIONS],
)
def broken_ranges(fig5: Run[Fig5]) -> Finding:
    rows = fig5["noisy"]
    begins = rows.occupied & ~rows.groupby("species").occupied.shift(fill_value=False)
    return at_least(
        "largest number of separate stretches in one species' range",
        begins.groupby(rows.species).sum().max(),
        2,
    )
