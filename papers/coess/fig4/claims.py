"""What the paper says of Figure 4."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, Sketch, agrees, below, never, pick, proved
from patchselect.audit.run import Run
from patchselect.audit.verdicts import PROVED
from patchselect.papers.coess import formulas
from patchselect.papers.coess.assumptions import SYMMETRIC, TIE_CAVEAT
from patchselect.papers.coess.fig4.params import Fig4
from patchselect.papers.conditions import EXACT

_VARIANCE = "Environmental variance"


@claim(
    ["Eq. 16", "Eq. 17"],
    "In a landscape of k patches, competitors use separate patches if their difference in growth "
    "rate exceeds 2v/k, where v is the variance, and overlap if it is smaller.",
    evidence=PROVED,
    conditions=f"{SYMMETRIC}.",
)
def eq17(fig4: Run[Fig4], proofs: Run) -> Finding:
    rows = fig4["points"]
    margin = rows.difference - 2 * rows.variance / rows.patches
    wrong = (margin > -EXACT) != (rows.share == 0)
    derived = proved(proofs, "Eq. 17", "Eq. 17, apart", "Eq. 17, overlap")
    return derived & never("disagreements with the solver", wrong)


@claim(
    ["Eq. 18", "Fig. 4A", "Fig. 4C"],
    "Competitors that overlap put a share 1/2 - kΔr/4v of their population, which is less than "
    "half, in the patches where they are inferior.",
    evidence=PROVED,
    conditions=f"{SYMMETRIC}; Δr < 2v/k.",
)
def eq18(fig4: Run[Fig4], proofs: Run) -> Finding:
    rows = fig4["points"]
    formula = formulas.inferior_share(rows.patches, rows.difference, rows.variance)
    return (
        proved(proofs, "Eq. 18", "Eq. 18, a minority")
        & agrees("difference between the formula and the solver", rows.share - formula, EXACT)
        & below("largest share in inferior patches", rows.share.max(), 0.5)
    )


@claim(
    "Discussion: range overlap",
    "In a symmetric landscape, competitors overlap more as noise rises or as their difference in "
    "growth rate shrinks.",
    evidence=PROVED,
    conditions=f"{SYMMETRIC}; Δr < 2v/k.",
)
def overlap_rises(proofs: Run) -> Finding:
    return proved(proofs, "Overlap and noise", "Overlap and difference")


@claim(
    ["Eq. 19", "Fig. 4B", "Fig. 4D"],
    "Each competitor's mean density follows Eq. 19, and falls linearly with noise while the two "
    "use separate patches.",
    evidence=PROVED,
    conditions=f"{SYMMETRIC}.",
)
def eq19(fig4: Run[Fig4], proofs: Run) -> Finding:
    rows, high = fig4["points"], fig4.params.high_growth
    formula = formulas.competitor_density(high, rows.patches, rows.difference, rows.variance)
    return proved(proofs, "Eq. 19", "Density when apart") & agrees(
        "difference between the formula and the solver", rows.density - formula, EXACT
    )


@claim(
    "Fig. 4B",
    "Once competitors use the patches where they are inferior, their density falls ever faster "
    "with noise.",
    "The paper's own Eq. 19 has the slope -(f² + (1 - f)²)/2, which flattens from -1/2 towards "
    "-1/4 as the share f in inferior patches rises. The decline is nonlinear, as the paper says, "
    "but it slows down.",
    evidence=PROVED,
    caveat="We read the paper's 'accelerated' as a decline that gets steeper, and have not seen "
    "its figure. If the word means only that the curve bends upwards, the statement is right.",
    conditions=f"{SYMMETRIC}; Δr < 2v/k.",
)
def accelerating_decline(fig4: Run[Fig4], proofs: Run) -> Finding:
    patches = fig4.params.patches[0]
    rows = pick(fig4["points"], varied="variance", patches=patches)
    slope = rows.density.diff() / rows.variance.diff()
    first, last = slope.iloc[1], slope.iloc[-1]
    steady = rows.density.iloc[0] + first * (rows.variance - rows.variance.iloc[0])
    sentence = (
        f"Density falls more slowly as noise rises. With {patches} patches, a competitor's density "
        f"falls by {-first:.2f} per unit of variance while the two species live apart, but by only "
        f"{-last:.2f} at a variance of {rows.variance.iloc[-1]:g}, when they share patches."
    )
    sketch = Sketch(
        _VARIANCE,
        "Mean density",
        found={"At the coESS": (rows.variance, rows.density)},
        said={"An accelerating fall stays below this": (rows.variance, steady)},
    )
    found = proved(proofs, "Accelerating decline")
    return (
        found.noting("slope at the lowest variance", first)
        .noting("slope at the highest variance", last)
        .explained(sentence, sketch)
    )


@claim(
    "Eq. 9: strictness",
    "With non-degenerate noise, and away from exact ties, a patch that a species leaves empty is "
    "strictly worse than those that it occupies, as measured by mean growth minus covariance. We "
    "derive this for competitors in a symmetric landscape.",
    evidence=PROVED,
    caveat=f"{TIE_CAVEAT} Here that happens only at Δr = 2v/k. Eq. 9 as displayed, with ≤, holds "
    "there too, and every mutant still declines.",
    conditions=f"{SYMMETRIC}; Δr > 2v/k.",
)
def strict_in_empty_patches(fig4: Run[Fig4], proofs: Run) -> Finding:
    rows = fig4["points"].query("variance > 0")
    apart = rows[rows.difference - 2 * rows.variance / rows.patches > EXACT]
    return proved(proofs, "Eq. 17, apart", "Eq. 17, tie") & below(
        "highest advantage of an empty patch", apart.advantage.max(), 0
    )
