// Runs Pyodide and answers the calls of python.js. Everything crosses as JSON.

let urls, pyodide, handle, unitsLoaded;

async function download(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${response.status} for ${url}`);
  return new Uint8Array(await response.arrayBuffer());
}

// The WebAssembly file is too big for the HTTP cache of a private window, which would fetch it for
// every page. Cache Storage takes it. Its address holds its version, so a copy is never stale.
function keepWebAssembly() {
  const fetchAfresh = self.fetch;
  self.fetch = async (url, options) => {
    const isWanted = String(url).endsWith(".wasm");
    const store = isWanted && (await self.caches?.open("mechcourse-python").catch(() => null));
    if (!store) return fetchAfresh(url, options);
    const kept = await store.match(url).catch(() => null);
    if (kept) return kept;
    const response = await fetchAfresh(url, options);
    // Only what is surely WebAssembly: a network's sign-in page must not be kept in its place.
    if (response.ok && response.headers.get("content-type") === "application/wasm") {
      const copy = response.clone();
      store
        .keys()
        .then((older) => Promise.all(older.map((request) => store.delete(request))))
        .then(() => store.put(url, copy))
        .catch(() => {}); // no room: the next page fetches it again
    }
    return response;
  };
}

// Pyodide waits for ever when its WebAssembly does not arrive, and refuses it from a host that
// sends the wrong content type. This promise rejects in the first case and mends the second.
function watchWebAssembly() {
  const instantiate = WebAssembly.instantiateStreaming;
  return new Promise((_, reject) => {
    WebAssembly.instantiateStreaming = async (source, imports) => {
      try {
        const response = await source;
        return response.headers.get("content-type") === "application/wasm"
          ? await instantiate(response, imports)
          : await WebAssembly.instantiate(await response.arrayBuffer(), imports);
      } catch (error) {
        reject(error);
        throw error;
      }
    };
  });
}

async function start() {
  keepWebAssembly();
  const failed = watchWebAssembly();
  const loading = import(`${urls.pyodide}/pyodide.mjs`).then(({ loadPyodide }) =>
    loadPyodide({ indexURL: urls.pyodide, stdLibURL: urls.stdlib }),
  );
  let widgets, course;
  [pyodide, widgets, course] = await Promise.race([
    failed,
    Promise.all([loading, download(urls.widgets), download(urls.course)]),
  ]);
  pyodide.FS.writeFile("/lib/widgets.zip", widgets);
  pyodide.FS.writeFile("/lib/course.zip", course);
  handle = pyodide.runPython(
    "import sys; sys.path += ['/lib/course.zip', '/lib/widgets.zip']; import _page; _page.handle",
  );
}

// pint reads its definitions from real files, so it is unpacked, and only for those who need it.
async function loadUnits() {
  try {
    const extractDir = pyodide.runPython("import site; site.getsitepackages()[0]");
    pyodide.unpackArchive(await download(urls.units), "zip", { extractDir });
  } catch (error) {
    unitsLoaded = undefined;
    throw error;
  }
}

self.onmessage = async ({ data: { id, start: files, name, args, units } }) => {
  try {
    if (files) {
      urls = files;
      await start();
      return postMessage({ id });
    }
    if (units) await (unitsLoaded ??= loadUnits());
    self.printToPage = (printed) => postMessage({ id, printed });
    postMessage({ id, result: JSON.parse(handle(name, JSON.stringify(args))) });
  } catch (error) {
    postMessage({ id, error: String(error) });
  }
};
