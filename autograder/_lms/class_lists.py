"""Finding the header and the people in a class list, gradebook export or grading worksheet."""

import logging
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from autograder._course import Person
from autograder._course.people import KINDS
from autograder._errors import UserError
from autograder._lms.tables import Table, TextTable, read_tables

Kind = Literal["Canvas gradebook", "Moodle worksheet", "Moodle gradebook", "class list"]

# The headers of each role, as header_key gives them; where a file has several, the first wins.
_HEADERS = {
    "id": "id studentid iddoaluno",
    "number": "sisuserid idnumber studentnumber studentno orgdefinedid numerodeidentificacao "
    "matricula numerodematricula nmatricula nomatricula ra nusp numerousp registrationnumber sid",
    "login": "sisloginid login loginid username netid usuario nomedeusuario "
    "identificacaodeusuario userid",
    "email": "email emailaddress enderecodeemail studentemail mail correioeletronico",
    "first_name": "firstname givenname first forename primeironome nomeproprio",
    "last_name": "lastname surname familyname last sobrenome apelido ultimonome",
    "name": "fullname name studentname student nomecompleto nome nomedoaluno aluno estudante",
    "participant": "identifier identificador",
    "status": "status estado",
    "grade": "grade nota",
    "maximum": "maximumgrade notamaxima",
    "changeable": "gradecanbechanged notapodeseralterada anotapodeseralterada",
    "submitted": "lastmodifiedsubmission ultimamodificacaoenvio",
    "section": "section",
}
COLUMN_ROLES = ("id", "number", "login", "email", "first_name", "last_name", "name")
_MOODLE_ONLY = ("lastdownloaded", "ultimodownload", "coursetotal", "totaldocurso")
_PARTICIPANT = re.compile(r"[^\W\d]+ ?(\d+)")
# A line of totals or a footnote has words where the id should be.
_REMARK = re.compile(r"^(totals?|sum|count|average|m[eé]dia)\b|^#|^\W+$|: | \S+ ", re.IGNORECASE)
_PLACEHOLDERS = {"", "-", "--", "—", "–", "n/a", "#n/a", "null"}
_DEEPEST_HEADER = 30
_log = logging.getLogger("autograder")


@dataclass(frozen=True)
class ClassList:
    """A table with its header found. ``people`` is keyed by row, and ``columns`` by role."""

    table: Table
    kind: Kind
    header: int
    columns: Mapping[str, int]
    people: Mapping[int, Person]
    others: tuple[int, ...]  # rows beneath the header that hold text but no person

    @property
    def titles(self) -> list[str]:
        """The header's cells."""
        return self.table.rows[self.header]

    def cell(self, row: int, column: int | str) -> str:
        """Return a cell by its column's number or role, or "" if there is none."""
        return _cell(
            self.table.rows[row], self.columns.get(column) if isinstance(column, str) else column
        )

    def participant(self, row: int) -> str:
        """Return the number that a Moodle worksheet gives this row's person."""
        match = _PARTICIPANT.fullmatch(self.cell(row, "participant"))
        return match[1] if match else ""


def header_key(text: str) -> str:
    """Return the form in which headers are compared: lower-case letters and digits only."""
    return "".join(c for c in unicodedata.normalize("NFKD", text).casefold() if c.isalnum())


def read_class_list(
    path: Path, *, encoding: str | None = None, columns: Mapping[str, str] | None = None
) -> ClassList:
    """Read a file that lists people. ``columns`` maps roles to headers that we do not know."""
    tables = read_tables(path, encoding=encoding)
    sheets = [sheet for table in tables if (sheet := _sheet(table, columns or {}))]
    if not sheets:
        first = next((row for table in tables for row in table.rows if any(row)), None)
        if first is None:
            raise UserError(f"{path} is empty.")
        wanted = (
            f"the column {', '.join(columns.values())}" if columns else "an id or e-mail column"
        )
        raise UserError(
            f'{path} has no header row with {wanted}; it begins "{",".join(first)[:100]}". '
            "The plain form is id,first_name,last_name,email. To read other headers, give "
            'autograder roster an option such as --column id="Your header".'
        )
    filled = [sheet for sheet in sheets if sheet.people]
    if not filled:
        raise UserError(f"{path} has a header, but no students beneath it.")
    if len(filled) > 1:
        raise UserError(
            f"{path} has students on {len(filled)} sheets. Save each one as a CSV file."
        )
    (sheet,) = filled
    if isinstance(sheet.table, TextTable) and sheet.table.guessed:
        sample = next((p.name for p in sheet.people.values() if not p.name.isascii()), None)
        if sample:
            _log.warning(
                f'{path.name} is not UTF-8 and was read as Windows-1252. If "{sample}" is '
                "misspelled, give --encoding."
            )
    return sheet


def _cell(row: list[str], column: int | None) -> str:
    return row[column] if column is not None and column < len(row) else ""


