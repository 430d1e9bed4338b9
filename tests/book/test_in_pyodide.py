"""Every runnable cell and practice problem of the book, in the site's own Python worker.

One worker serves them all, since starting one for each page would take minutes. The buttons and
fields that lead to it are tested in test_sample.py.
"""

import json

import pytest

from mechbook.page import practice
from tests.book.site import PAGES, select, soup
from tests.book.visitor import Visitor

pytestmark = pytest.mark.browser

START = """async () => {
  const script = document.querySelector("script[data-files]");
  const urls = Object.entries(JSON.parse(script.dataset.files))
    .map(([name, file]) => [name, new URL(file, script.src).href]);
  const start = Object.fromEntries(urls);
  const worker = new Worker(start.worker, { type: "module" });
  window.send = (message) => new Promise((resolve, reject) => {
    let printed = "";
    worker.onmessage = ({ data }) => {
      if ("printed" in data) printed += data.printed;
      else if (data.error) reject(new Error(data.error));
      else resolve([data.result, printed]);
    };
    worker.postMessage(message);
  });
  await send({ start });
}"""


@pytest.fixture(scope="module")
def call(browser, address):
    visitor = Visitor(browser, address)
    visitor.go("search.html")
    visitor.page.evaluate(START)
    yield lambda name, **args: visitor.page.evaluate(
        "(message) => send(message)", {"name": name, "args": args, "units": True}
    )
    visitor.context.close()


def test_cells_print_in_the_browser_what_the_page_shows(call):
    assert select("[data-cell]")
    for page in PAGES:
        earlier = []
        for cell in soup(page).select("[data-cell]"):
            result, printed = call("cells.run", source=cell["data-cell"], earlier=earlier)
            shown = "".join(pre.text for pre in cell.select(".mc-output pre"))
            assert (result["error"], printed.strip()) == ("", shown.strip()), page
            earlier.append(cell["data-cell"])


def test_practice_in_the_browser_agrees_with_the_build(call):
    forms = select("[data-practice]")
    assert forms
    for form in forms:
        address = form["data-practice"]
        problem, _ = call(
            "practice.fresh", address=address, seed=7, unlike=json.loads(form["data-givens"])
        )
        assert problem["givens"] != json.loads(form["data-givens"])
        # Answers worked out here, with NumPy and SciPy, must pass there, without them.
        here = practice.restore(address, problem["givens"])
        assert (problem["table"], bool(problem["sketch"])) == (here["table"], bool(here["sketch"]))
        parts = here["parts"]
        answers = {part["name"]: part["answer"] for part in parts if part["answer"]}
        verdicts, _ = call(
            "practice.check", address=address, givens=problem["givens"], answers=answers
        )
        assert {verdict["status"] for verdict in verdicts.values()} == {"right"}, address
