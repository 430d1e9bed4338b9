// Lets the reader edit and run code cells in place.

import { button, element } from "./dom.js";
import { CANNOT_LOAD, Stopped } from "./python.js";

export function startCells(python) {
  const cells = [];
  for (const root of document.querySelectorAll("[data-cell]")) {
    cells.push(new Cell(root, python, cells));
  }
}

class Cell {
  constructor(root, python, cells) {
    Object.assign(this, { root, python, cells });
    this.original = root.dataset.cell;
    this.lastGood = this.original; // what later cells build on
    this.code = root.querySelector(".mc-code");
    this.output = root.querySelector(".mc-output");
    this.originalOutput = this.output.innerHTML;

    this.editor = element("textarea", {
      className: "mc-editor",
      ariaLabel: "Python code. Shift and Enter runs it.",
      value: this.original,
      hidden: true,
      wrap: "off",
      spellcheck: false,
      autocapitalize: "off",
      oninput: () => this.fit(),
      onkeydown: (event) => this.key(event),
    });
    this.editor.setAttribute("autocorrect", "off");
    this.edit = button("Edit", () => this.open());
    this.action = button("Run", () => (this.running ? python.stop() : this.run()));
    this.restore = button("Restore", () => this.reset());
    this.restore.hidden = true;
    this.status = element("span", { className: "mc-status", role: "status" });
    const bar = [this.action, this.edit, this.restore, this.status];
    this.code.after(this.editor, element("div", { className: "mc-actions" }, ...bar));
  }

  get running() {
    return this.root.dataset.state === "running";
  }

  setState(state, message) {
    this.root.dataset.state = state;
    this.status.textContent = message;
    this.action.textContent = this.running ? "Stop" : "Run";
    // There is one Python, so one cell runs at a time.
    for (const cell of this.cells) {
      cell.action.disabled = this.running && cell !== this;
      cell.restore.disabled = this.running;
    }
  }

  showEditor(shown) {
    this.editor.hidden = this.restore.hidden = !shown;
    this.code.hidden = this.edit.hidden = shown;
  }

  open() {
    this.showEditor(true);
    this.fit();
    this.editor.focus();
    this.python.start().catch(() => {}); // a head start; Run reports any failure
  }

  reset() {
    this.editor.value = this.lastGood = this.original;
    this.output.innerHTML = this.originalOutput;
    this.showEditor(false);
    this.setState("", "");
    this.edit.focus();
  }

  fit() {
    this.editor.rows = this.editor.value.split("\n").length + 1;
  }

  key(event) {
    if (event.key !== "Enter" || !(event.shiftKey || event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    if (!this.running && !this.action.disabled) this.run();
  }

  async run() {
    // Phone keyboards type curly quotes, which Python refuses.
    const source = this.editor.value.replace(/[“”]/g, '"').replace(/[‘’]/g, "'");
    const earlier = this.cells.slice(0, this.cells.indexOf(this)).map((cell) => cell.lastGood);
    const printed = element("pre", { tabIndex: 0 });
    const onPrint = (text) => {
      if (!printed.isConnected) this.output.replaceChildren(printed);
      printed.append(text);
    };
    this.setState("running", "Starting Python…");
    try {
      await this.python.start();
      this.status.textContent = "Running…";
      const options = { units: true, onPrint };
      const { error, markup } = await this.python.call("cells.run", { source, earlier }, options);
      if (!printed.isConnected) this.output.replaceChildren();
      this.output.insertAdjacentHTML("beforeend", markup);
      if (error) this.output.append(element("pre", { className: "mc-error", tabIndex: 0 }, error));
      else this.lastGood = source;
      this.setState(error ? "error" : "done", error ? "Ended with an error." : "Done.");
    } catch (error) {
      if (error instanceof Stopped) return this.setState("stopped", "Stopped.");
      console.warn(error);
      const crashed = this.status.textContent === "Running…";
      this.python.stop();
      this.setState("failed", crashed ? "Python broke off. Run again to restart it." : CANNOT_LOAD);
    }
  }
}