def _roles(titles: list[str], chosen: Mapping[str, str]) -> dict[str, int]:
    keys = [header_key(title) for title in titles]
    if any(header_key(title) not in keys for title in chosen.values()):
        return {}
    roles = {role: keys.index(header_key(title)) for role, title in chosen.items()}
    for role, known in _HEADERS.items():
        found = [keys.index(key) for key in known.split() if key in keys]
        if free := [column for column in found if column not in roles.values()]:
            roles.setdefault(role, free[0])
    if "last_name" in roles and "first_name" not in roles and "name" in roles:
        roles["first_name"] = roles.pop("name")  # "Nome" beside "Sobrenome"
    return roles


def _sheet(table: Table, chosen: Mapping[str, str]) -> ClassList | None:
    top = [r for r, row in enumerate(table.rows) if any(row)][:_DEEPEST_HEADER]
    found = {r: _roles(table.rows[r], chosen) for r in top}
    usable = [r for r in top if found[r].keys() & {*KINDS, "participant"}]
    if not usable:
        return None
    header = max(usable, key=lambda r: len(found[r]))  # a title line may hold one such word
    titles, roles = table.rows[header], found[header]
    kind = _kind(titles, roles, table.rows[header + 1 :])
    if kind == "Canvas gradebook":
        roles["canvas"] = roles.pop("id")
    elif kind != "Moodle worksheet" and "participant" in roles:
        roles.setdefault("id", roles.pop("participant"))
    keys = [header_key(title) for title in titles]
    for role in roles.keys() & KINDS.keys():
        if keys.count(keys[roles[role]]) > 1:
            raise UserError(f'{table.path} has two columns "{titles[roles[role]]}". Remove one.')

    people, others = {}, []
    for r, row in enumerate(table.rows[header + 1 :], header + 1):
        if not any(row) or [header_key(cell) for cell in row] == keys:
            continue
        if any(row[len(titles) :]):
            raise UserError(
                f"{table.path}, row {r + 1}, has more cells than the header. If a name has a "
                "comma in it, put the name in double quotes."
            )
        person = _person(row, roles, f"row {r + 1}", table.path)
        if _is_student(person, row, roles, kind):
            people[r] = person
        else:
            others.append(r)
    return ClassList(table, kind, header, roles, people, tuple(others))


def _kind(titles: list[str], roles: Mapping[str, int], body: list[list[str]]) -> Kind:
    keys = [header_key(title) for title in titles]
    if "id" in keys and "section" in roles:
        sis = {"sisuserid", "sisloginid"} & set(keys)
        points = any("Points Possible" in map(str.title, row) for row in body[:4])
        if sis or points or [key for key in keys if key][:3] == ["student", "id", "section"]:
            return "Canvas gradebook"
    if "participant" in roles and roles.keys() & {"maximum", "submitted", "changeable"}:
        return "Moodle worksheet"
    if any(key.startswith(_MOODLE_ONLY) for key in keys) or any("(Real)" in t for t in titles):
        return "Moodle gradebook"
    return "class list"


def _person(row: list[str], roles: Mapping[str, int], where: str, path: Path) -> Person:
    identifiers = {}
    for kind in KINDS:
        value = re.sub(r"^'(?=[\d=+@-])|^mailto:", "", _cell(row, roles.get(kind)))
        if re.fullmatch(r"\d[.,]\d+E\+\d+", value, re.IGNORECASE):
            raise UserError(
                f'{path}, {where}: a spreadsheet has rounded the {KINDS[kind]} to "{value}". '
                "Download the file again, or format that column as text."
            )
        if value.lower() not in _PLACEHOLDERS and (kind != "email" or "@" in value):
            identifiers[kind] = re.sub(r"^(\d+)[.,]00?$", r"\1", value)
    first, last = (_cell(row, roles.get(role)) for role in ("first_name", "last_name"))
    if first or last:
        return Person(identifiers, first, last, where)
    name = _cell(row, roles.get("name"))
    if "," in name:
        last, _, first = name.partition(",")
        return Person(identifiers, first.strip(), last.strip(), where)
    first, _, last = name.partition(" ")
    return Person(identifiers, first, last, where, name_is_split=False)


def _is_student(person: Person, row: list[str], roles: Mapping[str, int], kind: Kind) -> bool:
    if kind == "Moodle worksheet":  # anonymous marking leaves only the participant's number
        return bool(_PARTICIPANT.fullmatch(_cell(row, roles["participant"])))
    if kind == "Canvas gradebook":
        # Canvas's preview student has no SIS id, and a long hexadecimal login.
        login = person.identifiers.get("login", "0" * 40)
        preview = header_key(person.name) in ("teststudent", "testaraluno", "alunodeteste")
        if preview and re.fullmatch(r"[0-9a-f]{32,}", login) and "number" not in person.identifiers:
            return False
    if _REMARK.search(person.label) and not any(c.isalpha() for c in person.name):
        return False
    return bool(person.identifiers)
