"""The parameters of Figure 5."""

from patchselect.audit.parameters import ours, paper
from patchselect.files.schema import NonNegative, Positive
from patchselect.papers.schmidt.parameters import CAPACITY, GROWTH, Growth, SoftSink


class Fig5(SoftSink):
    """Figures 5 and 6: habitat use and density as noise lets one competitor exclude the other."""

    growth: tuple[tuple[Growth, Growth], tuple[Growth, Growth]] = paper(
        [[1.5, 0.1], [0.1, 1.0]], GROWTH
    )
    capacity: tuple[tuple[Positive, Positive], tuple[Positive, Positive]] = paper(
        [[1000, 500], [300, 800]], CAPACITY
    )
    extra_sigma: tuple[NonNegative, ...] = ours(
        [0.12, 0.14, 0.16, 0.17, 0.18, 0.19],
        "further values of sigma, in the range where species 2 declines",
    )

    def noise_levels(self) -> list[float]:
        """Return `sigma`, with those further levels that fall between its values."""
        taken = {round(level, 9) for level in self.sigma}
        inside = {level for level in self.extra_sigma if self.sigma[0] < level < self.sigma[-1]}
        return sorted([*self.sigma, *(level for level in inside if round(level, 9) not in taken)])
