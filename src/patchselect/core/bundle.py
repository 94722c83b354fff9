"""Where the pipeline's own files are: inside the installed package, or in the checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
ROOT = _PACKAGE / "_bundle" if (_PACKAGE / "_bundle").is_dir() else _PACKAGE.parents[1]
SNAKEFILE = str(ROOT / "Snakefile")  # for the `module` directive of another workflow
GUIDE = Path("docs/how-to/compare-with-the-paper.md")  # within ROOT; `init` copies it
