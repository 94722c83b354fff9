import json
import re

import pandas as pd
import pytest
import yaml

from patchselect.core._sources import ROOT
from patchselect.papers.catalogue import figures, papers
from scripts.robustness import outputs


def listed_claims(root):
    """Return the id, the verdict and the rest of each entry on the papers' pages of claims."""
    text = "".join(page.read_text("utf-8") for page in root.glob("figures/*/README.md"))
    return re.findall(r"^`([\w.]+)`: \*\*([a-z ]+)\*\*(.*\n\n(?:- .*\n)+)", text, re.M)


def verdicts(root):
    return {name: verdict for name, verdict, _ in listed_claims(root)}


def test_no_verdict_differs_from_the_tracked_gallery(built):
    """A user's own build rewrites the gallery, so claims that it marks as edited are left out."""
    table = pd.read_csv(built.path / "results/audit/claims.csv")
    found = dict(zip(table.id, table.verdict, strict=True))
    edited = [name for name, _, text in listed_claims(ROOT) if "Edited: " in text]
    assert verdicts(ROOT) | {name: found[name] for name in edited} == found


def test_a_build_takes_about_a_line_a_job(built):
    *steps, _ = re.findall(r"^\[\d+/\d+\] (.*) \(", built.said, re.M)
    assert {"simulate_coess_fig3", "plot coess_fig3"} <= set(steps)
    assert len(built.said.splitlines()) < len(steps) + 15
    *_, report, match = built.said.splitlines()
    assert report == "Report: results/audit/report.html"
    assert match.startswith(f"{len(figures())} of {len(figures())} figures match the recorded data")


def test_the_gallery_and_the_page_link_to_each_figures_folder(built):
    for page in ("figures/README.md", "results/audit/report.html"):
        text = (built.path / page).read_text("utf-8")
        assert all(figure.path.as_uri() in text for figure in figures())
    gallery = (built.path / "figures/README.md").read_text("utf-8")
    assert all(f"]({figure.paper}/{figure.name}.csv)" in gallery for figure in figures())


def test_snakemakes_lint_asks_only_for_conda(built):
    """Jobs run in the environment that started Snakemake, so no rule names one."""
    titles = set(re.findall(r"^    \* (.*):$", built.run("--lint").stderr, re.M))
    assert titles == {"Specify a conda environment or container for each rule."}


def test_the_readme_has_the_audits_counts_without_consistency_checks(built):
    table = pd.read_csv(built.path / "results/audit/claims.csv")
    counts = table.verdict[table.evidence != "consistency"].value_counts()
    readme = (built.path / "README.md").read_text("utf-8")
    assert f"{counts.sum()} claims" in readme
    assert all(f"{count} {verdict}" in readme for verdict, count in counts.items())


def test_coverage_names_every_claim_and_leaves_no_item_unexplained(built):
    claims, items = (
        pd.read_csv(built.path / f"results/audit/{x}.csv") for x in ("claims", "coverage")
    )
    assert set(items.claims.dropna().str.split().explode()) == set(claims.id)
    assert (items.claims.isna() != items.reason.isna()).all()


def test_the_page_is_self_contained_and_escaped(built):
    page = (built.path / "results/audit/report.html").read_text("utf-8")
    assert page.count("data:image/png") == page.count("data:text/csv") / 2 == len(figures())
    anchors = set(re.findall(r' id="([^"]+)"', page))
    links = re.findall(r'(?:src|href)="(?!data:|file:)([^"]*)"', page)
    assert links and all(link.startswith("#") and link[1:] in anchors for link in links)
    assert " &lt; 0" in page and " < 0" not in page
    assert (
        page.index("Conclusions") < page.index("Findings") < page.index("<img")
        and "edited by the user" not in page
    )


def test_the_codecheck_manifest_lists_what_is_built(built):
    manifest = yaml.safe_load((built.path / "codecheck.yml").read_text())["manifest"]
    images = {name for name in built.outputs() if name.endswith(".png")}
    assert {entry["file"] for entry in manifest} == images | {"results/audit/claims.csv"}


def test_an_edit_reruns_its_figures_and_the_audit_which_declares_it(copy):
    assert copy.build() == set()
    written = copy.build("--config", "schmidt={fig3: {sigma: [0, 0.1, 0.15, 0.2]}}")
    assert {name for name in written if "audit" not in name} == {
        "figures/README.md",
        *(f"figures/{paper}/README.md" for paper in papers()),
        "results/schmidt/fig3/run.npz",
        *(f"results/schmidt/fig{n}/summary.csv" for n in (3, 4)),
        *(f"figures/schmidt/fig{n}.{kind}" for n in (3, 4) for kind in ("png", "pdf", "csv")),
    }
    page = (copy.path / "results/audit/report.html").read_text("utf-8")
    assert "no longer uses the published" in page and "edited by the user" in page
    assert verdicts(copy.path)["schmidt.species_2_steady"] == "inconclusive"
    assert "Remade: schmidt_fig3, schmidt_fig4." in copy.said
    conclusions = pd.read_csv(copy.path / "results/audit/conclusions.csv").fillna({"claims": ""})
    assert set(conclusions.status[conclusions.claims.str.contains("both_persist")]) == {
        "not tested"
    }
    assert "22 of 22 figures match" in copy.said
    assert "their parameters were edited: schmidt_fig3, schmidt_fig4." in copy.said
    assert "it is undecided. (schmidt.species_2_steady)" in " ".join(copy.said.split())


def test_shared_grid_points_keep_their_numbers(copy):
    summary = copy.path / "results/schmidt/fig3/summary.csv"
    before = summary.read_text().splitlines()
    copy.build(
        "schmidt_fig3", "--config", "schmidt={fig3: {sigma: {stop: 0.65, points: 14}}}", cores=1
    )
    assert summary.read_text().splitlines()[:-2] == before


@pytest.mark.slow
def test_auditing_one_paper_builds_only_that_paper_in_any_folder(built, tmp_path):
    done = built.run("audit_milchtaich", "--directory", str(tmp_path))
    made = [
        file
        for file in tmp_path.glob("[fr]*/[!.]*/**/*.*")
        if not {"logs", "benchmarks"} & set(file.parts)
    ]
    assert done.returncode == 0 and all("milchtaich" in file.parts for file in made)
    assert (tmp_path / "results/audit/milchtaich/report.html") in made


def test_snakemakes_own_report_has_the_captions(built, tmp_path):
    assert built.run("--report", str(tmp_path / "report.html")).returncode == 0
    assert "efficient frontier" in (tmp_path / "report.html").read_text("utf-8")


@pytest.mark.slow
def test_robustness_finds_that_the_ghost_rests_on_the_fitness_floor(copy):
    jobs = [f"results/robustness/schmidt/fig3/{job}.json" for job in ("choices", "seeds1")]
    copy.build(*jobs, "--config", "robustness={seeds: {count: 3}}")
    trials, summary, page = outputs(
        [row for job in jobs for row in json.loads((copy.path / job).read_text())["trials"]]
    )
    assert (
        "schmidt.ghost_vanishes,schmidt.fig3.fitness_floor,0.1,reproduced,not reproduced" in trials
    )
    assert "schmidt.species_2_steady,schmidt.fig3.seed,not reproduced,3,3" in summary
    assert "schmidt.fig3.fitness_floor: 0.1" in page
    assert "not listed by the claim" not in page
