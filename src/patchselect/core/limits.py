"""The largest input sizes that are accepted. docs/limits.md gives the reasons."""

from patchselect.core.errors import InputError

SPECIES = 200
STRUCTURED_BLOCKS = 40_000_000  # species x species x patches
DENSE_PATCHES = 16_000
DENSE_UNKNOWNS = 8_000  # species x patches, for LU factorisation
PADDED_CELLS = 64_000_000  # of a raster that is doubled along each axis
GLOBE_ENTRIES = 256_000_000  # rows x rows x columns, of a grid in degrees
CONGESTION_SIZE = 600  # species + habitats
CENSUS_PATCHES = 2_000
CENSUS_TIMES = 5_000
GENERATIONS = 10_000_000
RANDOM_DRAWS = 200_000_000
TIME_STEPS = 2_000_000_000
GRID_POINTS = 1_000_000
RESULT_ROWS = 20_000_000
YAML_BYTES = 10_000_000
YAML_DEPTH = 20
YAML_VALUES = 2_000_000
TABLE_BYTES = 100_000_000
RASTER_BYTES = 500_000_000
RASTER_CELLS = 16_000_000
RASTER_VALUES = 200_000_000  # cells x bands that are read at once
IMAGE_BYTES = 50_000_000
TABLE_CELLS = 20_000_000
UNPACKED_WORKBOOK_BYTES = 500_000_000
SIDECAR_BYTES = 10_000_000  # of a file beside a raster, such as its .prj
DIGITISED_POINTS = 50_000  # in one file; tracing a curve at every pixel gives a few thousand
PROJECT_BYTES = 20_000_000  # of a WebPlotDigitizer project
PROJECT_NAME = 200  # characters in the name of one of its datasets or axes
FORCING_STEPS = 20_000_000  # in a trajectory, or in one approach to a periodic orbit
FORCING_PERIOD = 200_000  # in units of the model's own fastest rate
FORCING_FREQUENCY = 20_000  # in the same units
FIGURE_PATCHES = 2_000
FIGURE_PANELS = 6  # or series
FIGURE_CASES = 100_000
SEEDS = 10_000


def require_at_most(what: str, size: float, limit: int) -> None:
    """Raise an `InputError` if `size` exceeds `limit`. Call it before allocating that much."""
    if not size <= limit:
        found = f"{size:,.0f}" if size < 1e15 else "more than 1e15"
        raise InputError(f"{what}: {found} exceeds the limit of {limit:,}")
