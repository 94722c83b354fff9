"""Content hashes of code, blind to comments, layout and file times.

Snakemake does not see an edit to an imported module, and numba does not see an edit to a callee
in another file. Both are keyed on these hashes instead.
"""

import ast
import hashlib
from collections.abc import Iterator
from pathlib import Path

PACKAGE = Path(__file__).parent

Memo = dict[str, tuple[str, list[str]]]


def digest(content: bytes) -> str:
    """Return a short hash."""
    return hashlib.sha256(content).hexdigest()[:20]


class Fingerprints:
    """Hashes of import closures. `memo` maps a source's bytes to its parse, and may be stored."""

    def __init__(self, memo: Memo | None = None) -> None:
        self.memo: Memo = memo or {}
        self._read: dict[Path, tuple[str, set[Path]]] = {}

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
            key = digest(source)
            if key not in self.memo:
                tree = ast.parse(source, file)
                self.memo[key] = digest(ast.dump(tree).encode()), sorted(set(_imports(tree)))
            code, modules = self.memo[key]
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
