// Runs compile.py in Pyodide: bytecode has to be made by the very Python that will load it.

import { readFileSync } from "node:fs";
import { loadPyodide } from "pyodide";

const [task, folder, stdLibURL] = process.argv.slice(2);
const pyodide = await loadPyodide({ stdLibURL });
pyodide.mountNodeFS("/work", folder);
pyodide.runPython(readFileSync(new URL("compile.py", import.meta.url), "utf-8"));
pyodide.globals.get(task)();
