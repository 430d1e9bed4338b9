"""Refuses, during the build, a course's file that imports what the reader's browser lacks."""

import ast
import re
import sys
from collections.abc import Iterator
from importlib.util import resolve_name
from pathlib import Path

_EVERYWHERE = r"drawsvg|mechlib(?!\.plots\b)"
# Demos start without pint, which would double the wait.
_ALLOWED = {
    "practice": re.compile(rf"({_EVERYWHERE}|pint|autograder\.problems|book\.practice)\b"),
    "demos": re.compile(rf"(?!mechlib\.units\b)({_EVERYWHERE})\b"),
}
_ADVICE = {
    "practice": "autograder.problems, mechlib (but not its plots) and files in book/practice/",
    "demos": "mechlib (but neither its plots nor its units), and keep the demo in one file",
}


def check_imports(course: Path, file: str) -> None:
    """Check a file of book/practice/ or book/demos/, and the course's files that it imports."""
    kind = file.split("/")[1]
    waiting, seen = [file], {file}
    for name in waiting:
        tree = ast.parse((course / name).read_bytes(), name)
        for module, line in _imports(tree, name.rpartition("/")[0].replace("/", ".")):
            if module.split(".")[0] in sys.stdlib_module_names:
                continue
            if not _ALLOWED[kind].match(module):
                raise ImportError(
                    f"{name}, line {line}, imports {module}, which the reader's browser lacks. "
                    f"Use only the standard library and {_ADVICE[kind]}"
                )
            own = {other for other in _files(module) if (course / other).is_file()} - seen
            waiting += sorted(own)
            seen |= own


def _imports(node: ast.AST, package: str) -> Iterator[tuple[str, int]]:
    """Yield the dotted names imported, apart from those that the file is ready to do without."""
    if isinstance(node, ast.Import):
        yield from ((alias.name, node.lineno) for alias in node.names)
    elif isinstance(node, ast.ImportFrom):
        module = resolve_name("." * node.level + (node.module or ""), package)
        yield from ((f"{module}.{alias.name}", node.lineno) for alias in node.names)
    elif not isinstance(node, ast.Try) and not _is_for_type_checkers(node):
        for child in ast.iter_child_nodes(node):
            yield from _imports(child, package)


def _is_for_type_checkers(node: ast.AST) -> bool:
    return isinstance(node, ast.If) and ast.unparse(node.test).endswith("TYPE_CHECKING")


def _files(module: str) -> Iterator[str]:
    """Yield the course's files that importing a name might run."""
    parts = module.split(".")
    for count in range(2, len(parts) + 1) if parts[0] == "book" else ():
        yield "/".join(parts[:count]) + ".py"
        yield "/".join(parts[:count]) + "/__init__.py"
