"""One small survey, and helpers that write it as different tables."""

import numpy as np
import pandas as pd

from patchselect import fit
from patchselect.census.load import read_census
from patchselect.census.options import Options, as_cells, conditions

YEARS = np.arange(2001, 2017)
COUNTS = np.random.default_rng(5).poisson([70, 30], (len(YEARS), 2))
WIDE = pd.DataFrame({"year": YEARS, "east": COUNTS[:, 0], "north": COUNTS[:, 1]})
LONG = WIDE.melt("year", var_name="site", value_name="count")
BY_SITE = WIDE.set_index("year").T.rename_axis(index="site", columns=None)


def read(table, where=None, missing=None, **options):
    return read_census(
        table, Options(where=conditions(where), missing=as_cells(missing), **options)
    )


def quick(table, **options):
    return fit(table, isolated=True, resamples=40, **options)


def assert_is_the_survey(census):
    assert census.patches == ["east", "north"]
    np.testing.assert_allclose(census.counts, COUNTS)
    np.testing.assert_allclose(np.diff(census.times), 1)
