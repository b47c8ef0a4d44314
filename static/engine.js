// Python, in a PyScript worker. Calls are answered in the order that they are made.
import { make, onClick } from "./dom.js";
import { endWork, showWork, tell } from "./status.js";
import { emit, site } from "./store.js";
import { language, say } from "./words.js";

/** @typedef {Worker & { sync: Record<string, (...args: unknown[]) => Promise<unknown>> }} PyWorker */

const STALL_MS = 10_000;
const PATIENCE_MS = 60_000;
const root = document.documentElement;

/** Python has refused the request, and says why. */
export class Refusal extends Error {
  /** @type {number | null} */
  line = null;
}

/** The worker, or the input, was replaced before the answer came. */
export class Interruption extends Error {}

/** @type {PyWorker | undefined} */
let worker;
let attempt = 0;
let markReady = () => {};
/** @type {Promise<void>} Outlasts failed starts, so that a waiting call goes on after a retry. */
export let ready = untilReady();
/** @type {Set<(reason: Error) => void>} */
const unanswered = new Set();
let download = { label: "engine.loading", bytes: 0, total: 1 };
let watchdog = 0;
let jobs = 0;

function untilReady() {
  return new Promise((resolve) => {
    markReady = () => resolve(undefined);
  });
}

export async function start() {
  const mine = ++attempt;
  const lose = () => mine === attempt && loseWorker();
  worker?.terminate();
  worker = undefined;
  root.dataset.engine = "loading";
  expectDownload("engine.loading", site.startBytes);
  // PyScript loads its plugins with no promise to watch.
  /** @param {PromiseRejectionEvent} event */
  const loseOnFailedImport = ({ reason }) => reason instanceof TypeError && lose();
  addEventListener("unhandledrejection", loseOnFailedImport);
  try {
    if (!("WebAssembly" in window && "Tag" in WebAssembly)) return void loseWorker("old");
    /** @param {string} path */
    const address = (path) => new URL(path, location.href).href;
    // Named together, PyScript's parts need not wait for one another.
    for (const href of site.pyscriptParts)
      document.head.append(make("link", { rel: "modulepreload", href }));
    const pyscript = await import(address(`${site.runtime}/pyscript/core.js`));
    await customElements.whenDefined("py-script");
    removeEventListener("unhandledrejection", loseOnFailedImport);
    pyscript.hooks.main.onWorker.add(adopt);
    const started = await pyscript.PyWorker(address(`${site.app}/worker.py`), {
      config: site.pyscript,
      configURL: address(`${site.app}/config.txt`), // never fetched: the base of the config's paths
      version: address(`${site.app}/interpreter.js`),
    });
    // PyScript calls a worker ready even where its script failed.
    await started.sync.ask("refit", language, "{}");
    if (mine !== attempt) return;
    clearTimeout(watchdog);
    root.dataset.engine = "ready";
    if (jobs) showWork(say("engine.working"), { button: "cancel" });
    else endWork();
    markReady();
  } catch (error) {
    console.warn(error);
    lose();
  }
}

/**
 * @param {unknown} _
 * @param {PyWorker} created
 */
function adopt(_, created) {
  worker = created;
  const lose = () => created === worker && loseWorker();
  created.addEventListener("error", lose);
  created.addEventListener("message", ({ data }) => {
    if (created !== worker || typeof data !== "string") return;
    const news = JSON.parse(data);
    if (news.stage) showWork(say(`engine.${news.stage}`), { ...news, button: "cancel" });
    else if (news.bytes) showDownload(news.bytes);
    // The worker holds this lock for life, and no event tells of a silent death.
    else if (news.lock) navigator.locks.request(news.lock, lose).catch(() => {});
    else if (root.dataset.engine === "loading") loseWorker(news.failed);
  });
}

/**
 * @param {string} label
 * @param {number} total
 */
export function expectDownload(label, total) {
  download = { label, bytes: 0, total };
  showDownload(0);
}

/** @param {number} bytes */
function showDownload(bytes) {
  download.bytes += bytes;
  // The last tenth of the bar stands for starting what was downloaded.
  const fraction = 0.9 * Math.min(download.bytes / download.total, 1);
  if (root.dataset.engine === "loading") {
    showWork(say(download.bytes < download.total ? download.label : "engine.starting"), {
      fraction,
    });
    clearTimeout(watchdog);
    const isDownloading = download.bytes < download.total;
    watchdog = setTimeout(() => {
      // A slow line may yet deliver, so this is a warning first.
      if (isDownloading) showWork(say("engine.stalled"), { button: "retry" });
      watchdog = setTimeout(() => loseWorker(isDownloading ? "network" : "unknown"), PATIENCE_MS);
    }, STALL_MS);
  } else if (unanswered.size && download.label !== "engine.loading") {
    showWork(say(download.label), { fraction, button: "cancel" });
  }
}

/** @param {string} [suspected] */
async function loseWorker(suspected = "unknown") {
  if (root.dataset.engine === "ready") return replaceWorker("engine.died");
  const mine = ++attempt;
  clearTimeout(watchdog);
  worker?.terminate();
  const { cause, ...details } = await window.diagnose(site.startFiles, suspected);
  if (mine !== attempt) return;
  root.dataset.engine = "failed";
  showWork(`${say("engine.failed")} ${say(`failure.${cause}`, details)}`, { button: "retry" });
}

/** @param {string} reason Python cannot be interrupted, so cancelling replaces it too. */
function replaceWorker(reason) {
  worker?.terminate();
  ready = untilReady();
  for (const reject of unanswered) reject(new Interruption());
  unanswered.clear();
  tell(say(reason));
  start();
  emit("interrupted");
}

/**
 * Call a function of robots/worker.py.
 * @param {string} name
 * @param {...unknown} args
 */
export async function call(name, ...args) {
  await ready;
  return new Promise((resolve, reject) => {
    unanswered.add(reject);
    worker?.sync[name](...args).then(
      (result) => unanswered.delete(reject) && resolve(result),
      (error) => {
        console.error(error);
        if (unanswered.has(reject)) loseWorker();
      },
    );
  });
}

/**
 * Call a method of robots/lesson/session.py.
 * @param {string} name
 * @param {object} [fields]
 * @param {...Blob} blob
 */
export async function ask(name, fields = {}, ...blob) {
  const reply = JSON.parse(await call("ask", name, language, JSON.stringify(fields), ...blob));
  if (reply.refusal) throw Object.assign(new Refusal(reply.refusal), { line: reply.line });
  return reply.result;
}

/**
 * Show progress and a way to cancel, if the work takes long enough to be seen.
 * @template T
 * @param {string} label
 * @param {() => Promise<T>} work
 */
export async function withProgress(label, work) {
  const isReady = () => root.dataset.engine === "ready";
  if (++jobs === 1 && isReady()) showWork(say(label), { button: "cancel" });
  try {
    return await work();
  } finally {
    if (--jobs === 0 && isReady()) endWork();
  }
}

/** @param {unknown} error The end of a request that has no better place for its refusal. */
export function report(error) {
  if (error instanceof Refusal) tell(error.message);
  else if (!(error instanceof Interruption)) throw error;
}

onClick("cancel", () => replaceWorker("engine.cancelled"));
// A browser remembers a failed import, so only a reload can fetch PyScript itself again.
onClick("retry", () => (worker ? start() : location.reload()));
