from patchselect.audit.claims import claim
from patchselect.audit.findings import (
    Estimate,
    Finding,
    Sketch,
    above,
    agrees,
    at_least,
    at_most,
    below,
    enough,
    mean,
    misprint,
    near,
    never,
    pick,
    proportion,
    search,
)
from patchselect.audit.run import Run
from patchselect.audit.verdicts import COMPUTED, CONSISTENCY, DETAIL, INDEPENDENT, SEARCHED, WORDING


@claim("Fig. 1A", "Density falls with noise.", evidence=COMPUTED, rests_on=["fig1.variance"])
def density_falls(fig1: Run) -> Finding:
    rows = pick(fig1["points"], growth=1.0)
    return below("largest step", rows.density.diff().max(), 0) & above(
        "last", rows.density.min(), 0
    )


@claim("Fig. 1A", "Noise halves density.", "The noise is too weak.", weight=DETAIL)
def density_halves(fig1: Run) -> Finding:
    rows = pick(fig1["points"], growth=1.0)
    found, said = {"Found": (rows.variance, rows.density)}, {"Half": ([0.8], [0.5])}
    sketch = Sketch("Variance", "Density", found, said)
    return at_most("lowest", rows.density.min(), 0.5).explained("It falls by 40%.", sketch)


@claim("Eq. 1", "The mean density is r - v.", evidence=INDEPENDENT, weight=WORDING)
def formula(fig1: Run) -> Finding:
    rows = fig1["points"]
    printed = agrees("error", rows.density - (rows.growth - rows.variance), 1e-12)
    corrected = agrees("error", rows.density - (rows.growth - rows.variance / 2), 1e-12)
    return misprint(printed=printed, corrected=corrected)


@claim("Eq. 1", "Noise never raises density.", evidence=SEARCHED)
def never_raised(fig1: Run) -> Finding:
    rows = fig1["random"]
    noisy = rows.variance > 0
    return search("rises", rows.density > 1, "noisy cases", noisy) & enough("cases", noisy)


@claim("Eq. 1", "Densities are positive.", evidence=CONSISTENCY)
def positive(fig1: Run) -> Finding:
    density = fig1["random"].density
    assert isinstance(mean(density), Estimate) and fig1.params.cases == len(density)
    found = never("negative densities", density < 0) & near("mean", mean(density), 0.75, 0.2)
    return (found & at_least("share", proportion(density > 0), 0.5)).noting("least", density.min())
