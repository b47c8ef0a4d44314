// Reload and Back lose no work: each history entry names a record in sessionStorage, and a large
// input lies in IndexedDB. docs/formats.md gives both formats.
import { hold, solve } from "./solving.js";
import { tell } from "./status.js";
import { app, isEmbedded, newState, on } from "./store.js";
import { say } from "./words.js";

const PREFIX = "robots:";
const KEPT_BLOBS = 5;
const DELAY_MS = 300;

/** @type {WeakMap<Blob, string>} */
const blobKeys = new WeakMap();
/** @type {string | null} The entry that the page is showing, once it has something to keep. */
let entry = null;
let timer = 0;

/** Keys sort by age. */
const newKey = () => `${Date.now()}-${Math.random().toString(36).slice(2, 8)}`;

/**
 * @param {(blobs: IDBObjectStore) => IDBRequest} action
 * @returns {Promise<Blob | undefined>}
 */
function withBlobs(action) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open("robots", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("inputs");
    opening.onerror = reject;
    opening.onsuccess = () => {
      const transaction = opening.result.transaction("inputs", "readwrite");
      const request = action(transaction.objectStore("inputs"));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = reject;
      opening.result.close();
    };
  }).catch(() => undefined);
}

/** @param {Blob} blob */
function keepBlob(blob) {
  if (blobKeys.has(blob)) return blobKeys.get(blob);
  const key = newKey();
  blobKeys.set(blob, key);
  withBlobs((blobs) => {
    const keys = blobs.getAllKeys();
    keys.onsuccess = () => {
      for (const old of keys.result.slice(0, 1 - KEPT_BLOBS)) blobs.delete(old);
    };
    return blobs.put(blob, key);
  });
  return key;
}

function save() {
  clearTimeout(timer);
  timer = 0;
  if (!entry) return;
  const { source, state, status, isExercise } = app;
  const kept = { ...source, blob: source.blob && keepBlob(source.blob) };
  const record = { version: 1, source: kept, state, isDraft: status === "stale", isExercise };
  try {
    store(PREFIX + entry, JSON.stringify(record));
  } catch {
    // Storage is switched off. The page works without it.
  }
}

/**
 * @param {string} key
 * @param {string} value
 */
function store(key, value) {
  try {
    sessionStorage.setItem(key, value);
  } catch (error) {
    const [oldest] = Object.keys(sessionStorage)
      .filter((other) => other.startsWith(PREFIX))
      .sort();
    if (!oldest) throw error;
    sessionStorage.removeItem(oldest);
    store(key, value);
  }
}

/** Start keeping what the page shows, under the history entry that it is on. */
export function keepHere() {
  if (isEmbedded) return;
  entry = newKey();
  history.replaceState({ entry }, "");
  save();
}

/** Show what the current history entry kept. False if it kept nothing. */
export async function restore() {
  save();
  entry = null;
  const key = history.state?.entry;
  let record;
  try {
    record = JSON.parse(sessionStorage.getItem(PREFIX + key) ?? "null");
  } catch {
    return false;
  }
  if (record?.version !== 1) return false;
  let { source, isDraft } = record;
  if (source.blob) {
    const blob = await withBlobs((blobs) => blobs.get(source.blob));
    if (history.state?.entry !== key) return true;
    if (blob) blobKeys.set(blob, source.blob);
    else tell(say("input.forgotten"));
    [source, isDraft] = blob ? [{ ...source, blob }, isDraft] : [{ text: "" }, true];
  }
  app.isExercise = record.isExercise;
  (isDraft ? hold : solve)(source, newState(record.state));
  entry = key;
  return true;
}

on("replacing", () => {
  if (isEmbedded) return;
  save();
  entry = newKey();
  // A link in the address bar describes the input that is being left.
  history.pushState({ entry }, "", location.pathname + location.search);
});
for (const change of /** @type {const} */ (["source", "state", "status"])) {
  on(change, () => {
    // Copying a large input would compete with solving it.
    timer ||= setTimeout(save, app.source.blob ? 5 * DELAY_MS : DELAY_MS);
  });
}
addEventListener("pagehide", save);
document.addEventListener("visibilitychange", save);
