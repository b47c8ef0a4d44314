// Stands in for pyodide.js inside PyScript's worker, to tell the page what PyScript does not:
// how much has been downloaded, that a download failed, and (through a lock) that the worker lives.
const indexURL = new URL("RUNTIME/pyodide/", import.meta.url).href; // the build fills it in
const REPORT_EVERY_MS = 250;
const plainFetch = self.fetch.bind(self);

/** @param {object} news */
const report = (news) => self.postMessage(JSON.stringify(news));

/** @param {Response} response */
async function countBytes(response) {
  if (!response.ok || !response.body) return report({ failed: "unknown" }); // the page looks closer
  const reader = response.body.getReader();
  let [bytes, reported] = [0, performance.now()];
  for (let part = await reader.read(); !part.done; part = await reader.read()) {
    bytes += part.value.length;
    if (performance.now() - reported < REPORT_EVERY_MS) continue;
    report({ bytes });
    [bytes, reported] = [0, performance.now()];
  }
  if (bytes) report({ bytes });
}

self.fetch = (resource, options) => {
  const response = plainFetch(resource, options);
  if (`${resource}`.startsWith(indexURL)) {
    response.then((whole) => countBytes(whole.clone())).catch(() => report({ failed: "network" }));
  }
  return response;
};

// Pyodide only logs a failure here, and then waits for ever.
const instantiate = WebAssembly.instantiateStreaming;
WebAssembly.instantiateStreaming = async (source, imports) => {
  let response = await source;
  const headers = { "Content-Type": "application/wasm" }; // older servers do not know the type
  if (response.headers.get("Content-Type") !== headers["Content-Type"]) {
    response = new Response(response.body, { headers, status: response.status });
  }
  return instantiate(response, imports).catch((error) => {
    const isWasm = !/magic|end of|bounds|remaining/.test(error.message); // else cut short or a page
    const isOld = error instanceof WebAssembly.CompileError && isWasm;
    report({ failed: isOld ? "old" : error instanceof RangeError ? "memory" : "unknown" });
    throw error;
  });
};

// PyScript opens a package cache even when told not to use it, and fails to start where storage
// is denied, as it often is in an iframe. So it gets one that is always empty.
/** @param {unknown} result */
function succeeding(result) {
  /** @type {{ onsuccess?: (event: object) => void }} */
  const request = {};
  queueMicrotask(() => request.onsuccess?.({ target: { result } }));
  return request;
}
const emptyStore = { getAllKeys: () => succeeding([]), clear: () => succeeding(undefined) };
const emptyDatabase = { transaction: () => ({ objectStore: () => emptyStore }), close() {} };
Object.defineProperty(self, "indexedDB", { value: { open: () => succeeding(emptyDatabase) } });

const lock = `robots-worker-${Math.random()}`;
navigator.locks?.request(lock, () => new Promise(() => report({ lock }))).catch(() => {});

/** @param {object} options */
export async function loadPyodide(options) {
  // The build names both .js, since many servers have no type for .mjs.
  const [loader, { default: createPyodideModule }] = await Promise.all(
    ["pyodide.js", "pyodide.asm.js"].map((name) => import(indexURL + name)),
  );
  const pyodide = await loader.loadPyodide({ ...options, indexURL, createPyodideModule });
  // The worker uses none of PyScript's Python helpers, and importing them is 6% of the start.
  pyodide.registerJsModule("pyscript", {});
  // For the memory benchmark, which has no other way in.
  Object.assign(self, { wasmBytes: () => pyodide._module.HEAP8.length });
  return pyodide;
}
