"""Faults in the community model, and in the formulas of Schreiber, Hening and Nguyen."""

from tests.mutants.planting import Fault

PAPER = "papers/coess/"

FAULTS = [
    Fault(
        "eq12_loses_its_factor",
        PAPER + "formulas.py",
        "np.sqrt(2 * loss / np",
        "np.sqrt(loss / np",
        sections=(),
    ),
    Fault(
        "regional_interaction_too_strong",
        "community/_coefficients.py",
        'return np.einsum("...il,',
        'return 1.5 * np.einsum("...il,',
        sections=("simulation",),
    ),
    Fault(
        "local_interaction_transposed",
        "community/_result.py",
        'effects = np.einsum("ijl,jl->il"',
        'effects = np.einsum("jil,jl->il"',
        sections=("fig3", "theory"),
    ),
    Fault(
        "stochastic_growth_gains_from_noise",
        "community/_result.py",
        "self.local_growth - self.community.variance / 2",
        "self.local_growth + self.community.variance / 2",
        sections=("fig6",),
    ),
    Fault(
        "solver_reverses_the_patches",
        "community/_solve.py",
        "result_of(community, found)",
        "result_of(community, found._replace(strategy=found.strategy[:, ::-1]))",
        sections=("fig1", "fig5", "fig6", "simulation", "theory"),
    ),
    Fault(
        "frontier_ignores_the_mean",
        "community/_portfolio.py",
        "best_strategies(weights[:, None] * growth, covariance_of(noise))",
        "best_strategies(weights[:, None] * growth**0, covariance_of(noise))",
        sections=("fig6",),
    ),
    Fault(
        "noise_falls_on_the_sink",
        PAPER + "predation.py",
        "covariance[:, :, 0, 0]",
        "covariance[:, :, 1, 1]",
        sections=("fig1", "fig2"),
    ),
    Fault(
        "variances_swap_species",
        PAPER + "predation.py",
        "np.column_stack([v_prey, v_pred])",
        "np.column_stack([v_pred, v_prey])",
        sections=("fig1", "fig2"),
    ),
    Fault(
        "gradient_is_not_centred",
        PAPER + "gradient.py",
        "(place / patches) - half_length",
        "(place / patches)",
        sections=("fig3", "fig5"),
    ),
    Fault(
        "correlation_changes_sign",
        PAPER + "fig3/simulate.py",
        "np.exp(-(z**2)), rho)",
        "np.exp(-(z**2)), -rho)",
        sections=("fig3",),
    ),
    Fault(
        "variance_rises_to_the_edges",
        PAPER + "fig3/simulate.py",
        "np.exp(-(z**2))",
        "np.exp(z**2)",
        sections=("fig3",),
    ),
    Fault(
        "niches_too_close",
        PAPER + "fig5/simulate.py",
        "z - column(p.optima)",
        "z - column(p.optima) / 4",
        sections=("fig5",),
    ),
    Fault(
        "competitors_share_growth_rates",
        PAPER + "fig6/simulate.py",
        "[p.growth_1, p.growth_2]",
        "[p.growth_1, p.growth_1]",
        sections=("fig6",),
    ),
    Fault(
        "patches_fluctuate_together",
        PAPER + "fig6/simulate.py",
        "Noise.independent(p.variance)",
        "np.sqrt(np.outer(p.variance, p.variance))",
        sections=("fig6",),
    ),
    Fault(
        "local_noise_helps",
        PAPER + "simulation/patch_dynamics.py",
        "land.growth - np.diagonal",
        "land.growth + np.diagonal",
        sections=("simulation",),
    ),
    Fault("ito_term_halved", PAPER + "proofs/model.py", "second_order / 2", "second_order / 4"),
    Fault(
        "symbolic_interaction_transposed",
        PAPER + "proofs/model.py",
        "effects.row(species)",
        "effects.col(species)",
    ),
    Fault(
        "noise_helps_predator_and_prey",
        PAPER + "proofs/predation.py",
        "covariance=NOISE,",
        "covariance=[-noise for noise in NOISE],",
    ),
    Fault(
        "noise_helps_competitors",
        PAPER + "proofs/competition.py",
        "[V / _HALF * sympy.eye(2)]",
        "[-V / _HALF * sympy.eye(2)]",
    ),
    Fault(
        "range_of_eq12_changes_sign",
        PAPER + "proofs/source_sink.py",
        "derived=needed - 2 * SINK",
        "derived=-needed - 2 * SINK",
    ),
]
