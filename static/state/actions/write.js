// Write it lies over the other views: the plot goes on showing the last one chosen.
import { newChoices } from "../state.js";
import { pause } from "./clock.js";
import { showView } from "./scene.js";
import { keepingInput, open } from "./source.js";

/** @type {Action} */
export const startWriting = (state) => ({
  ...(state.choices.view === "try" && !state.isExercise
    ? showView(state, "schedule")
    : pause(state)),
  isWriting: true,
  isEditing: false,
});

/** @type {Action<[progress: PageState["judging"]]>} Null where the run was given up. */
export const judging = (state, judging) => ({ ...state, judging, results: null });

/** @type {Action<[results: Record<string, Result>]>} Draws the failure, unless the visitor has moved on. */
export const judged = (before, results) => {
  if (!before.judging) return before;
  const state = { ...before, judging: null, results };
  return state.isWriting ? showFailure(state) : state;
};

/** @type {Action} */
export const showFailure = (state) => {
  const input = state.results?.[state.opening.language].failure?.input;
  if (!input) return state;
  const source = input.recipe ? { recipe: input.recipe } : { text: input.text ?? "" };
  // Greedy's pseudocode has no place here, so it waits for its button.
  const choices = newChoices(input.rule ? {} : input.state);
  return keepingInput(
    state,
    open({ ...state, keepsHiding: false, isExercise: false }, source, choices),
  );
};
