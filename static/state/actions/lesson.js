// Into the lesson, from chapter to chapter, and out.
import { newChoices } from "../state.js";
import { open, solve } from "./source.js";

/** @type {Action<[name: string, seed: number]>} An unknown name gives the first chapter. */
export const enterChapter = (before, name, seed) => {
  const { chapters } = before.opening;
  const { name: chapter, text } = chapters.find((each) => each.name === name) ?? chapters[0];
  const source = text
    ? { text }
    : { recipe: { family: "puzzle", weak: 0, small: 0, toys: 0, seed } };
  // The swap starts from the rule that the student tried.
  const rule = before.choices.chapter ? before.choices.rule : null;
  const state = {
    ...before,
    isExercise: false,
    keepsHiding: false,
    isEditing: false,
    isWriting: false,
  };
  return solve(state, source, newChoices({ view: "lesson", chapter, rule }));
};

/** @type {Action<[name: string, seed: number]>} As a new entry of the history. */
export const openChapter = (state, name, seed) =>
  enterChapter({ ...state, departures: state.departures + 1, news: "" }, name, seed);

/** @type {Action<[view: string]>} */
export const leaveLesson = (state, view) => {
  const [{ text }] = Object.values(state.opening.examples);
  const isWriting = view === "write";
  return open({ ...state, isWriting }, { text }, newChoices(isWriting ? {} : { view }));
};
