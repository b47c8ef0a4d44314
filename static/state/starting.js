// When Python starts: right after the first paint, or in an embed once something needs it.
import { byId } from "../lib/dom.js";
import { keepOffline } from "./offline.js";
import { rehearse } from "./rehearsal.js";
import { isSettled, preparedName } from "./state.js";

const LONGEST_WAIT_MS = 400; // a hidden tab paints nothing

/** @param {PageState} state Whether all that the page can show by itself is on show. */
function hasShownItsOwn(state) {
  const name = preparedName(state);
  return !(state.link && state.isUnpacking) && !(name && !(name in state.prepared));
}

/** @param {PageState} state */
function needsPython(state) {
  const isServed = state.status === "solved" && state.shownRevision === state.revision;
  return hasShownItsOwn(state) && (!isServed || state.isChoosing);
}

/** @param {Page["store"]} store A prepared scene may follow a change within the store's same round. */
async function needed(store) {
  do await store.until(needsPython);
  while (!needsPython(store.state));
}

const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** @param {Page} page */
export async function startPython(page) {
  const { store, python, isEmbedded } = page;
  if (isEmbedded) {
    // A drag asks Python what lies under the pointer before it changes the state.
    const pressed = new Promise((resolve) => byId("plot").addEventListener("pointerdown", resolve));
    await Promise.race([pressed, needed(store)]);
  }
  const patience = new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS));
  await Promise.race([store.until(hasShownItsOwn).then(painted), patience]);
  python.worker.start();
  if (isEmbedded) return;
  await store.until((state) => state.engine === "ready" && isSettled(state));
  keepOffline(page);
  rehearse(page);
}
