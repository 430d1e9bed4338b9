"""The book's interactive demos, as ipywidgets.

In a notebook, end a cell with ``demos.show("solid-vs-hollow")``. The published book runs the same
widgets in the reader's browser. :func:`demo` makes one of your own, which ``show`` takes in
place of a name.

Examples
--------
>>> from mechlib import demos
>>> "solid-vs-hollow" in demos.names()
True
"""

from typing import TYPE_CHECKING

from mechlib.demos import _catalogue, _html
from mechlib.demos._model import Choice, Demo, Frame, Reading, Slider, demo

if TYPE_CHECKING:
    from ipywidgets import Widget

__all__ = ["Choice", "Frame", "Reading", "Slider", "demo", "names", "show", "still"]


def names() -> list[str]:
    """Return the names of all demos.

    Examples
    --------
    >>> "euler-johnson" in names()
    True
    """
    return list(_catalogue.MODULES)


def show(name: str | Demo) -> "Widget":
    """Return a live demo, which a notebook displays when it is the last value of a cell.

    Examples
    --------
    >>> widget = show("solid-vs-hollow")
    """
    from mechlib.demos import _widget

    return _widget.build(_found(name))


def still(name: str | Demo) -> str:
    """Return a demo's default state as HTML that needs neither Python nor JavaScript.

    Examples
    --------
    >>> "<svg" in still("solid-vs-hollow")
    True
    """
    return _html.still(_found(name))


def _found(name: str | Demo) -> Demo:
    return name if isinstance(name, Demo) else _catalogue.find(name)
