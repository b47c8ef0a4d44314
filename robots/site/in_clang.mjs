// Usage: node in_clang.mjs, in a folder that holds this script, the page's compiler/ with its
// node_modules/, clang.wasm, the archive of its files, and calls.json. Each call's last word names
// the file that it makes, which is written under made/.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { Toolchain } from "./compiler/toolchain.js";

const clang = await WebAssembly.compile(readFileSync("clang.wasm"));
const toolchain = new Toolchain(clang, readFileSync("archive"));
for (const call of JSON.parse(readFileSync("calls.json", "utf8"))) {
  const { status, trap, errors } = await toolchain.run(call);
  process.stderr.write(errors + trap);
  if (status) process.exit(status);
  const path = call.words.at(-1);
  mkdirSync(dirname(`made/${path}`), { recursive: true });
  writeFileSync(`made/${path}`, toolchain.root.read(path));
}
process.exit(0); // Otherwise Node would first optimise all of Clang that has run.
