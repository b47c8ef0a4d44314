// The one state of the page, and the events that tell its parts about changes.

/** @type {Site} */
export const site = JSON.parse(document.getElementById("site")?.textContent ?? "null");
export const isEmbedded = new URLSearchParams(location.search).has("embed");

/** @type {Span} */
export const WHOLE = [0, 1, 0, 1];

/** @type {Partial<State>} The choices that only make sense for one problem. */
export const UNTOUCHED = { step: null, corner: null, moves: [] };

/**
 * @param {Partial<State>} [choices]
 * @returns {State}
 */
export function newState(choices) {
  const blank = { step: null, k: null, rule: null, corner: null, moves: [] };
  return { view: "schedule", ...blank, scale: "linear", window: WHOLE, ...choices };
}

export const app = {
  /** @type {Source} */
  source: { text: "" },
  state: newState(),
  /** @type {"solved" | "waiting" | "stale" | "refused"} */
  status: "stale",
  /** @type {Answer | null} */
  answer: null,
  /** @type {{ message: string, line: number | null, isOfLink: boolean } | null} */
  refusal: null,
  /** Rises with each new source, so that a late reply about an older one is dropped. */
  generation: 0,
  isExercise: false,
  /** The first row of the schedule's table. */
  row: 0,
};

/**
 * @typedef {"words" | "replacing" | "source" | "status" | "state" | "scene" | "step" | "tick"
 *   | "chosen" | "interrupted"} Change
 * @type {Map<Change, (() => unknown)[]>}
 */
const listeners = new Map();

/**
 * @param {Change} change
 * @param {() => unknown} listener
 */
export function on(change, listener) {
  listeners.set(change, [...(listeners.get(change) ?? []), listener]);
}

/** @param {...Change} changes */
export function emit(...changes) {
  for (const change of changes) for (const listener of listeners.get(change) ?? []) listener();
}
