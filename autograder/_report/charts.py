"""The report's Matplotlib charts, as SVG that takes its colours and font from the page."""

import io
import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager

import matplotlib.style
from markupsafe import Markup
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator, PercentFormatter

from autograder._report.measures import histogram
from autograder._report.questions import QuestionStats

# Stand-ins, each replaced by the page's variable of that name.
_COLOURS = {"quiet": "#010101", "rule": "#020202", "link": "#030303", "none": "#040404"}
_STYLE = {
    "font.size": 10,
    "svg.fonttype": "none",
    "svg.hashsalt": "report",
    "text.parse_math": False,
    **dict.fromkeys(
        ("text.color", "axes.labelcolor", "xtick.labelcolor", "ytick.labelcolor"), _COLOURS["quiet"]
    ),
    **dict.fromkeys(("axes.edgecolor", "xtick.color", "grid.color"), _COLOURS["rule"]),
    **dict.fromkeys(("axes.spines.top", "axes.spines.right", "axes.spines.left"), False),
    "axes.axisbelow": True,
    "axes.grid": True,
    "axes.grid.axis": "y",
    "ytick.left": False,
}


def score_chart(scores: Sequence[float], maximum: float) -> Markup:
    """Return the histogram of the scores."""
    edges, counts = histogram(scores, maximum)
    with _axes(f"Score out of {maximum:g}", "Students") as ax:
        middles = [edge + edges[1] / 2 for edge in edges[:-1]]
        ax.bar(middles, counts, edges[1] * 0.9, color=_COLOURS["link"])
        ax.set_xticks(edges[:: 1 + len(edges) // 9])
        ax.set_xlim(0, edges[-1])
        ax.yaxis.set_major_locator(MaxNLocator(5, integer=True, steps=[1, 2, 5, 10]))
        bars = [
            f"{count} from {low:g} to {high:g}"
            for low, high, count in zip(edges, edges[1:], counts, strict=False)
            if count
        ]
        return _svg(ax, "scores", f"Students by score: {', '.join(bars)}.")


def parts_chart(items: Sequence[QuestionStats], suspect: Collection[QuestionStats]) -> Markup:
    """Return discrimination against difficulty. Suspect parts are picked out."""
    points = [
        (item.earned, item.discrimination, item in suspect)
        for item in items
        if item.earned is not None and item.discrimination is not None
    ]
    if not points:
        return Markup()
    with _axes("Marks earned on the part", "Discrimination") as ax:
        for earned, discrimination, odd in points:
            colour, shape = (_COLOURS["none"], "D") if odd else (_COLOURS["link"], "o")
            ax.plot(earned, discrimination, shape, color=colour, alpha=0.7, mew=0, clip_on=False)
        ax.axhline(0, color=_COLOURS["quiet"], linewidth=0.8)
        ax.set(xlim=(0, 1), ylim=(min(-0.1, *(point[1] - 0.1 for point in points)), 1))
        ax.xaxis.set_major_formatter(PercentFormatter(1))
        return _svg(ax, "parts", "Each part's discrimination against the marks earned on it.")


@contextmanager
def _axes(across: str, up: str) -> Iterator[Axes]:
    with matplotlib.style.context(["default", _STYLE]):
        yield Figure(figsize=(3.7, 2.6), layout="constrained").add_subplot(xlabel=across, ylabel=up)


def _svg(ax: Axes, name: str, description: str) -> Markup:
    figure, output = ax.figure, io.StringIO()
    assert isinstance(figure, Figure)
    nothing = dict.fromkeys(("Creator", "Date", "Format", "Type"))
    figure.savefig(output, format="svg", transparent=True, metadata=nothing)
    tag, body = output.getvalue().partition("<svg")[2].split(">", 1)
    body = re.sub(r"<style.*?</style>|font-family: [^;]*;", "", body, flags=re.DOTALL)
    body = re.sub(r'( id="|href="#|url\(#)', rf"\1{name}-", body)  # ids are the whole page's
    for variable, colour in _COLOURS.items():
        body = body.replace(colour, f"var(--{variable})")
    box = re.findall(r'viewBox="([^"]*)"', tag)[0]
    opening = Markup('<svg viewBox="{}" role="img" aria-label="{}">').format(box, description)
    return opening + Markup(body)
