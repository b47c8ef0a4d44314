// From a source to an answer.
import { ask, Refusal, report, withProgress } from "./engine.js";
import { change, showOpening } from "./stage.js";
import { tell } from "./status.js";
import { app, emit, newState, on } from "./store.js";
import { opening } from "./words.js";

/** More than this many characters make a text area crawl. */
export const LONGEST_TEXT = 250_000;

/** @type {WeakSet<Source>} An input that kills the worker is tried again once, not for ever. */
const retried = new WeakSet();

/**
 * @param {string} text
 * @returns {Source}
 */
export function sourceOf(text) {
  return text.length > LONGEST_TEXT ? { blob: new Blob([text]) } : { text };
}

/** The view stays when the input changes; what was chosen within it does not. */
export function sameView() {
  const { view, rule, scale } = app.state;
  return newState({ view, rule, scale });
}

/**
 * Solve a new source, as a new entry of the browser's history.
 * @param {Source} source
 * @param {State} [state]
 */
export function open(source, state = sameView()) {
  emit("replacing");
  tell("");
  app.isExercise = false;
  return solve(source, state);
}

/**
 * Take a source that is not solved, such as text that is being typed.
 * @param {Source} source
 * @param {State} [state]
 */
export function hold(source, state = sameView()) {
  Object.assign(app, { source, state, status: "stale", answer: null, refusal: null, row: 0 });
  app.generation++;
  emit("source", "state", "status");
}

/**
 * @param {unknown} error
 * @param {boolean} [isOfLink]
 */
export function refuse(error, isOfLink = false) {
  if (!(error instanceof Refusal)) return report(error);
  app.refusal = { message: error.message, line: error.line, isOfLink };
  Object.assign(app, { status: "refused", answer: null });
  emit("status");
}

/**
 * @param {Source} source
 * @param {State} state
 */
export async function solve(source, state) {
  hold(source, state);
  const mine = app.generation;
  const isOpening = source.text === Object.values(opening.examples)[0].text && showOpening();
  if (isOpening) Object.assign(app, { status: "solved", answer: opening.answer });
  else app.status = "waiting";
  emit("status");
  try {
    const answer = await withProgress("engine.solving", () => load(source, mine));
    if (mine !== app.generation) return;
    Object.assign(app, { status: "solved", answer });
    emit("status");
    await change({}, isOpening ? "keep" : "jump");
  } catch (error) {
    if (mine === app.generation) refuse(error);
  }
}

/**
 * @param {Source} source
 * @param {number} generation
 * @returns {Promise<Answer | null>}
 */
async function load({ text, blob, recipe }, generation) {
  /** @param {Source} source */
  const show = (source) => {
    if (generation !== app.generation) return false;
    app.source = source;
    emit("source");
    return true;
  };
  if (recipe) {
    const made = await ask("generate", { recipe });
    if (made.text) show({ recipe, text: made.text });
    return made.answer;
  }
  if (blob && blob.size > LONGEST_TEXT) return ask("load", {}, blob);
  if (blob) {
    text = await ask("decode", {}, blob);
    if (!show({ text })) return null;
  }
  return ask("load", { text });
}

on("interrupted", () => {
  if (app.status === "solved" && !retried.has(app.source)) {
    const { source } = app;
    retried.add(source);
    solve(source, app.state).then(() => app.status === "solved" && retried.delete(source));
  } else if (app.status !== "refused") {
    hold(app.source, app.state);
  }
});
