// Until Python is ready, the build's scenes, or the page's own preview, stand in for its own.
import { newChoices, preparedName } from "../state.js";
import { sceneArrived } from "./scene.js";

/** @type {Action<[language: string, name: string, prepared: Prepared | null]>} */
export const preparedArrived = (state, language, name, prepared) =>
  language === state.opening.language
    ? { ...state, prepared: { ...state.prepared, [name]: prepared } }
    : state;

/** @param {Partial<State>} choices A prepared scene has all its steps, and few views have a rule. */
function keyOf(choices) {
  const unused = ["greedy", "lesson"].includes(choices.view ?? "") ? {} : { rule: null, k: null };
  return JSON.stringify(newChoices({ ...choices, ...unused, step: null }));
}

/** @type {Action} */
export const showPrepared = (state) => {
  const { choices, status } = state;
  const prepared = state.prepared[preparedName(state) ?? ""];
  const found = prepared?.scenes.find((each) => keyOf(each.state) === keyOf(choices));
  const isWanted =
    status === "waiting" || (status === "solved" && state.shownRevision < state.revision);
  if (!prepared || !found || !isWanted || state.engine === "ready") return state;
  const step = Math.min(choices.step ?? found.scene.step, found.scene.last_step);
  const solved = { ...state, status: /** @type {const} */ ("solved"), answer: prepared.answer };
  return sceneArrived(solved, state, { ...found.scene, step });
};

/** @type {Action<[generation: number, scene: Scene]>} */
export const showPreview = (state, generation, scene) =>
  generation === state.generation && !state.isCurrent && !state.refusal
    ? { ...state, scene, step: scene.steps[0], steps: [], isPreview: true }
    : state;
