"""GeoTIFFs, ASCII grids and tables of cells, as the inputs of a scenario."""

import http.server
import json
import shutil
import subprocess
import sys
import threading
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
import rasterio
from rasterio import Affine

GROWTH = np.array([[0.3, np.nan], [0.5, 0.4]])
UTM = {"crs": "EPSG:32632", "transform": Affine(30, 0, 500_000, 0, -30, 5_200_000)}
ASCII = "ncols 2\nnrows 2\nxllcorner -15\nyllcorner -15\ncellsize 30\nNODATA_value -9999\n"
SHARES = {0.5: 0.4207, 0.4: 0.3345, 0.3: 0.2448}  # by growth rate, from a table with named patches


def write(name, *bands, names=(), nodata=-9999, dtype="float64", **place):
    size = {"height": len(bands[0]), "width": len(bands[0][0]), "count": len(bands)}
    with rasterio.open(
        name, "w", "GTiff", dtype=dtype, nodata=nodata, **size, **UTM | place
    ) as file:
        file.write(np.where(np.isnan(bands), nodata or 0, bands).astype(dtype))
        for number, band in enumerate(names, 1):
            file.set_band_description(number, band)


@pytest.fixture
def solve(cli):
    def run(file, length=50, variance=0.2, **keys):
        noise = {"structure": "distance", "variance": variance, "coordinates": file}
        scenario = {"species": ["vole"], "patches": file, "growth": file, "interaction": -0.01}
        scenario |= {"noise": noise | {"length": length}} | keys
        Path("s.yaml").write_text(json.dumps(scenario))
        return cli("solve", "s.yaml", "--out", "out")

    return run


def table():
    return pd.read_csv("out/result.csv")


def assert_refused(result, *words):
    assert result.exit_code == 2 and not Path("out").exists()
    assert all(word in result.stderr for word in words), result.stderr


@pytest.mark.parametrize(
    ("dtype", "nodata"), [("float64", np.nan), ("float32", -3.4e38), ("float32", -9999)]
)
def test_a_geotiff_gives_a_geotiff_on_the_same_grid(solve, dtype, nodata):
    write("g.tif", GROWTH, dtype=dtype, nodata=nodata)
    assert solve("g.tif").exit_code == 0
    with rasterio.open("out/result.tif") as result:
        assert (result.crs, result.transform) == (UTM["crs"], UTM["transform"])
        assert result.descriptions == ("vole_share", "vole_density")
        share, density = result.read(masked=True)
    assert (share.mask == np.isnan(GROWTH)).all()
    assert share.compressed() == pytest.approx([SHARES[g] for g in (0.3, 0.5, 0.4)], abs=1e-4)
    assert density.sum() == pytest.approx(100.04, abs=0.01)
    assert table()[["x", "y"]].values[0].tolist() == [500_015, 5_199_985]


@pytest.mark.skipif(not shutil.which("gdallocationinfo"), reason="needs GDAL's own tools")
def test_gdal_finds_each_share_at_its_coordinates(solve):
    write("g.tif", GROWTH)
    solve("g.tif")
    for row in table().itertuples():
        command = ["gdallocationinfo", "-valonly", "-geoloc", "out/result.tif", row.x, row.y]
        share, _ = subprocess.check_output(list(map(str, command))).split()
        assert float(share) == pytest.approx(row.strategy)


def test_an_ascii_grid_keeps_all_its_digits_and_its_crs(solve):
    Path("g.asc").write_text(ASCII + "0.3 -9999\n0.5 0.4\n", "utf-16", newline="\r\n")
    Path("g.prj").write_text(rasterio.CRS.from_epsg(32632).to_wkt(version="WKT1_ESRI"))
    write("v.tif", np.full((2, 2), 0.2), transform=Affine(30, 0, -15, 0, -30, 45))
    assert solve("g.asc", variance="v.tif").exit_code == 0
    from_grid = table().strategy
    Path("c.csv").write_text("patch,x,y,growth\n1,0,30,0.3\n2,0,0,0.5\n3,30,0,0.4\n")
    with rasterio.open("out/result.tif") as result:
        assert result.crs.to_epsg() == 32632
    solve("c.csv")
    assert from_grid.tolist() == pytest.approx(table().strategy.tolist(), abs=1e-13)


@pytest.mark.parametrize(
    "text",
    [
        "x,y,growth\n0,0,0.5\n30,0,0.4\n0,30,0.3\n30,30,NA\n",
        "X,Y,lyr.1\n30,30,\n0,30,0.3\n30,0,0.4\n0,0,0.5\n",
        '"","x","y","growth"\n"1",0,0,0.5\n"2",30,0,0.4\n"3",0,30,0.3\n"4",30,30,NA\n',
        "species;x;y;growth;depth\nvole;0;0;0,5;NA\nvole;30;0;0,4;2\nvole;0;30;0,3;1\n",
    ],
)
def test_a_table_of_cells_needs_no_patch_column(solve, text):
    Path("c.csv").write_text(text)
    assert solve("c.csv").exit_code == 0
    assert table()[["x", "y"]].values.tolist() == [[0, 0], [30, 0], [0, 30]]
    assert table().strategy.tolist() == pytest.approx(list(SHARES.values()), abs=1e-4)


