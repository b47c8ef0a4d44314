// Try it: give toys to robots, on the plot or with the panel's buttons.
import { reveal } from "../answer.js";
import { currentStep, glideTo } from "../clock.js";
import { all, byId, make, onClick, replaceControls, setText } from "../dom.js";
import { ask, Refusal } from "../engine.js";
import { choose, chosen, isToy } from "../inspecting.js";
import { narrate } from "../player.js";
import { carry, setOverlay } from "../plot/canvas.js";
import { inOrder } from "../queues.js";
import { change, look, stage } from "../stage.js";
import { app, on } from "../store.js";
import { say } from "../words.js";

const enqueue = inOrder();
const isActive = () => stage.isCurrent && app.state.view === "try" && !stage.scene?.panel.refusal;
const chosenToy = () => (chosen && isToy(chosen) ? chosen.name : null);

/** @param {AttemptPanel} panel */
export function renderAttempt({ floor, robots, time, won }) {
  const toys = floor.map(({ toy, label }) => {
    const button = make(
      "button",
      { class: "toy", "data-toy": toy, title: label, "aria-label": label },
      toy,
    );
    button.addEventListener("click", () => pick(toy));
    return button;
  });
  const rows = robots.map(({ robot, kind, label, limit, toys: held }) => {
    const chips = held.map((toy) => make("span", { class: "toy" }, toy));
    const name = make("span", { class: "robot" }, robot);
    const button = make(
      "button",
      { class: kind, "data-robot": robot, title: label },
      name,
      make("bdi", { class: "caption", dir: "ltr" }, limit),
      ...chips,
    );
    button.addEventListener("click", () => give(robot));
    return button;
  });
  byId("try-floor").classList.toggle("dense", floor.length > 18);
  replaceControls(byId("try-floor"), toys);
  replaceControls(byId("try-robots"), rows);
  setText(byId("try-time"), time);
  byId("try-undo").ariaDisabled = `${!currentStep()}`;
  setOverlay(chosen?.spotlight ?? null);
  markChosen();
  if (won) reveal();
}

function markChosen() {
  for (const button of all("[data-toy]"))
    button.ariaPressed = `${button.dataset.toy === chosenToy()}`;
}

/** @param {string} toy */
function pick(toy) {
  return enqueue(async () => {
    await choose({ name: toy }, true);
    if (!chosen || !isActive()) return;
    const [title, carriers] = chosen.lines;
    narrate(`${title}. ${carriers} ${say("try.now_robot")}`, "plain");
  });
}

/** @param {string} robot */
function give(robot) {
  return enqueue(async () => {
    const [toy, { generation }] = [chosenToy(), app];
    if (toy === null) return narrate(say("try.toy_first"), "plain");
    try {
      const moves = await ask("give", { look: look(), toy, robot });
      if (generation !== app.generation || !isActive()) return;
      choose(null);
      await change({ moves, step: moves.length }, "glide");
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      narrate(error.message, "bad");
    }
  });
}

async function hint() {
  const { state } = app;
  const advice = await ask("hint", { look: look(), toy: chosenToy() });
  await choose(advice.toy && { name: advice.toy }, true);
  if (state !== app.state) return;
  narrate(advice.sentences.join(" "), "hint");
  setOverlay(advice.spotlight);
}

/** @type {Tool} */
export const attemptTool = {
  tap({ what, name }) {
    if (!isActive()) return false;
    if (what === "toy") pick(onFloorAt(name));
    else if (what === "robot") give(name);
    return what === "toy" || what === "robot";
  },
  grab({ what, name }) {
    if (!isActive() || what !== "toy") return null;
    const toy = onFloorAt(name);
    let isPicked = false;
    return {
      move({ at }) {
        if (!isPicked) pick(toy);
        isPicked = true;
        carry({ name: toy, at });
      },
      end(hit) {
        carry(null);
        if (hit?.what === "robot") give(hit.name);
      },
    };
  },
};

/** @param {string} toy Equal toys share a dot: this gives the first of them still on the floor. */
function onFloorAt(toy) {
  const panel = /** @type {AttemptPanel | undefined} */ (stage.step?.panel);
  return panel?.floor.find(({ dot }) => dot === toy)?.toy ?? toy;
}

onClick("try-undo", () => enqueue(() => glideTo(currentStep() - 1)));
onClick("hint", () => enqueue(hint));
onClick("restart", () => enqueue(() => change({ moves: [], step: 0 })));
on("chosen", markChosen);
