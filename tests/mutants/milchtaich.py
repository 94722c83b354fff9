"""Faults in the congestion model, in its enumeration and in Milchtaich's formulas."""

from tests.mutants.planting import Fault

PAPER = "papers/milchtaich"

FAULTS = [
    # The model.
    Fault(
        "generalism_counts_first_habitat",
        "congestion/_graph.py",
        "float(self.occurs.sum() - s) / (s * (h - 1))",
        "float(self.occurs.sum()) / (s * (h - 1))",
        ("bounds",),
    ),
    Fault(
        "species_share_one_suitability",
        "congestion/_suitability.py",
        "return Linear(intercept, slope), intercept.shape",
        "return Linear(0 * intercept + intercept[0], 0 * slope + slope[0]), intercept.shape",
        ("fig1", "bounds", "theory", "stability"),
    ),
    Fault(
        "congestion_doubled",
        "congestion/_distribution.py",
        "congestion = game.congestion(abundance)",
        "congestion = 2 * game.congestion(abundance)",
        ("theory",),
    ),
    Fault(
        "crowding_helps",
        "congestion/_distribution.py",
        "values = payoff(congestion)",
        "values = payoff(-congestion)",
        ("theory",),
    ),
    Fault(
        "supply_divides_payoff",
        "congestion/_distribution.py",
        'gain = weights * labels.numbers("supply"',
        'gain = weights / labels.numbers("supply"',
        ("uniqueness",),
    ),
    Fault(
        "unborn_counted_as_living",
        "congestion/_stationary.py",
        "living, names = everyone[:, :h],",
        "living, names = everyone[:, :h] + everyone[:, h:].sum(axis=1)[:, None],",
        ("populations",),
    ),
    Fault(
        "predators_help_prey",
        "congestion/_stability.py",
        "[-losses.T, -np.diag(below)]",
        "[losses.T, -np.diag(below)]",
        ("stability",),
    ),
    Fault(
        "capture_dropped_from_gain",
        "congestion/_stability.py",
        "gain = n[:, None] * attack *",
        "gain = n[:, None] * shares *",
        ("stability", "theory"),
    ),
    # The enumeration.
    Fault(
        "crowding_by_the_other_species_slope",
        f"{PAPER}/enumeration.py",
        '"ij,kl,jl->ijkl"',
        '"kj,il,jl->ijkl"',
        ("uniqueness", "populations"),
    ),
    Fault(
        "better_habitats_ignored",
        f"{PAPER}/enumeration.py",
        "((solutions[:, :pairs] > -_TOLERANCE) & (advantage < _TOLERANCE))",
        "(solutions[:, :pairs] > -_TOLERANCE)",
        ("uniqueness", "populations"),
    ),
    # The paper's formulas.
    Fault(
        "shares_sum_to_two",
        f"{PAPER}/proofs/counting.py",
        "sum(shares.row(i)) - 1",
        "sum(shares.row(i)) - 2",
    ),
    Fault(
        "first_edges_counted",
        f"{PAPER}/proofs/counting.py",
        "sympy.Sum(count(index) - 1,",
        "sympy.Sum(count(index),",
    ),
    Fault(
        "weights_transposed",
        f"{PAPER}/proofs/shared_input.py",
        "return _weight(species, patch) / congestion",
        "return _weight(patch, species) / congestion",
    ),
    Fault(
        "payoff_rises_with_congestion",
        f"{PAPER}/proofs/shared_input.py",
        "return _weight(species, patch) / congestion",
        "return _weight(species, patch) * congestion",
    ),
    Fault(
        "winter_adds_birds",
        f"{PAPER}/proofs/dynamics.py",
        "flock * (1 - dying)",
        "flock * (1 + dying)",
    ),
    Fault(
        "intake_divided_by_value",
        f"{PAPER}/proofs/dynamics.py",
        "CAPTURE[consumer, resource] * VALUE[consumer, resource]",
        "CAPTURE[consumer, resource] / VALUE[consumer, resource]",
    ),
    Fault(
        "populations_excite_themselves",
        f"{PAPER}/proofs/dynamics.py",
        "(interaction - regulation)",
        "(interaction + regulation)",
    ),
]
