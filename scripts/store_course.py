"""Store a small graded course as a release makes it, for the tests of what stays compatible.

    python -m scripts.store_course PYTHON tests/data/course-1.0.0.tar.xz

PYTHON is an interpreter that has that release installed. The class is synthetic. The book and the
assignments are left out and listed by their digests, since the package holds them for upgrades.
"""

import hashlib
import json
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

_MARK_BY_HAND = """
from nbgrader.api import Gradebook
with Gradebook("sqlite:///gradebook.db") as book:
    where = ("torsion", "torsion", "synthetic002")
    for cell, score in (("tube-explanation", 2.5), ("gears", 4)):
        grade = book.find_grade(cell, *where)
        grade.manual_score, grade.needs_manual_grade = score, False
    book.find_comment("tube-explanation", *where).manual_comment = "Say why the core is idle."
    book.db.commit()
"""


def main() -> None:
    python, target = Path(sys.argv[1]).absolute(), Path(sys.argv[2]).resolve()
    with tempfile.TemporaryDirectory() as scratch:
        root = Path(scratch, "course")

        def run(words: str, *more: str, cwd: Path = root) -> None:
            subprocess.run([python, "-m", "autograder", *words.split(), *more], cwd=cwd, check=True)

        run("init course --timezone America/Sao_Paulo --name", "Synthetic class", cwd=root.parent)
        given = [p for p in sorted(root.rglob("*")) if p.is_file() and p.name != "course.toml"]
        digests = {
            path.relative_to(root).as_posix(): hashlib.sha256(path.read_bytes()).hexdigest()
            for path in given
        }
        run("deadline torsion 2026-03-09 23:59 --percent-per-day 10")
        run("simulate torsion --students 5 --seed 1 -o class")
        (root / "late").mkdir()
        (root / "class/submissions/synthetic005.ipynb").rename(root / "late/synthetic005.ipynb")
        (root / "class/submissions/synthetic004.ipynb").unlink()  # someone who hands nothing in
        run("collect torsion class/submissions --time", "synthetic001=2026-03-11 08:00")
        run("extend torsion synthetic005 1 day")
        run("grade torsion")
        subprocess.run([python, "-c", _MARK_BY_HAND], cwd=root, check=True)
        run("feedback torsion")
        run("export torsion -o marks.csv")
        for path in given:
            path.unlink()
        (root / "given.json").write_text(json.dumps(digests, indent=0), encoding="utf-8")
        with tarfile.open(target, "w:xz") as archive:
            for path in sorted(root.rglob("*")):
                if path.is_file() and "__pycache__" not in path.parts:
                    archive.add(path, path.relative_to(root).as_posix(), filter=_anonymous)


def _anonymous(member: tarfile.TarInfo) -> tarfile.TarInfo:
    member.uid = member.gid = 0
    member.uname = member.gname = ""
    return member


if __name__ == "__main__":
    main()
