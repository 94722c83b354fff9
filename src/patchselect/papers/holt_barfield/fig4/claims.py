"""What the paper says of Figure 4."""

from patchselect.audit.claims import claim
from patchselect.audit.findings import Finding, above, agrees, at_least, at_most, below, near, pick
from patchselect.audit.run import Run

from ..effects import LARGE, NONE, peaks, relative_effects
from .params import Fig4


@claim("Fast variation", "Left alone, the system rings at a frequency of about 0.12.")
def natural_frequency(fig4: Run[Fig4]) -> Finding:
    ringing = fig4["ringing"]
    spacing = ringing.time[peaks(ringing.predator).index].diff().mean()
    return near("frequency of the unforced oscillation", 1 / spacing, 0.12, 0.005)


@claim("Fig. 4", "At low frequency the mean is that of the moving equilibrium, if feasible.")
def slow_limit(fig4: Run[Fig4]) -> Finding:
    slowest = pick(fig4["averages"], frequency=fig4.params.frequency[0])
    both = slowest.merge(fig4["slow"], on=["parameter", "d2"], suffixes=("", "_slow"))
    gaps = both.mean_predator / both.mean_predator_slow - 1
    found = agrees("relative gap", gaps.dropna(), 0.01)
    return found.noting("cases with no feasible moving equilibrium", gaps.isna().sum())


@claim("Fig. 4", "At high frequency every mean returns to the constant equilibrium.")
def fast_limit(fig4: Run[Fig4]) -> Finding:
    last = [relative_effects(fig4, "frequency", d2=d2).iloc[-1] for d2 in fig4.params.d2]
    return agrees("effect at the highest frequency", last, NONE)


@claim("Fig. 4A", "Resonance makes some faster variation matter more than slow.")
def resonance(fig4: Run[Fig4]) -> Finding:
    effects = relative_effects(fig4, "frequency", d2=0.0).abs()
    return above(
        "largest gain over the slowest forcing", (effects - effects.iloc[0]).max().max(), LARGE
    )


@claim("Fast variation", "Forcing at twice the natural frequency can double the period.")
def period_doubling(fig4: Run[Fig4]) -> Finding:
    averages = pick(fig4["averages"], d2=0.0)
    doubled = averages.frequency[averages.cycle == 2]
    return at_least("points with a doubled period", len(doubled), 1) & near(
        "their median frequency", doubled.median(), 0.24, 0.04
    )


@claim("Fig. 4B", "Density dependence in the prey lowers the predator's equilibrium.")
def density_dependence_lowers(fig4: Run[Fig4]) -> Finding:
    without, with_it = (pick(fig4["averages"], d2=d2).equilibrium.iloc[0] for d2 in (0.0, 0.04))
    return below("change in the equilibrium", with_it - without, 0)


@claim("Fig. 4B", "With density dependence, variation in attacks lowers the mean.")
def attacks_depress(fig4: Run[Fig4]) -> Finding:
    effect = relative_effects(fig4, "frequency", d2=0.04)["a2"]
    return at_most("highest effect of a2", effect.max(), NONE) & below(
        "lowest", effect.min(), -LARGE
    )


def _kept(fig4: Run[Fig4], parameter: str) -> Finding:
    without, with_it = (relative_effects(fig4, "frequency", d2=d2)[parameter] for d2 in (0.0, 0.04))
    new_fall = (-with_it).where(without > -NONE).max()
    return at_most(f"{parameter}: largest fall where there was none", new_fall, 0.01) & at_most(
        "growth of its peak effect", with_it.max() - without.max(), 0.01
    )


@claim("Fig. 4B", "With density dependence, r2 and m have smaller effects of the same sign.")
def directions_kept(fig4: Run[Fig4]) -> Finding:
    return _kept(fig4, "r2") & _kept(fig4, "m")


@claim(
    "Fig. 4B",
    "The attack rate is the one major exception to that pattern.",
    "The paper says 'generally', and its own slow-variation theory predicts that b2 lowers the "
    "mean once d2 > 0; b2 may not be in the original figure. The influx, which has no effect "
    "without density dependence, lowers the mean a little near the natural frequency.",
)
def no_other_exception(fig4: Run[Fig4]) -> Finding:
    return _kept(fig4, "b2") & _kept(fig4, "I")
