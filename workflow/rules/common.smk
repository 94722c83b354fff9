# What the rules share.

from contextlib import suppress

from snakemake.exceptions import WorkflowError

from patchselect.audit._recorded import OUTCOMES, recorded_file
from patchselect.comparison.supplied import image_hashes, points_hash, scan
from patchselect.core._sources import PACKAGE
from patchselect.core._versions import COMPUTING, DRAWING, TABULATING, versions
from patchselect.papers.catalogue import figures, paper_file, papers
from patchselect.pipeline import variations
from patchselect.pipeline.receipts import file_hash

IN_CHECKOUT = ROOT == Path.cwd() and Path("codecheck.yml").exists() and not IS_IMPORTED
PUBLISHED = PREFIX / "published"


wildcard_constraints:
    paper="|".join(papers()),
    section=r"\w+",
    figure=r"\w+",


def has_rule(name):
    with suppress(AttributeError, WorkflowError):
        return bool(getattr(rules, name))
    return False


def figure_of(wildcards):
    known = papers()[wildcards.paper].figures
    if wildcards.figure not in known:
        stop(f"{wildcards.paper} has no {wildcards.figure}; {suggest(wildcards.figure, known)}")
    return known[wildcards.figure]


def section_of(wildcards):
    return papers()[wildcards.paper].sections[wildcards.section]


def parameters(folder):
    """Return the validated values of a figure's or a section's parameters."""
    return final_config()[folder.paper][folder.section.name].model_dump(mode="json")


def edited_figures(wildcards):
    sections = {each.target: final_config()[each.paper][each.section.name] for each in figures()}
    return [name for name, section in sections.items() if section.edited()]


def declared_inputs(folder):
    with stopping_on_error():
        return folder.inputs


def code_hash(script, *sources):
    """Hash a script and the papers' files that it loads, with their imports and data files."""
    return hash_of(ROOT / script, *sources)


def sources(folder, *stages):
    """Return the files of a figure or section for these stages, with its params.py."""
    present = [folder.file(stage) for stage in stages if folder.has(stage)]
    return [*present, folder.section.file("params")]


def parameter_sources(*chosen):
    return [file for paper in chosen for file in papers()[paper].files("params")]


def claim_sources(paper):
    """Return the files that judging a paper's claims loads."""
    contents = filter(None, [paper_file(paper, "contents"), paper_file(paper, "conclusions")])
    return [*papers()[paper].files("claims"), *parameter_sources(paper), *contents]


def describe_papers(*chosen):
    """Describe papers for the reports, with a hash of the README whose text they include."""
    described = {name: papers()[name].describe() for name in chosen}
    return {
        name: about | {"readme_hash": about["readme"] and file_hash(Path(about["readme"]))}
        for name, about in described.items()
    }


def imports(section, module):
    """Return whether a section's simulation imports a module of the library."""
    return PACKAGE / module in CODE.with_imports(section.file("simulate"))


def compiled_models(section):
    models = ("community", "congestion", "forcing", "two_habitat")
    return [
        f"results/.compiled/{name}" for name in models if imports(section, f"{name}/__init__.py")
    ]


def run_file(folder):
    return f"results/{folder.paper}/{folder.section.name}/run.npz"


def paper_runs(wildcards):
    return [run_file(section) for section in papers()[wildcards.paper].sections.values()]


def figure_files(chosen, pattern="figures/{}/{}.png"):
    return [pattern.format(figure.paper, figure.name) for figure in chosen]


def data_files(chosen):
    return figure_files(chosen, "figures/{}/{}.csv")


@cache
def supplied():
    """Return the user's files in published/.

    Call this only for a target that needs it, so that a misnamed file does not stop other targets.
    """
    with stopping_on_error():
        found = scan(PUBLISHED)
    for note in [] if IS_CLUSTER_JOB else found.skipped:
        logger.warning(note)
    return found


def supplied_for(wildcards):
    return supplied().by_figure.get(figure_of(wildcards), [])


def comparison_files(*chosen):
    compared = [figure for figure in figures(*chosen) if figure in supplied().by_figure]
    return figure_files(compared, "results/.compared/{}/{}.json")


def published_page(wildcards):
    """Request the page if there is something to compare, or an old table that must be emptied."""
    wanted = comparison_files() or (PREFIX / "results/audit/published.csv").exists()
    return ["results/audit/published.html"] if wanted else []


def is_audit_forced(wildcards):
    return STAGE_NAMES.is_forced(["audit", f"audit_{wildcards.paper}"])


def simulation_step(section):
    """Return the step of a simulation.

    Command-line options for the rule `simulate` apply to the simulation too, and so does forcing
    its paper or one of its figures.
    """
    name = f"simulate_{section.target}"
    drawings = [figure.target for figure in figures(section.paper) if figure.section == section]
    STAGE_NAMES.share_settings("simulate", name)

    def is_forced(wildcards):
        STAGE_NAMES.share_until_and_omit("simulate", name)  # the DAG does not exist until now
        return STAGE_NAMES.is_forced(["simulate", section.paper, *drawings])

    place = f"{section.paper}/{section.name}"
    return Step(name, place, stage="simulate", figure=section.target, is_forced=is_forced)


@cache
def edits_by_job():
    return variations.variations(final_config()["robustness"]["seeds"].count)


def varied_files(wildcards):
    return ["results/robustness/{}/{}/{}.json".format(*job) for job in edits_by_job()]
