// Into the lesson, from chapter to chapter, and out.
import { newChoices } from "../state.js";
import { keepingInput, open, solve, takeUpInput } from "./source.js";

/** @type {Action<[name: string, seed: number, isAfresh?: boolean]>} An unknown name gives the first. */
export const enterChapter = (before, name, seed, isAfresh = false) => {
  const [{ chapters }, { source, choices }] = [before.opening, before];
  const { name: chapter, text } = chapters.find((each) => each.name === name) ?? chapters[0];
  const visited = choices.chapter
    ? { ...before.visited, [choices.chapter]: { source, choices } }
    : {};
  const state = {
    ...before,
    visited,
    isExercise: false,
    keepsHiding: false,
    isEditing: false,
    isWriting: false,
  };
  const left = !isAfresh && visited[chapter];
  if (left) return solve(state, left.source, left.choices);
  const puzzle = { recipe: { family: "puzzle", weak: 0, small: 0, toys: 0, seed } };
  // The swap starts from the rule that the student tried.
  const rule = choices.chapter ? choices.rule : null;
  return solve(state, text ? { text } : puzzle, newChoices({ view: "lesson", chapter, rule }));
};

/** @type {Action<[name: string, seed: number, isAfresh?: boolean]>} As a new entry of the history. */
export const openChapter = (before, ...which) => {
  const state = { ...before, departures: before.departures + 1, news: "" };
  return keepingInput(before, enterChapter(state, ...which));
};

/** @type {Action<[isWriting: boolean]>} Back to the input from before the lesson, or the first example. */
export const leaveLesson = (before, isWriting) => {
  const [state, [{ text }]] = [{ ...before, isWriting }, Object.values(before.opening.examples)];
  return state.putAside ? takeUpInput(state) : open(state, { text }, newChoices());
};
