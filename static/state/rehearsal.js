// Python rehearses a large input, so that the browser optimises its wasm. It can answer nothing
// meanwhile, so this waits for a pause: a visitor who has waited for Python goes first.
import { isSettled } from "./state.js";

export const PAUSE_MS = 1000;

/** @param {PageState} state */
const isIdle = (state) => state.engine === "ready" && !state.jobs && isSettled(state);

/** @param {Page["store"]} store */
async function pause(store) {
  for (;;) {
    const { generation, revision } = await store.until(isIdle);
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
    const { state } = store;
    if (isIdle(state) && state.generation === generation && state.revision === revision) return;
  }
}

/** @param {Page} page */
export async function rehearse({ store, python }) {
  await pause(store);
  await python.worker.call("warm_up").then(() => performance.mark("rehearsed"), python.report);
}
