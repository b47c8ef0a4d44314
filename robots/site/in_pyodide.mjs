// Usage: node in_pyodide.mjs PYODIDE_FOLDER WORK_FOLDER SCRIPT [PACKAGE…]
// Runs a Python script in the browser's own interpreter, with the work folder at /work.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [pyodideFolder, workFolder, script, ...packages] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(pyodideFolder, "pyodide.mjs")).href);
const env = { PYTHONHASHSEED: "0", PYTHONNODEBUGRANGES: "1" }; // the same bytes each time, and fewer
// Left to itself, Pyodide reads its folder off a stack trace, and trips over parentheses.
const pyodide = await loadPyodide({ indexURL: pyodideFolder, env });
await pyodide.loadPackage(packages, { messageCallback() {} });
pyodide.mountNodeFS("/work", workFolder);
await pyodide.runPythonAsync(readFileSync(script, "utf8"));
