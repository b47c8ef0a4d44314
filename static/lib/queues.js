// Two ways to keep requests from piling up behind a busy worker. `report` hears of failures.

/**
 * Run `work` on request, one run at a time. Requests during a run make one more run.
 * @param {() => Promise<unknown>} work
 * @param {(error: unknown) => void} report
 */
export function coalesced(work, report) {
  let isWanted = false;
  /** @type {Promise<void> | null} */
  let running = null;
  async function drain() {
    try {
      await null; // `work` may itself ask for a run, and must find this one under way
      while (isWanted) {
        isWanted = false;
        await work().catch(report);
      }
    } finally {
      running = null;
    }
  }
  return () => {
    isWanted = true;
    running ??= drain();
    return running;
  };
}

/**
 * Run each job after the one before, for requests that build on one another.
 * @param {(error: unknown) => void} report
 */
export function inOrder(report) {
  /** @type {Promise<unknown>} */
  let last = Promise.resolve();
  /** @param {() => unknown} job */
  return (job) => {
    const next = last.then(job).catch(report);
    last = next.catch(reportError);
    return next;
  };
}
