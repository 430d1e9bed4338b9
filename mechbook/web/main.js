// Brings a finished static page to life. The page must stay readable if any of this fails.

import { startCells } from "./cells.js";
import { startDemos } from "./demos.js";
import { addressNotebook } from "./notebook.js";
import { startPractice } from "./practice.js";
import { Python } from "./python.js";
import { mendTheme } from "./theme.js";

const script = document.currentScript;
const files = JSON.parse(script.dataset.files);
const url = (name) => new URL(files[name], script.src).href;
const python = new Python(url);

// The download starts now, while the rest of the page is still being read.
if (script.dataset.demos) python.start().catch(() => {}); // each demo reports the failure itself

document.addEventListener("DOMContentLoaded", () => {
  startDemos(python, url);
  startPractice(python, url, new URL("../../", script.src));
  // Readers' code gets a Python of its own: stopping it, or whatever it breaks, spares the rest.
  startCells(new Python(url));
  mendTheme();
  addressNotebook(new URL("../..", script.src).href.replace(/\/$/, ""));
});
