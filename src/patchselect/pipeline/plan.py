"""The jobs of a build, each with the parameters, code and libraries that it depends on."""

from functools import cache, cached_property
from importlib import import_module
from pathlib import Path
from typing import Any

from patchselect import limits
from patchselect.comparison.supplied import Supplied, read_points, supplied_files
from patchselect.errors import InputError
from patchselect.files.text import read_bytes
from patchselect.fingerprint import PACKAGE, Fingerprints, digest
from patchselect.papers.catalogue import ENTRY_POINTS, Folder, figures, papers
from patchselect.pipeline.config import Config
from patchselect.pipeline.ledger import Job
from patchselect.pipeline.versions import COMPUTING, DRAWING, TABULATING, versions

COMPILED_MODELS = ("community", "congestion", "forcing", "two_habitat")
SEEDS_PER_JOB = 10


class Plan:
    """The jobs of a build with this config. Each method gives those of the rule of its name."""

    def __init__(self, config: Config, code: Fingerprints, published: Path) -> None:
        self.config, self._code, self._published = config, code, published
        self.simulate = cache(self._simulate)
        for paper in papers().values():
            for folder in paper.folders.values():
                self._require_entry_points(folder)

    def models(self, section: Folder) -> list[str]:
        """Return the compiled models that a section simulates."""
        imported = self._code.closure(section.file("simulate"))
        return [model for model in COMPILED_MODELS if PACKAGE / model / "__init__.py" in imported]

    def compile(self, model: str) -> Job:
        # Only this model's code counts, as the job's own module leads to every model.
        code = self._code.of(PACKAGE / model / "__init__.py")
        output = f"results/.compiled/{model}"
        return Job(f"compile/{model}", output, {"model": model}, code, versions(*COMPUTING))

    def _simulate(self, section: Folder) -> Job:
        proves = PACKAGE / "audit/algebra.py" in self._code.closure(section.file("simulate"))
        libraries = (*COMPUTING, "sympy") if proves else COMPUTING
        return self._stage("simulate", section, "results/{}/{}/run.npz", libraries, [])

    def aggregate(self, figure: Folder) -> Job:
        run = self.simulate(figure.section)
        return self._stage("aggregate", figure, "results/{}/{}/summary.csv", TABULATING, [run])

    def plot(self, figure: Folder) -> Job:
        return self._stage("plot", figure, "figures/{}/{}.png", DRAWING, [self.aggregate(figure)])

    def judge(self, paper: str) -> Job:
        code = self._code_of("judge", *self._claims(paper))
        runs = [self.simulate(section) for section in papers()[paper].sections.values()]
        output = f"results/audit/{paper}/audit.json"
        return Job(f"judge/{paper}", output, {"paper": paper}, code, versions(*TABULATING), runs)

    def report(self, *chosen: str) -> Job:
        """Return the job that writes the pages of one paper, or of all."""
        names = chosen or tuple(papers())
        told = {"papers": {name: _described(name) for name in names}, "templates": _templates()}
        told["versions"] = versions("patchselect", "snakemake", "sympy")
        told["made_with"] = versions(*COMPUTING, *TABULATING, *DRAWING)
        after = [*map(self.judge, names), *map(self.plot, figures(*names))]
        after += map(self.compare, self.compared(*names))
        output = "/".join(["results/audit", *chosen, "report.html"])
        return Job("/".join(["report", *chosen]), output, told, self._code_of("report"), {}, after)

    def compared(self, *chosen: str) -> list[Folder]:
        """Return the figures, of the chosen papers or of all, that a user has files for."""
        return [figure for figure in figures(*chosen) if figure in self._supplied]

    def compare(self, figure: Folder) -> Job:
        """Return the job. Its points are read here, so that a bad table stops a build at once."""
        files, plot = self._supplied.get(figure, []), self.plot(figure)
        told = {
            **plot.told,
            **self.config["published"]["comparison"].model_dump(),
            "title": f"{papers()[figure.paper].short}, {figure.title}",
            "points": [point for file in files if not file.is_image for point in read_points(file)],
            "images": {
                str(f.path): digest(read_bytes(f.path, limits.IMAGE_BYTES))
                for f in files
                if f.is_image
            },
        }
        place, code = f"{figure.paper}/{figure.name}", self._code_of("compare")
        return Job(f"compare/{place}", f"results/.compared/{place}.json", told, code, {}, [plot])

    def published(self) -> Job:
        told, code = {"templates": _templates()}, self._code_of("published")
        after = [self.compare(figure) for figure in self.compared()]
        return Job("published", "results/audit/published.html", told, code, {}, after)

    @cached_property
    def _supplied(self) -> dict[Folder, list[Supplied]]:
        return supplied_files(self._published)

    def project_files(self) -> Job:
        code, after = self._code_of("project_files"), [self.report()]
        return Job("project_files", "results/.project_files", {}, code, {}, after)

    def variations(self) -> dict[tuple[str, str, str], list[dict[str, Any]]]:
        """Return the edits that each robustness job tries, by (paper, section, job)."""
        count = self.config["robustness"]["seeds"].model_dump()["count"]
        seeds = range(1, count + 1)
        jobs = {}
        for name, paper in papers().items():
            for section, folder in paper.sections.items():
                record = folder.parameters.record()
                choices = [{key: value} for key in record for value in record[key].alternatives]
                if choices:
                    jobs[name, section, "choices"] = choices
                if "seed" not in record:
                    continue
                for at in range(0, len(seeds), SEEDS_PER_JOB):
                    chunk = seeds[at : at + SEEDS_PER_JOB]
                    jobs[name, section, f"seeds{chunk[0]}"] = [{"seed": seed} for seed in chunk]
        return jobs

    def vary(self, paper: str, section: str, job: str) -> Job:
        told = {"paper": paper, "name": section, "edits": self.variations()[paper, section, job]}
        place, code = f"{paper}/{section}/{job}", self._code_of("vary")
        output = f"results/robustness/{place}.json"
        return Job(f"vary/{place}", output, told, code, {}, [self.judge(paper)])

    def rereadings(self) -> dict[tuple[str, str], list[dict[str, Any]]]:
        """Return the readings that are tried in combination, by (paper, section)."""
        jobs = {}
        for name, paper in papers().items():
            if (PACKAGE / "papers" / name / "readings.py").is_file():
                readings = import_module(f"patchselect.papers.{name}.readings").READINGS
                for section, folder in paper.sections.items():
                    if set(readings[0]) <= set(folder.parameters.record()):
                        jobs[name, section] = readings
        return jobs

    def reread(self, paper: str, section: str) -> Job:
        folder, readings = Folder(paper, section), self.rereadings()[paper, section]
        told = {**self.simulate(folder).told, "readings": readings}
        sources = [folder.file("simulate"), PACKAGE / "papers" / paper / "readings.py"]
        code = self._code_of("reread", *sources, *self._claims(paper))
        place, libraries = f"{paper}/{section}", versions(*COMPUTING, *TABULATING)
        output = f"results/robustness/readings/{place}.json"
        return Job(f"reread/{place}", output, told, code, libraries)

    def readings(self) -> Job:
        code, after = self._code_of("readings"), [self.reread(*job) for job in self.rereadings()]
        output = "results/robustness/readings.csv"
        return Job("readings", output, {}, code, versions(*DRAWING), after)

    def robustness(self) -> Job:
        told, code = {"templates": _templates()}, self._code_of("robustness")
        after = [*(self.vary(*job) for job in self.variations()), self.readings()]
        return Job("robustness", "results/robustness/report.html", told, code, {}, after)

    def _stage(
        self, stage: str, folder: Folder, output: str, libraries: tuple[str, ...], after: list[Job]
    ) -> Job:
        """Return a simulate, aggregate or plot job. `output` has gaps for the paper and folder."""
        place, section = (folder.paper, folder.name), folder.section
        params = self.config[folder.paper][section.name].model_dump()
        told = {"paper": folder.paper, "name": folder.name, "params": params}
        code = self._code_of(stage, folder.file(stage), section.file("params"))
        name = "/".join([stage, *place])
        return Job(name, output.format(*place), told, code, versions(*libraries), after)

    def _claims(self, paper: str) -> list[Path]:
        folders = papers()[paper].folders.values()
        claims = [folder.file("claims") for folder in folders if folder.has("claims")]
        return [*claims, *PACKAGE.glob(f"papers/{paper}/contents.py")]

    def _code_of(self, job: str, *sources: Path) -> str:
        return self._code.of(PACKAGE / "jobs" / f"{job}.py", *sources)

    def _require_entry_points(self, folder: Folder) -> None:
        for stem, function in ENTRY_POINTS.items():
            if folder.has(stem) and function not in self._code.parse(folder.file(stem)).names:
                raise InputError(f"{folder.file(stem)}: must define the function `{function}`")
        if folder.has("claims"):
            self._code.parse(folder.file("claims"))  # refuses bad syntax before anything runs


def _described(name: str) -> dict[str, Any]:
    """Return what the pages say of a paper and of each of its folders."""
    paper = papers()[name]
    in_checkout = PACKAGE.resolve() == Path("src/patchselect").resolve()
    parts = [
        {
            "name": folder.name,
            "figure": folder.name if folder.is_figure else "",
            "section": folder.section.name,
            "title": folder.title,
            "caption": folder.caption,
            "folder": f"src/patchselect/papers/{name}/{folder.name}",
            "elsewhere": "" if in_checkout else folder.path.as_uri(),
        }
        for folder in paper.folders.values()
    ]
    return {"short": paper.short, "citation": paper.citation, "parts": parts}


def _templates() -> str:
    """Return a hash of the pages' templates, which no fingerprint of code covers."""
    files = sorted(PACKAGE.glob("report/templates/*"))
    return digest(b"".join(file.read_bytes() for file in files))
