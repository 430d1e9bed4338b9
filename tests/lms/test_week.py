"""A synthetic class goes from the LMS's zip to its import file, with everyone accounted for."""

import shutil
import zipfile

import pytest

from autograder._course import Course, init_course
from autograder._lms.tables import write_table
from autograder._simulation.downloads import pack_class
from tests.course.support import succeed
from tests.lms.support import make_course, notebook, read_csv, submitted, write

FIRST = ["Ana", "João", "Zoë", "Иван", "Li", "José Maria", "Thaís", "Björn", "Nia", "Çağla"]
LAST = ["Lima", "D'Ávila", "O'Neil", "Müller", "da Silva", "Nguyễn", "Sá-Paz"]


def take_in(course, name, lms, download, sheet):
    succeed(course.root, "roster", sheet)
    options = ("--worksheet", sheet) if lms == "moodle-pt" else ()
    return succeed(course.root, "collect", name, download, *options)


@pytest.mark.parametrize("lms", ["canvas", "moodle-pt"])
def test_300_students_with_70_names_each_get_their_own_file(tmp_path, lms):
    course, folder = make_course(tmp_path / "course", []), tmp_path / "class"
    rows = [(f"{n:06}", FIRST[n % 10], LAST[n % 7], f"u{n}@example.edu") for n in range(300)]
    write(folder / "roster.csv", write_table([("id", "first_name", "last_name", "email"), *rows]))
    work = {row[0]: notebook(answer=repr(row[0])) for n, row in enumerate(rows) if n % 25}
    for student, content in work.items():
        write(folder / "submissions" / f"{student}.ipynb", content)
    packed = pack_class(course, "hw1", folder, lms)
    succeed(course.root, "roster", folder / "roster.csv")
    outcome = take_in(course, "hw1", lms, packed.download, packed.sheet)
    assert "288 of 300 students have submitted" in outcome.out
    assert submitted(course) == work
    listing = read_csv(course.reports_dir / "hw1-collected.csv")
    assert sorted(row["student_id"] for row in listing) == [row[0] for row in rows]


@pytest.fixture(scope="module")
def simulated(tmp_path_factory):
    root = init_course(tmp_path_factory.mktemp("week"), timezone="America/Sao_Paulo").course.root
    succeed(root, "deadline", "torsion", "2026-03-09", "--percent-per-day", "10")
    succeed(
        root, "simulate", "torsion", "--students", 5, "--perfect", "-o", "class", "--lms", "canvas"
    )
    return root


@pytest.mark.parametrize("lms", ["canvas", "moodle-pt"])
def test_marks_reach_the_import_file(simulated, tmp_path, lms):
    course = Course.open(shutil.copytree(simulated, tmp_path / "course"))
    folder = course.root / "class"
    expected = {row["student_id"]: float(row["score"]) for row in read_csv(folder / "expected.csv")}
    absent, late, excused, *_ = expected
    (folder / "submissions" / f"{absent}.ipynb").unlink()
    packed = pack_class(course, "torsion", folder, lms, seed=1)
    take_in(course, "torsion", lms, packed.download, packed.sheet)
    times = [f"--time={student}=2026-03-11 08:00" for student in (late, excused)]
    succeed(course.root, "collect", "torsion", *times)
    succeed(course.root, "extend", "torsion", excused, "2 days")
    succeed(course.root, "grade", "torsion", "--jobs", 1, "--no-isolation")
    succeed(course.root, "export", "torsion", "--template", packed.sheet, "-o", "import.csv")

    with course.gradebook() as book:
        maximum = book.find_assignment("torsion").max_score
    out_of_ten = {student: 10 * score / maximum for student, score in expected.items()}
    out_of_ten[late] -= 2  # two days begun
    who, column = (
        ("SIS User ID", "Torsion (5521)") if lms == "canvas" else ("Endereço de email", "Nota")
    )
    before, after, roster = (
        read_csv(packed.sheet),
        read_csv(course.root / "import.csv"),
        course.roster(),
    )
    marks = {roster.find(row[who]).id: row[column] for row in after if row[who]}
    assert marks.pop(absent) == ""
    del out_of_ten[absent]
    assert {s: float(m.replace(",", ".")) for s, m in marks.items()} == pytest.approx(
        out_of_ten, abs=0.0051
    )
    assert [row | {column: ""} for row in after] == [row | {column: ""} for row in before]

    if lms == "moodle-pt":
        succeed(course.root, "feedback", "torsion")
        succeed(course.root, "export", "torsion", "--to", "moodle-feedback", "-o", "feedback.zip")
        with (
            zipfile.ZipFile(packed.download) as sent,
            zipfile.ZipFile(course.root / "feedback.zip") as back,
        ):
            assert sorted(back.namelist()) == sorted(
                n.replace(".ipynb", ".html") for n in sent.namelist()
            )
