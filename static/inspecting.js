// The card about a toy or robot: the one under the pointer, or else the one that was chosen.
import { jumpTo } from "./clock.js";
import { byId, make } from "./dom.js";
import { ask, Refusal, report } from "./engine.js";
import { setOverlay } from "./plot/canvas.js";
import { bringIntoView, zoomTowards } from "./plot/navigation.js";
import { currentViewport, pixelScale } from "./plot/viewport.js";
import { coalesced } from "./queues.js";
import { look, showRow, stage } from "./stage.js";
import { tell } from "./status.js";
import { app, emit, on } from "./store.js";
import { say } from "./words.js";

/** @typedef {{ name: string } | { near: Point }} Subject */

const element = byId("card");
const search = byId("find", HTMLInputElement);

/** @type {Card | null} */
export let chosen = null;
/** @type {Card | null} */
let hovered = null;
/** @type {Subject | null} */
let underPointer = null;
let isQuiet = false;
let choices = 0;

/** @param {Card} card */
export const isToy = ({ at }) => !at.includes(null);

/**
 * @param {Hit | null} hit
 * @returns {Subject | null}
 */
function subjectOf(hit) {
  if (hit?.name) return { name: hit.name };
  return hit?.what === "floor" && stage.scene?.density ? { near: hit.at } : null;
}

/**
 * @param {Subject | null} subject
 * @returns {Promise<Card | null>}
 */
async function cardOf(subject) {
  if (!subject || app.status !== "solved") return null;
  const { generation } = app;
  const card = await ask("inspect", { look: look(), ...subject });
  return generation === app.generation ? card : null;
}

/**
 * @param {Subject | null} subject
 * @param {boolean} [quietly] Light it up, but keep the card from covering the plot.
 */
export async function choose(subject, quietly = false) {
  const mine = ++choices;
  const card = subject && (await cardOf(subject));
  if (mine !== choices) return;
  [chosen, hovered, underPointer, isQuiet] = [card, null, null, quietly];
  render();
  emit("chosen");
}

/** @param {Hit | null} hit */
export function hover(hit) {
  const subject = subjectOf(hit);
  if (JSON.stringify(subject) === JSON.stringify(underPointer)) return;
  underPointer = subject;
  fetchHovered();
}

const fetchHovered = coalesced(async () => {
  const card = await cardOf(underPointer).catch(ignoreRefusal);
  hovered = underPointer && card;
  render();
});

/** @param {unknown} error What was pointed at may have been removed meanwhile. */
function ignoreRefusal(error) {
  if (!(error instanceof Refusal)) report(error);
  return null;
}

function render() {
  const card = hovered ?? chosen;
  setOverlay(card?.spotlight ?? null);
  zoomTowards(chosen?.at ?? [null, null]);
  const lines = hovered || !isQuiet ? (card?.lines ?? []) : [];
  const paragraphs = lines.map((line) => make("p", {}, line));
  if (element.textContent !== paragraphs.map((line) => line.textContent).join("")) {
    element.replaceChildren(...paragraphs);
  }
  const view = currentViewport(stage.scene);
  if (!card || !view) return;
  const [x, y] = card.at;
  const [left, top] = [x === null ? view.right : view.x(x), y === null ? view.top : view.y(y)];
  const box = byId("plot-box");
  const [across, down] = [left, top].map((pixels) => pixels * pixelScale());
  /** Beside the subject, on whichever side has room. */
  const beside = (/** @type {number[]} */ ...[at, size, room]) =>
    `${Math.max(0, Math.min(at + 22 + size > room ? at - 22 - size : at + 22, room - size))}px`;
  element.style.left = beside(across, element.offsetWidth, box.clientWidth);
  element.style.top = beside(down, element.offsetHeight, box.clientHeight);
}

/** @type {Tool} */
export const inspectingTool = {
  tap(hit) {
    choose(subjectOf(hit)).then(
      () => chosen && app.state.view === "schedule" && showRow(chosen.row),
      report,
    );
    return true;
  },
};

async function find() {
  tell("");
  await choose(null);
  await choose(search.value.trim() ? { name: search.value } : null);
  if (!chosen) return;
  if (chosen.step && app.state.view === "schedule") jumpTo(chosen.step);
  showRow(chosen.row);
  bringIntoView(chosen.at);
}

search.addEventListener("keydown", (event) => event.key === "Enter" && find().catch(report));
search.addEventListener("input", () => search.value || choose(null));
addEventListener("keydown", (event) => event.key === "Escape" && choose(null));
on("words", () => {
  search.placeholder = say("plot.find_placeholder");
});
on("status", () => app.status === "solved" || choose(null));
on("scene", async () => {
  if (underPointer) fetchHovered();
  if (!chosen) return;
  const mine = choices;
  const card = await cardOf({ name: chosen.name }).catch(ignoreRefusal);
  if (mine !== choices) return;
  chosen = card;
  render();
  emit("chosen");
});
