"""Adding people to the roster, and deciding when two records are one person.

Identifiers decide. A name alone never joins two records unless the instructor says so, and
whatever cannot be settled stops the whole import with a question, before anything is written.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from autograder._course.course import ROSTER_FORMAT, Course
from autograder._course.files import safe_name, write_record
from autograder._course.people import KINDS, Roster, Student, id_key, name_key
from autograder._errors import UserError

# A person keeps these for good, whereas a login or an e-mail address may change.
_PERMANENT = ("id", "number", "canvas")
_MOST_QUESTIONS = 10
NEW = "new"
SameNames = Literal["ask", "merge", "separate"]


@dataclass(frozen=True)
class Person:
    """One row of a class list. The keys of ``identifiers`` are those of ``people.KINDS``."""

    identifiers: Mapping[str, str]
    first_name: str = ""
    last_name: str = ""
    where: str = ""
    name_is_split: bool = True  # false where the list has one name column, and we divided it

    @property
    def name(self) -> str:
        """The full name."""
        return f"{self.first_name} {self.last_name}".strip()

    @property
    def label(self) -> str:
        """The identifier by which messages and ``--link`` refer to this row."""
        return next((self.identifiers[kind] for kind in KINDS if kind in self.identifiers), "")

    def __str__(self) -> str:
        who = f"{self.label} ({self.name})" if self.name and self.label else self.label or self.name
        return f"{self.where}, {who}" if self.where else who


@dataclass
class Enrolment:
    """What an import did. ``students`` has one entry for each row given, in the same order."""

    students: list[Student] = field(default_factory=list)
    added: list[Student] = field(default_factory=list)
    updated: list[Student] = field(default_factory=list)
    absent: list[Student] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def enrol(
    course: Course,
    people: Sequence[Person],
    *,
    links: Mapping[str, str] | None = None,
    same_names: SameNames = "ask",
) -> Enrolment:
    """Add new people and update known ones. Nobody is removed and no mark is touched.

    ``links`` answers questions: it maps a row's label to a student's id, or to "new".
    """
    from autograder._course.database import STUDENTS

    with course.lock():
        result = _plan(course.roster(), people, links or {}, same_names)
        everyone = {s.id: s for s in (*result.absent, *result.students)}
        course.ensure_gradebook()
        # Written first: entries for students whom the gradebook lacks are simply never read.
        stored = {
            s.id: {"identifiers": dict(s.identifiers), "former": list(s.former)}
            for s in everyone.values()
        }
        write_record(
            course.records_dir / "roster.json", {"students": stored}, version=ROSTER_FORMAT
        )
        with course.database() as connection:
            for student in (*result.added, *result.updated):
                values = {
                    "first_name": student.first_name or None,
                    "last_name": student.last_name or None,
                    "email": student.email or None,
                }
                update = STUDENTS.update().where(STUDENTS.c.id == student.id).values(values)
                if not connection.execute(update).rowcount:
                    connection.execute(STUDENTS.insert().values(id=student.id, **values))
    return result


def identify_person(roster: Roster, person: Person) -> Student | None:
    """Return the student whom the row's identifiers name, or raise if they disagree."""
    found: dict[str, Student] = {}
    for kind, value in person.identifiers.items():
        holders = roster.known_as(value, kind=kind)
        if len(holders) == 1:  # an address that several people share identifies nobody
            found[holders[0].id] = holders[0]
    if len(found) > 1:
        raise UserError(f"{person} has identifiers of {' and of '.join(map(str, found.values()))}.")
    if not found:
        return next((s for s in roster.named(person.name) if _nearly_same_id(s, person)), None)
    (student,) = found.values()
    if kind := _contradiction(student, person):
        raise UserError(
            f"{person} shares an identifier with {student}, but has the {KINDS[kind]} "
            f"{person.identifiers[kind]} where the roster has {student.identifiers[kind]}."
        )
    return student


def _without_zeros(text: str) -> str:
    key = id_key(text)
    return key.lstrip("0") if key.isdigit() else key


def _nearly_same_id(student: Student, person: Person) -> bool:
    """With the name the same, allow for zeros that a spreadsheet dropped, and login@domain."""
    ours = {_without_zeros(alias) for alias in student.aliases}
    theirs = {_without_zeros(v) for kind, v in person.identifiers.items() if kind != "canvas"}
    mailboxes = [{key.partition("@")[0] for key in keys} for keys in (ours, theirs)]
    return bool(ours & mailboxes[1] or theirs & mailboxes[0]) and not _contradiction(
        student, person
    )


def _contradiction(student: Student, person: Person) -> str:
    """Return the kind of permanent identifier in which the two differ, if any."""
    for kind in _PERMANENT:
        if kind in student.identifiers and kind in person.identifiers:
            known = (student.identifiers[kind],) if kind == "canvas" else student.aliases
            if _without_zeros(person.identifiers[kind]) not in map(_without_zeros, known):
                return kind
    return ""


def _plan(
    roster: Roster, people: Sequence[Person], links: Mapping[str, str], same_names: SameNames
) -> Enrolment:
    result = Enrolment()
    people = _without_shared_addresses(people, result.notes)
    rows = _distinct(people)
    matches = _match(roster, rows, links, same_names)
    taken = {id_key(alias) for student in roster for alias in student.aliases}
    by_row = {}
    for key, person in rows.items():
        known = matches[key]
        student = _updated(known or Student(_new_id(person, taken, result.notes)), person)
        by_row[key] = student
        if known is None:
            result.added.append(student)
        elif student != known:
            result.updated.append(student)
    result.students = [by_row[_row_key(person)] for person in people]
    listed = {student.id for student in result.students}
    result.absent = [student for student in roster if student.id not in listed]
    return result


