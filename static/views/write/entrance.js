// The way into Write it. Its code, words and styles are fetched when someone takes it.
import { loadedWhen } from "../loading.js";

/** @param {Page} page */
export function startWriteEntrance(page) {
  const start = async () => (await import("./write.js")).startWrite(page);
  loadedWhen(page, ({ isWriting }) => isWriting, start);
}
