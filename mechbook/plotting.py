"""Matplotlib figures as SVG images."""

import io
from collections.abc import Iterator
from contextlib import contextmanager

import matplotlib
import matplotlib.pyplot as plt

from mechlib import plots


@contextmanager
def book_style() -> Iterator[None]:
    """Draw off screen in the course's style, and let nothing leak into the next page."""
    plt.switch_backend("svg")
    with matplotlib.rc_context({"svg.hashsalt": "mechcourse"}):  # the same ids in every build
        plots.use_style()
        try:
            yield
        finally:
            plt.close("all")


def take_figures() -> list[bytes]:
    """Return every open figure as SVG, and close it."""
    images = []
    for number in plt.get_fignums():
        buffer = io.BytesIO()
        plt.figure(number).savefig(
            buffer, format="svg", bbox_inches="tight", transparent=True, metadata={"Date": None}
        )
        images.append(buffer.getvalue())
    plt.close("all")
    return images
