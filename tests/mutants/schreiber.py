"""Faults in the one-species model and in the formulas of Schreiber (2012)."""

from tests.mutants.planting import Fault

PAPER = "papers/schreiber"
SEARCHES = f"{PAPER}/searches/simulate.py"
ITO_TERM = "+ logarithm.diff(TOTAL, 2) * spread / 2"
# The final check would refuse a fault in the solver's own form of the noise, so these come earlier.
DENSE_NOISE = 'labels.numbers("covariance", covariance, ["patches", "patches"])'
GRADIENT = "-np.expm1(-(place**2) / p.variance_width)"

FAULTS = [
    Fault(
        "matching_gains_from_noise",
        f"{PAPER}/matching.py",
        "death + variance / 2",
        "death - variance / 2",
        ("fig4", "searches"),
    ),
    # The searches.
    Fault(
        "uneven_noise_made_even",
        SEARCHES,
        "_matching(birth, variance, *_clusters(rng, k))",
        "_matching(birth, variance[[0] * k], *_one_cluster(rng, k))",
    ),
    Fault(
        "sinks_made_mild",
        SEARCHES,
        "(birth - deaths[:, None])",
        "np.maximum(birth - deaths[:, None], -0.01)",
    ),
    Fault("mortality_helps", SEARCHES, "(birth - deaths[:, None])", "(birth + deaths[:, None])"),
    Fault("variance_falls", SEARCHES, "levels[:, None] * variance", "variance / levels[:, None]"),
    Fault("regions_swap_correlations", SEARCHES, "enumerate(rho)", "enumerate(rho[::-1])"),
    Fault(
        "local_growth_taken_as_zero",
        "community/_result.py",
        "self.local_growth - self.community.variance / 2",
        "0 * self.local_growth",
        ("theory",),
    ),
    # The model in symbols.
    Fault("ito_sign", f"{PAPER}/proofs/model.py", ITO_TERM, ITO_TERM.replace("+", "-")),
    Fault(
        "selection_ignores_noise",
        f"{PAPER}/proofs/model.py",
        "(mutant, growth, covariance)",
        "(mutant, growth, 0 * covariance)",
    ),
    Fault(
        "covariance_factor",
        f"{PAPER}/proofs/model.py",
        "n * m * covariance",
        "2 * n * m * covariance",
    ),
    # The library.
    Fault(
        "invader_pays_whole_variance",
        "community/_rates.py",
        "times(shares) / 2",
        "times(shares)",
        ("patch_level",),
    ),
    Fault(
        "regional_crowding_factor",
        "community/_coefficients.py",
        'return np.einsum("...il,',
        'return 1.5 * np.einsum("...il,',
        ("patch_level",),
    ),
    Fault(
        "solver_doubles_covariance",
        "community/_noise/structures.py",
        DENSE_NOISE,
        f"2 * {DENSE_NOISE}",
        ("patch_level", "theory", "uniqueness"),
    ),
    Fault(
        "solver_reads_percentages",
        "community/_noise/structures.py",
        DENSE_NOISE,
        f"100 * {DENSE_NOISE}",
        ("theory",),
    ),
    Fault(
        "independent_patches_correlate",
        "community/_noise/structures.py",
        "Covariance(Chain.of(variance, 0.0, 0.0), definition.independent(variance), labels)",
        "correlated(variance, 0.9)",
        ("fig1", "fig2", "figD1", "theory"),
    ),
    Fault(
        "local_noise_sign",
        "community/_result.py",
        "self.local_growth - self.community.variance / 2",
        "self.local_growth + self.community.variance / 2",
        ("fig1", "theory"),
    ),
    Fault(
        "replicator_drops_covariance",
        "community/_replicator.py",
        "growth + crowding - covaried",
        "growth + crowding",
        ("fig1",),
    ),
    # The paper's landscapes and formulas.
    Fault("correlation_dropped", f"{PAPER}/fig4/simulate.py", "variance), rho)", "variance), 0)"),
    Fault(
        "source_gains_from_noise",
        f"{PAPER}/measures.py",
        "> rows.variance / 2",
        "> -rows.variance / 2",
        (),
    ),
    Fault("death_sign", f"{PAPER}/landscapes.py", "births - death", "births + death", ("fig2",)),
    Fault(
        "crowding_squares_births",
        f"{PAPER}/landscapes.py",
        "-births[None] /",
        "-births[None] ** 2 /",
        ("fig3",),
    ),
    Fault("gradient_sign", f"{PAPER}/fig3/simulate.py", GRADIENT, GRADIENT.replace("-", "")),
    Fault("gradient_dropped", f"{PAPER}/fig3/simulate.py", GRADIENT, "np.ones(len(place))"),
    Fault(
        "correlation_reversed",
        f"{PAPER}/fig4/simulate.py",
        "variance), rho)",
        "variance), 1 - abs(rho))",
    ),
    Fault(
        "regions_swapped",
        f"{PAPER}/fig5/simulate.py",
        "{1: rho, 2: p.correlation_2}",
        "{2: rho, 1: p.correlation_2}",
    ),
    Fault(
        "patches_gained", f"{PAPER}/fig5/simulate.py", "p.patches_1 - lost", "p.patches_1 + lost"
    ),
    Fault(
        "stationary_density_factor",
        f"{PAPER}/patch_level/nonlinear.py",
        "(shares / land.exponent)",
        "shares",
    ),
]
