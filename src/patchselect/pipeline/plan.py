"""What a build makes, and the spec files that decide what it remakes.

A job's spec holds its validated parameters and a hash of its code, and is rewritten only when
those change. As an input file it triggers a rerun even with .snakemake/ deleted.
"""

import json
from pathlib import Path
from typing import Any

from patchselect.files.output import write_if_changed
from patchselect.fingerprint import PACKAGE, Fingerprints, digest
from patchselect.papers.catalogue import papers
from patchselect.pipeline.config import Config

SPECS = Path("results/.specs")
COMPILED_MODELS = ("community", "congestion", "forcing", "two_habitat")
SEEDS_PER_JOB = 10


class Plan:
    """The jobs of a build with this config, whose entry points are in `scripts`."""

    def __init__(self, config: Config, scripts: Path) -> None:
        self.config, self.scripts = config, scripts
        self._code = Fingerprints(SPECS / "parsed.json")

    def figures(self, *chosen: str) -> list[tuple[str, str]]:
        """Return (paper, figure) for the chosen papers, or for all."""
        return [(name, figure) for name in chosen or papers() for figure in papers()[name].figures]

    def models(self, paper: str) -> list[str]:
        """Return the compiled models that a paper simulates."""
        imported = self._code.closure(*self._sources(paper, "simulate"))
        return [model for model in COMPILED_MODELS if PACKAGE / model / "__init__.py" in imported]

    def variations(self) -> dict[tuple[str, str, str], list[dict[str, Any]]]:
        """Return the edits that each robustness job tries, by (paper, section, job)."""
        seeds = list(range(1, self.config["robustness"]["seeds"].model_dump()["count"] + 1))
        jobs = {}
        for name, paper in papers().items():
            for section, model in paper.sections.items():
                record = model.record()
                choices = [{key: v} for key, p in record.items() for v in p.alternatives]
                if choices:
                    jobs[name, section, "choices"] = choices
                for at in range(0, len(seeds) if "seed" in record else 0, SEEDS_PER_JOB):
                    chunk = seeds[at : at + SEEDS_PER_JOB]
                    jobs[name, section, f"seeds{chunk[0]}"] = [{"seed": seed} for seed in chunk]
        return jobs

    def write_specs(self) -> None:
        """Bring every spec file up to date."""
        for model in COMPILED_MODELS:
            # The model's code alone: the compile script imports every model.
            spec = {"name": model, "code": self._code.of(PACKAGE / model / "__init__.py")}
            write_if_changed(SPECS / "compile" / f"{model}.json", json.dumps(spec))
        for name, paper in papers().items():
            for section in paper.sections:
                self._write_stage("simulate", name, section, section)
            for figure, drawing in paper.figures.items():
                self._write_stage("aggregate", name, figure, drawing.section)
                self._write_stage("plot", name, figure, drawing.section)
            self._write(f"audit/{name}", "audit", self._sources(name, "claims"), paper=name)
        for (name, section, job), edits in self.variations().items():
            sources = self._sources(name, "simulate", "claims")
            place = f"robustness/{name}/{section}/{job}"
            self._write(place, "vary", sources, paper=name, name=section, edits=edits)
        about = [file for name in papers() for file in self._sources(name, "about")]
        templates = b"".join(t.read_bytes() for t in sorted(PACKAGE.glob("audit/templates/*.j2")))
        for stage in ("report", "robustness"):
            self._write(stage, stage, about, templates=digest(templates))
        self._code.remember()

    def _sources(self, paper: str, *modules: str) -> list[Path]:
        """Return a paper's modules, each a file or a package, with its parameters."""
        folder = PACKAGE / "papers" / paper
        patterns = [f"{module}{end}" for module in (*modules, "params") for end in (".py", "/*.py")]
        return [file for pattern in patterns for file in folder.glob(pattern)]

    def _write_stage(self, stage: str, paper: str, name: str, section: str) -> None:
        params = self.config[paper][section]
        self._write(
            f"{stage}/{paper}/{name}",
            stage,
            self._sources(paper, stage),
            paper=paper,
            name=name,
            model=type(params).__name__,
            params=params.model_dump(),
        )

    def _write(self, spec: str, script: str, sources: list[Path], **content: Any) -> None:
        content["code"] = self._code.of(self.scripts / f"{script}.py", *sources)
        write_if_changed(SPECS / f"{spec}.json", json.dumps(content, sort_keys=True))
