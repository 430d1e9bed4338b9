// What the theme leaves undone for keyboards, search and printers.

const SCROLLERS = ".mc-display, .highlight pre, .mc-output pre, .pst-scrollable-table-container";

export function mendTheme() {
  // Whatever scrolls sideways must take focus, or its far end is out of reach.
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      if (target.scrollWidth > target.clientWidth) target.tabIndex = 0;
    }
  });
  const watch = () => document.querySelectorAll(SCROLLERS).forEach((box) => observer.observe(box));
  document.fonts.ready.then(watch);
  document.addEventListener("mc-typeset", watch);

  // Its own text names this button; a different label defeats voice control.
  for (const search of document.querySelectorAll(".search-button-field")) {
    search.removeAttribute("aria-label");
  }

  for (const toggle of document.querySelectorAll(".bd-sidenav summary")) {
    toggle.ariaLabel = `Pages of ${toggle.closest("li").querySelector("a").textContent}`;
  }
  // A link that is all formula has a name only for the screen readers that speak MathML.
  for (const link of document.links) {
    if (!link.querySelector(".mc-inline")) continue;
    const words = link.cloneNode(true);
    for (const shape of words.querySelectorAll(".katex-html")) shape.remove();
    link.ariaLabel = words.textContent;
  }

  // Search excerpts are a page's bare text, in which drawings and formulas read as noise.
  if (typeof Search !== "undefined") {
    const toText = Search.htmlToText;
    Search.htmlToText = (html, ...rest) => {
      const page = new DOMParser().parseFromString(html, "text/html");
      const noise = "svg, .katex-html, .mc-equation, .mc-display, [data-demo], summary, .onlyprint";
      for (const part of page.querySelectorAll(noise)) part.replaceWith(" ");
      return toText(page.documentElement.outerHTML, ...rest);
    };
  }

  // Paper cannot be unfolded.
  addEventListener("beforeprint", () => {
    for (const fold of document.querySelectorAll("details.mc-fold")) fold.open = true;
  });
}
