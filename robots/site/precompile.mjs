// Usage: node precompile.mjs PYODIDE_FOLDER ARCHIVE_FOLDER
// Bytecode is tied to the interpreter's version, so Pyodide itself runs precompile.py.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const [pyodideFolder, archiveFolder] = process.argv.slice(2);
const { loadPyodide } = await import(pathToFileURL(join(pyodideFolder, "pyodide.mjs")).href);
// Left to itself, Pyodide reads its folder off a stack trace, and trips over parentheses.
const pyodide = await loadPyodide({ indexURL: pyodideFolder, env: { PYTHONHASHSEED: "0" } });
pyodide.mountNodeFS("/archives", archiveFolder);
pyodide.runPython(readFileSync(new URL("precompile.py", import.meta.url), "utf8"));
