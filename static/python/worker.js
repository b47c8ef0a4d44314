// The life of the PyScript worker. Calls are answered in the order that they are made.
import { make } from "../lib/dom.js";

/** @typedef {Worker & { sync: Record<string, (...args: unknown[]) => Promise<unknown>> }} PyWorker */

/**
 * @typedef {object} Listener
 * @property {() => void} starting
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
  #attempt = 0;
  #isReady = false;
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
    this.#listener.starting();
    if (!("WebAssembly" in window && "Tag" in WebAssembly)) return this.lose("old");
    // PyScript loads its plugins with no promise to watch.
    /** @param {PromiseRejectionEvent} event */
    const loseOnFailedImport = ({ reason }) => reason instanceof TypeError && lose();
    addEventListener("unhandledrejection", loseOnFailedImport);
    try {
      // Named together, PyScript's parts need not wait for one another.
      for (const href of site.pyscriptParts) {
        document.head.append(make("link", { rel: "modulepreload", href }));
      }
      const pyscript = await import(address(`${site.runtime}/pyscript/core.js`));
      await customElements.whenDefined("py-script");
      removeEventListener("unhandledrejection", loseOnFailedImport);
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

  /** A browser remembers a failed import, so only a reload can fetch PyScript itself again. */
  retry() {
    return this.#worker ? this.start() : location.reload();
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
    const failure = await window.diagnose(this.#site.startFiles, suspected);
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
    const lose = () => mine === this.#attempt && this.lose();
    created.addEventListener("error", lose);
    created.addEventListener("message", ({ data }) => {
      if (mine !== this.#attempt || typeof data !== "string") return;
      const news = JSON.parse(data);
      if (news.stage) this.#listener.progressed(news.stage, news.fraction);
      else if (news.bytes) this.#listener.downloaded(news.bytes);
      // The worker holds this lock for life, and no event tells of a silent death.
      else if (news.lock) navigator.locks.request(news.lock, lose).catch(() => {});
      else if (!this.#isReady) this.lose(news.failed);
    });
  };
}
