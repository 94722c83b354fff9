"""Starting Snakemake on the workflows that come with the package."""

import json
import signal
import subprocess
import sys
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path

from patchselect.core._output import write_if_changed
from patchselect.core._sources import ROOT
from patchselect.core.errors import InputError
from patchselect.pipeline.environment import ensure_writable_caches


def snakemake(
    snakefile: str, folder: Path, cores: str, profile: str | None, extra: Sequence[str]
) -> int:
    """Run a workflow in a folder and return its exit code."""
    ensure_writable_caches()
    command = [sys.executable, "-P", "-m", "snakemake", *extra]
    command += ["--snakefile", str(ROOT / snakefile)]
    command += ["--directory", str(folder), "--cores", cores]
    command += ["--workflow-profile", str(ROOT / "profiles" / "default")]
    if profile == "slurm":
        if not find_spec("snakemake_executor_plugin_slurm"):
            raise InputError("--profile slurm needs the `slurm` extra; see docs/how-to/cluster.md")
        profile = str(ROOT / "profiles" / "slurm")
    if profile:
        command += ["--profile", profile]
    with subprocess.Popen(command) as child:
        # On SIGINT Snakemake stops its jobs, whereas on SIGTERM it would wait for them.
        signal.signal(signal.SIGTERM, lambda *_: child.send_signal(signal.SIGINT))
        try:
            return child.wait()
        except KeyboardInterrupt:
            child.wait()  # it received the Ctrl-C too; let it clean up
            raise


def require_targets_first(arguments: Sequence[str]) -> None:
    """Reject a target that follows --config, which Snakemake would mistake for a setting."""
    option = ""
    for argument in arguments:
        if argument.startswith("-"):
            option = argument
        elif option in ("--config", "-C") and "=" not in argument:
            raise InputError(f"{option} takes key=value, not {argument!r}; put targets before it")


def clean_overrides(files: Sequence[Path], folder: Path) -> list[str]:
    """Read and validate config files ourselves, and return arguments that pass them on as JSON.

    Snakemake would read them first, and it cannot read every encoding.
    """
    from patchselect.papers.catalogue import search_first
    from patchselect.pipeline import config

    search_first(folder / "papers")
    layers = config.build_layers(ROOT, folder, files)
    config.load(layers)
    copies = [folder.absolute() / f".snakemake/overrides-{i}.json" for i in range(len(files))]
    for copy, (_, document) in zip(copies, layers[-len(files) :], strict=True):
        write_if_changed(copy, json.dumps(document))
    return ["--configfile", *map(str, copies)]
