// Bundles the browser code into ./dist, with the licences of the packages that went into it.

import { build } from "esbuild";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

// Big packages that are imported but never called: the plugin's own KaTeX and the sanitiser.
const trim = {
  name: "trim",
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^(katex|sanitize-html)$/ }, ({ path, importer }) =>
      importer.includes("node_modules") ? { path, namespace: "unused" } : null,
    );
    onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "export default {}" }));
  },
};

const common = { bundle: true, minify: true, outdir: "dist", metafile: true, plugins: [trim] };
const results = await Promise.all([
  build({ ...common, entryPoints: ["main.js"], format: "iife", target: "es2020" }),
  build({ ...common, entryPoints: ["worker.js", "manager.js", "typeset.js"], format: "esm" }),
  build({
    ...common,
    entryPoints: ["book.css"],
    loader: { ".woff2": "file", ".woff": "empty", ".ttf": "empty" },
    assetNames: "fonts/[name]",
  }),
]);

const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
const folders = new Set(inputs.map((path) => path.match(/.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0]));
const licences = [...folders].filter(Boolean).flatMap((folder) =>
  readdirSync(folder)
    .filter((file) => /^licen[cs]e/i.test(file))
    .map((file) => `${folder.split("node_modules/").pop()}\n\n${readFileSync(`${folder}/${file}`)}`),
);
licences.push("Pyodide: Mozilla Public License 2.0. Source: https://github.com/pyodide/pyodide");
writeFileSync("dist/licences.txt", licences.join("\n\n\n"));
