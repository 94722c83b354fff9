"""Write this example's two layers: an invented valley with a lake, in cells of 30 m."""

from pathlib import Path

import numpy as np
import rasterio

south, east = np.indices((60, 80))
from_river = np.abs(south - 30 - 12 * np.sin(east / 13))
is_lake = np.hypot(south - 14, east - 22) < 7
layers = {
    "growth": 0.5 * np.exp(-from_river / 9) - 0.1,  # the banks are the best habitat
    "variance": 1.2 * np.exp(-from_river / 4) + 0.02,  # but they flood
}
profile = {"driver": "GTiff", "height": 60, "width": 80, "count": 1, "dtype": "float32"}
profile |= {"crs": "EPSG:32632", "transform": rasterio.Affine(30, 0, 500_000, 0, -30, 5_200_000)}

for name, values in layers.items():
    path = Path(__file__).with_name(f"{name}.tif")
    with rasterio.open(path, "w", nodata=-9999, compress="deflate", **profile) as file:
        file.write(np.where(is_lake, -9999, values.round(3)), 1)
