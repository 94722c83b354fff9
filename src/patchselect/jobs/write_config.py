"""Write the config files afresh, with the values that each paper's params.py records."""

from pathlib import Path

from patchselect.files.output import write_all
from patchselect.pipeline import config, job


def write_config(folder: str) -> None:
    write_all({Path(folder, f"{name}.yaml"): config.as_yaml(name) for name in config.schemas()})


job.main(write_config)
