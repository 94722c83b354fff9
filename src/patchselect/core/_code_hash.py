"""Hashes of code and all that it imports, which ignore comments, docstrings and file times.

Snakemake does not notice an edit to an imported module, and numba does not notice an edit to a
called function in another file. So both use these hashes to decide what is out of date.
"""

import ast
import hashlib
import json
import sys
from collections.abc import Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from patchselect.core._imports import LOADED_ON_USE, MOVED
from patchselect.core._output import write_if_changed
from patchselect.core._sources import (
    PACKAGE,
    ROOT,
    Name,
    companions,
    module_file,
    package_of,
    stage_files,
)
from patchselect.core.errors import InputError

_DOCUMENTED = (ast.Module, ast.ClassDef, ast.FunctionDef)


def short_hash(content: bytes) -> str:
    """Return the first 80 bits of the content's SHA-256, in hexadecimal."""
    return hashlib.sha256(content).hexdigest()[:20]


# A cached parse is used only with the same version of this file and of Python.
_PARSER = short_hash(Path(__file__).read_bytes() + sys.version.encode())


class Parsed(NamedTuple):
    """The information extracted from a source file's syntax tree."""

    code: str  # a hash of the tree
    imports: list[str]  # dotted names; those that start with dots are relative
    names: list[str]  # defined or imported at the top level


class CodeHashes:
    """Hashes each file as it was when first read. `cache_file` caches the parsing on disk."""

    def __init__(self, cache_file: Path) -> None:
        self._cache_file = cache_file
        self._cache: dict[str, Any] = {}  # by the hash of a file's text
        self.parse = cache(self._parse)
        self._imported = cache(self._find_imported)
        self._data = cache(self._find_data)
        self._module_file, self._name = cache(module_file), cache(_within_project)
        with suppress(OSError, ValueError):
            self._cache = json.loads(cache_file.read_text())

    def save(self) -> None:
        """Store what has been parsed, if that is possible."""
        with suppress(OSError):
            write_if_changed(self._cache_file, json.dumps(self._cache))

    def of(self, *files: Path) -> str:
        """Hash the files, all that they import directly or indirectly, and their data files."""
        hashes = self.by_file(*files)
        parts = sorted(f"{file.parent.name}/{file.name} {hashes[file]}" for file in hashes)
        return short_hash(" ".join(parts).encode(errors="surrogateescape"))

    def by_file(self, *files: Path) -> dict[Path, str]:
        """Return the hash of each file that `of` includes."""
        hashes = {file: self.parse(file).code for file in self.with_imports(*files)}
        for folder in {file.parent for file in hashes}:
            hashes = self._data(folder) | hashes
        return hashes

    def by_name(self, *files: Path) -> dict[str, str]:
        """Return a short hash of each file that `of` includes, by its path within its project."""
        return {self._name(file): found[:8] for file, found in self.by_file(*files).items()}

    def with_imports(self, *files: Path) -> set[Path]:
        """Return the files with all that they import from patchselect and its papers."""
        found, waiting = set(files), list(files)
        while waiting:
            new = self._imported(waiting.pop()) - found
            found |= new
            waiting += new
        return found

    def _parse(self, file: Path) -> Parsed:
        source = file.read_bytes()
        key = short_hash(source + _PARSER.encode())
        if key not in self._cache:
            self._cache[key] = _parse(source, file)
        return Parsed(*self._cache[key])

    def _find_data(self, folder: Path) -> dict[Path, str]:
        """Hash the data files of a folder. Code that is never imported counts as data."""
        files = companions(folder)
        stages = [stage for each in {file.parent for file in files} for stage in stage_files(each)]
        data = set(files) - self.with_imports(*stages)
        return {file: short_hash(file.read_bytes()) for file in data}

    def _find_imported(self, file: Path) -> set[Path]:
        # Importing the file itself runs the __init__.py of each package that holds it.
        names = [_absolute(name, file) for name in ("." + file.stem, *self.parse(file).imports)]
        files = (self._module_file(module) for name in names for module in _modules_run(name))
        return {file for file in files if file}


def _within_project(file: Path) -> str:
    folder = next(filter(file.is_relative_to, [ROOT, PACKAGE.parent, Path.cwd()]), None)
    return str(file.relative_to(folder) if folder else file)


def _modules_run(name: Name) -> Iterator[Name]:
    """Yield the names in patchselect that an import passes through."""
    if name[0] != "patchselect":
        return
    inside = ".".join(name[1:])
    modules = [(MOVED | LOADED_ON_USE).get(inside.partition(".")[0], inside)]
    if inside == "*":
        modules = list(LOADED_ON_USE.values())
    for module in modules:
        parts = ("patchselect", *filter(None, module.split(".")))
        yield from (parts[:depth] for depth in range(1, len(parts) + 1))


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
    return Parsed(short_hash(ast.dump(tree).encode()), sorted(imports), names)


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
    """Return the absolute form of a name that `importer` imports."""
    relative = name.lstrip(".")
    dots, package = len(name) - len(relative), package_of(importer)
    base = package[: len(package) - dots + 1] if dots else ()
    return base + tuple(relative.split("."))
