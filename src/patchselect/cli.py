"""The `patchselect` command. Each subcommand imports what it needs, so that --help is quick."""

import json
import logging
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from patchselect.core._sources import GUIDE, ROOT, SERIES_NAMES
from patchselect.core.errors import ConvergenceError, InputError
from patchselect.pipeline.environment import ensure_writable_caches, require_unix

FAILED, BAD_INPUT, UNSTABLE, INTERRUPTED = 1, 2, 3, 130

_PATH = click.Path(path_type=Path)
_FORWARD_UNKNOWN_OPTIONS = {"ignore_unknown_options": True}


class _Commands(click.Group):
    """Reports an expected error as one line and an exit code, with no traceback."""

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except (InputError, ConvergenceError, OSError, MemoryError) as error:
            click.echo(f"Error: {str(error) or 'out of memory'}", err=True)
            sys.exit(BAD_INPUT if isinstance(error, InputError) else FAILED)
        except KeyboardInterrupt:
            click.echo("Interrupted. Run the same command to resume.", err=True)
            sys.exit(INTERRUPTED)


def _cores(context: click.Context, parameter: click.Parameter, value: str) -> str:
    return value if value == "all" else str(click.IntRange(min=1)(value, parameter, context))


def _runs_snakemake(command: Callable[..., None]) -> Callable[..., None]:
    """Add the options of a subcommand that starts Snakemake."""
    cores = click.option(
        "--cores",
        "-c",
        default="all",
        callback=_cores,
        metavar="N",
        help="Number of CPU cores to use. Default: all.",
    )
    profile = click.option("--profile", help="`slurm`, or the folder of a Snakemake profile.")
    passed_on = click.argument("snakemake_args", nargs=-1, type=click.UNPROCESSED)
    return cores(profile(passed_on(command)))


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="patchselect", message="%(package)s %(version)s")
def main() -> None:
    """Habitat selection in varying environments.

    \b
    Examples:
      patchselect init
      patchselect solve examples/community.yaml --out out
      patchselect sweep examples/community.yaml --cores 4
      patchselect fit examples/census.csv --isolated --out fitted
      patchselect reproduce --cores 8
      patchselect explore coess_fig3
      patchselect new smith

    \b
    Exit codes: 0 success, 1 a computation or write failed, 2 bad input,
    3 the only solution is ecologically unstable, 130 interrupted.
    """
    os.environ["MPLBACKEND"] = "agg"  # a notebook's backend may not be installed here
    ensure_writable_caches()
    logger = logging.getLogger("patchselect")
    logger.handlers = [logging.StreamHandler()]
    logger.setLevel(logging.INFO)
    if hasattr(sys.stdout, "reconfigure"):
        # A user's names may contain characters that the terminal cannot encode.
        sys.stdout.reconfigure(errors="backslashreplace")


@main.command()
@click.argument("scenario", type=_PATH)
@click.option(
    "--out", "-o", type=_PATH, help="Folder for result.csv, .json, .png and, for a raster, .tif."
)
def solve(scenario: Path, out: Path | None) -> None:
    """Solve a scenario and print the result.

    \b
    Example:
      patchselect solve examples/community.yaml --out out
    """
    from patchselect.scenario.progress import shown_on_terminal
    from patchselect.scenario.results import solve_file

    with shown_on_terminal():
        outcome, written = solve_file(scenario, out)
    click.echo(outcome.text)
    if out:
        *others, last = (file.name for file in written)
        click.echo(f"\nWrote {', '.join(others)} and {last} in {out}", err=True)
    if outcome.warning:
        click.echo(f"Warning: this solution is {outcome.warning}", err=True)
        sys.exit(UNSTABLE)


def _conditions(
    context: click.Context, parameter: click.Parameter, pairs: tuple[str, ...]
) -> dict[str, list[str]]:
    """Gather the values that each --where gives for its column."""
    conditions: dict[str, list[str]] = {}
    for pair in pairs:
        column, equals, value = pair.partition("=")
        if not (column and equals):
            raise click.BadParameter(f"found {pair!r}; write COLUMN=VALUE, as in species=teal")
        conditions.setdefault(column.strip(), []).append(value)
    return conditions