def _row_key(person: Person) -> str:
    kind = next(kind for kind in KINDS if kind in person.identifiers)
    return f"{kind}:{id_key(person.label)}"


def _without_shared_addresses(people: Sequence[Person], notes: list[str]) -> list[Person]:
    """Drop an e-mail address given for several people, such as a department's own."""
    holders = defaultdict(set)
    for person in people:
        holders[id_key(person.identifiers.get("email", ""))].add(_row_key(person))
    shared = {email for email, keys in holders.items() if email and len(keys) > 1}
    notes += [f"Several people have the address {a}, so it was left out." for a in sorted(shared)]
    return [
        replace(person, identifiers={k: v for k, v in person.identifiers.items() if k != "email"})
        if id_key(person.identifiers.get("email", "")) in shared and len(person.identifiers) > 1
        else person
        for person in people
    ]


def _distinct(people: Sequence[Person]) -> dict[str, Person]:
    """Return each person once. One identifier on two different people is a fault in the list."""
    rows: dict[str, Person] = {}
    holders: dict[tuple[bool, str], Person] = {}
    faults = []
    for person in people:
        first = rows.setdefault(_row_key(person), person)
        for kind, value in person.identifiers.items():
            other = holders.setdefault((kind == "canvas", id_key(value)), person)
            if _row_key(other) != _row_key(person) or not _repeats(first, person):
                faults.append(f"{person} has the same {KINDS[kind]}, {value}, as {other}.")
                break
    _stop(faults, "Correct the list, so that each identifier belongs to one person.")
    return rows


def _repeats(first: Person, again: Person) -> bool:
    return name_key(first.name) == name_key(again.name) and all(
        id_key(first.identifiers.get(kind, value)) == id_key(value)
        for kind, value in again.identifiers.items()
    )


def _match(
    roster: Roster, rows: Mapping[str, Person], links: Mapping[str, str], same_names: SameNames
) -> dict[str, Student | None]:
    """Return the student that each row is, or None for someone new."""
    unused = {id_key(label): target for label, target in links.items()}
    matches: dict[str, Student | None] = {}
    strangers, questions = {}, []
    for key, person in rows.items():
        target = unused.pop(id_key(person.label), None)
        if target is not None:
            matches[key] = roster.find(target)
            if matches[key] is None and target != NEW:
                raise UserError(f'--link: nobody in the roster has the id "{target}".')
            continue
        try:
            matches[key] = identify_person(roster, person)
        except UserError as error:
            questions.append(str(error))
            continue
        if matches[key] is None:
            strangers[key] = person
    if unused:
        raise UserError(f'--link: no row of the list has the id "{next(iter(unused))}".')

    claimed = {student.id for student in matches.values() if student}
    namesakes = Counter(name_key(person.name) for person in strangers.values())
    asked_about_names = False
    for key, person in strangers.items() if same_names != "separate" else ():
        maybe = [
            s
            for s in roster.named(person.name)
            if s.id not in claimed and not _contradiction(s, person)
        ]
        if same_names == "merge" and len(maybe) == namesakes[name_key(person.name)] == 1:
            matches[key] = maybe[0]
        elif maybe:
            asked_about_names = same_names == "ask"
            questions.append(f"Is {person} the same person as {' or '.join(map(str, maybe))}?")

    first_row: dict[str, str] = {}
    for key, student in matches.items():
        if student and first_row.setdefault(student.id, key) != key:
            questions.append(f"Both {rows[first_row[student.id]]} and {rows[key]} match {student}.")
    advice = (
        "Answer by running autograder roster on this file with --link ROW_ID=STUDENT_ID for the "
        "same person, or --link ROW_ID=new for a different one."
    )
    if asked_about_names:
        advice += " --same-names merge or --same-names separate answers for all who share a name."
    _stop(questions, advice)
    return matches


def _stop(faults: list[str], advice: str) -> None:
    if faults:
        more = len(faults) - _MOST_QUESTIONS
        lines = faults[:_MOST_QUESTIONS] + ([f"... and {more} more."] if more > 0 else [])
        raise UserError("\n  ".join(["The roster was not changed:", *lines]) + f"\n{advice}")


def _new_id(person: Person, taken: set[str], notes: list[str]) -> str:
    student_id = base = safe_name(" ".join(person.label.split()))
    copies = 1
    while id_key(student_id) in taken:
        copies += 1
        student_id = f"{base}-{copies}"
    taken.add(id_key(student_id))
    if id_key(student_id) != id_key(person.label):
        notes.append(f'"{person.label}" cannot name a new folder, so that id became {student_id}.')
    return student_id


def _updated(student: Student, person: Person) -> Student:
    identifiers, former = dict(student.identifiers), list(student.former)
    for kind, value in person.identifiers.items():
        old = identifiers.get(kind, "")
        if _without_zeros(old) == _without_zeros(value) and len(id_key(value)) <= len(id_key(old)):
            continue
        if old and kind != "canvas" and old not in former:
            former.append(old)  # they may have typed it in a notebook already
        identifiers[kind] = value
    student = replace(student, identifiers=identifiers, former=tuple(former))
    if not person.name or (
        not person.name_is_split and name_key(person.name) == name_key(student.name)
    ):
        return student
    if person.name_is_split:  # a list with surnames only does not erase the given names
        first, last = person.first_name or student.first_name, person.last_name or student.last_name
        return replace(student, first_name=first, last_name=last)
    return replace(student, first_name=person.first_name, last_name=person.last_name)
