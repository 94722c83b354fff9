"""The sink mortality of species 2 at which a species is lost from the hard-sink model."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from patchselect.core.arguments import Array
from patchselect.core.compiled import in_threads
from patchselect.core.errors import InputError
from patchselect.core.results import Chart, Table, Tabular, table
from patchselect.two_habitat._invasion import invade, settled
from patchselect.two_habitat._lanes import Lanes
from patchselect.two_habitat._model import Competitors, Environment, Protocol
from patchselect.two_habitat._replicates import standard_error
from patchselect.two_habitat._search import bracketed_root, climb, joint_ess

_SPECIES_2 = 1  # its row in the arrays
_BISECTIONS = 10  # to within 0.0005, far below the spread between replicates
_MILDEST = -1e-3  # at a sink growth rate of 0, the sink stores individuals without any loss


@dataclass(frozen=True, eq=False, repr=False)
class Boundary(Tabular):
    """The growth rate in the sink at which a species is lost. Arrays are (cases, replicates).

    Attributes
    ----------
    sink_growth
        Species 2's growth rate in the sink at the boundary. It is 0 or -1 where the boundary lies
        at or beyond that end of the range.
    jagged
        Whether any of the searches for an ESS cycled instead of converging.
    unresolved
        Whether any of those searches found no ESS. The boundary is then based on the strategies at
        which that search stopped.
    """

    sink_growth: Array
    jagged: Array
    unresolved: Array

    def _chart(self) -> Chart:
        return Chart(
            self._table(),
            "case",
            "",
            {"sink_growth": "Growth in the sink at the boundary"},
            in_line=True,
        )

    def _table(self) -> Table:
        return table(
            case=np.arange(len(self.sink_growth)),
            sink_growth=self.sink_growth.mean(axis=1),
            sink_growth_se=standard_error(self.sink_growth.T),
            jagged_runs=self.jagged.sum(axis=1),
            unresolved_runs=self.unresolved.sum(axis=1),
        )


def coexistence_boundary(
    cases: Sequence[Competitors],
    environment: Environment,
    protocol: Protocol,
    *,
    lost: Literal[1, 2] = 2,
    criterion: Literal["density", "invasion"] = "density",
    threads: int = 1,
) -> Boundary:
    """Vary species 2's growth rate in the sink to find where one species is lost.

    Species 2 is lost if that rate is below one boundary, and species 1 if it is above another.

    Parameters
    ----------
    cases
        Models from `Competitors.hard_sink`. Their values for species 2 in the sink are ignored.
    environment
        How the carrying capacities fluctuate.
    protocol
        The length and number of the runs.
    lost
        The species whose loss defines the boundary: 1 or 2.
    criterion
        How to decide that a species is lost. "density" is the paper's criterion: the final density
        at the ESS is below `Protocol.extinct_below`. It counts slow exclusion as coexistence.
        "invasion" asks whether the species can increase when rare with its best strategy, while the
        other species is at its own ESS.
    threads
        How many threads share the runs.

    Returns
    -------
    Boundary
        Species 2's growth rate in the sink at the boundary, for each case and replicate.

    Examples
    --------
    The weaker competitor in the source persists only if its losses in the sink are small.

    >>> case = Competitors.hard_sink(1.2, [-0.5, -0.1], 1000, competition=[0.8, 1.1])
    >>> boundary = coexistence_boundary([case], Environment(sigma=0.4), Protocol(generations=2000))
    >>> print(boundary.sink_growth.mean().round(1))
    -0.2

    References
    ----------
    Schmidt, Earnhardt, Brown and Holt (2000), Ecology 81:2622-2630, Figs. 1 and 2.
    """
    if lost not in (1, 2) or criterion not in ("density", "invasion"):
        raise InputError('lost must be 1 or 2, and criterion "density" or "invasion"')
    if not all(np.isinf(case.capacity[1, 1]) for case in cases):
        raise InputError("boundaries need habitat B to be a hard sink; see Competitors.hard_sink")
    lanes = Lanes.of([(case, environment) for case in cases], protocol)
    locate = _by_density if criterion == "density" else _by_invasion
    parts = in_threads(lambda part: locate(lanes[part], lost - 1), len(lanes), threads)
    fields = map(np.concatenate, zip(*parts, strict=True))
    return Boundary(*(field.reshape(len(cases), -1) for field in fields))


def _by_density(lanes: Lanes, lost: int) -> tuple[Array, Array, Array]:
    """Return the fields of a `Boundary`, by bisection. `lost` is a species' row, from 0."""
    low, high = np.full(len(lanes), -1.0), np.zeros(len(lanes))
    jagged, unresolved = np.zeros((2, len(lanes)), bool)
    for _ in range(_BISECTIONS):
        middle = (low + high) / 2
        trial = lanes.with_sink_growth(middle)
        ess = joint_ess(trial, np.ones((2, len(lanes))))
        gone = trial.run(ess.strategy).density[lost] < lanes.protocol.extinct_below
        too_harsh = gone if lost == _SPECIES_2 else ~gone
        low, high = np.where(too_harsh, middle, low), np.where(too_harsh, high, middle)
        jagged |= ess.jagged
        unresolved |= ess.unresolved
    # If one end of the range never moved, the boundary lies at or beyond it.
    sink_growth = np.select([high == 0, low == -1], [0.0, -1.0], (low + high) / 2)
    return sink_growth, jagged, unresolved


def _by_invasion(lanes: Lanes, lost: int) -> tuple[Array, Array, Array]:
    """Return the fields of a `Boundary`, from where the species' invasion rate is zero."""
    resident = 1 - lost
    alone, every = lanes.without(lost), np.arange(len(lanes))
    strategy = np.ones((2, len(lanes)))

    def advantage(chosen: Array, sink_growth: Array) -> Array:
        """Species 2's invasion rate, or minus species 1's. Both rise with `sink_growth`."""
        trial, shares = alone[chosen].with_sink_growth(sink_growth), strategy[:, chosen]
        for species in (resident, lost):
            at_attractor, _ = settled(trial, shares, resident)
            shares[species] = climb(at_attractor, shares, species)
        strategy[:, chosen] = shares
        return invade(trial, shares, lost).rate * (1 if lost == _SPECIES_2 else -1)

    low, high = np.full(len(lanes), -1.0), np.full(len(lanes), _MILDEST)
    at_low, at_high = advantage(every, low), advantage(every, high)
    inside = (at_low < 0) & (at_high > 0)
    root = bracketed_root(advantage, np.where(inside, low, high), at_low, high, at_high)
    never = np.zeros(len(lanes), bool)  # one species at a time cannot cycle
    return np.select([inside, at_low >= 0], [root, -1.0], 0.0), never, never
