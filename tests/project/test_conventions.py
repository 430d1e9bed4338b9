"""The version, the pins, and the workflow that publishes a course's book."""

import os
import subprocess
import sys
import tomllib
from importlib.metadata import distributions
from pathlib import Path

import pytest
import yaml
from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet
from packaging.utils import canonicalize_name

from autograder._course.create import init_course

ROOT = Path(__file__).parents[2]
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
LINES = (ROOT / "requirements.txt").read_text(encoding="utf-8").splitlines()
PINS = {
    canonicalize_name(pin.name): pin
    for pin in (Requirement(line.partition("#")[0]) for line in LINES if line[0] != "#")
}
SYSTEMS = [
    {"sys_platform": "linux", "platform_system": "Linux", "os_name": "posix"},
    {"sys_platform": "darwin", "platform_system": "Darwin", "os_name": "posix"},
    {"sys_platform": "win32", "platform_system": "Windows", "os_name": "nt"},
]


@pytest.fixture(scope="module")
def pinned():
    """Return the metadata of the packages that are installed at their pinned versions."""
    found = {canonicalize_name(d.name): d for d in distributions()}
    same = [d for name, d in found.items() if name in PINS and d.version in PINS[name].specifier]
    if not same:
        pytest.skip("the versions in requirements.txt are not installed")
    return same


def applies(requirement, system):
    return not requirement.marker or requirement.marker.evaluate(system | {"extra": ""})


def test_the_citation_has_the_version_of_the_package():
    citation = yaml.safe_load((ROOT / "CITATION.cff").read_text(encoding="utf-8"))
    assert citation["version"] == PROJECT["version"]


def test_every_dependency_is_pinned_within_its_range():
    groups = [PROJECT["dependencies"], *PROJECT["optional-dependencies"].values()]
    for wanted in (Requirement(line) for group in groups for line in group):
        [pin] = PINS[canonicalize_name(wanted.name)].specifier
        assert pin.version in wanted.specifier, wanted


@pytest.mark.parametrize("python", ["3.11.0", "3.11.2", "3.12.0", "3.13.0"])
def test_every_pin_accepts_every_supported_python(pinned, python):
    needs = {d.name: SpecifierSet(d.metadata.get("Requires-Python", "")) for d in pinned}
    assert [name for name, versions in needs.items() if python not in versions] == []


@pytest.mark.parametrize("system", SYSTEMS, ids=lambda system: system["platform_system"])
def test_what_the_pins_need_on_each_system_is_pinned_there(pinned, system):
    there = {name for name, pin in PINS.items() if applies(pin, system)}
    installed = (d for d in pinned if canonicalize_name(d.name) in there)
    needs = [Requirement(line) for d in installed for line in d.requires or []]
    assert {canonicalize_name(r.name) for r in needs if applies(r, system)} - there == set()


@pytest.fixture(scope="module")
def publishing(tmp_path_factory):
    """Return the steps with which a new course builds its book on GitHub."""
    folder = tmp_path_factory.mktemp("course")
    init_course(folder)
    text = (folder / ".github/workflows/book.yml").read_text(encoding="utf-8")
    return yaml.safe_load(text)["jobs"]["build"]["steps"]


def test_a_course_publishes_its_site_and_nothing_else(publishing):
    uploads = [step["with"] for step in publishing if "upload" in step.get("uses", "")]
    assert uploads == [{"path": "_build/html"}]


@pytest.mark.skipif(sys.platform == "win32", reason="the workflow runs in bash")
@pytest.mark.parametrize(
    ("source", "installed"),
    [
        ("git+https://example.org/m@1a2b", "mechcourse[book] @ git+https://example.org/m@1a2b"),
        ("our tools.whl", "./our tools.whl[book]"),
        ("", None),
        ("mechcourse", None),  # anyone could put a package of that name on PyPI
    ],
)
def test_a_course_installs_only_from_where_it_is_told(publishing, tmp_path, source, installed):
    [script] = [step["run"] for step in publishing if "SOURCE" in step.get("env", {})]
    (tmp_path / "our tools.whl").touch()
    done = subprocess.run(
        ["bash", "-ec", f'python() {{ echo "$4"; }}\n{script}'],
        cwd=tmp_path,
        env=os.environ | {"SOURCE": source},
        capture_output=True,
        encoding="utf-8",
    )
    if installed:
        assert (done.returncode, done.stdout) == (0, f"{installed}\n")
    else:
        assert done.returncode == 1
        assert "Set the repository variable MECHCOURSE_SOURCE" in done.stdout
