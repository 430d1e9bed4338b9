"""Find the line of the notebook, or of a file beside it, that writes to stderr.

nbgrader fails a test that writes there. The line tells a test's verdict from a student's remark.
"""

import linecache
import sys
import warnings
from pathlib import Path
from types import FrameType

UNKNOWN = ""
"""The line of text that a subprocess or C code wrote."""
_MOST_LINES, _LONGEST = 50, 2000


class StderrLines:
    """What each line has written during one step."""

    def __init__(self) -> None:
        self.texts: dict[str, str] = {}
        self.folder = ""

    def add(self, text: str, *, traced: bool = True) -> None:
        """Note text under the line that is writing it."""
        line = self._writer(sys._getframe(1)) if traced else UNKNOWN
        if line is None or (line not in self.texts and len(self.texts) >= _MOST_LINES):
            return
        whole = self.texts.get(line, "") + text[-_LONGEST:]
        self.texts[line] = whole[-_LONGEST:]

    def _writer(self, frame: FrameType | None) -> str | None:
        """Return the innermost such line, or None for a warning that it did not itself raise."""
        main = vars(sys.modules["__main__"])
        warned = through_library = False
        while frame:
            code = frame.f_code
            if frame.f_globals.get("__name__") in (warnings.__name__, "_py_warnings"):
                warned, through_library = True, False
            elif (frame.f_globals is main or self._is_beside(code.co_filename)) and (
                line := linecache.getline(code.co_filename, frame.f_lineno or 0).strip()
            ):
                if warned and (through_library or "warn" not in code.co_names):
                    return None
                return line[:_LONGEST]
            else:
                through_library = True
            frame = frame.f_back
        return None

    def _is_beside(self, file: str) -> bool:
        return file.startswith(self.folder) or not (file[:1] == "<" or Path(file).is_absolute())
