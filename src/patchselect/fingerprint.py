"""Content hashes of code, blind to comments, layout and file times.

Snakemake does not see an edit to an imported module, and numba does not see an edit to a callee
in another file. Both are keyed on these hashes instead.
"""

import ast
import hashlib
import json
import sys
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from patchselect.files.output import write_if_changed

PACKAGE = Path(__file__).parent


def digest(content: bytes) -> str:
    """Return a short hash."""
    return hashlib.sha256(content).hexdigest()[:20]


class Fingerprints:
    """Hashes of import closures. The file `memo` spares later processes the parsing."""

    def __init__(self, memo: Path) -> None:
        self._memo, self._parsed = memo, {}
        self._read: dict[Path, tuple[str, set[Path]]] = {}
        with suppress(OSError, ValueError):
            self._parsed = json.loads(memo.read_text())

    def remember(self) -> None:
        """Store what has been parsed, if that is possible."""
        with suppress(OSError):
            write_if_changed(self._memo, json.dumps(self._parsed))

    def of(self, *files: Path) -> str:
        """Hash the files and every module of this package that they import, however deep."""
        hashes = sorted(self._describe(file)[0] for file in self.closure(*files))
        return digest("".join(hashes).encode())

    def closure(self, *files: Path) -> set[Path]:
        """Return the files with all that they import from this package."""
        found, waiting = set(files), list(files)
        while waiting:
            new = self._describe(waiting.pop())[1] - found
            found |= new
            waiting += new
        return found

    def _describe(self, file: Path) -> tuple[str, set[Path]]:
        if file not in self._read:
            source = file.read_bytes()
            key = digest(source + sys.version.encode())
            if key not in self._parsed:
                tree = ast.parse(source, file)
                self._parsed[key] = digest(ast.dump(tree).encode()), sorted(set(_imports(tree)))
            code, modules = self._parsed[key]
            self._read[file] = code, {path for name in modules for path in _files(name)}
        return self._read[file]


def _imports(node: ast.AST) -> Iterator[str]:
    if isinstance(node, ast.Import):
        yield from (alias.name for alias in node.names)
    elif isinstance(node, ast.ImportFrom):
        yield from (f"{node.module}.{alias.name}" for alias in node.names)
    elif not (isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING"):
        for child in ast.iter_child_nodes(node):
            if not isinstance(child, ast.expr):
                yield from _imports(child)


def _files(module: str) -> Iterator[Path]:
    """Yield the files of this package that run when `module` is imported."""
    top, *parts = module.split(".")
    if top == PACKAGE.name:
        for depth in range(1, len(parts) + 1):
            stem = PACKAGE.joinpath(*parts[:depth])
            yield from (f for f in (stem / "__init__.py", stem.with_suffix(".py")) if f.is_file())
