"""The columns that each figure draws."""

import numpy as np
import pandas as pd

from patchselect.papers.run import Run

_RATES = ["intrinsic_stochastic", "stochastic_growth", "equalising"]
_MAPPED = ["continued", "intrinsic", "intrinsic_stochastic"]


def fig1(run: Run) -> pd.DataFrame:
    return _patches(run)[["variance", "patch", "patch_type", "density", *_RATES]]


def fig2(run: Run) -> pd.DataFrame:
    return _patches(run)[["panel", "level", "patch", "density", *_MAPPED]]


def fig3(run: Run) -> pd.DataFrame:
    return _patches(run)[["level", "patch", "density", "stochastic_growth", *_MAPPED]]


def fig4(run: Run) -> pd.DataFrame:
    rows = _patches(run)
    rows["overmatching"] = (rows.share - rows.matching).where(rows.total > 0)
    return rows[["level", "patch", "density", "overmatching", *_MAPPED]]


def fig5(run: Run) -> pd.DataFrame:
    rows = run["patches"].assign(first=lambda rows: rows.region == 1)
    groups = rows.assign(share=rows.share * rows["first"]).groupby(["correlation_1", "lost"])
    return groups.agg(
        share=("share", "sum"), share_of_patches=("first", "mean"), total=("total", "first")
    ).reset_index()


def figD1(run: Run) -> pd.DataFrame:
    return _patches(run)[["patches", "patch", "growth", *_RATES]]


def _patches(run: Run) -> pd.DataFrame:
    rows = run["patches"]
    stochastic = rows.intrinsic - rows.variance / 2
    kinds = np.select(
        [stochastic > 0, rows.intrinsic > 0], ["source", "stochastic sink"], "deterministic sink"
    )
    equalising = rows.growth - rows.covariance
    # Density continued below zero by how far an empty patch falls short of Eq. 10. Its zero
    # contour is the range's edge, which density itself would draw as a staircase.
    shortfall = (equalising + rows.regional_variance / 2) / rows.self_limitation
    return rows.assign(
        intrinsic_stochastic=stochastic,
        equalising=equalising,
        patch_type=kinds,
        continued=rows.density.where(rows.occupied, shortfall),
    )
