// The page's side of the compile worker and the program worker. Each does one thing at a time.
import { DownloadError } from "../python/downloads.js";
import { Interruption } from "../python/worker.js";

export class WorkerClient {
  #worker;
  /** @type {(reason: Error) => void} */
  #reject = () => {};

  /** @param {string} script */
  constructor(script) {
    this.#worker = new Worker(script, { type: "module" });
  }

  /**
   * The first request must follow the constructor at once, or a failed start would be missed.
   * @template Reply
   * @param {object} request
   * @param {(news: Pick<ProcessEnd, "output" | "errors">) => void} [onNews]
   * @returns {Promise<Reply>}
   */
  ask(request, onNews) {
    return new Promise((resolve, reject) => {
      this.#reject = reject;
      this.#worker.onerror = () => reject(new DownloadError("network"));
      this.#worker.onmessage = ({ data: { news, failure, reply } }) => {
        if (news) onNews?.(news);
        else if (failure) reject(new Error(failure));
        else resolve(reply);
      };
      this.#worker.postMessage(request);
    });
  }

  /** A request that is under way rejects with an Interruption. */
  terminate() {
    this.#worker.onmessage = null;
    this.#worker.terminate();
    this.#reject(new Interruption());
  }
}
