"""Content hashes of code, blind to comments, docstrings, layout and file times.

Snakemake does not see an edit to an imported module, and numba does not see an edit to a callee
in another file. Both are keyed on these hashes instead.
"""

import ast
import hashlib
import json
import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from patchselect.errors import InputError
from patchselect.files.output import write_if_changed

PACKAGE = Path(__file__).parent
_DOCUMENTED = (ast.Module, ast.ClassDef, ast.FunctionDef)

Name = tuple[str, ...]  # a dotted name, split at its dots


def digest(content: bytes) -> str:
    """Return a short hash."""
    return hashlib.sha256(content).hexdigest()[:20]


# What has been remembered is parsed again if this file or Python changes.
_PARSER = digest(Path(__file__).read_bytes() + sys.version.encode())


class Parsed(NamedTuple):
    """What a source file's syntax tree says."""

    code: str  # a hash of the tree
    imports: list[str]  # dotted names; those that start with dots are relative
    names: list[str]  # defined or imported at the top level


class Fingerprints:
    """Hashes of import closures. The file `memo` spares later processes the parsing."""

    def __init__(self, memo: Path) -> None:
        self._memo = memo
        self._remembered: dict[str, Any] = {}  # by the hash of a file's text
        self._parsed: dict[Path, Parsed] = {}
        self._imported = cache(self._find_imported)
        self._module_files = cache(_module_files)
        with suppress(OSError, ValueError):
            self._remembered = json.loads(memo.read_text())

    def remember(self) -> None:
        """Store what has been parsed, if that is possible."""
        with suppress(OSError):
            write_if_changed(self._memo, json.dumps(self._remembered))

    def of(self, *files: Path) -> str:
        """Hash the files and every module of this package that they import, however deep."""
        parts = (
            f"{file.parent.name}/{file.name} {self.parse(file).code}"
            for file in self.closure(*files)
        )
        return digest(" ".join(sorted(parts)).encode())

    def closure(self, *files: Path) -> set[Path]:
        """Return the files with all that they import from this package."""
        found, waiting = set(files), list(files)
        while waiting:
            new = self._imported(waiting.pop()) - found
            found |= new
            waiting += new
        return found

    def parse(self, file: Path) -> Parsed:
        """Return what a file says, parsing it only if its text is new."""
        if file not in self._parsed:
            source = file.read_bytes()
            key = digest(source + _PARSER.encode())
            if key not in self._remembered:
                self._remembered[key] = _parse(source, file)
            self._parsed[file] = Parsed(*self._remembered[key])
        return self._parsed[file]

    def _find_imported(self, file: Path) -> set[Path]:
        # Importing the file itself runs the __init__.py of each package that holds it.
        names = ["." + file.stem, *self.parse(file).imports]
        modules = {module for name in names for module in self._modules_run(_absolute(name, file))}
        return {path for module in modules for path in self._module_files(module)}

    def _modules_run(self, name: Name) -> Iterator[Name]:
        """Yield the names in this package that an import passes through."""
        if name[:1] != (PACKAGE.name,):
            return
        if len(name) > 1 and not self._is_module(name[1]):
            # A name such as `solve`, which patchselect/__init__.py loads on first use.
            if name[1] in ("fit", "Fit", "*"):
                yield (PACKAGE.name, "census")
            name = (PACKAGE.name, "community")
        for depth in range(1, len(name) + 1):
            yield name[:depth]

    def _is_module(self, name: str) -> bool:
        """Return whether the top level has a module or a folder of this name."""
        return bool(self._module_files((PACKAGE.name, name))) or (PACKAGE / name).is_dir()


def _parse(source: bytes, file: Path) -> Parsed:
    try:
        tree = ast.parse(source, file)
    except SyntaxError as error:
        raise InputError(f"{file}, line {error.lineno}: {error.msg}") from None
    for node in ast.walk(tree):
        if isinstance(node, _DOCUMENTED) and ast.get_docstring(node) is not None:
            del node.body[0]
        elif isinstance(node, ast.If) and ast.unparse(node.test).endswith("TYPE_CHECKING"):
            node.body = []
    imports = {name for node in ast.walk(tree) for name in _imports(node)}
    names = [name for statement in tree.body for name in _defined(statement)]
    return Parsed(digest(ast.dump(tree).encode()), sorted(imports), names)


def _imports(node: ast.AST) -> Iterator[str]:
    """Yield the names that a node imports. "module.*" stands for any name in a module."""
    if isinstance(node, ast.Import):
        for alias in node.names:
            yield alias.name
            if alias.asname is None or "." not in alias.name:  # it binds the top level
                yield alias.name.partition(".")[0] + ".*"
    elif isinstance(node, ast.ImportFrom):
        stem = "." * node.level + (f"{node.module}." if node.module else "")
        yield from (stem + alias.name for alias in node.names)
    elif isinstance(node, ast.Call) and node.args and isinstance(node.args[0], ast.Constant):
        called = getattr(node.func, "id", getattr(node.func, "attr", ""))
        if called in ("import_module", "__import__"):
            yield str(node.args[0].value) + ".*"


def _defined(statement: ast.stmt) -> list[str]:
    """Return the names that a statement binds by `def`, `from ... import` or `=`."""
    if isinstance(statement, ast.FunctionDef):
        return [statement.name]
    if isinstance(statement, ast.ImportFrom):
        return [alias.asname or alias.name for alias in statement.names]
    targets = statement.targets if isinstance(statement, ast.Assign) else []
    return [target.id for target in targets if isinstance(target, ast.Name)]


def _absolute(name: str, importer: Path) -> Name:
    """Return the name that `importer` means, or () if it is relative to another package."""
    parts = tuple(name.lstrip(".").split("."))
    level = len(name) - len(name.lstrip("."))
    if level == 0:
        return parts
    base = importer.parts[:-level]
    if base[: len(PACKAGE.parts)] != PACKAGE.parts:
        return ()
    return base[len(PACKAGE.parts) - 1 :] + parts


def _module_files(module: Name) -> list[Path]:
    """Return the file of a module or a package. A name defined inside a module has none."""
    stem = "/".join([str(PACKAGE), *module[1:]])  # text, as a Path is slow to make
    candidates = (f"{stem}/__init__.py", f"{stem}.py")
    return [Path(file) for file in candidates if os.path.isfile(file)]  # noqa: PTH113
