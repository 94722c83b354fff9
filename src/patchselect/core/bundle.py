"""Where the workflow and the papers are: inside the installed package, or in the checkout."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]
ROOT = PACKAGE / "_bundle" if (PACKAGE / "_bundle").is_dir() else PACKAGE.parents[1]
SNAKEFILE = str(ROOT / "Snakefile")  # for the `module` directive of another workflow
GUIDE = Path("docs/how-to/compare-with-the-paper.md")  # within ROOT; `init` copies it

# The search path of the package patchselect.papers. Earlier folders take precedence.
PAPER_FOLDERS = [str(ROOT / "papers"), str(PACKAGE / "papers")]
