"""The second methods that audit Schreiber, Hening and Nguyen, and the figures' closed forms."""

import numpy as np
import pandas as pd
import pytest
import sympy

from patchselect.papers.coess import formulas
from patchselect.papers.coess.direct import best_mutant
from patchselect.papers.coess.fig1.params import Fig1
from patchselect.papers.coess.fig2 import simulate as fig2
from patchselect.papers.coess.fig2.params import Fig2
from patchselect.papers.coess.fig5 import simulate as fig5
from patchselect.papers.coess.fig5.params import Fig5
from patchselect.papers.coess.landscape import Landscape
from patchselect.papers.coess.proofs import competition, source_sink
from patchselect.papers.coess.simulation.patch_dynamics import Population, follow
from patchselect.papers.coess.theory.enumeration import every_coess


def test_figure_1_draws_the_derived_formulas():
    p = Fig1(source_growth=0.7, sink_loss=0.13, death=0.21)
    rates = {
        source_sink.SOURCE: p.source_growth,
        source_sink.SINK: p.sink_loss,
        source_sink.DEATH: p.death,
    }
    derived, v = source_sink.prey_noise(), np.array([2.0, 3.0])
    for in_source, in_sink in [
        (derived.prey_escaping, formulas.escape(p.sink_loss, v)),
        (derived.predator_shared, formulas.eq13(p, v)),
        (derived.prey_deserted, formulas.eq14(p.source_growth, v)),
        (source_sink.predator_noise(), formulas.escape(p.death, v)),
    ]:
        assert 1 - sympy.lambdify(source_sink.V, in_source.subs(rates))(v) == pytest.approx(in_sink)
    thresholds = [float(each.subs(rates)) for each in derived.thresholds]
    assert formulas.prey_thresholds(p) == pytest.approx(thresholds)


def test_figure_4_draws_the_derived_formulas():
    point = {
        competition.HIGH: 1.3,
        competition.K: 6,
        competition.DIFFERENCE: 0.2,
        competition.V: 0.9,
    }
    share = float(competition.inferior_share().subs(point))
    density = float(competition.density().subs(point | {competition.F: share}))
    assert formulas.inferior_share(6, 0.2, 0.9) == pytest.approx(share)
    assert formulas.competitor_density(1.3, 6, 0.2, 0.9) == pytest.approx(density)


def test_the_boundaries_of_figure_2_meet_the_axes_at_the_thresholds_on_a_coarse_grid():
    axis = [0, 0.33, 0.9, 1.5, 2]
    p = Fig2(prey_variance=axis, predator_variance=axis)
    lines = pd.DataFrame(fig2.compute(p, 1)["boundaries"])
    on_prey_axis = sorted(lines.v_prey[lines.v_pred == 0])
    assert on_prey_axis == pytest.approx(formulas.prey_thresholds(p), abs=5e-4)
    assert list(lines.v_pred[lines.v_prey == 0]) == pytest.approx([2 * p.death], abs=5e-4)


def test_enumeration_finds_both_outcomes_of_a_priority_effect():
    interaction = -np.array([[1.0, 3.0], [3.0, 1.0]])[..., None] * np.ones(2)
    land = Landscape(np.ones((2, 2)), interaction, np.array([0.5 * np.eye(2)] * 2))
    found = every_coess(land, np.random.default_rng(0))
    survivors = {tuple(local.sum(axis=1) > 0) for local in found}
    assert {(True, False), (False, True)} <= survivors


def test_the_direct_search_finds_the_least_variable_mixture_of_equal_patches():
    shares, rate = best_mutant(np.zeros(2), np.diag([1.0, 3.0]))
    assert shares == pytest.approx([0.75, 0.25], abs=1e-5)
    assert rate == pytest.approx(-0.375)


def test_one_patch_has_the_mean_of_the_stochastic_logistic():
    land = Landscape(np.array([[1.0]]), np.array([[[-0.1]]]), np.array([[[0.4]]]))
    alone = [Population(0, np.ones(1), 8.0)]
    run = follow(land, alone, np.random.default_rng(0), periods=10, steps=40_000, step=0.05)
    assert run.mean_density.mean() == pytest.approx((1 - 0.4 / 2) / 0.1, rel=0.03)


def test_evolution_stopped_early_leaves_two_species_in_every_patch_as_the_caveat_says():
    rows = pd.DataFrame(fig5.compute(Fig5(replicator_time=1000), 1)["noisy"])
    assert (rows.evolved > 1e-6).groupby(rows.patch).sum().min() >= 2
