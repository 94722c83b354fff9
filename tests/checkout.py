"""A copy of the project in which tests can edit files and run Snakemake."""

import os
import re
import shutil
import subprocess
import sys

from patchselect.core._sources import ROOT
from patchselect.pipeline.config import default_files


class Checkout:
    def __init__(self, path, own_sources=True):
        self.path = path
        if not (path / "Snakefile").exists():
            for folder in ["workflow", "scripts", "profiles", *["src", "papers"] * own_sources]:
                shutil.copytree(ROOT / folder, path / folder)
            for file in ("Snakefile", "codecheck.yml", "README.md"):
                shutil.copy(ROOT / file, path)
            (path / "config").mkdir()
            for file, text in default_files().items():  # whatever the user has since edited
                (path / file).write_text(text, encoding="utf-8")
        self.env = {k: v for k, v in os.environ.items() if k != "DISPLAY"}
        self.env["PYTHONWARNINGS"] = (
            "default::DeprecationWarning,default::PendingDeprecationWarning"
        )
        if own_sources:
            self.env["PYTHONPATH"] = str(path / "src")

    def command(self, *args, cores=8):
        return [sys.executable, "-m", "snakemake", *args, "--cores", str(cores)]

    def run(self, *args, cores=8, **options):
        options = {"cwd": self.path, "env": self.env, "capture_output": True} | options
        return subprocess.run(self.command(*args, cores=cores), text=True, **options)

    def build(self, *args, **options):
        """Run Snakemake, which must succeed, and return the files that it wrote."""
        before = self._times()
        done = self.run(*args, **options)
        assert done.returncode == 0, done.stderr
        self.said = done.stderr
        return {name for name, time in self._times().items() if before.get(name) != time}

    def edit(self, name, old, new):
        file = self.path / name
        text, stat = file.read_text(encoding="utf-8"), file.stat()
        assert old in text
        file.write_text(text.replace(old, new, 1), encoding="utf-8")
        os.utime(file, ns=(stat.st_atime_ns, stat.st_mtime_ns))  # only content may matter
        for bytecode in file.parent.glob(f"__pycache__/{file.stem}.*.pyc"):
            bytecode.unlink()  # Python's own cache goes by time and size

    def outputs(self):
        """Return the content of every result, by name."""
        return {name: (self.path / name).read_bytes() for name in self._times()}

    def _times(self):
        files = [*self.path.glob("results/*/**/*"), *self.path.glob("figures/**/*")]
        named = {file.relative_to(self.path).as_posix(): file for file in files if file.is_file()}
        kept = (name for name in named if not re.search(r"/\.|/logs/|/benchmarks/", name))
        return {name: named[name].stat().st_mtime_ns for name in kept}
