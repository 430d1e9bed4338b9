"""Call a problem's sketch, for one reader's numbers or for a whole class."""

import html
import re
from collections.abc import Mapping

from ._declare import Problem
from ._parts import Value
from ._solve import KeyFault, to_si
from ._text import with_unit


def drawn(problem: Problem, givens: Mapping[str, Value], *, numbers: bool = True) -> str:
    """Return the sketch as SVG, or ``""``. Without ``numbers`` its labels are symbols alone."""
    if problem._sketch is None:
        return ""

    def label(name: str, symbol: str = "") -> str:
        if name not in givens:
            raise ValueError(f"label({name!r}) names no given; there are {', '.join(givens)}")
        if not numbers:
            return symbol or name
        value = re.sub("^-", "−", with_unit(givens[name], problem._givens[name].unit, figures=10))
        return f"{symbol} = {value}" if symbol else value

    try:
        result = problem._sketch({"label": label} | to_si(problem._givens.values(), givens))
        svg = result.svg() if hasattr(result, "svg") else result
    except Exception as error:
        raise KeyFault(
            f"the sketch of '{problem.name}' raised {type(error).__name__}: {error}"
        ) from error
    if not (isinstance(svg, str) and svg.lstrip().startswith("<svg") and description(svg)):
        raise KeyFault(
            f"the sketch of '{problem.name}' must return a Sketch, or <svg> text whose aria-label "
            "describes it"
        )
    opening = svg[: svg.index(">")]
    return svg.strip() if "role=" in opening else svg.strip().replace("<svg", '<svg role="img"', 1)


def description(svg: str) -> str:
    """Return what a drawing shows, in words."""
    found = re.match(r"""\s*<svg[^>]*?\saria-label=(["'])(.*?)\1""", svg, re.DOTALL)
    return " ".join(html.unescape(found[2]).split()) if found else ""
