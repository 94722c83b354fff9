"""Faults in the two-habitat model, and in the formulas of Schmidt et al."""

from tests.mutants.planting import Fault

PAPER = "papers/schmidt/"
HARD, SOFT = ("fig1", "fig2"), ("fig3", "fig5")

FAULTS = [
    Fault("eq1_exponent_negated", PAPER + "proofs/model.py", "** chance", "** -chance"),
    Fault("eq4_growth_negated", PAPER + "proofs/model.py", "1 + growth *", "1 - growth *"),
    Fault("eq3b_sink_breeds", PAPER + "proofs/model.py", "1 - mortality", "1 + mortality"),
    Fault("eq2_habitats_swapped", PAPER + "proofs/evolution.py", "(in_a - in_b)", "(in_b - in_a)"),
    Fault(
        "eq5_wrong_coefficient",
        PAPER + "proofs/competition.py",
        "K_2A / ALPHA_21",
        "K_2A / ALPHA_12",
    ),
    Fault(
        "source_competition_transposed",
        PAPER + "hard_sink.py",
        "p.capacity, p.competition)",
        "p.capacity, p.competition[::-1])",
        HARD,
    ),
    Fault(
        "sink_mortalities_swapped",
        PAPER + "hard_sink.py",
        "np.negative(mortality)",
        "np.negative(mortality[::-1])",
        ("fig2",),
    ),
    Fault(
        "habitat_competition_transposed",
        PAPER + "soft_sink.py",
        "p.capacity, p.competition)",
        "p.capacity, p.competition[::-1])",
        SOFT,
    ),
    Fault(
        "habitat_competition_halved",
        PAPER + "soft_sink.py",
        "p.capacity, p.competition)",
        "p.capacity, [alpha / 2 for alpha in p.competition])",
        SOFT,
    ),
    Fault(
        "growth_rates_of_the_other_species",
        PAPER + "soft_sink.py",
        "Competitors(p.growth,",
        "Competitors([row[::-1] for row in p.growth[::-1]],",
        ("fig5",),
    ),
    Fault("noise_dropped", PAPER + "protocol.py", "        sigma,\n", "        0 * sigma,\n"),
    Fault("noise_tripled", PAPER + "protocol.py", "        sigma,\n", "        3 * sigma,\n", SOFT),
    Fault(
        "capacity_floor_raised",
        PAPER + "protocol.py",
        "capacity_floor=p.capacity_floor",
        "capacity_floor=30 * p.capacity_floor",
        SOFT,
    ),
    Fault(
        "species_meet_different_years",
        "two_habitat/_model.py",
        '"shared": (0, 0, 0, 0)',
        '"shared": (0, 0, 1, 1)',
        ("fig1",),
    ),
    Fault(
        "selection_reversed",
        "two_habitat/_search.py",
        "np.sign(slope), 0.0)",
        "-np.sign(slope), 0.0)",
        ("fig1", "fig3"),
    ),
    Fault(
        "invasion_sign_flipped",
        "two_habitat/_boundaries.py",
        "(1 if lost == _SPECIES_2 else -1)",
        "(-1 if lost == _SPECIES_2 else 1)",
        HARD,
    ),
    Fault(
        "capacities_of_the_other_habitat",
        PAPER + "soft_sink.py",
        "p.capacity,",
        "[row[::-1] for row in p.capacity],",
        SOFT,
    ),
    Fault(
        "competition_dropped",
        PAPER + "soft_sink.py",
        "p.capacity, p.competition)",
        "p.capacity, [0, 0])",
        SOFT,
    ),
]
