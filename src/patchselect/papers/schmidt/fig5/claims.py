"""What the paper says of Figure 5."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, above, at_most, mean
from patchselect.audit.run import Run

from ..measures import HIGH, USED, at_noise, by_noise
from .params import Fig5


@claim("Fig. 5", "Species 1 turns generalist at lower noise than species 2: nested niches.")
def nested_niches(fig5: Run[Fig5]) -> Finding:
    first, second = (mean(at_noise(fig5, i, "away", 0.15)) for i in (1, 2))
    return (
        above("species 1's share in B at σ = 0.15", first, USED)
        & at_most("species 2's in A", second, USED)
        & above("its density", mean(at_noise(fig5, 2, "density", 0.15)), fig5.params.extinct_below)
    )


@claim(
    "Results",
    "Under strong noise species 2 would do best to use both habitats, were it to survive.",
    "It does where it first dies out, which may be all that is meant. At the highest levels its "
    "best invading strategy is back to habitat B alone. The paper gives no range for 'high'; we "
    "took the upper half of its axis. It does hold if low draws are redrawn, not clamped.",
)
def species_2_would_generalise(fig5: Run[Fig5]) -> Finding:
    away = by_noise(fig5, 2, "away")
    least = mean(away[away.loc[:, HIGH:].mean().idxmin()])
    found = above("its smallest share in A from σ = 0.3 on", least, USED)
    used = away.columns[away.mean() > USED]
    return found.noting("it uses both from σ", used.min()).noting("to", used.max())
