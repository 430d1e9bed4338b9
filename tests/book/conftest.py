import pytest

from mechbook import browsing
from tests.book.chromium import chromium_or_skip, skip_unless_ci
from tests.book.site import SITE
from tests.book.visitor import Visitor


@pytest.fixture(scope="module")
def site():
    if not (SITE / "index.html").exists():
        skip_unless_ci(f"no site in {SITE}: run `jupyter-book build .` first")
    return SITE


# Not for the whole session: while Playwright runs, nothing else can use this thread's event loop.
@pytest.fixture(scope="module")
def browser():
    chromium_or_skip()
    # Optimising Python's WebAssembly in the background takes longer than a test keeps its page.
    with browsing.launch("--js-flags=--liftoff-only") as launched:
        yield launched


@pytest.fixture(scope="module")
def address(site):
    with browsing.serve(site) as served:
        yield served


@pytest.fixture
def visit(browser, address):
    """Open a page in a fresh browser profile. Options are those of Playwright's new_context."""
    visitors = []

    def open_page(path=None, **options):
        visitors.append(Visitor(browser, address, **options))
        if path is not None:
            visitors[-1].go(path)
        return visitors[-1]

    yield open_page
    for visitor in visitors:
        visitor.context.close()
