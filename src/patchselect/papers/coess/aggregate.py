"""The columns that each figure draws."""

import numpy as np
import pandas as pd

from patchselect.papers.coess import formulas
from patchselect.papers.coess.params import Fig1, Fig4
from patchselect.papers.run import Run


def fig1(run: Run[Fig1]) -> pd.DataFrame:
    p, prey, predator = run.params, run["prey"], run["predator"]
    v, (_, even, leaves, dies) = prey.v_prey, formulas.prey_thresholds(p)
    with np.errstate(invalid="ignore", divide="ignore"):
        early, middle, late = v < even, v < leaves, v < dies
        shares = [formulas.escape(p.sink_loss, v), 0 * v + 0.5, formulas.eq14(p.source_growth, v)]
        prey = prey.assign(
            prey_formula=np.select([early, middle, late], shares, np.nan),
            predator_formula=np.select([early, middle, late], [0, formulas.eq13(p, v), 1], np.nan),
        )
    predator = predator.assign(
        prey_formula=0.0, predator_formula=formulas.escape(p.death, predator.v_pred)
    )
    both = pd.concat([prey.assign(noisy="prey"), predator.assign(noisy="predator")])
    return both.drop(columns="residual")


def fig2(run: Run) -> pd.DataFrame:
    rows = run["points"]
    regime = np.select(
        [
            rows.prey == 0,
            rows.predator == 0,
            (rows.prey_sink == 0) & (rows.predator_sink == 0),
            rows.prey_sink == 0,
            rows.predator_sink == 0,
            rows.predator_sink == 1,
        ],
        [
            "extinct",
            "prey only",
            "source only",
            "victimless sink",
            "enemy-free sink",
            "enemy-free source",
        ],
        "both in both",
    )
    difference = rows.prey_sink - rows.predator_sink
    return rows[["v_prey", "v_pred"]].assign(difference=difference, regime=regime)


def fig3(run: Run) -> pd.DataFrame:
    return run["patches"][["correlation", "species", "patch", "variance", "density"]]


def fig4(run: Run[Fig4]) -> pd.DataFrame:
    rows = run["points"].drop(columns="residual")
    place = rows.patches, rows.difference, rows.variance
    return rows.assign(
        share_formula=formulas.inferior_share(*place),
        density_formula=formulas.competitor_density(run.params.high_growth, *place),
    )


def fig5(run: Run) -> pd.DataFrame:
    rows = run["constant"][["species", "patch", "intrinsic"]]
    return rows.assign(constant=run["constant"].density, noisy=run["noisy"].density)


def fig6(run: Run) -> pd.DataFrame:
    rows = run["patches"]
    patches = rows[["species", "patch", "share", "variance", "growth"]]
    patches = patches.assign(intrinsic_stochastic=rows.intrinsic - rows.variance / 2)
    weighted = rows.assign(variance=rows.share * rows.covariance, growth=rows.share * rows.growth)
    ess = weighted.groupby("species", as_index=False)[["variance", "growth"]].sum()
    return _stacked(patch=patches, ess=ess, frontier=run["frontier"])


def simulation(run: Run) -> pd.DataFrame:
    from scipy.special import stdtrit

    def compared(rows: pd.DataFrame) -> pd.DataFrame:
        # Standard errors come from 20 batch means.
        return rows[["kind", "predicted", "simulated"]].assign(
            half_width=rows.se * stdtrit(19, 0.975)
        )

    groups = run["mutants"].groupby(["moved", "time"])
    paths = groups.agg(
        simulated=("change", "mean"), half_width=("change", "sem"), rate=("rate", "first")
    )
    paths = paths.reset_index()
    paths["half_width"] *= stdtrit(run.params.mutant_runs - 1, 0.975)
    paths["predicted"] = paths.pop("rate") * paths.time
    return _stacked(density=compared(run["densities"]), rate=compared(run["rates"]), mutant=paths)


def _stacked(**parts: pd.DataFrame) -> pd.DataFrame:
    return pd.concat(parts, names=["element"]).reset_index(level="element")
