// Records in sessionStorage, large inputs in IndexedDB, and the layout in localStorage.
// docs/formats.md gives their formats.

const PREFIX = "robots:";
const LAYOUT_KEY = "robots-layout";
const MAX_BLOBS = 5;

/** Keys sort by age. */
export const newKey = () => `${Date.now()}-${Math.random().toString(36).slice(2, 8)}`;

/**
 * Runs one transaction on the store of large inputs.
 * @param {(inputs: IDBObjectStore) => IDBRequest} action
 * @returns {Promise<unknown>} The result of the action's request.
 */
async function transact(action) {
  /** @type {IDBDatabase} */
  const database = await new Promise((resolve, reject) => {
    const opening = indexedDB.open("robots", 1);
    opening.onupgradeneeded = () => opening.result.createObjectStore("inputs");
    opening.onerror = reject;
    opening.onsuccess = () => resolve(opening.result);
  });
  return new Promise((resolve, reject) => {
    const transaction = database.transaction("inputs", "readwrite");
    const request = action(transaction.objectStore("inputs"));
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = reject;
  }).finally(() => database.close());
}

/**
 * Stores the input, and deletes the oldest ones to make room.
 * @param {string} key
 * @param {Blob | ArrayBuffer} input
 */
function writeInput(key, input) {
  return transact((inputs) => {
    const request = inputs.put(input, key);
    const keys = inputs.getAllKeys();
    keys.onsuccess = () => {
      for (const old of keys.result.slice(0, -MAX_BLOBS)) inputs.delete(old);
    };
    return request;
  });
}

/** @param {Blob} blob Gives its key. */
export function writeBlob(blob) {
  const key = newKey();
  writeInput(key, blob)
    // Safari's private windows refuse a Blob, but they store its bytes.
    .catch(async () => writeInput(key, await blob.arrayBuffer()))
    .catch(() => {}); // Where storage is off or full, the page works without it.
  return key;
}

/** @param {string} key Gives undefined if nothing is stored under it. */
export async function readBlob(key) {
  const stored = await transact((inputs) => inputs.get(key)).catch(() => undefined);
  if (stored instanceof ArrayBuffer) return new Blob([stored]);
  return stored instanceof Blob ? stored : undefined;
}

/**
 * Older records give way where storage is full. Where it is off, the page works without it.
 * @param {string} key
 * @param {object} record
 */
export function writeRecord(key, record) {
  try {
    const older = Object.keys(sessionStorage).filter((other) => other.startsWith(PREFIX));
    for (const oldest of ["", ...older.sort()]) {
      if (oldest) sessionStorage.removeItem(oldest);
      try {
        return sessionStorage.setItem(PREFIX + key, JSON.stringify(record));
      } catch {}
    }
  } catch {}
}

/** @param {string} key */
export function readRecord(key) {
  try {
    return JSON.parse(sessionStorage.getItem(PREFIX + key) ?? "null");
  } catch {
    return null;
  }
}

/** Whether the visitor last left the input column folded away. */
export function readIsInputFolded() {
  try {
    return JSON.parse(localStorage.getItem(LAYOUT_KEY) ?? "{}").isInputFolded === true;
  } catch {
    return false;
  }
}

/** @param {boolean} isInputFolded Where storage is off or full, it lasts until the page closes. */
export function writeIsInputFolded(isInputFolded) {
  try {
    if (!isInputFolded) localStorage.removeItem(LAYOUT_KEY);
    else localStorage.setItem(LAYOUT_KEY, JSON.stringify({ version: 1, isInputFolded }));
  } catch {}
}
