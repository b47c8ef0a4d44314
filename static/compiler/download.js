// Fetches the compiler piece by piece. Each whole piece is stored at once, so that a second try
// goes on from there, and a later visit needs no network.
import { DownloadError } from "../python/downloads.js";

const STALL_MS = 60_000;

/**
 * The service worker knows this name, and deletes the cache once the site has another compiler.
 * @param {CompilerFiles} compiler
 */
const cacheName = ({ folder }) => `robots ${new URL(".", location.href)} ${folder}`;

/** @param {Blob} piece This fails unless the piece is whole, since gzip has a checksum. */
async function inflate(piece) {
  const stream = piece.stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).arrayBuffer();
}

/**
 * @param {string} path
 * @param {AbortSignal} signal
 * @param {(bytes: number) => void} report Is told how much of this piece has arrived.
 */
async function fetchPiece(path, signal, report) {
  const controller = new AbortController();
  const abort = () => controller.abort();
  signal.addEventListener("abort", abort);
  let watchdog = setTimeout(abort, STALL_MS);
  try {
    // The piece is stored below, and the browser's own cache might keep a damaged one.
    const response = await fetch(path, { signal: controller.signal, cache: "no-store" });
    if (!response.ok || !response.body) throw new Error(`The server answered ${response.status}`);
    const reader = response.body.getReader();
    const parts = [];
    let bytes = 0;
    for (let part = await reader.read(); !part.done; part = await reader.read()) {
      parts.push(part.value);
      bytes += part.value.length;
      report(bytes);
      clearTimeout(watchdog);
      watchdog = setTimeout(abort, STALL_MS);
    }
    return new Blob(parts);
  } finally {
    clearTimeout(watchdog);
    signal.removeEventListener("abort", abort);
  }
}

export class CompilerDownload {
  #compiler;
  /** @type {Map<string, Blob>} The pieces of this visit, for a browser that stores nothing. */
  #pieces = new Map();

  /** @param {CompilerFiles} compiler */
  constructor(compiler) {
    this.#compiler = compiler;
  }

  /** Whether no piece is left to fetch. */
  async isComplete() {
    const { clang, files } = this.#compiler;
    const pieces = await Promise.all([...clang, ...files].map((name) => this.#kept(name)));
    return pieces.every(Boolean);
  }

  /**
   * @param {AbortSignal} signal
   * @param {(bytes: number) => void} report Is told how much is here, while something is fetched.
   */
  async load(signal, report) {
    let bytes = 0;
    /** @param {string[]} names */
    const joined = async (names) => {
      const parts = [];
      for (const name of names) {
        const { size, content } = await this.#piece(name, signal, (more) => report(bytes + more));
        bytes += size;
        parts.push(content);
      }
      return new Blob(parts);
    };
    return { clang: await joined(this.#compiler.clang), files: await joined(this.#compiler.files) };
  }

  /**
   * @param {string} name
   * @param {AbortSignal} signal
   * @param {(bytes: number) => void} report
   */
  async #piece(name, signal, report) {
    const [path, kept] = [this.#path(name), await this.#kept(name)];
    signal.throwIfAborted();
    try {
      const piece = kept ?? (await fetchPiece(path, signal, report));
      const content = await inflate(piece);
      this.#pieces.set(name, piece);
      if (!kept) await this.#withCache((cache) => cache.put(path, new Response(piece)));
      return { size: piece.size, content };
    } catch (error) {
      signal.throwIfAborted();
      if (error instanceof RangeError) throw error;
      this.#pieces.delete(name);
      await this.#withCache((cache) => cache.delete(path));
      throw new DownloadError("network", { cause: error });
    }
  }

  /** @param {string} name */
  #path = (name) => `${this.#compiler.folder}/${name}`;

  /** @param {string} name */
  async #kept(name) {
    const read = async (/** @type {Cache} */ cache) =>
      (await cache.match(this.#path(name)))?.blob();
    return this.#pieces.get(name) ?? this.#withCache(read);
  }

  /**
   * Storage may be full or denied, and plain HTTP has no caches. The compiler works without.
   * @template T
   * @param {(cache: Cache) => Promise<T>} use
   */
  async #withCache(use) {
    try {
      return await use(await caches.open(cacheName(this.#compiler)));
    } catch {}
  }
}
