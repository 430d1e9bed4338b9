// Jupyter's own widget views, joined to ipywidgets in the worker in place of a kernel.

import * as base from "@jupyter-widgets/base";
import { ManagerBase } from "@jupyter-widgets/base-manager";
import * as controls from "@jupyter-widgets/controls";
import { Widget } from "@lumino/widgets";

const MODULES = { "@jupyter-widgets/base": base, "@jupyter-widgets/controls": controls };

export class Manager extends ManagerBase {
  #python;
  #listeners = new Map();

  constructor(python) {
    super();
    this.#python = python;
  }

  // Builds the named demo and puts it where `still` stands.
  async show(name, still) {
    const { model, messages } = await this.#python.call("widgets.show", { name });
    await this.#deliver(messages);
    const view = await this.create_view(await this.get_model(model));
    const views = await withDescendants(view);
    Widget.attach(view.luminoWidget, still.parentElement, still);
    still.remove();
    await Promise.all(views.map(({ displayed }) => displayed)); // only then have they their classes
    labelControls(view.el);
  }

  async loadClass(className, moduleName) {
    return MODULES[moduleName][className];
  }

  // Labels come from mechlib alone, so the bundle leaves out the sanitiser.
  inline_sanitize(html) {
    return html;
  }

  async #deliver(messages) {
    const updates = [];
    for (const { type, id, data, metadata } of messages) {
      const message = { content: { comm_id: id, data }, metadata, parent_header: {} };
      if (type === "comm_open") await this.handle_comm_open(this.#comm(id), message);
      else if (type === "comm_msg") updates.push(this.#listeners.get(id)(message));
    }
    await Promise.all(updates);
  }

  #comm(id) {
    return {
      comm_id: id,
      on_msg: (listener) => this.#listeners.set(id, listener),
      on_close() {},
      close() {},
      send: (data, callbacks) => {
        // Until it hears "idle" a control holds back all but its latest value, so a fast drag
        // never builds a queue of stale frames.
        this.#python
          .call("widgets.receive", { comm_id: id, data })
          .then((messages) => this.#deliver(messages))
          .catch(console.error)
          .then(() => callbacks?.iopub?.status?.({ content: { execution_state: "idle" } }));
        return base.uuid();
      },
    };
  }
}

async function withDescendants(view) {
  const children = await Promise.all(view.children_views?.views ?? []);
  return [view, ...(await Promise.all(children.map(withDescendants))).flat()];
}

// ipywidgets gives a slider's handle and its number no name that a screen reader could say.
function labelControls(demo) {
  for (const slider of demo.querySelectorAll(".noUi-target")) {
    const control = slider.closest(".mc-control");
    const name = control.querySelector(".widget-label").textContent;
    const handle = slider.querySelector(".noUi-handle");
    const number = control.querySelector(".widget-readout");
    handle.ariaLabel = name;
    if (number.contentEditable === "true") {
      Object.assign(number, { role: "textbox", ariaLabel: `${name}, typed` });
    }
    const say = () => (handle.ariaValueText = number.textContent);
    slider.noUiSlider.on("update", () => queueMicrotask(say));
  }
}
