// The student's place among the steps, in browser storage. docs/formats.md gives the stored form.

const KEY = "robots-steps";

/**
 * @typedef {object} Progress
 * @property {number} step The one that is open, or 0.
 * @property {number[]} hints How many each step has shown.
 * @property {number[]} done The steps that have been passed.
 */
/** @typedef {Pick<Window, "localStorage" | "sessionStorage">} Storages */

/** A reload finds the tab's own copy, and a new tab the latest of any tab. */
const STORAGES = /** @type {const} */ (["sessionStorage", "localStorage"]);

/**
 * @param {Storages} storages
 * @param {number} count How many steps there are.
 * @returns {Progress}
 */
export function readProgress(storages, count) {
  const numbers = Array.from({ length: count }, (_, index) => index + 1);
  for (const name of STORAGES) {
    try {
      const { version, step, hints, done } = JSON.parse(storages[name].getItem(KEY) ?? "");
      if (version !== 1) continue;
      return {
        step: numbers.includes(step) ? step : 0,
        hints: numbers.map((_, index) => ([1, 2, 3].includes(hints[index]) ? hints[index] : 0)),
        done: numbers.filter((number) => done.includes(number)),
      };
    } catch {} // Storage is denied, empty or damaged.
  }
  return { step: 0, hints: numbers.map(() => 0), done: [] };
}

/**
 * @param {Storages} storages
 * @param {Progress} progress
 */
export function writeProgress(storages, progress) {
  for (const name of STORAGES) {
    try {
      storages[name].setItem(KEY, JSON.stringify({ version: 1, ...progress }));
    } catch {} // The editor already warns that nothing is being stored.
  }
}
