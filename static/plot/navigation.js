// Pan, zoom and the choice of axes. The picture moves at once; Python's finer one follows.
import { byId, onClick } from "../dom.js";
import { change, stage } from "../stage.js";
import { app, on, WHOLE } from "../store.js";
import { canvas, clamp } from "./viewport.js";

const BUTTON_ZOOM = 2;
/** @type {Record<string, Point>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] };
const scale = byId("scale", HTMLSelectElement);

/** @type {Card["at"]} */
let landmark = [null, null];

/** @param {Card["at"]} place What the buttons and keys keep in sight. */
export function zoomTowards(place) {
  landmark = place;
}

const span = () => app.state.window[1] - app.state.window[0];
export const isZoomed = () => span() < 1;

/**
 * @param {number} left
 * @param {number} bottom
 * @param {number} size
 */
function showSquare(left, bottom, size) {
  const [x, y] = [clamp(left, 0, 1 - size), clamp(bottom, 0, 1 - size)];
  change({ window: [x, Math.min(x + size, 1), y, Math.min(y + size, 1)] }, "keep");
}

/**
 * @param {number} factor
 * @param {Point} [fixed] The place that stays under the pointer; else the landmark or the centre.
 */
export function zoom(factor, fixed) {
  const [left, right, bottom, top] = app.state.window;
  /** @type {(place: number | null, low: number, high: number) => number} */
  const within = (place, low, high) =>
    place !== null && low <= place && place <= high ? place : (low + high) / 2;
  const [x, y] = fixed ?? [within(landmark[0], left, right), within(landmark[1], bottom, top)];
  const size = clamp(span() / factor, Math.max(stage.scene?.closest ?? 1, 1e-11), 1);
  showSquare(x - ((x - left) * size) / span(), y - ((y - bottom) * size) / span(), size);
}

/** @param {Point} by As fractions of the window. */
export function pan([across, up]) {
  const [left, , bottom] = app.state.window;
  if (isZoomed()) showSquare(left + across * span(), bottom + up * span(), span());
}

/** @param {Card["at"]} place A robot has only one coordinate. */
export function bringIntoView([x, y]) {
  const [left, , bottom] = app.state.window;
  const half = span() / 2;
  if (isZoomed()) showSquare(x === null ? left : x - half, y === null ? bottom : y - half, span());
}

const showAll = () => change({ window: WHOLE }, "keep");

canvas.addEventListener("keydown", (event) => {
  const arrow = ARROWS[event.key];
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === "+" || event.key === "=") zoom(BUTTON_ZOOM);
  else if (event.key === "-") zoom(1 / BUTTON_ZOOM);
  else if (event.code === "Digit0" || event.key === "0") showAll();
  else if (arrow && event.shiftKey) pan([arrow[0] / 5, arrow[1] / 5]);
  else return;
  event.preventDefault();
});
onClick("zoom-in", () => zoom(BUTTON_ZOOM));
onClick("zoom-out", () => zoom(1 / BUTTON_ZOOM));
onClick("zoom-all", showAll);
scale.addEventListener("change", () => change({ scale: scale.value, window: WHOLE }, "keep"));
on("state", () => {
  if (scale.value !== app.state.scale) scale.value = app.state.scale;
});
