"""A user's edits to a figure: the text of each value by its key, as a config file has it."""

from collections.abc import Mapping
from typing import Any
from urllib.parse import quote, urlencode

from patchselect.audit.parameters import Section
from patchselect.explore.computed import parameters_of
from patchselect.files._documents import parse_yaml
from patchselect.papers.catalogue import Folder

Edits = dict[str, str]


def parse_value(text: str, key: str = "") -> Any:
    """Return what some text means as a value in a config file. An error names the key."""
    return parse_yaml(f"value: {text}", key)["value"]


def parameters_with(figure: Folder, edits: Edits) -> Section:
    """Return a figure's validated parameters, or raise the error that a build would."""
    values = {key: parse_value(text, key) for key, text in edits.items()}
    return parameters_of(figure, values)


def as_config_file(figure: Folder, edits: Edits) -> str:
    """Return the edits as YAML, under the command that builds the figure from it."""
    command = f"# patchselect reproduce {figure.target}"
    if not edits:
        return f"{command}\n# Nothing is changed, so no config file is needed.\n"
    lines = [
        f"{command} --configfile changes.yaml",
        f"{figure.paper}:",
        f"  {figure.section.name}:",
    ]
    return "\n".join(lines + [f"    {key}: {text}" for key, text in edits.items()]) + "\n"


def as_query(figure: Folder, edits: Edits) -> str:
    """Return the end of the page's address, as in "?figure=coess_fig3&peak_variance=2"."""
    return "?" + urlencode({"figure": figure.target} | edits, quote_via=quote)


def from_query(arguments: Mapping[str, list[bytes]]) -> Edits:
    """Return the values in an address. Each is made one line, as it would be if it were typed."""

    def one_line(text: str) -> str:
        return " ".join(text.split())

    return {
        one_line(key): one_line(values[-1].decode(errors="replace"))
        for key, values in arguments.items()
    }
