"""Deciding whose a file is.

The instructor's word comes first, then the LMS's id, then a name that only one person has. The id
typed in the notebook comes last, since a student can mistype it or copy a classmate's.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from autograder._course import Person, Roster, Student
from autograder._course.enrolment import identify_person
from autograder._course.people import name_key
from autograder._errors import UserError
from autograder._lms.ledger import IGNORE, CollectedFile, Ledger
from autograder._lms.naming import BLACKBOARD, BRIGHTSPACE, CANVAS, MOODLE, PLAIN, Label

BY_NAME, BY_TYPED_ID = "matched by name", "matched by the id in the notebook"
# Not any dotted ending: "ana.lima" is another login than "ana".
_ENDING = r"(?i)(\.(ipynb|json|zip|rar|7z|txt|pdf|html?|py|docx?|png|jpe?g)| ?\(\d+\)|-Copy\d+)$"
_SHORTEST_ID_IN_A_NAME = 5  # "hw 1.ipynb" is not from the student whose id is 1


@dataclass(frozen=True)
class Owner:
    """The student's id and how it was found, or no id and the reason.

    A ``final`` reason is a conflict, which the id in the notebook is not trusted to settle.
    """

    student_id: str | None
    reason: str
    final: bool = False


def find_owners(ledger: Ledger, roster: Roster) -> dict[str, Owner]:
    """Return the owner of each sender's files."""
    senders: dict[str, list[CollectedFile]] = defaultdict(list)
    for item in ledger.items.values():
        if not item.litter:
            senders[item.sender].append(item)
    finder = _Finder(roster, ledger.participants)
    owners = {}
    for sender, items in senders.items():
        chosen = ledger.assigned.get(sender)
        if chosen == IGNORE or chosen in roster:
            owners[sender] = Owner(chosen, "assigned by you")
        else:
            owners[sender] = finder.owner(items[-1])
    _refuse_shared_names(owners, senders, roster)
    _fall_back_on_typed_ids(owners, senders, roster)
    _follow_notebooks(owners, senders)
    return owners


def match_people(roster: Roster, people: Mapping[str, Person]) -> dict[str, Owner]:
    """Return the student that each row of an LMS's sheet is. No two rows get one student."""
    owners = {}
    for key, person in people.items():
        try:
            student = identify_person(roster, person)
        except UserError as error:
            owners[key] = Owner(None, str(error).rstrip("."), final=True)
            continue
        if student:
            owners[key] = Owner(student.id, "")
    rows = Counter(owner.student_id for owner in owners.values())
    names = Counter(name_key(person.name) for person in people.values())
    for key, person in people.items():
        if key not in owners:
            named = roster.named(person.name)
            alone = len(named) == names[name_key(person.name)] == 1 and not rows[named[0].id]
            # Where the two have identifiers of one kind, and they differ, the name proves nothing.
            if alone and not named[0].identifiers.keys() & person.identifiers.keys():
                owners[key] = Owner(named[0].id, BY_NAME)
            else:
                reason = (
                    f"{person}, is not in the roster (autograder roster adds the sheet's people)"
                )
                owners[key] = Owner(None, reason, final=bool(named))
        elif (found := owners[key].student_id) and rows[found] > 1:
            owners[key] = Owner(None, f"{person}, is not the only row for {found}", final=True)
    return owners


def alike(one: str, other: str) -> bool:
    """Whether the names may be one person's: each word of the shorter is in the longer."""
    words, others = set(name_key(one).split()), set(name_key(other).split())
    return words <= others or others <= words


def _letters(name: str) -> str:
    return "".join(name_key(word).replace(" ", "") for word in re.split(r"[\W_]+", name))


def _fits(label: Label, student: Student) -> bool:
    """Whether the name that the LMS gives may be this student's."""
    if label.lms != CANVAS:
        return alike(label.name, student.name)
    words, squeezed = name_key(student.name).split(), _letters(label.name)
    return not squeezed or sum(word in squeezed for word in words) >= min(2, len(words))


