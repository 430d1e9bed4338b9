// Serves typeset.js to the build: one JSON request a line in, one answer a line out.

import { createInterface } from "node:readline";
import * as typeset from "./typeset.js";

console.warn = () => {}; // KaTeX's notes on letters that it takes from the system's fonts

for await (const line of createInterface({ input: process.stdin })) {
  const [name, ...args] = JSON.parse(line);
  try {
    console.log(JSON.stringify({ html: typeset[name](...args) }));
  } catch (error) {
    console.log(JSON.stringify({ error: error.message }));
  }
}
