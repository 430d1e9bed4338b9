"""Time whole grading commands beside stock nbgrader, on synthetic classes, with isolation on.

Run ``python -m benchmarks.grading`` on a quiet machine, or add ``--quick`` for small classes.
Stock nbgrader is timed on one submission and on a sample; the line through the two gives its time
for the class, so its start-up counts only once. An earlier release, taken from git, grades the same
classes in turn with this one; ``--only-earlier`` does that alone.
"""

import argparse
import io
import json
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from statistics import median
from typing import Any

import psutil

from autograder._course import Course, write_atomic
from autograder._marks import read_marks
from autograder._running import Job, Step
from autograder._running.pool import default_workers
from benchmarks.floor import measure_floor

CHECKOUT = Path(__file__).resolve().parents[1]
SETUP = """import matplotlib.pyplot as plt
import numpy as np
import pint
from scipy import integrate, optimize

ureg = pint.UnitRegistry()"""
# What to find, a right answer, and its test.
QUESTIONS = [
    (
        "the polar moment of a 40 mm shaft",
        "J = np.pi * (40 * ureg.mm) ** 4 / 32",
        "assert np.isclose(J.to('mm**4').magnitude, 251327.4)",
    ),
    (
        "its stress under 500 N m",
        "tau = (500 * ureg('N*m') * 20 * ureg.mm / J).to('MPa')",
        "assert np.isclose(tau.magnitude, 39.7887)",
    ),
    (
        "the diameter for 60 MPa",
        "d = optimize.brentq(lambda d: 16 * 500 / (np.pi * d**3) - 60e6, 0.001, 1)",
        "assert np.isclose(d, 0.03488, rtol=1e-3)",
    ),
    (
        "the twist of a tapered shaft",
        "phi = integrate.quad(lambda x: 2e-7 / (np.pi * (0.04 + 0.01 * x) ** 4), 0, 1)[0]",
        "assert np.isclose(phi, 0.01618, rtol=1e-3)",
    ),
    (
        "the principal stresses",
        "principal = np.linalg.eigvalsh([[80, 30], [30, 0]])",
        "assert np.allclose(principal, [-10, 90])",
    ),
    (
        "the stress along a radius",
        "radius = np.linspace(0, 20, 50)\nprofile = tau.magnitude * radius / 20",
        "assert np.isclose(profile[-1], 39.7887)",
    ),
]
PLOT = "plt.plot(radius, profile)\nplt.xlabel('Radius [mm]')\nplt.show()"


@dataclass(frozen=True)
class Sizes:
    sample: int
    small: int
    large: int
    keyed: int


@dataclass(frozen=True)
class Cost:
    """Seconds, and the peak megabytes of the command's own process and of all its processes.

    ``cpu`` is that of all its processes, which a busy machine changes little. Windows gives none.
    """

    wall: float
    cpu: float
    own_mb: float
    all_mb: float


def run(folder: Path, module: str, *arguments: object, release: Path | None = None) -> Cost:
    """Run one command to its end, with the packages in the folder ``release`` if one is given."""
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    command = [sys.executable, "-m", module, *map(str, arguments)]
    environment = os.environ | {"PATH": path} | ({"PYTHONPATH": str(release)} if release else {})
    own = everything = 0.0
    with tempfile.TemporaryFile() as log:
        began, cpu = time.monotonic(), sum(os.times()[2:4])
        process = subprocess.Popen(command, cwd=folder, env=environment, stdout=log, stderr=log)
        while process.returncode is None:
            with suppress(psutil.Error):
                grader = psutil.Process(process.pid)
                own = max(own, grader.memory_info().rss)
                everything = max(everything, sum(map(_share, [grader, *grader.children(True)])))
            with suppress(subprocess.TimeoutExpired):
                process.wait(2)
        wall = time.monotonic() - began
        if process.returncode:
            log.seek(0)
            sys.exit(f"{' '.join(command)} failed:\n{log.read().decode(errors='replace')}")
    return Cost(wall, sum(os.times()[2:4]) - cpu, own / 1e6, everything / 1e6)


def _share(process: psutil.Process) -> int:
    """Return a process's memory, counting what forks share only once where the system tells."""
    with suppress(psutil.Error, AttributeError):
        return int(process.memory_full_info().pss)
    with suppress(psutil.Error):
        return int(process.memory_info().rss)
    return 0


def _cell(kind: str, source: str, **nbgrader: Any) -> dict[str, Any]:
    flags = {"grade": False, "solution": False, "locked": False, "schema_version": 3}
    metadata = {"nbgrader": flags | nbgrader} if nbgrader else {}
    code: dict[str, Any] = {"outputs": [], "execution_count": None} if kind == "code" else {}
    return {"cell_type": kind, "source": source, "metadata": metadata, **code}


