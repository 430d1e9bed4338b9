// Maths and Markdown to HTML. The build uses it for pages, the browser for fresh practice numbers.

import markdownKatex from "@vscode/markdown-it-katex";
import katex from "katex";
import markdownIt from "markdown-it";

const parser = markdownIt().use(markdownKatex.default ?? markdownKatex);
const { escapeHtml } = parser.utils;
parser.renderer.rules.math_inline = (tokens, i) => maths(tokens[i].content, false);
parser.renderer.rules.math_block = (tokens, i) => maths(tokens[i].content, true);
parser.renderer.rules.math_inline_block = parser.renderer.rules.math_block;

// data-tex and the closing comment let notebooks.py turn the formula back into TeX.
export function maths(tex, displayMode) {
  let source = tex.replace(/_\\(max|min)\b/g, "_{\\$1}"); // LaTeX allows it without the braces
  // Formulas set side by side may go one under the other on a phone.
  source = source.replace(/,\s*(\\q?quad)\b/g, ",$1\\allowbreak ");
  // KaTeX's own hidden copy of the TeX would show up in search results and copied text.
  const html = katex
    .renderToString(source, { displayMode, strict: false })
    .replace(/<annotation .*?<\/annotation>/s, "");
  const kind = displayMode ? "mc-display" : "mc-inline";
  return `<span class="${kind}" data-tex="${escapeHtml(tex)}">${html}</span><!--/tex-->`;
}

// A practice problem with one set of numbers, as page/practice.py describes it.
export function practice({ statement, parts }) {
  const letter = (i) => (parts.length > 1 ? `(${String.fromCharCode(97 + i)}) ` : "");
  const minus = (text) => text.replace(/^-/, "−");
  const worked = parts.map(
    ({ solution, answer }, i) =>
      `${parser.render(solution)}<p><strong>${letter(i)}Answer: ${minus(escapeHtml(answer))}</strong></p>`,
  );
  return (
    parser.render(statement) +
    parts.map((part, i) => question(part, letter(i))).join("") +
    '<div class="mc-actions"></div>' +
    fold("Worked solution", worked.join(""), "mc-worked")
  );
}

function question({ name, prompt, options, unit, hints }, letter) {
  const choices = options.map((option) => `<option>${escapeHtml(option)}</option>`).join("");
  const field = options.length
    ? `<select name="${name}" disabled><option value="">Choose…</option>${choices}</select>`
    : `<input name="${name}" type="text" autocomplete="off" autocapitalize="off" ` +
      `autocorrect="off" spellcheck="false" maxlength="200" disabled>`;
  const units = unit && !options.length ? `<span>${escapeHtml(unit)}, or type a unit</span>` : "";
  // Each hint holds the next, so that they come one at a time.
  const help = hints.reduceRight(
    (later, hint, i) => fold(i ? "Another hint" : "Hint", parser.render(hint) + later, "mc-hint"),
    "",
  );
  return (
    `<div class="mc-part"><label><span>${letter}${parser.renderInline(prompt)}</span>` +
    `<span class="mc-field">${field}${units}</span></label>` +
    `<p class="mc-verdict" aria-live="polite"></p>${help}</div>`
  );
}

function fold(summary, html, kind) {
  return `<details class="mc-fold ${kind}"><summary>${summary}</summary>${html}</details>`;
}
