// Pan and zoom. The picture moves at once; Python's finer one follows.
import { clamp } from "../../lib/numbers.js";
import { isZoomed, WHOLE, windowSpan } from "../state.js";
import { adjust } from "./scene.js";

/** @type {Action<[left: number, bottom: number, span: number]>} */
const showSquare = (state, left, bottom, span) => {
  const [x, y] = [clamp(left, 0, 1 - span), clamp(bottom, 0, 1 - span)];
  return adjust(state, { window: [x, Math.min(x + span, 1), y, Math.min(y + span, 1)] });
};

/** @type {Action<[factor: number, fixed?: Point]>} About a place; else what is chosen, or the centre. */
export const zoom = (state, factor, fixed) => {
  const [left, right, bottom, top] = state.choices.window;
  const [across, up] = state.chosen?.at ?? [null, null];
  /** @type {(place: number | null, low: number, high: number) => number} */
  const within = (place, low, high) =>
    place !== null && low <= place && place <= high ? place : (low + high) / 2;
  const [x, y] = fixed ?? [within(across, left, right), within(up, bottom, top)];
  const span = clamp(windowSpan(state) / factor, Math.max(state.scene?.closest ?? 1, 1e-11), 1);
  const shrink = span / windowSpan(state);
  return showSquare(state, x - (x - left) * shrink, y - (y - bottom) * shrink, span);
};

/** @type {Action<[by: Point]>} By fractions of the window. */
export const pan = (state, [across, up]) => {
  const [[left, , bottom], span] = [state.choices.window, windowSpan(state)];
  return isZoomed(state)
    ? showSquare(state, left + across * span, bottom + up * span, span)
    : state;
};

/** @type {Action<[place: Card["at"]]>} A robot has only one coordinate. */
export const bringIntoView = (state, [x, y]) => {
  const [[left, , bottom], span] = [state.choices.window, windowSpan(state)];
  if (!isZoomed(state)) return state;
  return showSquare(
    state,
    x === null ? left : x - span / 2,
    y === null ? bottom : y - span / 2,
    span,
  );
};

/** @type {Action} */
export const showAll = (state) => adjust(state, { window: WHOLE });

/** @type {Action<[scale: string]>} */
export const setScale = (state, scale) => adjust(state, { scale, window: WHOLE });
