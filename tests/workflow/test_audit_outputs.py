import html
import json
import re

import pandas as pd
import pytest
import yaml

from patchselect.audit._recorded import recorded_outcomes
from patchselect.core._sources import ROOT
from patchselect.papers.catalogue import figures, papers
from scripts.robustness import outputs


def listed_claims(root):
    """Return the id, the verdict and the rest of each claim that the articles list."""
    text = "".join(page.read_text("utf-8") for page in root.glob("figures/*/README.md"))
    return re.findall(r'class="claim" id="(.*?)".*? data-verdict="(.*?)"(.*?)</div>', text, re.S)


def verdicts(root):
    return {name: verdict for name, verdict, _ in listed_claims(root)}


def test_no_verdict_differs_from_the_tracked_articles(built):
    """A user's own build rewrites them, so claims that it marks as edited are left out."""
    table = pd.read_csv(built.path / "results/audit/claims.csv")
    found = dict(zip(table.id, table.verdict, strict=True))
    edited = [name for name, _, text in listed_claims(ROOT) if "Edited: " in text]
    assert verdicts(ROOT) | {name: found[name] for name in edited} == found
    assert recorded_outcomes() == dict(zip(table.id, table.outcome, strict=True))


def test_a_build_takes_about_a_line_a_job(built):
    *steps, _ = re.findall(r"^\[\d+/\d+\] (.*) \(", built.said, re.M)
    assert {"simulate_coess_fig3", "plot coess_fig3"} <= set(steps)
    assert len(built.said.splitlines()) < len(steps) + 15
    *_, report, match = built.said.splitlines()
    assert report == "Report: results/audit/report.html"
    assert match.startswith(f"{len(figures())} of {len(figures())} figures match the recorded data")


def test_each_figure_has_its_code_data_command_and_parameters(built):
    for figure in figures():
        for page in ("figures/{}/README.md", "results/audit/{}/report.html"):
            text = html.unescape((built.path / page.format(figure.paper)).read_text("utf-8"))
            section = text.partition(f'id="{figure.paper}-{figure.name}"')[2]
            section = section[: section.index(f"patchselect reproduce {figure.target}<")]
            assert figure.caption in section and figure.path.as_uri() in section
            assert f"{figure.paper}/{figure.name}.csv" in section
            own = figure.parameters.declared() if figure.section == figure else []
            assert all(f"<code>{name}</code>" in section for name in own)


def test_the_gallery_opens_on_thumbnails_that_lead_to_their_figures(built):
    gallery = (built.path / "figures/README.md").read_text("utf-8")
    sheet = gallery.partition("\n## ")[0]
    thumbnails = re.findall(r'<a href="(.*?)#(.*?)"><img src="(.*?)"', sheet)
    assert len(thumbnails) == len(figures())
    for article, anchor, image in thumbnails:
        section = (built.path / "figures" / article).read_text("utf-8").partition(f'id="{anchor}"')
        assert re.search(r'<img src="(.*?)"', section[2])[1] == image.partition("/")[2]


def test_snakemakes_lint_asks_only_for_conda(built):
    """Jobs run in the environment that started Snakemake, so no rule names one."""
    titles = set(re.findall(r"^    \* (.*):$", built.run("--lint").stderr, re.M))
    assert titles == {"Specify a conda environment or container for each rule."}


def test_every_count_of_claims_leaves_out_the_consistency_checks(built):
    table = pd.read_csv(built.path / "results/audit/claims.csv")
    counts = table.verdict[table.evidence != "consistency"].value_counts()
    assert f"Claims judged: {counts.sum()} (" in built.said
    for page in ("README.md", "figures/README.md", "results/audit/report.html"):
        text = (built.path / page).read_text("utf-8")
        assert f"{counts.sum()} claims" in text
        assert all(f"{count} {verdict}" in text for verdict, count in counts.items())


def test_the_readme_is_short_and_names_each_paper(built):
    readme = (built.path / "README.md").read_text("utf-8")
    assert len(readme.split()) <= 700
    assert all(f"[{paper.title}](figures/{name}/" in readme for name, paper in papers().items())
    assert (built.path / re.search(r"\]\((\S+\.png)\)", readme)[1]).is_file()


def test_coverage_names_every_claim_and_leaves_no_item_unexplained(built):
    claims, items = (
        pd.read_csv(built.path / f"results/audit/{x}.csv") for x in ("claims", "coverage")
    )
    assert set(items.claims.dropna().str.split().explode()) == set(claims.id)
    assert (items.claims.isna() != items.reason.isna()).all()


@pytest.mark.parametrize("paper", ["", "schmidt"])
def test_a_page_is_self_contained_and_shows_no_id(built, paper):
    page = (built.path / "results/audit" / paper / "report.html").read_text("utf-8")
    shown = figures(paper) if paper else figures()
    assert page.count("data:image/png") == page.count("data:text/csv") == len(shown)
    anchors = re.findall(r' id="([^"]+)"', page)
    assert len(anchors) == len(set(anchors))
    links = re.findall(r'(?:src|href)="(?!data:|file:)([^"]*)"', page)
    assert links and all(link.startswith("#") and link[1:] in anchors for link in links)
    assert " &lt; 0" in page and " < 0" not in page and "edited by the user" not in page
    words = set(re.findall(r"\w+", re.sub(r"<[^>]*>", " ", page)))
    ids = pd.read_csv(built.path / "results/audit/claims.csv").id
    names = {name.partition(".")[2] for name in ids}
    assert not {name for name in names & words if "_" in name}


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
    opening = page[page.index("<body>") : page.index("<img")]
    assert "<code>sigma</code>" in opening and "edited by the user" in page
    changed = set(re.findall(r'href="#(schmidt\.\w+)"', opening))
    assert changed == set(re.findall(r"\((schmidt\.\w+)\)", copy.said)) != set()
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
