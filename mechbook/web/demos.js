// Swaps each demo's still picture for the live widget. data-state tells how far it has come.

import { CANNOT_LOAD } from "./python.js";

function setState(demo, state, message) {
  demo.dataset.state = state;
  demo.querySelector(".mc-status").textContent = message;
}

function distanceFromView(element) {
  const { top, bottom } = element.getBoundingClientRect();
  return Math.max(top - innerHeight, -bottom, 0);
}

export async function startDemos(python, url) {
  const waiting = [...document.querySelectorAll("[data-demo]")];
  if (!waiting.length) return;
  for (const demo of waiting) setState(demo, "loading", "Starting Python…");

  let manager;
  try {
    const [{ Manager }] = await Promise.all([import(url("manager")), python.start()]);
    manager = new Manager(python);
  } catch (error) {
    console.warn(error);
    for (const demo of waiting) setState(demo, "failed", CANNOT_LOAD);
    return;
  }

  while (waiting.length) {
    const demo = waiting.sort((a, b) => distanceFromView(a) - distanceFromView(b)).shift();
    try {
      await manager.show(demo.dataset.demo, demo.querySelector(".mc-demo"));
      setState(demo, "live", "Live");
    } catch (error) {
      console.error(error);
      setState(demo, "failed", "This demo could not start. The picture shows its first state.");
    }
  }
}
