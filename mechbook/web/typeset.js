// Maths and Markdown to HTML. The build uses it for pages, the browser for fresh practice numbers.

import markdownKatex from "@vscode/markdown-it-katex";
import katex from "katex";
import markdownIt from "markdown-it";

const parser = markdownIt().use(markdownKatex.default ?? markdownKatex);
const { escapeHtml } = parser.utils;
parser.renderer.rules.math_inline = (tokens, i) => maths(tokens[i].content, false);
parser.renderer.rules.math_block = (tokens, i) => maths(tokens[i].content, true);
parser.renderer.rules.math_inline_block = parser.renderer.rules.math_block;
const SCROLLER = '<div class="pst-scrollable-table-container">';
parser.renderer.rules.table_open = () => `${SCROLLER}<table class="table">`;
parser.renderer.rules.table_close = () => "</table></div>";
parser.renderer.rules.link_open = (tokens, i, options, { site }, renderer) => {
  const href = tokens[i].attrGet("href");
  if (href.startsWith("book:")) tokens[i].attrSet("href", `${site}go.html#${href.slice(5)}`);
  return renderer.renderToken(tokens, i, options);
};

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

// A practice problem with one set of numbers, as page/practice.py describes it. `site` is the
// address of the site's root, which links of the form book:label need.
export function practice({ statement, sketch, table, parts, written }, site = "") {
  const text = {
    block: (markdown) => parser.render(markdown, { site }),
    inline: (markdown) => parser.renderInline(markdown, { site }),
  };
  const many = parts.length + written.length > 1;
  const letter = (i) => (many ? `(${String.fromCharCode(97 + i)}) ` : "");
  const worked = parts.map((part, i) => solution(part, letter(i), text)).join("");
  return (
    text.block(statement) +
    (sketch && `<div class="mc-sketch">${sketch}</div>`) +
    givens(table) +
    parts.map((part, i) => heading(part.group, text) + question(part, letter(i), text)).join("") +
    '<div class="mc-actions"></div>' +
    (worked && fold("Worked solution", worked, "mc-worked mc-reveals")) +
    written.map((part, i) => essay(part, letter(parts.length + i), text)).join("")
  );
}

function givens(rows) {
  if (!rows.length) return "";
  const described = rows.some(([, , about]) => about);
  const body = rows.map(
    ([name, value, about]) =>
      `<tr><td><code>${escapeHtml(name)}</code></td>` +
      `<td${/^-?\d/.test(value) ? ' class="mc-value"' : ""}>${minus(escapeHtml(value))}</td>` +
      `${described ? `<td>${escapeHtml(about)}</td>` : ""}</tr>`,
  );
  const head = `<tr><th>Given</th><th>Value</th>${described ? "<th>Meaning</th>" : ""}</tr>`;
  return `${SCROLLER}<table class="table mc-givens"><thead>${head}</thead><tbody>${body.join("")}</tbody></table></div>`;
}

function heading(group, text) {
  return group ? `<p class="mc-group"><strong>${text.inline(group.title)}</strong></p>${text.block(group.text)}` : "";
}

function question({ name, prompt, options, unit, signature, hints }, letter, text) {
  // Each hint holds the next, so that they come one at a time.
  const help = hints.reduceRight(
    (later, hint, i) => fold(i ? "Another hint" : "Hint", text.block(hint) + later, "mc-hint"),
    "",
  );
  if (signature) {
    const note = `${text.inline(signature)} A function is checked in a notebook, not on this page.`;
    return `<div class="mc-part">${text.block(letter + prompt)}<p class="mc-aside">${note}</p>${help}</div>`;
  }
  const choices = options.map((option) => `<option>${escapeHtml(option)}</option>`).join("");
  const field = options.length
    ? `<select name="${name}" disabled><option value="">Choose…</option>${choices}</select>`
    : `<input name="${name}" type="text" autocomplete="off" autocapitalize="off" ` +
      `autocorrect="off" spellcheck="false" maxlength="200" disabled>`;
  const units = unit ? `<span>${escapeHtml(unit)}, or type a unit</span>` : "";
  return (
    `<div class="mc-part">${labelled(letter + prompt, field + units, text)}` +
    `<p class="mc-verdict" aria-live="polite"></p>${help}</div>`
  );
}

// A label holds no paragraphs or lists, so only a prompt's last paragraph goes into it.
function labelled(prompt, field, text) {
  const blocks = text.block(prompt);
  const at = blocks.endsWith("</p>\n") ? blocks.lastIndexOf("<p>") : blocks.length;
  const above = blocks.slice(0, at);
  const last = blocks.slice(at + "<p>".length, -"</p>\n".length) || "Your answer";
  return `${above}<label><span>${last}</span><span class="mc-field">${field}</span></label>`;
}

function solution({ solution, answer, signature }, letter, text) {
  if (signature) return solution && `<p><strong>${letter}The function</strong></p>${text.block(solution)}`;
  return `${text.block(solution)}<p><strong>${letter}Answer: ${minus(escapeHtml(answer))}</strong></p>`;
}

function essay({ name, prompt, answer, rubric, reveals }, letter, text) {
  const field = `<textarea data-written="${name}" rows="4" maxlength="5000" disabled></textarea>`;
  const items = rubric.map(
    ([item, points]) => `<li>${text.inline(item)} (${points} ${points === 1 ? "point" : "points"})</li>`,
  );
  const model = `${text.block(answer)}<p>Mark your own answer against this rubric:</p><ul>${items.join("")}</ul>`;
  return (
    `<div class="mc-part">${labelled(letter + prompt, field, text)}` +
    `${fold("Model answer and rubric", model, reveals ? "mc-model mc-reveals" : "mc-model")}</div>`
  );
}

function minus(text) {
  return text.replace(/^-/, "−");
}

function fold(summary, html, kind) {
  return `<details class="mc-fold ${kind}"><summary>${summary}</summary>${html}</details>`;
}
