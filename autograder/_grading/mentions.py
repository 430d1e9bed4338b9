"""Find the paths, programs, modules and variables that code names. It need not be valid Python."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

_LONGEST_SCRIPT = 500_000
_JOINT = re.compile(r"""["'] *\)? *[,/] *[rf]?["']""")  # as in Path("..") / "a", join("..", "a")
_CLIMBING = re.compile(r"""(?<![\w./])(?:\./)?\.\.(?:/[^"'\n]{0,300}|(?=["']))""")
_ROOTED = re.compile(r"""(?<=["' =])~?/[\w.][^"'\n]{0,300}""")
_FILLED_IN = re.compile(r"[^/]*[{*%?$].*")
_COMMAND = re.compile(r"""(?:^|["'!|;&`]|\$\()[ \t]*([A-Za-z][\w.+-]*+)(?![ \t]*[=(\[])""", re.M)
_IMPORT = re.compile(r"^[ \t]*(?:from +(\w+)|import +([\w., ]+))", re.MULTILINE)
_VARIABLE = re.compile(
    r"""(?:environ(?:\.get)?|getenv) *[\[(] *["'](\w+)|["'](\w+)["'] +in +(?:os\.)?environ"""
    r"|\$\{?([A-Z_]\w+)|%env +(\w+)"
)


def scripts(files: Mapping[str, bytes]) -> list[str]:
    """Return the text of the programs among some files."""
    return [
        data.decode("utf-8", "replace")
        for name, data in files.items()
        if len(data) < _LONGEST_SCRIPT and (name.endswith((".py", ".sh")) or data[:2] == b"#!")
    ]


def paths(code: str) -> Iterator[list[str]]:
    """Yield the readings, longest first, of each path that leaves the working folder.

    Of a pattern or a template, it is the folder above the part that is filled in.
    """
    joined = _JOINT.sub("/", code)
    found = [path for each in (_CLIMBING, _ROOTED) for path in each.findall(joined + "\n" + code)]
    for path in dict.fromkeys(found):
        readings = (_FILLED_IN.sub("", text) for text in (path, path.split()[0].rstrip(";)")))
        yield [text for text in dict.fromkeys(readings) if text.strip("/~")]


def commands(code: str) -> set[str]:
    """Return the words that stand where a program's name could."""
    return set(_COMMAND.findall(code))


def modules(code: str) -> set[str]:
    """Return the top-level modules that are imported."""
    found = (module or listed for module, listed in _IMPORT.findall(code))
    return {name for text in found for name in re.findall(r"(?:^|,) *(\w+)", text)}


def variables(code: str) -> set[str]:
    """Return the environment variables that are read."""
    return {"".join(groups) for groups in _VARIABLE.findall(code)}