def plain_course(root: Path, plot: bool) -> Course:
    """Release a plain nbgrader assignment of about twenty cells."""
    cells = [_cell("markdown", "# Shafts"), _cell("code", SETUP, grade_id="setup", locked=True)]
    for n, (wanted, answer, test) in enumerate(QUESTIONS):
        hidden = f"### BEGIN HIDDEN TESTS\n{test}\n### END HIDDEN TESTS"
        cells += [
            _cell("markdown", f"Find {wanted}."),
            _cell("code", answer, grade_id=f"answer{n}", solution=True),
            _cell("code", hidden, grade_id=f"test{n}", grade=True, points=1),
        ]
    cells.append(_cell("code", PLOT if plot else "print(profile.max())"))
    kernel = {"name": "python3", "language": "python", "display_name": "Python 3"}
    notebook = {"cells": cells, "metadata": {"kernelspec": kernel}, "nbformat": 4}
    write_atomic(root / "source/hw/hw.ipynb", json.dumps(notebook | {"nbformat_minor": 4}))
    run(root, "nbgrader", "generate_assignment", "hw")
    return Course.open(root)


def plain_class(released: Course, root: Path, students: int) -> Course:
    """Return a copy of the course with a class in it. Every third student misses one question."""
    course = Course.open(shutil.copytree(released.root, root))
    text = (course.release_dir("hw") / "hw.ipynb").read_bytes()
    for student in range(students):
        notebook = json.loads(text)
        for n, (_, answer, _) in enumerate(QUESTIONS):
            given = "d = 0.05" if n == 2 and student % 3 == 2 else answer
            notebook["cells"][3 + 3 * n]["source"] = f"# student {student}\n{given}"
        write_atomic(
            course.submitted_dir(f"s{student:04d}", "hw") / "hw.ipynb", json.dumps(notebook)
        )
    return course


def grade_plain(
    released: Course, root: Path, students: int, *command: str, release: Path | None = None
) -> Cost:
    """Time a grading command, and refuse the time if the marks are not the planted ones."""
    course = plain_class(released, root, students)
    cost = run(course.root, *command, "hw", release=release)
    scores = [student.score for student in read_marks(course, "hw").students.values()]
    if scores != [len(QUESTIONS) - (student % 3 == 2) for student in range(students)]:
        sys.exit(f"{' '.join(command)} gave wrong marks: {scores[:10]}")
    shutil.rmtree(root)
    return cost


def for_class(one: Cost, sample: Cost, sampled: int, students: int) -> float:
    return one.wall + (sample.wall - one.wall) / (sampled - 1) * (students - 1)


def show(label: str, value: str, target: str = "") -> None:
    print(f"  {label:<58}{value:>16}  {target}".rstrip(), flush=True)


def plain(folder: Path, sizes: Sizes, plot: bool) -> None:
    print(f"Plain notebooks, {'each drawing a figure' if plot else 'drawing no figure'}")
    released, root = plain_course(folder / "released", plot), folder / "class"
    one, sample = (
        grade_plain(released, root, n, "nbgrader", "autograde") for n in (1, sizes.sample)
    )
    theirs = for_class(one, sample, sizes.sample, sizes.small)
    ours = grade_plain(released, root, sizes.small, "autograder", "grade")
    code = [SETUP, *(text for _, *texts in QUESTIONS for text in texts), *[PLOT] * plot]
    jobs = [Job(str(n), [Step(text) for text in code]) for n in range(sizes.small)]
    floor = measure_floor(jobs, workers=default_workers())
    show(f"nbgrader autograde, {sizes.small} (from a sample of {sizes.sample})", f"{theirs:.1f} s")
    show(f"autograder grade, {sizes.small}", f"{ours.wall:.1f} s")
    show("throughput against nbgrader", f"{theirs / ours.wall:.1f} x", "at least 25")
    show("bare fork-and-run floor", f"{floor.wall_seconds:.1f} s")
    show("share of grade that is the floor", f"{floor.wall_seconds / ours.wall:.0%}", "over 50%")
    if not plot:
        large = grade_plain(released, root, sizes.large, "autograder", "grade")
        show(f"autograder grade, {sizes.large}", f"{large.wall:.1f} s")
        show(f"against {sizes.small}", f"{large.wall / ours.wall:.1f} x", "at most 11")
        show("peak memory of the grader's process", f"{large.own_mb:.0f} MB")
        show("peak memory with its workers and notebooks", f"{large.all_mb:.0f} MB", "under 1000")
    shutil.rmtree(released.root)


def regrade(root: Path) -> tuple[Cost, Cost]:
    """Time a first grading, and a regrade after a corrected key, which changes most marks."""
    first = run(root, "autograder", "grade", "torsion")
    key = root / "assignments/torsion/hollow.py"
    text = key.read_text(encoding="utf-8")
    changed = text.replace("return tau_max * d_i / d_o", "return 1.1 * tau_max * d_i / d_o")
    if changed == text:
        sys.exit(f"The line that this benchmark changes is no longer in {key}.")
    again = []
    for version in (changed, text, changed):  # it is short, so the middle one of three is taken
        key.write_text(version, encoding="utf-8")
        again.append(run(root, "autograder", "grade", "torsion"))
    return first, sorted(again, key=lambda cost: cost.wall)[1]


