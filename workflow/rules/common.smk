# Find the papers, load and validate the config, and define what the rules share.

import os
from functools import cache

from patchselect.comparison.supplied import image_hashes, points_hash, scan
from patchselect.audit._recorded import recorded_file
from patchselect.core._sources import PACKAGE
from patchselect.core._code_hash import CodeHashes
from patchselect.core.errors import suggest
from patchselect.papers.catalogue import figures, paper_file, papers, search_first
from patchselect.papers.checks import require_buildable
from patchselect.pipeline import config as settings
from patchselect.pipeline import environment, preloader, variations
from patchselect.pipeline.closing import build_summary
from patchselect.pipeline.lock import take_lock
from patchselect.pipeline.receipts import file_hash
from patchselect.pipeline.stage_names import StageNames
from patchselect.core._versions import COMPUTING, DRAWING, TABULATING, versions

IS_IMPORTED = Path(str(workflow.main_snakefile)).resolve() != ROOT / "Snakefile"
IN_CHECKOUT = ROOT == Path.cwd() and Path("codecheck.yml").exists() and not IS_IMPORTED
PREFIX = Path(STAMP_FILE).parents[2]
PUBLISHED = PREFIX / "published"
SAVED_CONFIG = Path("results/.receipts/config.json")
CODE = CodeHashes(Path(STAMP_FILE).with_name("parsed.json"))
STAGE_NAMES = StageNames(workflow)

try:
    if IS_IMPORTED:
        search_first(ROOT / "papers")
        layers = settings.module_layers(ROOT, config)
    elif is_cluster_job():  # config/ may have been edited since the build began
        search_first(Path("papers"), ROOT / "papers")
        layers = [(SAVED_CONFIG, json.loads(SAVED_CONFIG.read_text()))]
    else:
        environment.collect_garbage_rarely()
        search_first(Path("papers"), ROOT / "papers")
        # Snakemake has read --configfile already, but its reader lets a duplicate key pass.
        given = workflow.config_settings
        layers = settings.build_layers(ROOT, Path(), map(Path, given.configfiles))
        layers += [("--config", given.config or {})]
    require_buildable(CODE)
    CONFIG = settings.load(layers)
except (InputError, OSError) as error:
    stop(error)

if is_cluster_job():
    os.environ.pop(preloader.ADDRESS_VARIABLE, None)
else:
    environment.export_for_jobs(ROOT, STAMP.written_at)
    for note in [] if IS_IMPORTED else settings.overrides(layers, CONFIG):
        logger.warning(note)


onstart:
    global LOCK
    try:
        LOCK = take_lock(Path("results"))
        settings.save_edits(CONFIG, SAVED_CONFIG)
    except (InputError, OSError) as error:
        stop(error)
    os.environ[environment.BUILD] = str(Path.cwd())
    CODE.save()
    preloader.start()


onsuccess:
    logger.info("\n".join(build_summary(PLANNED, STAMP.written_at / 1e9)), extra={"summary": True})


wildcard_constraints:
    paper="|".join(papers()),
    section=r"\w+",
    figure=r"\w+",


def figure_of(wildcards):
    known = papers()[wildcards.paper].figures
    if wildcards.figure not in known:
        stop(f"{wildcards.paper} has no {wildcards.figure}; {suggest(wildcards.figure, known)}")
    return known[wildcards.figure]


def section_of(wildcards):
    return papers()[wildcards.paper].sections[wildcards.section]


def parameters(folder):
    """Return the validated values of a figure's or a section's parameters."""
    return CONFIG[folder.paper][folder.section.name].model_dump(mode="json")


def code_hash(script, *sources):
    """Hash a script and the papers' files that it loads, with their imports and data files."""
    return CODE.of(ROOT / script, *sources)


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
    return {name: papers()[name].describe() for name in chosen}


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


def summary_files(chosen):
    return figure_files(chosen, "results/{}/{}/summary.csv")


def data_files(chosen):
    return figure_files(chosen, "figures/{}/{}.csv")


@cache
def supplied():
    """Return the user's files in published/.

    Call this only for a target that needs it, so that a misnamed file does not stop other targets.
    """
    try:
        found = scan(PUBLISHED)
    except InputError as error:
        stop(error)
    for note in [] if is_cluster_job() else found.skipped:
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


def simulation_stamp(section):
    """Return the input function for a simulation's stamp.

    Command-line options for the rule `simulate` apply to the simulation too, and so does forcing
    its paper or one of its figures.
    """
    name = f"simulate_{section.target}"
    drawings = [figure.target for figure in figures(section.paper) if figure.section == section]
    STAGE_NAMES.share_settings("simulate", name)

    def is_forced(wildcards):
        STAGE_NAMES.share_until_and_omit("simulate", name)  # the DAG does not exist until now
        return STAGE_NAMES.is_forced(["simulate", section.paper, *drawings])

    return stamp(name, is_forced)


def refuse_target(wildcards):
    known = ["published", "readings", "robustness", *TARGETS]
    stop(f"no target {wildcards.word!r}; {suggest(wildcards.word, known)}")
