"""Parameters that several figures share."""

from patchselect.audit.parameters import Axis, Section, ours, paper, span
from patchselect.files.schema import NonNegative, Positive


class PredatorPrey(Section):
    """The rates of Eq. 11."""

    attack: Positive = paper(0.01, "a")
    conversion: Positive = paper(0.5, "c")
    death: Positive = paper(0.1, "of the predator, d")
    self_limitation: Positive


class SourceSink(PredatorPrey):
    """Two patches, of which only the source fluctuates."""

    source_growth: Positive = paper(0.5, "of the prey, r_source")
    sink_loss: Positive = paper(0.1, "of the prey, r_sink")
    self_limitation: Positive = paper(1e-6, "of both species")
    prey_variance: Axis[NonNegative] = ours(span(0, 2, 201), "v_prey")
    predator_variance: Axis[NonNegative] = ours(span(0, 2, 201), "v_pred", [span(0, 1, 101)])
