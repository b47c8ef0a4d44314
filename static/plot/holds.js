// The layer of who has which toy: an arrow from each toy to its robot's line, which swings in a swap.
import { clamp } from "../lib/numbers.js";
import { plate, segment, write } from "./pen.js";
import { paintToy } from "./toys.js";

/** @typedef {import("./pen.js").Frame} Frame */

/** @param {Frame} frame */
export function paintHolds(frame) {
  const { context, view, theme, spotlight, step, time } = frame;
  const done = clamp(time - step + 1, 0, 1);
  const eased = done * done * (3 - 2 * done);
  const holds = spotlight.holds.filter(({ x, y }) => view.contains([view.x(x), view.y(y)]));
  const isSwapping = holds.some(({ before, after }) => before?.robot !== after?.robot);
  const placed = holds.map((hold) => {
    /** @type {Point} */
    const at = [view.x(hold.x), view.y(hold.y)];
    /** @type {(tether: Tether | null) => Point} */
    const endOf = (tether) => {
      if (!tether) return at;
      const [x, y] = view.post(tether.kind, tether.to, 0);
      return tether.kind === "weak" ? [x, at[1]] : [at[0], y];
    };
    const [from, to] = [endOf(hold.before), endOf(hold.after)];
    /** @type {Point} */
    const end = [from[0] + (to[0] - from[0]) * eased, from[1] + (to[1] - from[1]) * eased];
    const tether = done < 0.5 ? hold.before : hold.after;
    return { hold, at, end, tether, isMoved: hold.before?.robot !== hold.after?.robot };
  });

  for (const { hold, at, end, tether, isMoved } of placed) {
    const kind = (tether ?? hold.before ?? hold.after)?.kind;
    context.globalAlpha = isMoved ? 1 : isSwapping ? 0.25 : 0.6;
    if (kind) arrow(context, at, end, theme[kind], isMoved ? 3.5 : 2);
  }
  context.globalAlpha = 1;
  for (const { hold, at, tether } of placed) {
    paintToy(frame, at, hold.radius, { label: hold.label, kind: tether?.kind });
  }
  for (const { hold, at, end, tether, isMoved } of placed) {
    if (isMoved && done > 0 && done < 1) paintToy(frame, end, 10, { label: hold.label });
    if (!tether) continue;
    /** @type {Point} */
    const below = [at[0], at[1] + hold.radius + (isMoved ? 12 : 7)];
    if (isMoved && done === 1) {
      const text = [tether.robot, tether.note].filter(Boolean).join(": ");
      plate(frame, text, below, { fill: theme[tether.kind], colour: theme.card }, [0, view.right]);
    } else if (hold.is_named) {
      const style = { colour: theme[tether.kind], size: 12, weight: 700, halo: theme.card };
      write(frame, tether.robot, below, style);
    }
  }
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Point} from
 * @param {Point} to
 * @param {string} colour
 * @param {number} width
 */
function arrow(context, from, to, colour, width) {
  const [length, head] = [Math.hypot(to[0] - from[0], to[1] - from[1]), 5 + 2 * width];
  if (length < head) return;
  context.save();
  context.translate(...to);
  context.rotate(Math.atan2(to[1] - from[1], to[0] - from[0]));
  segment(context, [-length, 0], [-head, 0], colour, width);
  context.beginPath();
  for (const [x, y] of [
    [0, 0],
    [-head, head / 2],
    [-head, -head / 2],
  ])
    context.lineTo(x, y);
  context.fillStyle = colour;
  context.fill();
  context.restore();
}
