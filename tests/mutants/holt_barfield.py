"""Faults in the forced models, in their symbolic definitions and in the printed formulas."""

from tests.mutants.planting import Fault

PAPER = "papers/holt_barfield"
LIBRARY = "forcing/_models.py"
FORMULAS, SYMBOLIC = f"{PAPER}/formulas.py", f"{PAPER}/proofs/model.py"
EXPERIMENTS = f"{PAPER}/experiments.py"
PROOFS, FIGURES = ("proofs",), ("fig2", "fig3", "fig4")

FAULTS = [
    Fault("eq2_subsidy_dropped", FORMULAS, "return local + subsidised", "return local", PROOFS),
    Fault("eq3_sign", FORMULAS, "v.r2 / v.a2 + v.I", "v.r2 / v.a2 - v.I", PROOFS),
    Fault("eq4_half_dropped", FORMULAS, "curvature / 2", "curvature", PROOFS),
    Fault("eq5_sign", FORMULAS, "(1 + variance", "(1 - variance", PROOFS),
    Fault("covariance_sign", FORMULAS, "+ covariance", "- covariance", PROOFS),
    Fault("competitors_swapped", FORMULAS, "d_ij * r_j / d_j", "d_j * r_j / d_ij", PROOFS),
    Fault("symbolic_influx_sign", SYMBOLIC, "a2 * P) + I", "a2 * P) - I", PROOFS),
    Fault("symbolic_crowding_sign", SYMBOLIC, "r2 - d2 * R2", "r2 + d2 * R2", PROOFS),
    Fault("symbolic_predator_sign", SYMBOLIC, "= P * (a1", "= -P * (a1", PROOFS),
    Fault("symbolic_prey_1_sign", SYMBOLIC, "= R1 * (r1", "= -R1 * (r1", PROOFS),
    Fault(
        "jensen_reversed",
        f"{PAPER}/proofs/varying.py",
        "1 / value - tangent",
        "tangent - 1 / value",
        PROOFS,
    ),
    Fault("influx_twentyfold", EXPERIMENTS, "I=p.I,", "I=20 * p.I,", FIGURES),
    Fault(
        "rates_hundredfold",
        EXPERIMENTS,
        "a2=p.a2, b2=p.b2, r2=p.r2, m=p.m, I=p.I",
        "a2=100 * p.a2, b2=p.b2, r2=100 * p.r2, m=100 * p.m, I=100 * p.I",
        ("fig3",),
    ),
    Fault("crowding_not_passed", EXPERIMENTS, "I=p.I, d2=d2", "I=p.I", ("fig4", "theory")),
    Fault(
        "frequency_quartered",
        EXPERIMENTS,
        "amplitude}, frequency)",
        "amplitude}, frequency / 4)",
        ("fig2", "fig4"),
    ),
    Fault(
        "fast_variation_made_slow",
        "papers/holt_barfield/theory/simulate.py",
        "(p.frequency, p.fast_frequency)",
        "(p.frequency, p.frequency)",
    ),
    Fault(
        "slow_variation_made_fast",
        "papers/holt_barfield/theory/simulate.py",
        "(p.frequency, p.fast_frequency)",
        "(p.fast_frequency, p.fast_frequency)",
    ),
    Fault(
        "handling_inverted",
        f"{PAPER}/direct/integrator.py",
        "hunters = searching * predator",
        "hunters = predator / searching",
        ("direct",),
    ),
    Fault("library_crowding_dropped", LIBRARY, "0, -self.d2, self.r2", "0, 0, self.r2"),
    Fault(
        "library_sine_squared", LIBRARY, "*= 1 + amplitude * phase", "*= 1 + amplitude * phase**2"
    ),
    Fault(
        "library_mortality_halved",
        LIBRARY,
        "[0, self.a * self.b, 0, -self.m,",
        "[0, self.a * self.b, 0, -self.m / 2,",
        ("theory",),
    ),
]
