// The page's handle on a Python that runs in a web worker, started on first use.

export class Stopped extends Error {}

export const CANNOT_LOAD =
  location.protocol === "file:"
    ? "Python could not load, because this page was opened as a file. Open it from a web server."
    : "Python could not load. Check your connection and reload the page.";

export class Python {
  #url;
  #worker = null;
  #started = null;
  #calls = new Map();
  #count = 0;

  constructor(url) {
    this.#url = url;
  }

  start() {
    this.#started ??= this.#launch().catch((error) => {
      if (!(error instanceof Stopped)) this.stop(error); // so that a later call tries afresh
      throw error;
    });
    return this.#started;
  }

  // Calls a function of the Python package _page, such as "widgets.show".
  async call(name, args, { units = false, onPrint } = {}) {
    await this.start();
    return this.#send({ name, args, units }, onPrint);
  }

  // Ending the worker is the one way to interrupt Python that needs no special server headers.
  stop(reason = new Stopped()) {
    this.#worker?.terminate();
    this.#worker = this.#started = null;
    for (const { reject } of this.#calls.values()) reject(reason);
    this.#calls.clear();
  }

  async #launch() {
    this.#worker = new Worker(this.#url("worker"), { type: "module" });
    this.#worker.onerror = (event) => this.stop(new Error(event.message));
    this.#worker.onmessage = ({ data }) => this.#receive(data);
    const names = ["pyodide", "stdlib", "widgets", "course", "units"];
    await this.#send({ start: Object.fromEntries(names.map((name) => [name, this.#url(name)])) });
  }

  #send(message, onPrint) {
    return new Promise((resolve, reject) => {
      const id = ++this.#count;
      this.#calls.set(id, { resolve, reject, onPrint });
      this.#worker.postMessage({ id, ...message });
    });
  }

  #receive({ id, printed, result, error }) {
    const call = this.#calls.get(id);
    if (!call) return;
    if (printed !== undefined) return call.onPrint(printed);
    this.#calls.delete(id);
    if (error) call.reject(new Error(error));
    else call.resolve(result);
  }
}
