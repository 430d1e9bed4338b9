"""Telling what a collected file is from its bytes. No student code runs here."""

import re
from pathlib import PurePosixPath

from autograder._course import Course
from autograder._lms.ledger import CollectedFile
from autograder._lms.naming import BLACKBOARD, CANVAS, PLAIN
from autograder._submission.catalogue import Catalogue, text_lines
from autograder._submission.files import IGNORED, OtherAssignment, list_files, recognise
from autograder._submission.master import course_notebooks
from autograder._submission.notebook import Notebook, UnreadableNotebook, read_notebook

_LEAST_LIKENESS = 0.25
_SYSTEM_FILES = re.compile(
    r"(^|/)(__MACOSX|\.ipynb_checkpoints|__pycache__|\.git|\.venv)/"
    r"|(^|/)(\._[^/]*|\.DS_Store|Thumbs\.db|desktop\.ini)$"
)
_TYPED_ID = re.compile(r"""^student_id *(?:: *\w+ *)?= *(?:["'“‘]+([^"'”’\n]*)|(\d+))""", re.M)


class Examiner:
    """Knows the course's notebooks as the students got them."""

    def __init__(self, course: Course, name: str) -> None:
        self.name, self.known = name, course_notebooks(course, name)
        self.wanted = [stem for assignment, stem in self.known if assignment == name]
        if not self.wanted:
            raise UnreadableNotebook(f"No notebook in {course.source_dir(name)} can be read.")
        data = list_files(course.source_dir(name), ("*.ipynb", "*.py", *IGNORED), links=True)
        self.data_sizes = [path.stat().st_size for path in data.values()]
        self.catalogue = Catalogue(self.known)
        self.of_other_assignments: set[str] = set()
        """The codes of the examined files that are another assignment's notebooks."""

    def examine(self, item: CollectedFile, data: bytes) -> None:
        """Fill in which notebook the item is and the id typed in it, or why it is none."""
        item.litter = _litter(item)
        if item.litter or item.fault:
            return
        if item.label.lms == CANVAS and not item.label.order:
            item.fault = "it is typed text or a link, not an uploaded notebook"
            return
        stem = PurePosixPath(item.basename).stem
        try:
            notebook = read_notebook(data)
            item.typed_id = _typed_id(notebook)
            named = stem if stem in self.wanted else None
            item.notebook, likeness = recognise(
                notebook, self.name, named, self.wanted, self.catalogue
            )
        except UnreadableNotebook as error:
            item.fault = str(error)
            if isinstance(error, OtherAssignment):
                self.of_other_assignments.add(item.code)
            return
        item.doubtful = likeness < _LEAST_LIKENESS
        item.untouched = _text(notebook) == _text(self.known[self.name, item.notebook])


def _litter(item: CollectedFile) -> str:
    if _SYSTEM_FILES.search(item.path):
        return "made by the computer, not by the student"
    if item.label.lms == BLACKBOARD and not item.label.file:
        return "Blackboard's receipt"
    if item.label.lms == PLAIN and item.path.lower() == "index.html":
        return "the download's table of contents"
    return ""


def _typed_id(notebook: Notebook) -> str:
    """Return the id assigned to ``student_id``; where there are several, the last."""
    code = "\n".join(cell.source for cell in notebook.cells if cell.kind == "code")
    typed = [(quoted or bare).strip() for quoted, bare in _TYPED_ID.findall(code)]
    return next(filter(None, reversed(typed)), "")[:100]


def _text(notebook: Notebook) -> list[str]:
    return [line for cell in notebook.cells for line in text_lines(cell.source)]
