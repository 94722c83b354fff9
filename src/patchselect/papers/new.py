"""Writing a small working paper for an author to start from."""

from pathlib import Path
from string import Template

from patchselect.core._output import write_all
from patchselect.core._sources import PAPER_FOLDERS
from patchselect.core.errors import InputError
from patchselect.papers.catalogue import require_plain_name
from patchselect.papers.checks import require_free_name

_TEMPLATE = Path(__file__).with_name("_template")


def write_paper(name: str) -> list[Path]:
    """Write papers/<name>/ in the current folder, and return its files."""
    folder = Path("papers", name)
    if folder.name != name:
        raise InputError(f"{name!r} is not a folder's name; use letters, digits and _")
    require_plain_name(folder)
    require_free_name(name)
    for root in ("papers", *PAPER_FOLDERS):
        if Path(root, name).exists():
            raise InputError(f"{Path(root, name)} exists already; choose another name")
    names = {"paper": name, "title": name.replace("_", " ").title()}
    files = {
        folder / file.relative_to(_TEMPLATE).with_suffix(""): Template(file.read_text("utf-8"))
        for file in sorted(_TEMPLATE.rglob("*.in"))
    }
    write_all({path: template.substitute(names) for path, template in files.items()})
    return list(files)
