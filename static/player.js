// The playback controls and the narration.
import { clock, currentStep, glideTo, jumpTo, pause, play } from "./clock.js";
import { all, byId, onClick, setText } from "./dom.js";
import { stage } from "./stage.js";
import { app, on } from "./store.js";
import { say } from "./words.js";

const timeline = byId("timeline", HTMLInputElement);
const speed = byId("speed", HTMLSelectElement);
const narration = byId("narration");
let isFocusFromPointer = false;

/**
 * @param {string} text
 * @param {string} tone
 */
export function narrate(text, tone) {
  setText(narration, text);
  narration.dataset.tone = tone;
}

const toggle = () => (clock.isPlaying ? pause() : play());

/** @param {number} steps */
const stepBy = (steps) => glideTo(currentStep() + steps);

function renderControls() {
  const [step, button] = [currentStep(), byId("play")];
  timeline.max = `${clock.last}`;
  timeline.value = `${step}`;
  timeline.ariaValueText = say("playback.position", { step, last: clock.last });
  setText(byId("position"), timeline.ariaValueText);
  button.title = say(clock.isPlaying ? "playback.pause" : "playback.play");
  button.ariaLabel = button.title;
  button.classList.toggle("playing", clock.isPlaying);
  // Sentences that come faster than speech wait for the pause.
  narration.ariaBusy = `${clock.isPlaying && clock.pace / clock.speed < 1}`;
}

function renderAvailability() {
  for (const control of all("#controls :is(button, input)")) {
    control.toggleAttribute("disabled", !stage.isCurrent);
  }
  if (app.refusal) narrate(app.refusal.message, "bad");
  else if (app.status === "stale") narrate(say("answer.stale"), "quiet");
  else if (!stage.isCurrent) {
    const isReady = document.documentElement.dataset.engine === "ready";
    narrate(say(isReady ? "engine.working" : "engine.loading"), "quiet");
  }
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const target = /** @type {HTMLElement} */ (event.target);
  const isModified = event.ctrlKey || event.metaKey || event.altKey || event.shiftKey;
  if (isModified || !stage.isCurrent) return;
  if (target.closest("textarea, dialog, [popover]")) return;
  // A presenter's clicker sends these, whichever control was used last.
  if (event.key === "PageDown" || event.key === "PageUp") {
    event.preventDefault();
    return stepBy(event.key === "PageDown" ? 1 : -1);
  }
  if (target.closest("select, input:not([type=range])")) return;
  // Space presses a button that the keyboard reached, but plays after a mere click on one.
  if (event.key === " " && (isFocusFromPointer || !target.matches("button"))) toggle();
  else if (target.matches("input")) return;
  else if (event.key === "ArrowRight") stepBy(1);
  else if (event.key === "ArrowLeft") stepBy(-1);
  else return;
  event.preventDefault();
}

onClick("play", toggle);
onClick("step-back", () => stepBy(-1));
onClick("step-forward", () => stepBy(1));
timeline.addEventListener("input", () => jumpTo(timeline.valueAsNumber));
speed.addEventListener("change", () => {
  clock.speed = Number(speed.value);
});
addEventListener("pointerdown", () => {
  isFocusFromPointer = true;
});
addEventListener("keydown", (event) => {
  if (event.key === "Tab" || event.key === "Enter") isFocusFromPointer = false;
  onKey(event);
});

on("tick", renderControls);
on("scene", renderControls);
on("words", renderControls);
on("status", renderAvailability);
on("state", renderAvailability);
on("scene", renderAvailability);
on("step", () => stage.step && narrate(stage.step.sentences.join(" "), stage.step.tone));
