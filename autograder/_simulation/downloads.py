"""Packing a synthetic class as an LMS would hand it over, to rehearse a week without students."""

import csv
import io
import random
import re
import zipfile
from dataclasses import dataclass
from datetime import datetime, timedelta
from pathlib import Path
from typing import Literal

from autograder._course import Course, Person, write_atomic
from autograder._lms.class_lists import read_class_list

Lms = Literal["canvas", "moodle-pt"]

_MAXIMUM = 10
_LATE_SHARE = 0.05
_WEEKDAYS = "segunda-feira terça-feira quarta-feira quinta-feira sexta-feira sábado domingo"
_MONTHS = "jan fev mar abr mai jun jul ago set out nov dez"
_WORKSHEET = (
    "Identificador,Nome completo,Endereço de email,Status,Nota,Nota máxima,Nota pode ser alterada,"
    "Última modificação (envio),Última modificação (nota),Comentários de feedback"
)


@dataclass(frozen=True)
class Download:
    """The submissions zip, and the gradebook export or grading worksheet that goes with it."""

    download: Path
    sheet: Path


@dataclass(frozen=True)
class _Member:
    person: Person
    number: int
    notebook: bytes | None
    sent: datetime
    late: bool


def pack_class(course: Course, name: str, folder: Path, lms: Lms, *, seed: int = 0) -> Download:
    """Add an LMS's two files to a folder that has roster.csv and submissions/ID.ipynb.

    A few students are late only if the assignment has a due date; the marks in expected.csv are
    those before any penalty.
    """
    people = list(read_class_list(folder / "roster.csv").people.values())
    chance, due = random.Random(seed), course.settings.assignment(name).due
    deadline = due.replace(tzinfo=None) if due else datetime(2026, 3, 9, 23, 59)
    numbers = chance.sample(range(40_000, 40_000 + 10 * len(people)), len(people))
    members = []
    for person, number in zip(people, numbers, strict=True):
        path = folder / "submissions" / f"{person.label}.ipynb"
        late = chance.random() < _LATE_SHARE and due is not None
        sent = deadline + timedelta(minutes=chance.randrange(5, 3000) * (1 if late else -1))
        members.append(
            _Member(person, number, path.read_bytes() if path.exists() else None, sent, late)
        )

    if lms == "canvas":
        packed = Download(folder / "submissions.zip", folder / "gradebook.csv")
        files, table = _canvas(name, members)
    else:
        packed = Download(folder / "submissions.zip", folder / "worksheet.csv")
        files, table = _moodle(name, members)
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        for file, member in zip(files, members, strict=True):
            if member.notebook is not None:
                entry = zipfile.ZipInfo(file, member.sent.timetuple()[:6])
                archive.writestr(entry, member.notebook, zipfile.ZIP_DEFLATED)
    write_atomic(packed.download, output.getvalue())
    write_atomic(packed.sheet, table)
    return packed


def _canvas(name: str, members: list[_Member]) -> tuple[list[str], str]:
    title = name.replace("-", " ").capitalize()
    identity = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section"]
    rows: list[list[object]] = [
        [*identity, "Quiz 1 (5520)", f"{title} (5521)", "Current Score"],
        ["    Points Possible", "", "", "", "", "5.00", f"{_MAXIMUM:.2f}", "(read only)"],
    ]
    files = []
    for m in members:
        person, login = m.person, m.person.identifiers.get("email", "").partition("@")[0]
        sortable = f"{person.last_name}, {person.first_name}"
        rows.append([sortable, m.number, person.label, login, "Synthetic", "4.00", "", "80.00"])
        squeezed = re.sub(r"\W", "", sortable.lower())
        files.append(f"{squeezed}{'_LATE' * m.late}_{m.number}_{m.number + 9_000_000}_{name}.ipynb")
    return files, _csv(rows, "\n")


def _moodle(name: str, members: list[_Member]) -> tuple[list[str], str]:
    rows: list[list[object]] = [[*_WORKSHEET.split(",")]]
    files = []
    for m in members:
        weekday, month = _WEEKDAYS.split()[m.sent.weekday()], _MONTHS.split()[m.sent.month - 1]
        status, sent = (
            "Enviado para avaliação",
            f"{weekday}, {m.sent.day} {month}. {m.sent:%Y, %H:%M}",
        )
        if m.notebook is None:
            status, sent = "Nenhum envio", "-"
        who = [f"Participante{m.number}", m.person.name, m.person.identifiers.get("email", "")]
        rows.append([*who, status, "", f"{_MAXIMUM},00", "Sim", sent, "-", ""])
        shown = re.sub(r"[_/\\]", " ", m.person.name)
        files.append(f"{shown}_{m.number}_assignsubmission_file/{name}.ipynb")
    return files, "\ufeff" + _csv(rows, "\r\n")


def _csv(rows: list[list[object]], line_end: str) -> str:
    output = io.StringIO()
    csv.writer(output, lineterminator=line_end).writerows(rows)
    return output.getvalue()
