import re
import shutil

import pandas as pd
import pytest
import yaml

from patchselect.audit.robustness import outputs
from patchselect.bundle import ROOT
from patchselect.pipeline.job import read_spec
from tests.checkout import Checkout


@pytest.fixture
def copy(built, tmp_path):
    """The finished build, to be changed at will."""
    checkout = Checkout(tmp_path, own_sources=False)
    for folder in ("results", "figures"):
        shutil.copytree(built.path / folder, tmp_path / folder)
    return checkout


def verdicts(gallery):
    return dict(re.findall(r"^\| `([\w.]+)` \| ([a-z ]+) \|", gallery.read_text("utf-8"), re.M))


def test_no_verdict_differs_from_the_tracked_gallery(built):
    table = pd.read_csv(built.path / "results/audit/claims.csv")
    assert verdicts(ROOT / "figures/README.md") == dict(zip(table.id, table.verdict, strict=True))


def test_the_readme_has_the_audits_counts(built):
    counts = pd.read_csv(built.path / "results/audit/claims.csv").verdict.value_counts()
    readme = " ".join((ROOT / "README.md").read_text("utf-8").replace("*", "").split())
    assert f"{counts.sum()} claims" in readme
    assert all(f"{count} {verdict}" in readme for verdict, count in counts.items())


def test_the_page_is_self_contained_and_escaped(built):
    page = (built.path / "results/audit/report.html").read_text("utf-8")
    assert page.count("data:image/png") == page.count("data:text/csv") == 24
    anchors = set(re.findall(r' id="([^"]+)"', page))
    links = re.findall(r'(?:src|href)="(?!data:)([^"]*)"', page)
    assert links and all(link.startswith("#") and link[1:] in anchors for link in links)
    assert " &lt; 0" in page and " < 0" not in page
    assert page.index("Findings") < page.index("<img") and "edited by the user" not in page


def test_the_codecheck_manifest_lists_what_is_built(built):
    listed = {
        entry["file"] for entry in yaml.safe_load((ROOT / "codecheck.yml").read_text())["manifest"]
    }
    figures = {name for name in built.outputs() if name.endswith(".png")}
    assert listed == figures | {"results/audit/claims.csv"}


def test_an_edit_reruns_its_figures_and_the_audit_which_declares_it(copy):
    assert copy.build() == set()
    written = copy.build("--config", "schmidt={fig3: {sigma: [0, 0.1, 0.15, 0.2]}}")
    assert {name for name in written if "audit" not in name} == {
        "figures/README.md",
        "results/schmidt/fig3/run.npz",
        *(f"results/schmidt/fig{n}/summary.csv" for n in (3, 4)),
        *(f"figures/schmidt/fig{n}.{kind}" for n in (3, 4) for kind in ("png", "pdf")),
    }
    page = (copy.path / "results/audit/report.html").read_text("utf-8")
    assert "no longer uses the published" in page and "edited by the user" in page
    assert verdicts(copy.path / "figures/README.md")["schmidt.species_2_steady"] == "inconclusive"


def test_shared_grid_points_keep_their_numbers(copy):
    summary = copy.path / "results/schmidt/fig3/summary.csv"
    before = summary.read_text().splitlines()
    copy.build(
        "schmidt_fig3", "--config", "schmidt={fig3: {sigma: {stop: 0.65, points: 14}}}", cores=1
    )
    assert summary.read_text().splitlines()[:-2] == before


def test_auditing_one_paper_builds_only_that_paper_in_any_folder(built, tmp_path):
    done = built.run("audit_milchtaich", "--directory", str(tmp_path))
    made = [file for file in tmp_path.glob("[fr]*/[!.]*/**/*.*") if "logs" not in file.parts]
    assert done.returncode == 0 and all("milchtaich" in file.parts for file in made)
    assert (tmp_path / "results/audit/milchtaich/report.html") in made


def test_snakemakes_own_report_has_the_captions(built, tmp_path):
    assert built.run("--report", str(tmp_path / "report.html")).returncode == 0
    assert "efficient frontier" in (tmp_path / "report.html").read_text("utf-8")


def test_robustness_finds_that_the_ghost_rests_on_the_fitness_floor(copy):
    jobs = [f"results/robustness/schmidt/fig3/{job}.json" for job in ("choices", "seeds1")]
    copy.build(*jobs, "--config", "robustness={seeds: {count: 3}}")
    trials, summary, page = outputs(
        [row for job in jobs for row in read_spec(copy.path / job)["trials"]]
    )
    assert (
        "schmidt.ghost_vanishes,schmidt.fig3.fitness_floor,0.1,reproduced,not reproduced" in trials
    )
    assert "schmidt.species_2_steady,schmidt.fig3.seed,not reproduced,3,3" in summary
    assert "schmidt.fig3.fitness_floor: 0.1" in page
