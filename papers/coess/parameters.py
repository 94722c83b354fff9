"""Parameters that several figures share."""

from patchselect.audit.parameters import Axis, Section, ours, paper, span
from patchselect.files.schema import NonNegative, Positive


class PredatorPrey(Section):
    """The rates of a predator and its prey (Eq. 11)."""

    attack: Positive = paper(0.01, "attack rate of the predator, a")
    conversion: Positive = paper(0.5, "predators born per prey eaten, c")
    death: Positive = paper(0.1, "death rate of the predator, d")
    self_limitation: Positive


class SourceSink(PredatorPrey):
    """Two patches, of which only the source fluctuates."""

    source_growth: Positive = paper(0.5, "growth rate of the prey in the source, r_source")
    sink_loss: Positive = paper(0.1, "rate at which the prey declines in the sink, r_sink")
    self_limitation: Positive = paper(1e-6, "competition within each species, epsilon")
    prey_variance: Axis[NonNegative] = ours(
        span(0, 2, 201), "variances of the prey's growth rate in the source, v_prey"
    )
    predator_variance: Axis[NonNegative] = ours(
        span(0, 2, 201),
        "variances of the predator's growth rate in the source, v_pred",
        [span(0, 1, 101)],
    )
