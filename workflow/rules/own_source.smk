# A checkout that has been copied, or is run with another's environment, would import the other
# folder's src/. This check comes before any import that may differ between the two.

import filecmp
import os
import sys
from pathlib import Path

import patchselect

ROOT = Path(str(workflow.current_basedir)).resolve().parents[1]


def require_own_source(checkout):
    own, imported = checkout / "src/patchselect", Path(patchselect.__file__).resolve().parent
    if not (own / "__init__.py").exists() or own.resolve() == imported:
        return
    is_installed = (imported / "_bundle").is_dir()
    names = [file.relative_to(own) for file in own.rglob("*.py")]
    if not is_installed or filecmp.cmpfiles(own, imported, names, shallow=False)[1:] != ([], []):
        print(
            f"Error: Python imports patchselect from {imported}, so this build would ignore "
            f"{own}/. Run `make` in {checkout}, and then use its .venv/bin/snakemake; or run "
            "`pip install --editable .` there.",
            file=sys.stderr,
            flush=True,
        )
        os._exit(2)


require_own_source(ROOT)
require_own_source(Path.cwd())
