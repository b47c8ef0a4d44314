// Fetches the code, words and styles of Write it when it is first opened.
import { loadWhenChosen } from "../loading.js";

/** @param {Page} page */
export function startWriteLoader(page) {
  const start = async () => (await import("./write.js")).startWrite(page);
  loadWhenChosen(page, "write", ({ isWriting }) => isWriting, start);
}
