// The view buttons, and the side panel that belongs to the view on show.
import { reveal } from "../answer.js";
import { all, byId, setText } from "../dom.js";
import { choose } from "../inspecting.js";
import { change, stage } from "../stage.js";
import { app, on } from "../store.js";
import { renderAttempt } from "./attempt.js";
import { renderCodeLine, renderGreedy } from "./greedy.js";
import { renderProof } from "./proof.js";
import { renderTable } from "./schedule.js";

/** @typedef {Record<string, ((panel: never, step: number) => void) | undefined>} Renderers */
/** @type {Renderers} */
const FOR_SCENE = { greedy: renderGreedy, proof: renderProof };
/** @type {Renderers} */
const FOR_STEP = { schedule: renderTable, greedy: renderCodeLine, try: renderAttempt };

const buttons = all("button[data-view]");
const shownPanel = () => (stage.scene?.panel.refusal ? "" : (stage.scene?.view ?? ""));

for (const button of buttons) {
  button.addEventListener("click", () => {
    const { view } = button.dataset;
    if (view === app.state.view) return;
    choose(null);
    change({ view, step: null });
    reveal(); // every other view gives the answer away
  });
}

function renderCurrency() {
  for (const button of buttons) button.ariaPressed = `${button.dataset.view === app.state.view}`;
  byId("panel").inert = !stage.isCurrent;
  byId("app").classList.toggle("outdated", !stage.isCurrent);
  byId("no-plot").hidden = app.status === "solved" || app.status === "waiting";
}

on("state", renderCurrency);
on("status", renderCurrency);
on("scene", () => {
  const refusal = stage.scene?.panel.refusal ?? "";
  setText(byId("panel-refusal"), refusal);
  byId("panel-refusal").hidden = !refusal;
  for (const panel of all("[data-panel]")) panel.hidden = panel.dataset.panel !== shownPanel();
  renderCurrency();
  FOR_SCENE[shownPanel()]?.(/** @type {never} */ (stage.scene?.panel), 0);
});
on("step", () => {
  const { step } = stage;
  if (step) FOR_STEP[shownPanel()]?.(/** @type {never} */ (step.panel), step.index);
});
