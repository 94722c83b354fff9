"""Figure 4: two competitors, each superior in half of the patches."""

import numpy as np

from tests.independent.coess.model import TOLERANCE, coess, competition, stored
from tests.independent.expected import Labels, Point

VARIANCE, DIFFERENCE = "Environmental variance, v", "Fitness difference, Delta r"
SHARE, DENSITY = "Share in inferior patches, f", "Mean density, x"
CHANGE = "Change in density, x - kr/2"
PANELS = {
    "A": Labels("Overlap, at Delta r = 0.1", VARIANCE, SHARE),
    "B": Labels("Density, at Delta r = 0.1", VARIANCE, DENSITY),
    "C": Labels("Overlap, at v = 1", DIFFERENCE, SHARE),
    "D": Labels("Density, at v = 1", DIFFERENCE, DENSITY),
    "E": Labels("Our addition: the change, at Delta r = 0.1", VARIANCE, CHANGE),
    "F": Labels("Our addition: the change, at v = 1", DIFFERENCE, CHANGE),
}
HIGH = 1


def evolved(k, v, difference):
    """Return the first species' share in its inferior patches, and its density."""
    growth = np.repeat([HIGH, HIGH - difference], k // 2)
    # Even shares would make the two species alike, and Eq. 5 singular.
    start = np.repeat([1.5, 0.5], k // 2) / k
    p, x = coess(competition([growth, growth[::-1]], v, 1), np.array([start, start[::-1]]))
    return p[0, k // 2 :].sum(), x[0]


def closed_form(k, v, difference):
    """Eqs. 17 to 19."""
    f = 0 if difference > 2 * v / k else 1 / 2 - k * difference / (4 * v)
    return f, k / 2 * (HIGH - f * difference) - v / 2 * (f**2 + (1 - f) ** 2)


def expected():
    cases = [("ABE", v, v, 0.1) for v in np.arange(41) / 20]
    cases += [("CDF", difference, 1, difference) for difference in np.arange(1, 41) / 50]
    for panels, x, v, difference in cases:
        yield Point(panels[2], "If they stayed apart", x, -v / 2)
        for k in 4, 10, 20:
            for name, method in (f"k = {k}", evolved), ("Eqs. 18 and 19", closed_form):
                f, density = method(k, v, difference)
                for panel, y in zip(panels, (f, density, density - k * HIGH / 2), strict=True):
                    yield Point(panel, name, x, stored(y), TOLERANCE)