class _Finder:
    """Finds an owner from a file's name alone."""

    def __init__(self, roster: Roster, participants: Mapping[str, Person]) -> None:
        self.roster, self.participants = roster, participants
        self.rows = match_people(roster, participants)
        # Canvas runs the surname and the given name together.
        self.squeezed: dict[str, list[Student]] = defaultdict(list)
        self.mailboxes: dict[str, list[Student]] = defaultdict(list)
        for s in roster:
            self.mailboxes[s.email.lower().partition("@")[0]].append(s)
            words = s.name.split()
            for key in {_letters("".join(words[i:] + words[:i])) for i in range(len(words))}:
                self.squeezed[key].append(s)

    def owner(self, item: CollectedFile) -> Owner:
        label = item.label
        if label.lms == CANVAS:
            return self._canvas(label)
        if label.lms == MOODLE:
            return self._moodle(label)
        if label.lms == BLACKBOARD:
            return self._blackboard(label.sender)
        if label.lms == BRIGHTSPACE:
            return _by_name(label.name, self.roster.named(label.name))
        return self._plain(item)

    def _canvas(self, label: Label) -> Owner:
        if not label.name and not label.sender.isdigit():
            return Owner(None, "the submission is anonymous")
        if found := self.roster.known_as(label.sender, kind="canvas"):
            return Owner(found[0].id, "")
        # A home-made list may have Canvas's ids as its own, or hold only the names.
        student = self.roster.find(label.sender)
        if student and "canvas" not in student.identifiers and _fits(label, student):
            return Owner(student.id, "")
        named = self.squeezed.get(_letters(label.name), [])
        advice = "importing Canvas's gradebook export as the roster settles it"
        if named and not any("canvas" in s.identifiers for s in named):
            return _by_name(label.name, named, advice)
        reason = f"nobody in the roster has the Canvas id {label.sender} ({advice})"
        return Owner(None, reason, final=bool(named))

    def _moodle(self, label: Label) -> Owner:
        person = self.participants.get(label.sender)
        if person and not alike(label.name, person.name):
            reason = (
                f"the worksheet gives participant {label.sender} as {person.name}, not "
                f"{label.name}: it may be another assignment's, or this may be group work"
            )
            return Owner(None, reason, final=True)
        if person and (person.identifiers or person.name):
            return self.rows[label.sender]
        advice = "--worksheet with this assignment's grading worksheet settles it"
        if not label.name:
            return Owner(None, f"the submission is anonymous ({advice})")
        named = self.roster.named(label.name)
        if any(row.student_id in {s.id for s in named} for row in self.rows.values()):
            reason = f"participant {label.sender} is not in the worksheet, which has {label.name}"
            return Owner(None, f"{reason} under another number", final=True)
        return _by_name(label.name, named, advice)

    def _blackboard(self, login: str) -> Owner:
        found = self.roster.known_as(login) or self.mailboxes[login.lower()]
        if len(found) == 1:
            return Owner(found[0].id, "")
        return Owner(None, f"the login {login} is not that of one student in the roster")

    def _plain(self, item: CollectedFile) -> Owner:
        typed = self.roster.find(item.typed_id)
        parts = item.label.file.split("/")
        whole = {s.id: s for part in parts for stem in stems(part) if (s := self.roster.find(stem))}
        words = {
            s.id: s
            for word in re.split(r"[\s_,()+-]+", re.sub(r"\.(ipynb|zip)\b", " ", " ".join(parts)))
            if (s := self.roster.find(word)) and len(word) >= _SHORTEST_ID_IN_A_NAME
        }
        found = whole or words
        if len(found) > 1 or (found and not whole and typed and typed.id not in found):
            names = " and ".join(dict.fromkeys([*found, *([typed.id] if typed else [])]))
            return Owner(None, f"its name and content point to {names}", final=True)
        if found:
            return Owner(next(iter(found)), "")
        # An unknown id on the file and a classmate's inside it is how a copy would look.
        stem = stems(parts[-1])[-1]
        if typed and _same_shape(stem, typed):
            reason = f"{stem} is not in the roster, and the notebook has the id of {typed}"
            return Owner(None, reason, final=True)
        named = {s.id: s for part in parts for s in self.roster.named(stems(part)[-1])}
        if typed and named and typed.id not in named:
            reason = f"it is named after {next(iter(named.values()))} but has the id of {typed}"
            return Owner(None, reason, final=True)
        return Owner(None, "its name holds no id from the roster")


def stems(part: str) -> list[str]:
    """Return a file's name, then that with less and less of its endings and copy number."""
    found = [part]
    while (shorter := re.sub(_ENDING, "", part)) != part:
        found.append(part := shorter)
    return found


