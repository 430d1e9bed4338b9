// Checks answers to practice problems, and draws new numbers.

import { button, element } from "./dom.js";
import * as progress from "./progress.js";
import { CANNOT_LOAD } from "./python.js";

const FAULTY = "This problem failed with these numbers. Try new ones, and tell the book's author.";

export function startPractice(python, url, site) {
  for (const form of document.querySelectorAll("[data-practice]")) {
    new Practice(form, python, url, site);
  }
}

class Practice {
  #queue = Promise.resolve();

  constructor(form, python, url, site) {
    Object.assign(this, { form, python, url, site, address: form.dataset.practice });
    const first = JSON.parse(form.dataset.givens);
    const blank = { givens: first, answers: {}, spent: false };
    this.record = { ...blank, solved: 0, written: {}, ...progress.load(this.address) };

    this.status = element("span", { className: "mc-status", role: "status" });
    this.badge = element("span", { className: "mc-solved" });
    form.parentElement.querySelector(".mc-title").append(this.badge);
    this.actions = element(
      "div",
      { className: "mc-actions" },
      this.#fields.length ? element("button", { className: "mc-button mc-primary" }, "Check") : "",
      button("New numbers", () => this.#work("Drawing new numbers…", () => this.#renew())),
      this.status,
    );
    form.onsubmit = (event) => {
      event.preventDefault();
      this.#work("Checking…", () => this.#check());
    };
    form.oninput = ({ target }) => this.#typed(target);
    this.#showSolved();

    if (JSON.stringify(this.record.givens) === JSON.stringify(first)) {
      this.#wake();
      // Units take a second or two to load, which can pass while the reader types.
      const warm = () => this.#call("check", { givens: first, answers: {} }).catch(() => {});
      form.addEventListener("focusin", warm, { once: true });
      return;
    }
    // The reader left off with other numbers. Fetch them when the problem comes near.
    form.querySelector(".mc-actions").replaceWith(this.actions);
    this.#wakeWritten();
    const near = new IntersectionObserver(
      (entries) => {
        if (!entries.some((entry) => entry.isIntersecting)) return;
        near.disconnect();
        this.#work("Fetching your numbers…", async () => {
          const problem = await this.#call("restore", { givens: this.record.givens });
          if (problem) return this.#show(problem);
          Object.assign(this.record, blank);
          this.#wake();
        });
      },
      { rootMargin: "600px" },
    );
    near.observe(form);
  }

  #call(name, args) {
    return this.python.call(`practice.${name}`, { address: this.address, ...args }, { units: true });
  }

  // One job at a time, so that an answer is never judged against numbers that are on their way out.
  #work(message, job) {
    this.form.dataset.state = "busy";
    this.status.textContent = message;
    const queued = (this.#queue = this.#queue.then(job).then(
      (outcome) => this.#finish(queued, "ready", this.#save() || outcome || ""),
      (error) => {
        console.warn(error);
        this.#finish(queued, "failed", error.message.includes("Traceback") ? FAULTY : CANNOT_LOAD);
      },
    ));
  }

  #finish(job, state, message) {
    if (job !== this.#queue) return;
    this.form.dataset.state = state;
    this.status.textContent = message;
  }

  #save() {
    return progress.save(this.address, this.record);
  }

  get #fields() {
    return [...this.form.querySelectorAll("input, select")];
  }

  #wake() {
    this.form.querySelector(".mc-actions").replaceWith(this.actions);
    this.form.dataset.state ??= "ready";
    for (const field of this.#fields) {
      field.disabled = false;
      field.value = this.record.answers[field.name] ?? "";
    }
    this.#wakeWritten();
    for (const fold of this.form.querySelectorAll(".mc-reveals")) {
      fold.ontoggle = () => {
        this.record.spent ||= fold.open; // once their solution is seen, these numbers do not count
        this.#save();
      };
    }
  }

  // What a reader has written needs no Python, and outlasts new numbers.
  #wakeWritten() {
    for (const area of this.form.querySelectorAll("textarea")) {
      area.disabled = false;
      area.value = this.record.written[area.dataset.written] ?? "";
    }
  }

  async #show(problem) {
    const { practice } = await import(this.url("typeset"));
    const focused = this.actions.contains(document.activeElement) && document.activeElement;
    const writing = this.form.querySelector("textarea:focus")?.dataset.written;
    this.form.innerHTML = practice(problem, this.site.href);
    this.form.dataset.givens = JSON.stringify(problem.givens);
    this.#wake();
    if (focused) focused.focus({ preventScroll: true });
    if (writing) this.form.querySelector(`[data-written="${writing}"]`).focus({ preventScroll: true });
    document.dispatchEvent(new Event("mc-typeset"));
  }

  #typed(field) {
    const { written } = field.dataset;
    if (written) this.record.written[written] = field.value;
    else this.record.answers[field.name] = field.value;
    const trouble = this.#save();
    if (trouble) this.status.textContent = trouble;
    if (!written) this.#showVerdict(field, { status: "blank" });
  }

  async #renew() {
    const seed = Math.floor(Math.random() * 2 ** 31);
    const problem = await this.#call("fresh", { seed, unlike: this.record.givens });
    await import(this.url("typeset")); // if this fails, the numbers on show must stay in force
    Object.assign(this.record, { givens: problem.givens, answers: {}, spent: false });
    await this.#show(problem);
    return "New numbers.";
  }

  async #check() {
    const answers = Object.fromEntries(this.#fields.map(({ name, value }) => [name, value]));
    const mark = this.form.dataset.decimalMark ?? "";
    const verdicts = await this.#call("check", { givens: this.record.givens, answers, mark });
    for (const field of this.#fields) {
      if (field.value === answers[field.name]) this.#showVerdict(field, verdicts[field.name]);
    }
    const statuses = Object.values(verdicts).map(({ status }) => status);
    const right = statuses.filter((status) => status === "right").length;
    if (statuses.every((status) => status === "blank")) return "Give an answer first.";
    if (right < statuses.length) return `${right} of ${statuses.length} right.`;
    if (this.record.spent) return "All right. Try new numbers.";
    Object.assign(this.record, { spent: true, solved: this.record.solved + 1 });
    this.#showSolved();
    return "All right.";
  }

  #showVerdict(field, { status, message, section }) {
    const line = field.closest(".mc-part").querySelector(".mc-verdict");
    line.dataset.status = status;
    line.textContent = status === "blank" ? "" : message;
    if (section && ["wrong", "wrong-dimension"].includes(status)) {
      const href = new URL(`go.html#${section}`, this.site);
      line.append(" ", element("a", { href }, "Read about it."));
    }
  }

  #showSolved() {
    const { solved } = this.record;
    this.badge.textContent = solved > 1 ? `✓ Solved ${solved} times` : solved ? "✓ Solved" : "";
  }
}