def test_tables_of_cells_are_matched_by_place(solve):
    Path("g.csv").write_text("x,y,growth\n0,0,0.5\n30,0,0.4\n0,30,0.3\n30,30,0.9\n")
    Path("v.csv").write_text("y,x,variance\n30,30,NA\n30.0,0,0.2\n0,30,0.2\n0,0,0.2\n")
    assert "not habitat" in solve("g.csv", variance="v.csv").stderr
    assert table().strategy.tolist() == pytest.approx(list(SHARES.values()), abs=1e-4)


def test_a_column_headed_as_another_value_is_not_taken_for_growth(solve):
    Path("c.csv").write_text("x,y,variance\n0,0,0.5\n30,0,0.4\n")
    assert_refused(solve("c.csv"), "c.csv", "growth")


def test_nodata_in_any_layer_is_not_habitat(solve):
    write("g.tif", np.nan_to_num(GROWTH, nan=0.9))
    write("v.tif", GROWTH * 0 + 0.2)
    assert "v.tif: has NoData in 1 cells" in solve("g.tif", variance="v.tif").stderr
    assert table().patch.tolist() == ["r1c1", "r2c1", "r2c2"]


def test_bands_are_found_by_key_species_name_or_number(solve):
    write("s.tif", GROWTH * 0 + 0.2, GROWTH, GROWTH - 5, names=["variance", "vole", "shrew"])
    effects = {"vole": {"vole": -0.01, "shrew": 0}, "shrew": {"vole": 0, "shrew": -0.01}}
    for growth in ("s.tif", {"vole": "s.tif#2", "shrew": "s.tif#shrew"}):
        keys = {"species": ["shrew", "vole"], "interaction": effects, "growth": growth}
        assert solve("s.tif", variance="s.tif", **keys).exit_code == 0
        with rasterio.open("out/result.tif") as result:
            totals = dict(zip(result.descriptions, np.nansum(result.read(), (1, 2)), strict=True))
        expected = {"shrew_share": 0, "shrew_density": 0, "vole_share": 1, "vole_density": 100.04}
        assert totals == pytest.approx(expected, abs=0.01)


def test_a_stored_scale_and_offset_are_applied(solve):
    write("g.tif", (GROWTH * 10 - 2).round(), dtype="uint8", nodata=255)
    with rasterio.open("g.tif", "r+") as file:
        file.scales, file.offsets = [0.1], [0.2]
    solve("g.tif")
    assert table().mean_density.sum() == pytest.approx(100.04, abs=0.01)


def test_regions_areas_and_series_come_from_rasters_as_from_tables(solve):
    rng = np.random.default_rng(0)
    growth, area, *series = rng.uniform(0.2, 1, (12, 2, 3))
    region = np.array([[1, 1, 2], [2, 1, 2]])
    write("g.tif", growth), write("a.tif", area), write("r.tif", region), write("t.tif", *series)
    cells = pd.DataFrame({"growth": growth.ravel(), "area": area.ravel(), "region": region.ravel()})
    cells.to_csv("c.csv", index_label="patch")
    pd.DataFrame(np.reshape(series, (10, 6))).to_csv("t.csv", index_label="time")
    regions = {"structure": "regions", "variance": 0.5, "correlation": 0.6}
    for noise, key, raster, text in [
        (regions, "regions", "r.tif", "c.csv"),
        ({"structure": "series", "interval": 1}, "series", "t.tif", "t.csv"),
    ]:
        assert solve("g.tif", area="a.tif", noise=noise | {key: raster}).exit_code == 0
        from_rasters = table()
        assert solve("c.csv", area="c.csv", noise=noise | {key: text}).exit_code == 0
        assert from_rasters.strategy.tolist() == pytest.approx(table().strategy.tolist())
        assert {"x", "y"} <= set(from_rasters)


def test_a_raster_in_degrees_uses_great_circles_in_km(solve):
    growth = np.random.default_rng(0).uniform(0, 0.4, (9, 14))
    write("g.tif", growth, crs="EPSG:4326", transform=Affine(0.5, 0, 6, 0, -0.5, 62))
    assert "count as equal in size" in solve("g.tif", length=200, variance=5).stderr
    found = table()
    north, east = np.radians([found.latitude, found.longitude])
    sine, cosine = np.sin(north), np.cos(north)
    angle = np.outer(sine, sine) + np.outer(cosine, cosine) * np.cos(east - east[:, None])
    covariance = 5 * np.exp(-6371.0088 * np.arccos(angle.clip(-1, 1)) / 200) @ found.strategy
    excess = growth.ravel() - 0.01 * found.mean_density - covariance
    assert np.ptp(excess[found.strategy > 0]) < 1e-5 and (found.strategy == 0).any()


