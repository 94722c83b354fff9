"""Masks, companion files, values that are codes, and formats that are not read."""

import json
from pathlib import Path

import numpy as np
import pytest
import rasterio
from rasterio import Affine
from rasterio.enums import ColorInterp

from tests.scenario.test_raster_files import assert_refused, solve, table, write  # noqa: F401

# ruff: noqa: F811
GROWTH = np.array([[0.3, 0.6], [0.5, 0.4]])
VISIBLE = np.array([[255, 0], [255, 255]], np.uint8)


def notes():
    return " ".join(json.loads(Path("out/result.json").read_text())["notes"])


@pytest.mark.parametrize("name", [None, "g.tif.msk", "G.TIF.MSK"])
def test_a_mask_hides_cells_as_well_as_nodata(solve, name):
    write("g.tif", np.where(GROWTH == 0.4, np.nan, GROWTH))
    with rasterio.Env(GDAL_TIFF_INTERNAL_MASK=not name), rasterio.open("g.tif", "r+") as file:
        file.write_mask(VISIBLE)
    if name:
        Path("g.tif.msk").rename(name)
    assert solve("g.tif").exit_code == 0
    assert list(table().patch) == ["r1c1", "r2c1"]


@pytest.mark.parametrize(("dtype", "scale"), [("uint8", 10), ("float32", 1)])
def test_an_alpha_band_is_a_mask_and_not_data(solve, dtype, scale):
    write("g.tif", GROWTH * scale, VISIBLE, dtype=dtype, nodata=None)
    with rasterio.open("g.tif", "r+") as file:
        file.colorinterp = [ColorInterp.gray, ColorInterp.alpha]
    assert solve("g.tif").exit_code == 0
    assert list(table().patch) == ["r1c1", "r2c1", "r2c2"]


def test_a_damaged_mask_is_refused(solve):
    write("g.tif", GROWTH)
    Path("g.tif.msk").write_bytes(b"II*\0" + bytes(20))
    assert_refused(solve("g.tif"), "g.tif.msk", "damaged")


@pytest.mark.parametrize(
    ("corner", "size", "noted"), [(-1, 1, True), (-10, 10, True), (0, 1, False)]
)
def test_a_grid_in_degrees_needs_its_prj_in_any_case(solve, corner, size, noted):
    header = f"ncols 2\nnrows 2\nxllcorner {corner}\nyllcorner {corner}\ncellsize {size}\n"
    Path("g.asc").write_text(header + "0.3 0.6\n0.5 0.4\n")
    assert solve("g.asc", length=300).exit_code == 0
    assert ("look like degrees" in notes()) == noted
    Path("g.PRJ").write_text(rasterio.CRS.from_epsg(4326).to_wkt())
    assert solve("g.asc", length=300).exit_code == 0
    assert "latitude" in table() and not notes()


def test_a_mask_of_0_and_1_is_noted_until_its_zeros_are_given_a_meaning(solve):
    write("g.tif", GROWTH), write("habitat.tif", VISIBLE // 255, dtype="uint8", nodata=None)
    solve("g.tif", patches="habitat.tif")
    assert len(table()) == 4 and "`recode: {habitat.tif: {0: NA}}`" in notes()
    for value, patches in [("NA", 3), (None, 3), (0, 4)]:
        solve("g.tif", patches="habitat.tif", recode={"habitat.tif": {0: value}})
        assert len(table()) == patches and not notes()


@pytest.mark.parametrize(
    ("code", "dtype"), [(9999, "float64"), (-32768, "float32"), (-3.4e38, "float32")]
)
def test_the_advice_on_an_undeclared_code_leaves_its_cell_out(solve, code, dtype):
    write("g.tif", np.where(VISIBLE, GROWTH, code), dtype=dtype, nodata=None)
    solve("g.tif")
    assert len(table()) == 4 and notes().count("looks like a code for NoData") == 1
    shown = notes().split("{")[-1].split(":")[0]
    solve("g.tif", recode={"g.tif": {shown: "NA"}})
    assert list(table().patch) == ["r1c1", "r2c1", "r2c2"] and not notes()


def test_a_value_like_a_code_among_similar_values_is_not_noted(solve):
    write("g.tif", GROWTH), write("area.tif", np.array([[9999, 10_000], [9000, 400]]))
    assert solve("g.tif", area="area.tif").exit_code == 0 and not notes()


def test_class_codes_are_noted_until_each_has_a_value(solve):
    write("cover.tif", np.array([[1, 2], [3, 3]]), dtype="uint8", nodata=None)
    classes = {1: -0.2, 2: 0.1}
    solve("cover.tif", variance=0)
    assert "1, 2, 3 look like class codes" in notes()
    assert list(table().mean_density) == pytest.approx([100, 200, 300, 300])
    solve("cover.tif", variance=0, recode={"cover.tif": classes})
    assert "numbers 3 look like" in notes()
    solve("cover.tif", variance=0, recode={"cover.tif": classes | {3: 0.6}})
    assert list(table().mean_density) == pytest.approx([0, 10, 60, 60]) and not notes()


@pytest.mark.parametrize(
    ("recode", "words"),
    [
        ({"h.tif": {0: "NA"}}, ["no key uses 'h.tif'", "g.tif"]),
        ({"g.tif": {"wood": 1}}, ["recode.g.tif", "wood"]),
        (["g.tif"], ["recode: expected"]),
    ],
)
def test_a_faulty_recode_is_refused(solve, recode, words):
    write("g.tif", GROWTH)
    assert_refused(solve("g.tif", recode=recode), *words)


@pytest.mark.parametrize(
    ("key", "file", "words"),
    [
        ("growth", "g.img", ["ERDAS", "gdal_translate g.img g_converted.tif"]),
        ("patches", "my map.VRT", ["virtual", "gdal_translate 'my map.VRT' 'my map.tif'"]),
        ("area", "a.nc", ["NetCDF", "gdal_translate NETCDF:a.nc:VARIABLE a.tif"]),
        ("growth", "b.grd", ["R's raster", "gdal_translate b.grd b.tif"]),
    ],
)
def test_another_format_is_named_with_the_command_that_converts_it(solve, key, file, words):
    write("g.tif", GROWTH, transform=Affine.scale(30, -30)), Path(file).touch()
    assert_refused(solve("g.tif", **{key: file}), key, *words)
