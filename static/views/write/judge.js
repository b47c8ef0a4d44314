// A run: the judge, in the solver's worker, hands out trials, and the student's worker tries them.
import { explainFailedDownload } from "../../controls/reload.js";
import { DownloadError, fetchArchive } from "../../python/downloads.js";
import { Interruption } from "../../python/worker.js";
import { Runner } from "./runner.js";

/**
 * @param {Page} page
 * @param {Say} say
 */
export function createJudge({ site, store, python }, say) {
  const { act } = store;
  /** @type {Promise<ArrayBuffer[]> | undefined} */
  let archives;
  /** @type {Runner | undefined} A run leaves nothing behind for the next: each has its own. */
  let runner;

  /** The judge's code, and all of the library, so that no import is timed with a download. */
  async function prepare() {
    await store.until(({ engine }) => engine === "ready");
    archives ??= Promise.all(site.forJudging.map((path) => fetchArchive(path, () => {})));
    const fetched = await archives.catch((error) => {
      archives = undefined;
      throw error;
    });
    const runtimeAssets = await python.worker.runtimeAssets();
    runner ??= new Runner(site, {
      ...runtimeAssets,
      archives: [...runtimeAssets.archives, ...fetched],
    });
    return { judgesCode: fetched[0], ready: runner };
  }

  let runs = 0;

  function finish() {
    runs++;
    runner?.end();
    runner = undefined;
  }

  /**
   * @param {string} code
   * @param {boolean} withFifth
   */
  async function run(code, withFifth) {
    const mine = ++runs;
    const isWanted = () => mine === runs;
    act.judging({ text: say("write.starting"), fraction: 0 });
    try {
      const { judgesCode, ready } = await prepare();
      if (!isWanted()) return;
      await python.worker.call("load_judge", new Blob([judgesCode]));
      await ready.started(); // or its start would make the computer seem slow
      if (!isWanted()) return;
      let turn = await python.ask("begin_judging", { with_fifth: withFifth });
      while (turn.trial && isWanted()) {
        act.judging({ text: turn.trial.progress, fraction: turn.trial.fraction });
        const outcome = await ready.outcomeOf(code, turn.trial);
        if (isWanted()) turn = await python.ask("judge_outcome", { outcome });
      }
      if (isWanted() && turn.results) act.judged(turn.results);
    } catch (error) {
      if (!isWanted()) return;
      console.warn(error);
      act.judging(null);
      const isOfNetwork = error instanceof DownloadError && error.message !== "memory";
      if (!(error instanceof Interruption)) {
        explainFailedDownload(store, say, isOfNetwork ? "write.no_judge" : "write.no_runner");
      }
    }
    if (isWanted()) finish();
  }

  return {
    prepare,
    run,
    stop() {
      finish();
      act.judging(null);
    },
  };
}