@pytest.mark.parametrize(
    ("corner", "length", "has_note"), [(50.04, 10, True), (50.04, 0.1, False), (0.04, 10, False)]
)
def test_a_note_when_x_and_y_look_like_degrees(solve, corner, length, has_note):
    x, y = corner + np.indices((4, 4)).reshape(2, -1) / 3
    pd.DataFrame({"x": x, "y": y, "growth": 0.5}).to_csv("c.csv", index=False)
    assert ("look like degrees" in solve("c.csv", length=length).stderr) == has_note


def test_a_note_when_a_length_is_in_km_and_the_raster_in_metres(solve):
    write("g.tif", GROWTH)
    assert "(metre)" in solve("g.tif", length=2).stderr
    assert "Note" not in solve("g.tif", length=2000).stderr


@pytest.mark.parametrize(
    ("values", "place"),
    [
        (np.ones((2, 3)), {}),
        (GROWTH, {"crs": "EPSG:32633"}),
        (GROWTH, {"transform": Affine(30, 0, 500_015, 0, -30, 5_200_000)}),
    ],
)
def test_layers_on_different_grids_are_refused(solve, values, place):
    write("g.tif", GROWTH), write("v.tif", values, **place)
    assert_refused(solve("g.tif", variance="v.tif"), "v.tif and g.tif", "different grids")


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ("0.3 NA\n0.5 0.4\n", "line 7"),
        ("0.3 0.1\n0.5\n", "3 values"),
        ("1 2 3\n4 5 6\n", "6 values"),
    ],
)
def test_a_damaged_ascii_grid_is_refused(solve, values, words):
    Path("g.asc").write_text(ASCII + values)
    assert_refused(solve("g.asc"), "g.asc", words)


def test_other_rasters_that_cannot_be_used_are_refused(solve):
    write("g.tif", np.random.default_rng(0).random((50, 50)))
    Path("cut.tif").write_bytes(Path("g.tif").read_bytes()[:5000])
    Path("empty.tif").touch()
    (
        write("two.tif", GROWTH, GROWTH),
        write("none.tif", GROWTH * np.nan),
        write("inf.tif", [[np.inf]]),
    )
    size = {"height": 200_000, "width": 200_000, "count": 1, "dtype": "uint8"}
    rasterio.open("huge.tif", "w", "GTiff", sparse_ok=True, tiled=True, **size, **UTM).close()
    for name, words in {
        "cut.tif": "damaged",
        "empty.tif": "damaged",
        "absent.tif": "cannot be read",
        "two.tif": "two.tif#1",
        "two.tif#3": "no band",
        "none.tif": "no cell has data",
        "inf.tif": "row 1, column 1",
        "huge.tif": "200,000 x 200,000",
    }.items():
        assert_refused(solve(name), name.partition("#")[0], words)
    assert_refused(solve("g.tif", patches=["a", "b"]), "patches: g.tif")


def test_a_result_never_replaces_an_input(solve):
    Path("out").mkdir()
    write("out/result.tif", GROWTH)
    assert "would be overwritten" in solve("out/result.tif").stderr


def test_without_rasterio_the_error_says_how_to_install_it(solve, monkeypatch):
    write("g.tif", GROWTH)
    monkeypatch.setitem(sys.modules, "rasterio", None)
    assert_refused(solve("g.tif"), "pip install '.[gis]'")


@pytest.fixture
def server():
    """A server on this machine that records what is asked of it."""
    requests = []

    class Recorder(http.server.BaseHTTPRequestHandler):
        def log_message(self, *_):
            requests.append(self.path)

    with http.server.HTTPServer(("127.0.0.1", 0), Recorder) as running:
        threading.Thread(target=running.serve_forever, daemon=True).start()
        yield f"/vsicurl/http://127.0.0.1:{running.server_port}/remote.tif", requests
        running.shutdown()


def test_a_raster_never_causes_a_request(solve, server):
    address, requests = server
    source = f"<SimpleSource><SourceFilename>{address}</SourceFilename></SimpleSource>"
    band = f'<VRTRasterBand dataType="Byte" band="1">{source}</VRTRasterBand>'
    virtual = f'<VRTDataset rasterXSize="2" rasterYSize="2">{band}</VRTDataset>'
    Path("virtual.tif").write_text(virtual)
    assert_refused(solve("virtual.tif"), "not a GeoTIFF")
    assert_refused(solve(address), "cannot be read")

    write("linked.tif", GROWTH, nodata=None)
    link = f'<Metadata domain="OVERVIEWS"><MDI key="OVERVIEW_FILE">{address}</MDI></Metadata>'
    Path("linked.tif.aux.xml").write_text(f"<PAMDataset>{link}</PAMDataset>")
    assert_refused(solve("linked.tif"), "refers to another file")

    write("g.tif", GROWTH)
    Path("g.tif.ovr").write_text(virtual), Path("g.tif.msk").write_text(virtual)
    assert_refused(solve("g.tif"), "g.tif.msk", "not a mask")
    Path("g.tif.msk").unlink()
    assert solve("g.tif").exit_code == 0
    assert not requests
