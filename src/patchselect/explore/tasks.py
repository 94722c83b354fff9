"""What the page computes from the text in its controls."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from patchselect.charts._plotting import figure_settings
from patchselect.comparison.overlay import overlay_files
from patchselect.comparison.supplied import files_for
from patchselect.core.errors import InputError
from patchselect.explore.computed import ComputedFigure, figure, load_config, rendered
from patchselect.files._documents import parse_yaml
from patchselect.papers.catalogue import Folder
from patchselect.pipeline.drawing import files_of


class Picture(NamedTuple):
    """A figure with the user's digitised points overlaid, and their gaps or an error message."""

    computed: ComputedFigure
    config_file: str  # the YAML that makes Snakemake build the same figure
    png: bytes
    gaps: list[dict[str, Any]]
    problem: str


def redraw(folder: Folder, changes: Mapping[str, str]) -> Picture:
    """Compute and draw a figure. Each change is the text of a value, as in a config file."""
    overrides = {key: parse_yaml(f"{key}: {text}", key)[key] for key, text in changes.items()}
    computed = figure(folder.target, **overrides)
    drawn, gaps, problem = computed.plot(), [], ""
    try:
        if files := files_for(folder):
            comparison = load_config()["published"]["comparison"].model_dump()
            with figure_settings():
                gaps = overlay_files(drawn, files, comparison["digitising_error"])
    except InputError as error:
        problem = str(error)
    return Picture(computed, config_file(folder, changes), rendered(drawn, "png"), gaps, problem)


def config_file(folder: Folder, changes: Mapping[str, str]) -> str:
    """Return the changes as YAML, under the command that builds the figure from it."""
    command = f"# snakemake --cores 8 {folder.target}"
    if not changes:
        return f"{command}\n# Nothing is changed, so no config file is needed.\n"
    lines = [
        f"{command} --configfile changes.yaml",
        f"{folder.paper}:",
        f"  {folder.section.name}:",
    ]
    return "\n".join(lines + [f"    {key}: {text}" for key, text in changes.items()]) + "\n"


def file_of(computed: ComputedFigure, suffix: str) -> bytes:
    """Return the "png", "pdf" or "csv" that a build would write."""
    with figure_settings():
        return files_of(computed.plot())[suffix]