@main.command()
@click.argument("figure", required=False)
@click.option(
    "--port", type=click.IntRange(1, 65535), help="Port for the page. Default: any free port."
)
@click.option("--browser/--no-browser", default=True, help="Whether to open the page in a browser.")
def explore(figure: str | None, port: int | None, browser: bool) -> None:
    """Open a local page on which to change a figure's parameters and watch it redraw.

    \b
    Example:
      patchselect explore coess_fig3
    """
    from patchselect.explore.server import serve

    serve(figure, port, open_browser=browser)
    sys.exit(INTERRUPTED)


@main.command()
@click.argument("census", type=_PATH)
@click.option(
    "--out",
    "-o",
    type=_PATH,
    help="Folder for result.csv, result.png, and scenario.yaml with its tables.",
)
@click.option(
    "--isolated", is_flag=True, help="Declare that individuals do not move between patches."
)
@click.option(
    "--growth", metavar="COLUMN|FILE", help="Measured local growth, as ln(lambda) per unit of time."
)
@click.option("--time", metavar="COLUMN", help="Column of times. Default: time, year or date.")
@click.option(
    "--patch",
    metavar="COLUMN",
    help="Column of patch names. Default: patch, site or plot, or else one column per patch.",
)
@click.option("--count", metavar="COLUMN", help="Column of counts. Default: count or abundance.")
@click.option("--area", metavar="COLUMN|FILE", help="The area of each patch.")
@click.option("--log", is_flag=True, help="The counts are natural logarithms.")
@click.option(
    "--where",
    metavar="COLUMN=VALUE",
    multiple=True,
    callback=_conditions,
    help="Keep only the rows with this value. Can be repeated.",
)
@click.option(
    "--combine",
    type=click.Choice(["mean", "max", "sum"]),
    help="How to combine several visits to a patch in one period into one count.",
)
@click.option("--effort", metavar="COLUMN", help="Survey effort, by which each count is divided.")
@click.option(
    "--missing", metavar="CODE", multiple=True, help="A code for missing values, such as -999."
)
@click.option(
    "--seed",
    type=click.IntRange(min=0),
    default=0,
    help="Random seed for the intervals. Default: 0.",
)
def fit(census: Path, out: Path | None, **options: Any) -> None:
    """Estimate one species' evolutionarily stable strategy (ESS) from counts in several patches.

    CENSUS is a table of counts through time. The result has 95% intervals. Counts alone identify
    the model only if the patches are isolated, so give either --isolated or --growth.

    \b
    Examples:
      patchselect fit examples/census.csv --isolated --out fitted
      patchselect fit survey.csv --isolated --where species=teal --combine mean
    """
    from patchselect.census import fit
    from patchselect.census.result import FILES
    from patchselect.core.results import presentation
    from patchselect.scenario.results import checked_output_paths

    if out:
        inputs = [census, *(Path(options[name]) for name in ("area", "growth") if options[name])]
        checked_output_paths(out, FILES, inputs)
    found = fit(census, **options)
    if out:
        found.write(out)
    click.echo(presentation(found).text)
    if out:
        click.echo(f"\nWrote {', '.join(FILES)} in {out}", err=True)


@main.command(context_settings=_FORWARD_UNKNOWN_OPTIONS)
@click.argument("scenario", type=_PATH)
@click.option("--out", "-o", type=_PATH, help="Folder for the results. Default: SCENARIO-sweep.")
@click.option("--chunk-size", type=click.IntRange(min=1), help="Number of grid points per job.")
@click.option(
    "--dry-run",
    "--dryrun",
    "-n",
    is_flag=True,
    help="Show how many jobs remain, without running them.",
)
@_runs_snakemake
def sweep(
    scenario: Path,
    out: Path | None,
    chunk_size: int | None,
    dry_run: bool,
    cores: str,
    profile: str | None,
    snakemake_args: tuple[str, ...],
) -> None:
    """Solve a scenario over the grid in its `sweep:` key.

    Writes sweep.csv, sweep.json and sweep.png. After an interruption, the same command resumes.

    \b
    Examples:
      patchselect sweep examples/community.yaml --cores 4
      patchselect sweep examples/community.yaml --profile slurm
    """
    require_unix()
    from patchselect.pipeline import launch, lock
    from patchselect.scenario.sweep import WORK, chunk_files, make_plan, save_plan

    out = out or Path(f"{scenario.stem}-sweep")
    plan = make_plan(scenario, out, chunk_size)
    chunks = chunk_files(plan)
    if dry_run:
        left = sum(not (out / chunk).exists() for chunk in chunks)
        click.echo(f"Dry run: {plan['points']} points, with {left} of {len(chunks)} jobs to run.")
        return
    with lock.take_lock(out / WORK):
        save_plan(plan, out)
        if launch.snakemake("workflow/sweep.smk", out, cores, profile, snakemake_args):
            sys.exit(FAILED)
    _report_sweep(out, chunks[0].parent)


