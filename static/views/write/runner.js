// The page's side of the worker that runs the student's code.

// The worker interrupts Python at the limit. Code that ignores that loses its worker.
const GRACE_MS = 1500;

export class Runner {
  #site;
  #supplies;
  /** @type {Worker | undefined} */
  #worker;
  /** @type {Promise<MessagePort> | undefined} */
  #port;

  /**
   * @param {Site} site
   * @param {import("../../python/downloads.js").Supplies} supplies
   */
  constructor(site, supplies) {
    this.#site = site;
    this.#supplies = supplies;
    this.started().catch(() => {}); // the first trial will hear of it
  }

  /**
   * @param {string} code
   * @param {NextTrial} trial
   * @returns {Promise<Partial<Outcome>>}
   */
  async outcomeOf(code, { lists, time_limit: seconds }) {
    const port = await this.started();
    let timer = 0;
    /** @type {{ outcome: Partial<Outcome>, isSpent?: boolean }} */
    const { outcome, isSpent } = await new Promise((resolve) => {
      port.onmessage = ({ data }) => resolve(data);
      port.postMessage({ code, lists, seconds });
      const stuck = { outcome: { fault: "timeout", seconds }, isSpent: true };
      timer = setTimeout(resolve, 1000 * seconds + GRACE_MS, stuck);
    });
    clearTimeout(timer);
    if (isSpent) this.end();
    return outcome;
  }

  end() {
    this.#worker?.terminate();
    this.#worker = this.#port = undefined;
  }

  started() {
    this.#port ??= new Promise((resolve, reject) => {
      this.#worker = new Worker(`${this.#site.app}/write-worker.js`, { type: "module" });
      this.#worker.onerror = reject;
      this.#worker.onmessage = ({ data, ports: [port], target }) => {
        const news = JSON.parse(data);
        if (news.wantsSupplies) port.postMessage(this.#supplies);
        else if (news.failed) reject(new Error(news.failed));
        else if (news.isReady) {
          /** @type {Worker} */ (target).onmessage = null; // from here on, the student's code can post
          resolve(port);
        }
      };
    });
    return this.#port;
  }
}
