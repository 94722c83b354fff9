# Load and validate the config, and plan the jobs.

from functools import partial
from pathlib import Path

from patchselect.core.errors import InputError, suggest
from patchselect.core.code_hash import Fingerprints
from patchselect.papers.catalogue import figures, papers
from patchselect.pipeline import config as settings
from patchselect.pipeline import preloader
from patchselect.pipeline.closing import closing_words
from patchselect.pipeline.console import show_progress
from patchselect.pipeline.environment import command
from patchselect.pipeline.garbage import collect_rarely
from patchselect.pipeline.plan import Plan
from patchselect.pipeline.steering import Steering, end_without_delay, spare_pandas, stop

ROOT = Path(str(workflow.current_basedir)).resolve().parents[1]
STEERING = Steering(workflow, "results/.jobs")
IN_CHECKOUT = ROOT == Path.cwd() and Path("codecheck.yml").exists() and not STEERING.is_imported
CODE = Fingerprints(STEERING.folder / "parsed.json")

if not STEERING.is_imported:
    collect_rarely()
    spare_pandas()

try:
    if STEERING.is_imported:
        layers = settings.module_layers(ROOT, config)
    else:
        # Snakemake has read --configfile already, but its reader lets a duplicate key pass.
        layers = settings.build_layers(
            ROOT, Path(), map(Path, workflow.config_settings.configfiles)
        )
        layers += [("--config", workflow.config_settings.config or {})]
        show_progress(workflow, partial(closing_words, STEERING))
    PLAN = Plan(settings.load(layers), CODE, Path(STEERING.locate("published/")))
except (InputError, OSError) as error:
    stop(error)


onstart:
    CODE.remember()
    if STEERING.runs_jobs_here and not STEERING.is_imported:
        preloader.start()


onsuccess:
    if not STEERING.is_imported:
        end_without_delay()


wildcard_constraints:
    paper="|".join(papers()),
    section=r"\w+",
    figure=r"\w+",


def planned(job_of, forced_by=lambda wildcards: []):
    """Return an input function that has a rule's jobs run when they are out of date."""

    def admit(wildcards):
        try:
            return STEERING.admit(job_of(wildcards), forced_by(wildcards))
        except InputError as error:
            stop(error)

    return admit


def planned_simulation(section):
    """Plan a simulation, which -R also forces through its paper or a figure that draws it."""
    drawings = [figure.target for figure in figures(section.paper) if figure.section == section]

    def job_of(wildcards):
        STEERING.share_stops("simulate", f"simulate_{section.target}")
        return PLAN.simulate(section)

    return planned(job_of, lambda wildcards: ["simulate", section.paper, *drawings])


def figure_of(wildcards):
    known = papers()[wildcards.paper].figures
    if wildcards.figure not in known:
        stop(f"{wildcards.paper} has no {wildcards.figure}; {suggest(wildcards.figure, known)}")
    return known[wildcards.figure]


def run_file(folder):
    return f"results/{folder.paper}/{folder.section.name}/run.npz"


def paper_runs(wildcards):
    return [run_file(section) for section in papers()[wildcards.paper].sections.values()]


def compiled_models(section):
    """These are plain inputs. With ancient(), a job's own checks are skipped if `compile` reruns."""
    return [f"results/.compiled/{model}" for model in PLAN.models(section)]


def figure_files(chosen, pattern="figures/{}/{}.png"):
    return [pattern.format(figure.paper, figure.name) for figure in chosen]


def summary_files(chosen):
    return figure_files(chosen, "results/{}/{}/summary.csv")


def comparison_files(*chosen):
    """Call this only for a target that needs it, so that a misnamed file stops no other."""
    try:
        return figure_files(PLAN.compared(*chosen), "results/.compared/{}/{}.json")
    except InputError as error:
        stop(error)


def published_page(wildcards):
    """Ask for the page if there is something to compare, or an old table to empty."""
    wanted = comparison_files() or Path(STEERING.locate("results/audit/published.csv")).exists()
    return ["results/audit/published.html"] if wanted else []


def refuse_target(wildcards):
    known = ["published", "readings", "robustness", *TARGETS]
    stop(f"no target {wildcards.word!r}; {suggest(wildcards.word, known)}")
