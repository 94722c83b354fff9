"""Many runs at once: every case crossed with every replicate."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from patchselect.core import limits
from patchselect.core.arguments import Array, require_type
from patchselect.core.errors import InputError
from patchselect.two_habitat import _kernel
from patchselect.two_habitat._model import CHANNELS, Competitors, Environment, Protocol, by_species

Case = tuple[Competitors, Environment]
_STEPS_PER_CALL = 20_000_000  # lanes x generations; Ctrl-C works only between calls


@dataclass(frozen=True)
class Lanes:
    """The kernel's arguments. A lane is one replicate of one case."""

    inputs: Array  # a `_kernel.LANE` for each lane
    stream: Array  # which stream of noise each lane uses
    noise: Array  # [generation, channel, stream]
    environment: Environment
    protocol: Protocol

    @classmethod
    def of(cls, cases: Sequence[Case], protocol: Protocol) -> Self:
        """Create a lane for each replicate of each case, grouped by case."""
        require_type("protocol", protocol, Protocol)
        for competitors, environment in cases:
            require_type("competitors", competitors, Competitors)
            require_type("environment", environment, Environment)
        environments = list(dict.fromkeys(environment for _, environment in cases))
        if len({replace(environment, sigma=0) for environment in environments}) != 1:
            raise InputError("give at least one case, with environments that differ only in sigma")
        shared, repeats = environments[0], protocol.replicates
        channel_count, stream_count = max(CHANNELS[shared.noise]) + 1, len(environments) * repeats
        shape = protocol.generations, channel_count, stream_count
        limits.require_at_most("random draws", np.prod(shape, dtype=float), limits.RANDOM_DRAWS)
        noise = np.empty(shape)
        for stream in range(stream_count):
            environment, replicate = environments[stream // repeats], stream % repeats
            draws = environment.multipliers(protocol.seed, replicate, protocol.generations).T
            noise[..., stream] = draws if shared.denominator == "mean" else 1 / draws
        first = np.array([environments.index(environment) * repeats for _, environment in cases])
        inputs = np.array(
            [_inputs(competitors, protocol) for competitors, _ in cases], _kernel.LANE
        )
        streams = np.add.outer(first, np.arange(repeats)).ravel()
        return cls(np.repeat(inputs, repeats), streams, noise, shared, protocol)

    def __len__(self) -> int:
        return len(self.stream)

    def __getitem__(self, chosen: Array | slice) -> Self:
        inputs = self.inputs[chosen].copy()
        return type(self)(inputs, self.stream[chosen], self.noise, self.environment, self.protocol)

    @property
    def start_density(self) -> Array:
        """A view of the starting densities, as [species, lane]."""
        return self.inputs["start_density"].T

    def run(self, strategy: Array, *, gradient_only: bool = False) -> _kernel.Means:
        """Return the means that result when each lane uses its column of `strategy`."""
        rules = _kernel.Rules(
            shared_noise=self.noise.shape[1] == 1,
            mean_capacity=self.environment.denominator == "mean",
            gradient_only=gradient_only,
            fitness_floor=float(self.environment.fitness_floor),
        )
        schedule = _kernel.Schedule(int(self.protocol.burn_in), int(self.protocol.window))
        channels = np.array(CHANNELS[self.environment.noise]).reshape(2, 2)
        runs = self.inputs, np.ascontiguousarray(strategy, float), self.stream
        block, means = _kernel.empty_block(), _kernel.Means(*np.empty((3, 2, len(self))))
        at_once = _kernel.WIDTH * max(1, _STEPS_PER_CALL // (_kernel.WIDTH * len(self.noise)))
        for first in range(0, len(self), at_once):
            chosen = first, min(first + at_once, len(self))
            _kernel.run_lanes(*runs, self.noise, channels, rules, schedule, block, means, chosen)
        return means

    def without(self, species: int) -> Self:
        """Return these lanes with one species too rare to matter."""
        return self.starting_at(species, np.zeros(len(self)))

    def starting_at(self, species: int, density: Array) -> Self:
        """Return these lanes with one species' starting densities replaced."""
        changed = self[:]
        changed.start_density[species] = density
        return changed

    def from_the_start(self, generations: int) -> Self:
        """Return the first generations of these lanes, with none left out as a burn-in."""
        protocol = replace(self.protocol, generations=generations, burn_in=0, window=1)
        return replace(self, noise=self.noise[:generations], protocol=protocol)

    def with_sink_growth(self, rate: Array) -> Self:
        """Return these lanes with species 2's growth rate in the hard sink B replaced."""
        changed = self[:]
        changed.inputs["intercept"][:, 1, _kernel.B] = 1 + rate
        return changed


def _inputs(competitors: Competitors, protocol: Protocol) -> tuple[Array, ...]:
    """Return the fields of a `_kernel.LANE`."""
    r, capacity = competitors.growth, competitors.capacity
    lift = np.where(np.isinf(capacity), 0.0, r)
    start = by_species(competitors, "start_density", protocol.start_density, np.inf)
    return 1 + r, lift, r / capacity, competitors.competition, start