def _report_sweep(out: Path, plan_folder: Path) -> None:
    from patchselect.pipeline.receipts import Receipt

    # Extra Snakemake arguments can stop it early, leaving the files of an earlier sweep in place.
    gathered = Receipt.read(out / plan_folder.parent / "receipts/gather.json")
    if not (gathered and str(plan_folder / "plan.json") in gathered.inputs):
        click.echo("The sweep's results have not been gathered yet.")
        return
    summary = json.loads((out / "sweep.json").read_text(encoding="utf-8"))
    solved = summary["points"] - summary["failed"]
    click.echo(f"Solved {solved} of {summary['points']} points; see {out / 'sweep.csv'}")
    for problem in summary["problems"][:5]:
        click.echo(", ".join(f"{key}: {value}" for key, value in problem.items()), err=True)
    if summary["failed"]:
        sys.exit(FAILED)
    if summary["problems"]:
        sys.exit(UNSTABLE)


@main.command(context_settings=_FORWARD_UNKNOWN_OPTIONS)
@click.option(
    "--configfile", multiple=True, type=_PATH, help="A YAML file whose values override config/."
)
@click.option(
    "--directory",
    "-d",
    type=_PATH,
    default=".",
    help="The build folder. Default: the current folder.",
)
@_runs_snakemake
def reproduce(
    configfile: tuple[Path, ...],
    directory: Path,
    cores: str,
    profile: str | None,
    snakemake_args: tuple[str, ...],
) -> None:
    """Build the figures and the audit.

    Values in the build folder's config/ override the defaults, and the papers in its papers/ are
    built too. Other arguments go to Snakemake.

    \b
    Examples:
      patchselect reproduce --cores 8
      patchselect reproduce schmidt_fig3 --configfile mine.yaml
    """
    require_unix()
    from patchselect.pipeline import launch

    launch.require_targets_first(snakemake_args)
    overrides = launch.clean_overrides(configfile, directory) if configfile else []
    sys.exit(
        launch.snakemake("Snakefile", directory, cores, profile, [*snakemake_args, *overrides])
    )


@main.command()
@click.argument("paper")
def new(paper: str) -> None:
    """Start a paper of your own in papers/PAPER/, with one figure and one claim.

    \b
    Example:
      patchselect new smith
      patchselect reproduce audit_smith
    """
    from patchselect.papers.new import write_paper

    for file in write_paper(paper):
        click.echo(f"Wrote {file}")
    click.echo(f"Build it with `patchselect reproduce {paper}_fig1`, or `audit_{paper}`.")


@main.command()
@click.option(
    "--reset-config",
    is_flag=True,
    help="Restore the default values in config/, and write nothing else.",
)
def init(reset_config: bool) -> None:
    """Write the config, the examples and a guide to published/ in the current folder.

    The config includes that of your own papers in papers/. Existing files are not overwritten.
    """
    from patchselect.core._output import write, write_all
    from patchselect.papers.catalogue import search_first
    from patchselect.pipeline.config import default_files

    search_first(Path("papers"))
    if reset_config:
        write_all(default_files())
        return
    examples = (file for file in (ROOT / "examples").rglob("*.*") if file.suffix != ".pyc")
    shipped = [ROOT / "config/README.md", *sorted(examples)]
    copies = {source.relative_to(ROOT): source.read_bytes() for source in shipped}
    guide = ((ROOT / page).read_bytes() for page in (GUIDE, SERIES_NAMES))
    copies[Path("published/README.md")] = b"\n".join(guide)
    for target, content in (default_files() | copies).items():
        click.echo(f"{'Kept ' if target.exists() else 'Wrote'} {target}")
        if not target.exists():
            write(target, content)
