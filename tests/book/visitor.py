"""A reader's browser tab, which notes everything that goes wrong in it."""

from playwright.sync_api import expect

from mechbook import browsing, node

PATIENCE = 120_000  # ms; no test may fail because the machine is busy
expect.set_options(timeout=PATIENCE)


class Visitor:
    def __init__(self, browser, address, **options):
        self.address = address
        self.faults = []
        self.context = browser.new_context(**{"viewport": browsing.DESKTOP, **options})
        self.context.set_default_timeout(PATIENCE)
        self.context.on("request", self._request)
        self.context.on("response", self._response)
        self.page = self.context.new_page()
        self.page.on("pageerror", lambda error: self.faults.append(error.stack))
        self.page.on("console", self._console)

    def go(self, path):
        self.page.goto(f"{self.address}/{path}")

    def _request(self, request):
        if not request.url.startswith((f"{self.address}/", "data:", "blob:")):
            self.faults.append(f"request outside the site: {request.url}")

    def _response(self, response):
        if response.status >= 400:
            self.faults.append(f"{response.status}: {response.url}")

    def _console(self, message):
        if message.type in ("error", "warning"):
            self.faults.append(message.text)

    def axe(self, *rules):
        """Return axe-core's serious and critical findings, under all rules or those named."""
        if not self.page.evaluate("'axe' in window"):
            self.page.add_script_tag(path=node.packages() / "node_modules/axe-core/axe.min.js")
        return self.page.evaluate(
            """async (rules) => {
              const only = rules.length ? { runOnly: rules } : {};
              const quick = { resultTypes: ["violations"], preload: false };
              const { violations } = await axe.run({ ...quick, ...only });
              return violations
                .filter(({ impact }) => ["serious", "critical"].includes(impact))
                .flatMap(({ id, nodes }) => nodes.slice(0, 3).map(
                  (n) => `${id}: ${n.html.slice(0, 200)} ${n.failureSummary}`));
            }""",
            list(rules),
        )
