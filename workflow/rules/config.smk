# Find the papers, load and validate the config, and put the validated values in `config`.

from copy import deepcopy
from functools import cache

from snakemake.utils import update_config

from patchselect.papers.catalogue import search_first
from patchselect.papers.checks import require_buildable
from patchselect.pipeline import config as settings

# Another workflow can use this one as a module, which has a name and its own `config`, or include it.
IS_MODULE = bool(__name__)
IS_IMPORTED = Path(str(workflow.main_snakefile)).resolve() != ROOT / "Snakefile"
SAVED_CONFIG = Path("results/.receipts/config.json")


def config_layers():
    """Return the sources of values, the weakest first."""
    if IS_MODULE:
        shipped = settings.folder_layers(ROOT / "config")
        return [*shipped, settings.ours_only(("the module's config", config))]
    if IS_CLUSTER_JOB:  # config/ may have been edited since the build began
        return [(SAVED_CONFIG, json.loads(SAVED_CONFIG.read_text()))]
    # Snakemake has read --configfile already, but its reader lets a duplicate key pass.
    given = workflow.config_settings
    layers = [
        *settings.folder_layers(ROOT / "config", Path("config"), has_others=IS_IMPORTED),
        ("configfile: in the Snakefile", deepcopy(config)),
        *settings.file_layers(map(Path, given.configfiles)),
        ("--config", given.config or {}),
    ]
    return list(map(settings.ours_only, layers)) if IS_IMPORTED else layers


if not IS_IMPORTED:
    environment.collect_garbage_rarely()

with stopping_on_error():
    search_first(*[] if IS_MODULE else [Path("papers")], ROOT / "papers")
    require_buildable(CODE)
    LAYERS = config_layers()
    EARLY_CONFIG = settings.load(LAYERS)

if IS_MODULE:
    config = dict(config)  # it may be the importing workflow's own
for values in settings.users_values(LAYERS):
    update_config(config, values)
config.update(settings.as_plain(EARLY_CONFIG))
AS_LOADED = deepcopy(config)

for note in [] if IS_MODULE or IS_CLUSTER_JOB else settings.overrides(LAYERS, EARLY_CONFIG):
    logger.warning(note)


@cache
def final_config():
    """Return the validated sections. Call it from a function, once the whole Snakefile is read."""
    late = ("configfile: in the Snakefile", settings.changed_since(config, AS_LOADED))
    if IS_CLUSTER_JOB or not late[1]:
        return EARLY_CONFIG
    with stopping_on_error():
        loaded = settings.load([*LAYERS, settings.ours_only(late) if IS_IMPORTED else late])
    config.update(settings.as_plain(loaded))
    return loaded
