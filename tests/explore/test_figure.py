"""`patchselect.figure`, against what a build writes."""

import io
import subprocess
import sys
from pathlib import Path

import matplotlib
import numpy as np
import pandas as pd
import pytest
from PIL import Image
from threadpoolctl import threadpool_info, threadpool_limits

import patchselect
from patchselect import InputError, figure
from patchselect.audit._source_data import read_source_data
from patchselect.explore import limits
from patchselect.explore.computed import figure_folder
from patchselect.pipeline import runs


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("name", ["coess_fig3", "schmidt_fig4", "milchtaich_fig1"])
def test_with_no_overrides_it_is_the_builds_figure(built, name):
    result, folder = figure(name), figure_folder(name)
    stored = built.path / "figures" / folder.paper / folder.name
    pd.testing.assert_frame_equal(
        result.to_frame(), read_source_data(stored.with_suffix(".csv")), check_dtype=False
    )
    assert result._repr_png_() == stored.with_suffix(".png").read_bytes()
    saved = io.BytesIO()
    result.plot().savefig(saved, dpi=180)
    assert np.array_equal(Image.open(saved), Image.open(stored.with_suffix(".png")))
    audit = pd.read_csv(built.path / "results/audit/claims.csv", index_col="id")
    assert result.claims.verdict.tolist() == audit.verdict[result.claims.id].tolist() != []
    assert not list(Path().iterdir())


def test_an_override_changes_the_figure_and_is_no_verdict_on_the_paper():
    result = figure("coess_fig3", peak_variance=np.float32(0.25), correlation=np.array([0, 0.5]))
    data = result.to_frame()
    assert data[data.panel == "A"].query("series == 'Variance'").y.max() == pytest.approx(0.25)
    assert set(data.panel) == {"A", "B", "C"}
    assert result.edited == ["peak_variance", "correlation"]
    assert set(result.claims.verdict) == {"inconclusive"}
    assert {True, False} <= set(result.claims.holds)


def test_the_config_of_this_folder_applies():
    Path("config").mkdir()
    Path("config/mine.yaml").write_text("coess: {fig3: {patches: 10, growth: 0.2}}")
    parameters = figure("coess_fig3", patches="12").parameters
    assert (parameters["patches"], parameters["growth"]) == (12, 0.2)


@pytest.mark.parametrize(
    ("name", "overrides", "words"),
    [
        ("coess_fig33", {}, "coess_fig3"),
        ("coess_fig3", {"peak_varience": 2}, "peak_variance"),
        ("coess_fig3", {"peak_variance": -1}, r"coess\.fig3\.peak_variance: found '-1'"),
        ("coess_fig3", {"patches": float("nan")}, "patches"),
    ],
)
def test_what_the_config_refuses_is_refused(name, overrides, words):
    with pytest.raises(InputError, match=words):
        figure(name, **overrides)


def test_matplotlibs_settings_are_left_alone():
    with matplotlib.rc_context({"font.size": 21}):
        before = dict(matplotlib.rcParams)
        result = figure("coess_fig3")
        result.plot(), result.to_frame(), result._repr_png_()
        assert dict(matplotlib.rcParams) == before


def test_a_users_own_paper_is_listed(smith):
    code = "import patchselect as p; print(*p.figures(), len(p.figure('smith_fig1').claims))"
    *names, claims = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert {"smith_fig1", "schreiber_figD1"} <= set(names) and claims == "1"


def test_both_ends_of_every_slider_are_within_the_parameters_own_limits():
    for name in patchselect.figures():
        model = figure_folder(name).parameters
        for key, schema in model.model_json_schema()["properties"].items():
            assert bool(limits.in_words(schema)) == (schema["type"] == "array"), (name, key)
            if schema["type"] in ("number", "integer"):
                start, end, _ = limits.slider_range(schema, np.array(getattr(model(), key)))
                assert start <= getattr(model(), key) <= end and start < end
                for value in (start, end):
                    try:
                        model.model_validate({key: f"{value:.12g}"})
                    except ValueError as error:  # only a rule that joins two keys may refuse it
                        assert not error.errors()[0]["loc"], (name, key, value)


def test_blas_has_one_thread_during_a_simulation_and_the_callers_number_afterwards(monkeypatch):
    def threads():
        return {each["num_threads"] for each in threadpool_info() if each["user_api"] == "blas"}

    during, compute = [], runs.compute
    monkeypatch.setattr(runs, "compute", lambda *given: during.append(threads()) or compute(*given))
    patchselect.figure("milchtaich_fig1")  # loads every BLAS
    with threadpool_limits(2, "blas"):
        patchselect.figure("milchtaich_fig1")
        assert (during[-1], threads()) == ({1}, {2})


def test_a_notebook_can_complete_the_names_that_load_on_use():
    assert set(patchselect.__all__) <= set(dir(patchselect))