def _same_shape(text: str, student: Student) -> bool:
    shape = re.sub(r"\d", "0", text.lower())
    return "0" in shape and any(re.sub(r"\d", "0", a.lower()) == shape for a in student.aliases)


def _by_name(name: str, named: Sequence[Student], advice: str = "") -> Owner:
    if len(named) == 1:
        return Owner(named[0].id, BY_NAME)
    hint = f" ({advice})" if advice else ""
    if named:
        ids = " and ".join(student.id for student in named)
        return Owner(None, f"{ids} are each called {named[0].name}{hint}", final=True)
    return Owner(None, f"nobody in the roster is called {name}{hint}")


def _refuse_shared_names(
    owners: dict[str, Owner], senders: Mapping[str, list[CollectedFile]], roster: Roster
) -> None:
    """Two people in the LMS may share a name of which the roster has only one."""
    claims = Counter((o.student_id, senders[s][0].label.lms) for s, o in owners.items())
    for sender, owner in owners.items():
        lms = senders[sender][0].label.lms
        if owner.student_id and owner.reason == BY_NAME and claims[owner.student_id, lms] > 1:
            reason = f"two people in {lms} are called {roster[owner.student_id].name}"
            owners[sender] = Owner(None, reason, final=True)


def _fall_back_on_typed_ids(
    owners: dict[str, Owner], senders: Mapping[str, list[CollectedFile]], roster: Roster
) -> None:
    """Trust the id in a notebook only if no other notebook of that download lays claim to it."""
    typed = {
        sender: {s.id for item in items if item.notebook and (s := roster.find(item.typed_id))}
        for sender, items in senders.items()
    }
    claims: dict[str, list[tuple[str, CollectedFile]]] = defaultdict(list)
    for sender, items in senders.items():
        known = owners[sender].student_id
        for student_id in typed[sender] if known is None else [known]:
            claims[student_id] += [(sender, item) for item in items if item.notebook]

    for sender, items in senders.items():
        owner, label = owners[sender], items[0].label
        if owner.student_id is not None:
            continue
        said = next((item.typed_id for item in reversed(items) if item.typed_id), "")
        doubt = f'the notebook says "{said}"' if said else "there is no id inside"
        if len(typed[sender]) == 1 and not owner.final:
            student = roster[next(iter(typed[sender]))]
            if rival := _rival(sender, items, claims[student.id]):
                doubt += f", but {rival.path} is that student's or says the same"
            elif not _fits(label, student) or (
                label.lms == CANVAS and label.sender.isdigit() and "canvas" in student.identifiers
            ):
                doubt += f", who is {student.name or 'someone else'}"
            else:
                owners[sender] = Owner(student.id, BY_TYPED_ID)
                continue
        elif said and not typed[sender]:
            doubt += ", which is not in the roster"
        owners[sender] = Owner(None, f"{owner.reason}; {doubt}")


def _rival(
    sender: str, items: list[CollectedFile], claims: list[tuple[str, CollectedFile]]
) -> CollectedFile | None:
    """Return a different file of the same notebook, from another sender, for the same student."""
    mine = {(item.notebook, item.digest) for item in items}
    first = min(item.download for item in items)
    for other, item in claims:
        if other == sender or (item.notebook, item.digest) in mine:
            continue
        # What came later cannot unsettle a match, and a later copy of one file is a new attempt.
        if item.download > first or (item.download < first and item.path == items[0].path):
            continue
        if any(item.notebook == notebook for notebook, _ in mine):
            return item
    return None


def _follow_notebooks(owners: dict[str, Owner], senders: Mapping[str, list[CollectedFile]]) -> None:
    """Give a plain folder's other files to the one student whose notebooks are in it."""
    plain = {s: items[0] for s, items in senders.items() if items[0].label.lms == PLAIN}
    holders = defaultdict(set)
    for sender, item in plain.items():
        if item.notebook:
            parts = item.path.split("/")
            for depth in range(1, len(parts)):
                holders[item.download, "/".join(parts[:depth])].add(owners[sender].student_id)
    for sender, item in plain.items():
        if owners[sender].student_id is None and not item.notebook and ".ipynb" not in item.path:
            parts = item.path.split("/")
            folders = ("/".join(parts[:depth]) for depth in range(len(parts) - 1, 0, -1))
            ids = next((ids for f in folders if (ids := holders.get((item.download, f)))), set())
            if len(ids) == 1 and None not in ids:
                owners[sender] = Owner(next(iter(ids)), "")
