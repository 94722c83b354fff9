"""Finding a figure's second implementation, and storing what a slow one yields."""

import ast
import hashlib
import json
from importlib import import_module
from pathlib import Path

from tests.independent import expected as forms

HASHES = Path(__file__).with_name("hashes.json")
# These describe or check a drawing, and play no part in computing the stored values.
_ABOUT_THE_DRAWING = {"PANELS", "KEYS", "UNNAMED", "CHECKED", "describes", "check", "rearranged"}


def program_of(folder):
    return import_module(f"tests.independent.{folder.paper}.{folder.name}")


def has_program(folder):
    return (Path(__file__).parent / folder.paper / f"{folder.name}.py").is_file()


def is_slow(program):
    return getattr(program, "SLOW", False)


def stored_hash(program):
    """Return a hash of a program's code, the modules that it imports, and what it stored."""
    modules, waiting = {}, [program.__name__]
    while waiting:
        if (name := waiting.pop()) not in modules:
            tree = ast.parse(Path(import_module(name).__file__).read_text("utf-8"))
            modules[name] = [ast.unparse(each) for each in tree.body if _computes(each)]
            waiting += _imported(tree, program.__package__)
    files = sorted(Path(program.__file__).parent.glob(f"{Path(program.__file__).stem}.json*"))
    content = json.dumps([modules, [file.read_text("utf-8") for file in files]], sort_keys=True)
    return hashlib.sha256(content.encode()).hexdigest()[:20]


def _computes(statement):
    match statement:
        case ast.Expr() | ast.Import() | ast.ImportFrom():
            return False
        case ast.FunctionDef(name) | ast.Assign([ast.Name(name)]) | ast.AugAssign(ast.Name(name)):
            return not (name in _ABOUT_THE_DRAWING or name.startswith("check_"))
    return True


def _imported(tree, package):
    """Yield the modules of one paper's programs that a module imports."""
    for node in ast.walk(tree):
        if isinstance(node, ast.ImportFrom) and node.module == package:
            yield from (f"{package}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module.startswith(package):
            yield node.module


def expectations(program):
    if not is_slow(program):
        return list(program.expected())
    stored = map(json.loads, _stored_file(program).read_text("utf-8").splitlines())
    return [getattr(forms, form)(*fields) for form, *fields in stored]


def store(program):
    rows = [json.dumps([type(each).__name__, *each], default=float) for each in program.expected()]
    _stored_file(program).write_text("\n".join(rows) + "\n", "utf-8")
    hashes = json.loads(HASHES.read_text()) | {program.__name__: stored_hash(program)}
    HASHES.write_text(json.dumps(hashes, indent=2, sort_keys=True) + "\n")


def _stored_file(program):
    return Path(program.__file__).with_suffix(".jsonl")
