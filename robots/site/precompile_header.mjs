// Usage: node precompile_header.mjs, in a folder that holds this script, the page's compiler/ with
// its node_modules/, clang.wasm, the archive of its files, and the call that writes the header.
import { readFileSync, writeFileSync } from "node:fs";
import { Toolchain } from "./compiler/toolchain.js";

const clang = await WebAssembly.compile(readFileSync("clang.wasm"));
const toolchain = new Toolchain(clang, readFileSync("archive"));
const call = JSON.parse(readFileSync("call.json", "utf8"));
const { status, trap, errors } = await toolchain.run(call);
process.stderr.write(errors + trap);
writeFileSync("header", toolchain.root.read(call.words.at(-1)));
process.exit(status); // Or Node would wait until it has optimised all that Clang has run.
