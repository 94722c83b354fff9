"""Parameters of model (1), and of the two models at the end of the paper."""

from typing import Annotated, Literal

from pydantic import Field

from patchselect.files.schema import NonNegative, Positive, Seed, Values
from patchselect.papers.parameters import Axis, Cases, Panels, Section, ours, paper, span

Amplitude = Annotated[NonNegative, Field(lt=1)]
Frequency = Annotated[Positive, Field(ge=1e-5, le=1e3)]
Forced = Literal["a2", "r2", "b2", "m", "I", "d2"]


class Means(Section):
    """The mean values that all three figures use."""

    a2: Positive = paper(0.2, "attack rate on prey 2")
    r2: NonNegative = paper(0.4, "growth rate of prey 2")
    b2: Positive = paper(1, "value of prey 2 as food")
    m: Positive = paper(1, "mortality of the predator")
    I: NonNegative = paper(1, "influx of prey 2")


class Fig2(Means):
    """Figure 2: mean predator density against the amplitude of variation."""

    d2: NonNegative = paper(0, "density dependence of prey 2")
    forced: Values[Forced] = ours(
        ["a2", "r2", "b2", "m", "I"], "varied in turn; the text never names b2"
    )
    frequency: Panels[Frequency] = paper([0.06, 0.24], "one panel each")
    amplitude: Axis[Amplitude] = ours(span(0, 0.9, 19), "x", [span(0, 0.5, 11), span(0, 0.8, 17)])


class Fig3(Means):
    """Figure 3: the predator through time."""

    d2: NonNegative = paper(0, "density dependence of prey 2")
    amplitude: Amplitude = paper(0.5, "of the attack rate")
    frequency: Frequency = paper(0.06, "of the attack rate")
    settling_cycles: Annotated[Seed, Field(le=1000)] = ours(18, "cycles run before drawing", [6])
    cycles: Annotated[Cases, Field(le=100)] = ours(3, "cycles drawn")


class Fig4(Means):
    """Figure 4: mean predator density against the frequency of variation."""

    d2: Panels[NonNegative] = paper([0, 0.04], "density dependence of prey 2, one panel each")
    forced: Values[Forced] = ours(
        ["a2", "r2", "b2", "m", "I"], "varied in turn; the text never names b2"
    )
    amplitude: Amplitude = paper(0.8, "x")
    frequency: Axis[Frequency] = ours(span(0.001, 10, 201, "log"), "f", [span(0.01, 1, 41, "log")])


class Theory(Means):
    """The paper's algebra, set against simulation of slowly forced models."""

    d2: Positive = ours(0.02, "density dependence of prey 2", [0.01])
    strong_d2: Positive = ours(0.04, "the same, as in Figure 4B")
    amplitude: Amplitude = ours(0.3, "x; the moving equilibrium stays feasible", [0.1, 0.4])
    small_amplitude: Amplitude = ours(0.1, "x, for the Taylor form", [0.05])
    frequency: Frequency = ours(0.0005, "slow variation", [0.001])
    cases: Cases = ours(200, "random constant environments")
    seed: Seed = ours(0, "of the random numbers")
