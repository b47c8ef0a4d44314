// The life of the PyScript worker. Calls are answered in the order that they are made.
import { make } from "../lib/dom.js";
import { Fault, fetchSupplies } from "./downloads.js";

/** @typedef {Worker & { sync: Record<string, (...args: unknown[]) => Promise<unknown>> }} PyWorker */

/**
 * @typedef {object} Listener
 * @property {(bytesToCome: number) => void} starting
 * @property {(bytes: number) => void} downloaded
 * @property {() => void} ready
 * @property {(failure: Failure) => void} failed It did not start.
 * @property {(stage: string, fraction: number) => void} progressed
 * @property {() => void} died It had started. The listener should `restart` it.
 */

/** The worker, or the input, was replaced before the answer came. */
export class Interruption extends Error {}

/** @param {string} path */
const address = (path) => new URL(path, location.href).href;

export class PythonWorker {
  #site;
  #listener;
  /** @type {PyWorker | undefined} */
  #worker;
  /** @type {ReturnType<typeof fetchSupplies> | undefined} */
  #supplies;
  #attempt = 0;
  #isReady = false;
  #hasPyScript = false;
  #markReady = () => {};
  /** Outlasts failed starts, so that a waiting call goes on after a retry. */
  #ready = this.#untilReady();
  /** @type {Set<(reason: Error) => void>} */
  #unanswered = new Set();

  /**
   * @param {Site} site
   * @param {Listener} listener
   */
  constructor(site, listener) {
    this.#site = site;
    this.#listener = listener;
  }

  async start() {
    const [mine, site] = [++this.#attempt, this.#site];
    const lose = () => mine === this.#attempt && this.lose();
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#listener.starting(this.#supplies ? 0 : site.startBytes);
    if (!("WebAssembly" in window && "Tag" in WebAssembly)) return this.lose("old");
    // All at once, and the small files first, so that the worker starts while the large ones come.
    for (const href of site.pyscriptParts) {
      document.head.append(make("link", { rel: "modulepreload", href }));
    }
    // The worker will find these in the browser's cache.
    for (const path of site.workerFiles)
      fetch(path)
        .then((file) => file.blob())
        .catch(() => {});
    this.supplies().catch((error) => {
      if (mine === this.#attempt) this.lose(error instanceof Fault ? error.message : "unknown");
    });
    // PyScript loads its plugins with no promise to watch.
    /** @param {PromiseRejectionEvent} event */
    const loseOnFailedImport = ({ reason }) => reason instanceof TypeError && lose();
    addEventListener("unhandledrejection", loseOnFailedImport);
    try {
      const pyscript = await import(address(`${site.runtime}/pyscript/core.js`));
      await customElements.whenDefined("py-script");
      removeEventListener("unhandledrejection", loseOnFailedImport);
      this.#hasPyScript = true;
      if (mine !== this.#attempt) return;
      pyscript.hooks.main.onWorker.add(this.#adopt);
      const started = await pyscript.PyWorker(address(`${site.app}/worker.py`), {
        config: site.pyscript,
        configURL: address(`${site.app}/config.txt`), // never fetched: the base of the config's paths
        version: address(`${site.app}/interpreter.js`),
      });
      // PyScript calls a worker ready even where its script failed.
      await started.sync.ask("refit", "en", "{}");
      if (mine !== this.#attempt) return;
      this.#isReady = true;
      this.#markReady();
      this.#listener.ready();
    } catch (error) {
      console.warn(error);
      lose();
    }
  }

  /** @returns {ReturnType<typeof fetchSupplies>} The compiled interpreter and its files, fetched once. */
  supplies() {
    if (!this.#supplies) {
      const mine = fetchSupplies(
        this.#site,
        (bytes) => mine === this.#supplies && this.#listener.downloaded(bytes),
      );
      this.#supplies = mine;
    }
    return this.#supplies;
  }

  /** A browser remembers a failed import, so only a reload can fetch PyScript itself again. */
  retry() {
    if (!this.#hasPyScript) return location.reload();
    this.#supplies = undefined; // a stalled download starts again
    this.start();
  }

  /** Python cannot be interrupted, so this is also the way to cancel. */
  restart() {
    this.#isReady = false;
    this.#ready = this.#untilReady();
    for (const reject of this.#unanswered) reject(new Interruption());
    this.#unanswered.clear();
    this.start();
  }

  /** @param {string} [suspected] Give the worker up for dead, or its start for failed. */
  async lose(suspected = "unknown") {
    if (this.#isReady) return this.#listener.died();
    const mine = ++this.#attempt;
    this.#worker?.terminate();
    const { pyscriptParts, workerFiles, wasm, archives } = this.#site;
    const failure = await window.diagnose(
      [...pyscriptParts, ...workerFiles, wasm, ...archives],
      suspected,
    );
    if (mine === this.#attempt) this.#listener.failed(failure);
  }

  /**
   * Call a function of robots/worker.py.
   * @param {string} name
   * @param {...unknown} args
   * @returns {Promise<unknown>}
   */
  async call(name, ...args) {
    await this.#ready;
    return new Promise((resolve, reject) => {
      this.#unanswered.add(reject);
      this.#worker?.sync[name](...args).then(
        (result) => this.#unanswered.delete(reject) && resolve(result),
        (error) => {
          console.error(error);
          if (this.#unanswered.has(reject)) this.lose();
        },
      );
    });
  }

  #untilReady() {
    return new Promise((resolve) => {
      this.#markReady = () => resolve(undefined);
    });
  }

  /** @type {(_: unknown, created: PyWorker) => void} */
  #adopt = (_, created) => {
    this.#worker = created;
    const mine = this.#attempt;
    const lose = () => (mine === this.#attempt ? this.lose() : undefined);
    created.addEventListener("error", lose);
    created.addEventListener("message", ({ data, ports: [port] }) => {
      if (mine !== this.#attempt || typeof data !== "string") return;
      const news = JSON.parse(data);
      if (news.wantsSupplies)
        this.supplies()
          .then((supplies) => port.postMessage(supplies))
          .catch(lose);
      else if (news.stage) this.#listener.progressed(news.stage, news.fraction);
      else if (news.bytes) this.#listener.downloaded(news.bytes);
      // The worker holds this lock for life, and no event tells of a silent death.
      else if (news.lock) navigator.locks.request(news.lock, lose).catch(() => {});
      else if (!this.#isReady) this.lose(news.failed);
    });
  };
}
