// Usage: node in_pyodide.mjs PYODIDE_FOLDER WORK_FOLDER SCRIPT [PACKAGE…]
// Runs a Python script in the browser's own interpreter, with the work folder at /work.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [pyodideFolder, workFolder, script, ...packages] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(pyodideFolder, "pyodide.mjs")).href);
// These make the bytecode the same in every build, and smaller.
const env = { PYTHONHASHSEED: "0", PYTHONNODEBUGRANGES: "1" };
// Without indexURL, Pyodide finds its folder in a stack trace, which fails if it has parentheses.
const pyodide = await loadPyodide({ indexURL: pyodideFolder, env });
await pyodide.loadPackage(packages, { messageCallback() {} });
pyodide.mountNodeFS("/work", workFolder);
await pyodide.runPythonAsync(readFileSync(script, "utf8"));
