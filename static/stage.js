// Keeps the scene and the current step in line with the state, asking Python for what is missing.
import { clock, currentStep, glideTo, jumpTo, pause } from "./clock.js";
import { ask, Refusal, withProgress } from "./engine.js";
import { plotSize } from "./plot/viewport.js";
import { coalesced } from "./queues.js";
import { tell } from "./status.js";
import { app, emit, newState, on } from "./store.js";
import { opening } from "./words.js";

export const stage = {
  /** @type {Scene | null} */
  scene: null,
  /** @type {Step | null} */
  step: null,
  /** Whether the scene is of the current input and view. */
  isCurrent: false,
};

/** @typedef {"keep" | "jump" | "glide"} Seek What the clock does when the scene comes. */
/** @type {Seek} */
let seek = "keep";
let changes = 0;
/** @type {Map<number, Step>} */
let steps = new Map();

/** What Python needs to know of how the problem is being looked at. */
export function look() {
  return { state: app.state, size: plotSize(), row: app.row };
}

/**
 * Change the state, and show the result. The promise is kept once the scene has come.
 * @param {Partial<State>} choices
 * @param {Seek} [how]
 */
export function change(choices, how = "jump") {
  if (how !== "keep") {
    seek = how;
    changes++;
    pause();
  }
  if (choices.view) stage.isCurrent = false;
  app.state = { ...app.state, ...choices };
  emit("state");
  return fetchScene();
}

/** Show the scene that the build made, if the state is the one that it was made for. */
export function showOpening() {
  const untouched = JSON.stringify(newState());
  if (JSON.stringify({ ...app.state, step: null }) !== untouched) return false;
  seek = "jump";
  const scene = opening.scenes[plotSize()[0] < 600 ? "narrow" : "wide"];
  show({ ...scene, step: app.state.step ?? 0 }, true);
  return true;
}

/** @param {number} row */
export function showRow(row) {
  app.row = row;
  steps.clear();
  fetchStep();
}

const fetchScene = coalesced(async () => {
  if (app.status !== "solved") return;
  const [generation, asked] = [app.generation, changes];
  const request = () => ask("scene", { look: look() });
  try {
    const scene = await (seek === "keep" ? request() : withProgress("engine.working", request));
    if (generation === app.generation && scene.view === app.state.view) {
      show(scene, asked === changes);
    }
  } catch (error) {
    if (!(error instanceof Refusal) || generation !== app.generation) throw error;
    // Only a state from a damaged link or store is refused.
    tell(error.message);
    if (app.state.moves.length || app.state.view !== "schedule") change(newState());
  }
});

const fetchStep = coalesced(async () => {
  const { scene } = stage;
  if (!stage.isCurrent || seek !== "keep" || steps.has(currentStep())) return;
  const step = await ask("step", { look: look() });
  if (scene === stage.scene && stage.isCurrent) showStep(steps.get(currentStep()) ?? step);
});

/**
 * @param {Scene} scene
 * @param {boolean} isLatest During a drag, a scene may be shown while a newer one is on its way.
 */
function show(scene, isLatest) {
  const how = seek;
  const first = scene.steps.find((step) => step.index === scene.step) ?? scene.steps[0];
  steps = new Map(scene.steps.map((step) => [step.index, step]));
  Object.assign(stage, { scene, step: null, isCurrent: true });
  Object.assign(clock, { last: scene.last_step, pace: scene.pace });
  emit("scene");
  if (isLatest) seek = "keep";
  if (how !== "keep") (how === "glide" ? glideTo : jumpTo)(scene.step);
  showStep(steps.get(currentStep()) ?? first);
  fetchStep();
}

/** @param {Step} step */
function showStep(step) {
  if (step === stage.step) return;
  stage.step = step;
  emit("step");
}

on("tick", () => {
  const index = currentStep();
  if (!stage.isCurrent || seek !== "keep" || index === app.state.step) return;
  app.state = { ...app.state, step: index };
  emit("state");
  const known = steps.get(index);
  if (known) showStep(known);
  else fetchStep();
});

on("status", () => {
  if (app.status === "solved") return;
  stage.isCurrent = false;
  pause();
});