def keyed(folder: Path, sizes: Sizes) -> None:
    print("The keyed torsion homework")
    root, single = folder / "keyed", folder / "single"
    run(folder, "autograder", "init", root)
    simulated = ("--students", sizes.keyed, "--seed", 1, "-o", folder / "sim")
    run(root, "autograder", "simulate", "torsion", *simulated)
    run(root, "autograder", "collect", "torsion", folder / "sim/submissions")
    students = sorted(path.name for path in (root / "submitted").iterdir())
    shutil.copytree(root, single, ignore=lambda _, names: set(names) & set(students[1:]))
    first, again = regrade(root)
    first_start, again_start = regrade(single)
    show(f"first grading, {sizes.keyed} (start-up {first_start.wall:.1f} s)", f"{first.wall:.1f} s")
    show(
        f"regrade after a key correction (start-up {again_start.wall:.1f} s)", f"{again.wall:.1f} s"
    )
    share = (again.wall - again_start.wall) / (first.wall - first_start.wall)
    show("regrade against first grading, start-up aside", f"{share:.3f}", "under 0.1")

    ours = run(root, "autograder", "feedback", "torsion")
    sampled = 2 * sizes.sample
    shutil.rmtree(root / "feedback")
    for student in students[sampled:]:
        shutil.rmtree(root / "autograded" / student)
    one, sample = (run(at, "nbgrader", "generate_feedback", "torsion") for at in (single, root))
    theirs = for_class(one, sample, sampled, sizes.keyed)
    show(
        f"nbgrader generate_feedback, {sizes.keyed} (from a sample of {sampled})", f"{theirs:.1f} s"
    )
    show(f"autograder feedback, {sizes.keyed}", f"{ours.wall:.1f} s")
    show("feedback against nbgrader", f"{theirs / ours.wall:.1f} x", "at least 10")


def export(revision: str, folder: Path) -> Path:
    """Write a revision's files into a folder."""
    done = subprocess.run(["git", "archive", revision], cwd=CHECKOUT, capture_output=True)
    if done.returncode:
        sys.exit(f"git has no revision {revision} here: {done.stderr.decode(errors='replace')}")
    with tarfile.open(fileobj=io.BytesIO(done.stdout)) as archive:
        archive.extraction_filter = getattr(tarfile, "data_filter", None)  # from Python 3.11.4
        archive.extractall(folder)
    return folder


def beside_earlier(folder: Path, sizes: Sizes, revision: str, rounds: int) -> None:
    """Grade the same classes with both releases, in turns. Each makes its own torsion course."""
    releases = (export(revision, folder / "earlier"), CHECKOUT)
    released, root = plain_course(folder / "plain", plot=False), folder / "class"
    courses = {}
    for n, release in enumerate(releases):
        courses[release] = course = folder / f"torsion{n}"
        simulated = ("--students", sizes.small, "--seed", 1, "-o", folder / f"sim{n}")
        run(folder, "autograder", "init", course, release=release)
        run(course, "autograder", "simulate", "torsion", *simulated, release=release)
        run(
            course,
            "autograder",
            "collect",
            "torsion",
            folder / f"sim{n}/submissions",
            release=release,
        )
        grade_plain(released, root, 1, "autograder", "grade", release=release)  # fills the caches

    def plain_notebooks(release: Path) -> Cost:
        return grade_plain(released, root, sizes.small, "autograder", "grade", release=release)

    def torsion(release: Path) -> Cost:
        cost = run(
            shutil.copytree(courses[release], root),
            "autograder",
            "grade",
            "torsion",
            release=release,
        )
        shutil.rmtree(root)
        return cost

    print(f"Beside {revision}: {sizes.small} students, the median of {rounds} turns each")
    for label, grade, target in (("plain", plain_notebooks, 1), ("torsion", torsion, 1.25)):
        costs: dict[Path, list[Cost]] = {release: [] for release in releases}
        for turn in range(rounds):
            for release in releases[:: -1 if turn % 2 else 1]:
                costs[release].append(grade(release))
        for kind in ("wall", "cpu") if os.name == "posix" else ("wall",):
            then, now = (median(getattr(cost, kind) for cost in costs[r]) for r in releases)
            text = f"{label}, {kind} time: {now:.1f} s against {then:.1f} s"
            show(text, f"{now / then:.2f} x", f"at most {target}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="small classes, mostly start-up")
    parser.add_argument(
        "--against", default="a188972", metavar="REVISION", help="the earlier release"
    )
    parser.add_argument("--only-earlier", action="store_true", help="only that comparison")
    parser.add_argument("--rounds", type=int, default=3, help="its turns for each release")
    options, sizes = parser.parse_args(), Sizes(6, 200, 2000, 500)
    if options.quick:
        sizes = Sizes(2, 10, 100, 40)
        print("Small classes: start-up dominates, and the targets hold only for the full sizes.")
    print(f"{default_workers()} workers, Python {sys.version.split()[0]}")
    with tempfile.TemporaryDirectory() as folder:
        beside_earlier(Path(folder), sizes, options.against, max(options.rounds, 1))
        if options.only_earlier:
            return
        plain(Path(folder), sizes, plot=False)
        plain(Path(folder), sizes, plot=True)
        keyed(Path(folder), sizes)


if __name__ == "__main__":
    main()
