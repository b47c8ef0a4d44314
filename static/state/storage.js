// Records in sessionStorage, and large inputs in IndexedDB. docs/formats.md gives both formats.

const PREFIX = "robots:";
const KEPT_BLOBS = 5;

/** Keys sort by age. */
export const newKey = () => `${Date.now()}-${Math.random().toString(36).slice(2, 8)}`;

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

/** @param {Blob} blob Gives its key. */
export function writeBlob(blob) {
  const key = newKey();
  withBlobs((blobs) => {
    const keys = blobs.getAllKeys();
    keys.onsuccess = () => {
      for (const old of keys.result.slice(0, 1 - KEPT_BLOBS)) blobs.delete(old);
    };
    return blobs.put(blob, key);
  });
  return key;
}

/** @param {string} key */
export const readBlob = (key) => withBlobs((blobs) => blobs.get(key));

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
