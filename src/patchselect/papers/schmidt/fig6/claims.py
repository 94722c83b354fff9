"""What the paper says of Figure 6."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, above, at_least, below, mean, near
from patchselect.audit.run import Run

from ..fig5.params import Fig5
from ..measures import HIGH, at_noise, by_noise


@claim("Fig. 6", "Densities barely respond to noise while both species are specialists.")
def specialists_unaffected(fig5: Run[Fig5]) -> Finding:
    first, second = (
        mean(at_noise(fig5, i, "density", 0.1) / at_noise(fig5, i, "density", 0.0) - 1)
        for i in (1, 2)
    )
    return near("species 1's relative change by σ = 0.1", first, 0, 0.1) & near(
        "species 2's", second, 0, 0.1
    )


@claim("Fig. 6", "Once it uses both habitats, species 1 at first gains from more noise.")
def species_1_rises(fig5: Run[Fig5]) -> Finding:
    rise = at_noise(fig5, 1, "density", 0.2) - at_noise(fig5, 1, "density", 0.1)
    return above("rise from σ = 0.1 to 0.2", mean(rise), 0)


@claim("Fig. 6", "Species 2 declines and is then lost from both habitats.")
def species_2_lost(fig5: Run[Fig5]) -> Finding:
    fall = at_noise(fig5, 2, "density", 0.1) - at_noise(fig5, 2, "density", 0.15)
    extinct = by_noise(fig5, 2, "extinct").loc[:, HIGH:].mean(axis=1)
    rate = by_noise(fig5, 2, "invasion_rate").loc[:, HIGH:].mean(axis=1)
    return (
        above("fall from σ = 0.1 to 0.15", mean(fall), 0)
        & at_least("share of runs extinct from σ = 0.3 on", mean(extinct), 0.5)
        & below("its mean invasion rate there", mean(rate), 0)
    )
