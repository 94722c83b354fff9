# Load and validate the config, and bring the jobs' spec files up to date.

from patchselect.errors import InputError, suggest
from patchselect.files.documents import read_yaml
from patchselect.papers.catalogue import papers
from patchselect.pipeline import config as settings
from patchselect.pipeline.lock import hold_lock
from patchselect.pipeline.plan import Plan


include: "jobs.smk"


ROOT = Path(workflow.basedir)
ENVIRONMENT = str(ROOT / "environment.yml")
PAPERS = papers()

try:
    # Snakemake has read --configfile already, but its reader lets a duplicate key pass.
    layers = settings.folder_layers(ROOT / "config", Path("config"))
    layers += [(file, read_yaml(Path(file))) for file in workflow.config_settings.configfiles]
    layers += [("--config", workflow.config_settings.config or {})]
    PLAN = Plan(settings.load(layers), ROOT / "scripts")
    if workflow.is_main_process:
        LOCK = hold_lock(Path("results"))
        PLAN.write_specs()
except (InputError, OSError) as error:
    stop(error)


wildcard_constraints:
    paper="|".join(PAPERS),
    section=r"\w+",
    figure=r"\w+",


def compiled_models(wildcards):
    """Not ancient(): Snakemake then skips a job's own checks whenever the compile job reruns."""
    return [f"results/.compiled/{model}" for model in PLAN.models(wildcards.paper)]


def figure_run(wildcards):
    figures = PAPERS[wildcards.paper].figures
    if wildcards.figure not in figures:
        stop(f"{wildcards.paper} has no {wildcards.figure}; {suggest(wildcards.figure, figures)}")
    return f"results/{wildcards.paper}/{figures[wildcards.figure].section}/run.npz"


def paper_runs(paper):
    return [f"results/{paper}/{section}/run.npz" for section in PAPERS[paper].sections]


def figure_files(figures):
    """Ask for the intermediates too: a fresh clone has the PNGs, which alone would look done."""
    patterns = [
        "results/{paper}/{section}/run.npz",
        "results/{paper}/{figure}/summary.csv",
        "figures/{paper}/{figure}.png",
        "figures/{paper}/{figure}.pdf",
    ]
    return [
        pattern.format(paper=paper, figure=figure, section=PAPERS[paper].figures[figure].section)
        for paper, figure in figures
        for pattern in patterns
    ]


def caption(wildcards):
    drawing = PAPERS[wildcards.paper].figures.get(wildcards.figure)
    return drawing.caption if drawing else ""
