"""What every problem's sketch must meet, in homework and in the book's practice."""

from unittest.mock import patch

from autograder.problems._fair_variants import draw_pool
from autograder.problems._sketching import drawn
from mechlib.sketches import Sketch


def assert_sketch_is_legible(problem):
    variants = draw_pool(problem, "sketch", 24).variants
    assert drawn(problem, variants[0]) != drawn(problem, variants[0], numbers=False)
    # Writing the SVG is the slow part, and is done above.
    with patch.object(Sketch, "svg", autospec=True, return_value='<svg aria-label="x">') as svg:
        for givens in variants:
            for numbers in (True, False):
                drawn(problem, givens, numbers=numbers)
                (sketch,) = svg.call_args.args
                assert sketch._label_faults() == [], givens
    assert len(sketch.description.split()) >= 8
