"""Numbered figures that the build draws, from the functions in book/figures/."""

import re
from html import escape
from importlib import import_module
from pathlib import Path
from typing import Any, ClassVar

from docutils import nodes
from docutils.parsers.rst import directives
from sphinx.application import Sphinx
from sphinx.util.docutils import SphinxDirective

from . import node, plotting
from .computing import reporting

_LEAST_WORDS = 8  # fewer name a picture without describing it


def setup(app: Sphinx) -> None:
    app.add_directive("sketch", SketchFigure)
    app.add_directive("plot", PlotFigure)


def html(markup: str) -> nodes.raw:
    return nodes.raw("", markup, format="html")


def plot_image(directive: SphinxDirective, svg: bytes) -> str:
    """Write a plot into the site and return its ``<img>``."""
    alt = " ".join(directive.options.get("alt", "").split())
    if len(alt.split()) < _LEAST_WORDS:
        raise ValueError("describe the plot in :alt:, for readers who cannot see it")
    name = f"_images/plot-{node.digest({'': svg})}.svg"
    node.write(Path(directive.env.app.outdir), {name: svg})
    # With its size given, the page does not jump when the image arrives.
    points = re.findall(rb'(?:width|height)="([\d.]+)pt"', svg)[:2]
    width, height = (round(float(length) * 4 / 3) for length in points)
    root = "../" * directive.env.docname.count("/")
    return (
        f'<img class="mc-plot" src="{root}{name}" alt="{escape(alt)}" '
        f'width="{width}" height="{height}">'
    )


class _Figure(SphinxDirective):
    """``chapter.function`` names a function in book/figures/chapter.py. The body is the caption."""

    required_arguments = 1
    has_content = True
    option_spec: ClassVar = {"name": directives.unchanged, "alt": directives.unchanged}

    def render(self, drawn: Any) -> str:
        raise NotImplementedError

    def run(self) -> list[nodes.Node]:
        module, _, function = self.arguments[0].rpartition(".")
        figure = nodes.figure(classes=["mc-figure"])
        with reporting(self.arguments[0], self.get_location()), plotting.book_style():
            figure += html(
                self.render(getattr(import_module(f"book.figures.{module}"), function)())
            )
        if self.content:  # without a caption it gets no number, which suits a problem's drawing
            first, *rest = self.parse_content_to_nodes()
            figure += nodes.caption(first.astext(), "", *first.children)
            figure += [nodes.legend("", *rest)] if rest else []
        self.set_source_info(figure)
        self.add_name(figure)
        return [figure]


class SketchFigure(_Figure):
    """A function that returns a Sketch. Its SVG is inline, and so follows the theme's colours."""

    def render(self, drawn: Any) -> str:
        return f'<div class="mc-sketch">{drawn.svg()}</div>'


class PlotFigure(_Figure):
    """A function that draws one Matplotlib figure."""

    def render(self, drawn: Any) -> str:
        (svg,) = plotting.take_figures()
        return plot_image(self, svg)
