// Paints single toys: on the floor, on their way, and the marks that they leave.
import { clamp } from "../lib/numbers.js";
import { circle, segment, write } from "./drawing.js";
import { edgesOf } from "./sweep.js";

/** @type {Record<Kind, Point>} A line bends round a toy that lies on it, which is out of reach. */
const ON_LINE_ARCS = { weak: [0.25, 0.75], small: [0, 0.5] };

/** @param {Frame} frame */
export function paintToys(frame) {
  const { context, view, theme, scene, spotlight, carried } = frame;
  /** @type {(spot: { x: number, y: number }) => Point} */
  const pixel = ({ x, y }) => [view.x(x), view.y(y)];
  const dots = scene.dots.filter((dot) => view.contains(pixel(dot)));

  for (const dot of dots.filter(({ on_lines }) => on_lines.length)) {
    const radius = dot.radius + Math.min(dot.radius / 2, 6);
    circle(context, pixel(dot), radius, { fill: theme.card });
    for (const kind of dot.on_lines) {
      const style = { stroke: theme[kind], width: 2.5, turns: ON_LINE_ARCS[kind] };
      circle(context, pixel(dot), radius, style);
    }
  }
  for (const halo of spotlight.halos.filter((spot) => view.contains(pixel(spot)))) {
    const style = halo.alarm ? { stroke: theme.bad, width: 4 } : { fill: theme.halo };
    circle(context, pixel(halo), halo.radius + 5, style);
    if (scene.point_cloud) circle(context, pixel(halo), 3, { fill: theme.ink });
  }
  const held = new Set(spotlight.assignments.map(({ x, y }) => `${x} ${y}`));
  for (const dot of dots) if (!held.has(`${dot.x} ${dot.y}`)) resting(frame, dot, pixel(dot));
  for (const dot of dots) travelling(frame, dot, pixel(dot));
  if (!carried) return;
  paintToy(frame, [view.x(carried.at[0]), view.y(carried.at[1])], 15, { label: carried.name });
}

/**
 * @param {Frame} frame
 * @param {Dot} dot
 * @param {Point} at
 */
function resting(frame, dot, at) {
  const { context, theme, scene, time, travel } = frame;
  const { shows_takers, staying, waiting } = scene.toy_style;
  const last = dot.trips.findLast((trip) => time > trip.step - travel);
  const label = last ? last.remains : dot.label;
  const isGone = label === null;
  const kind = isGone || shows_takers ? dot.taken_by : null;
  const look = {
    label: label ?? dot.label,
    kind,
    isGone,
    state: isGone ? null : stateOf(frame, dot),
  };
  // Among many dots, those that the view is not about are drawn paler.
  const isBystander =
    !frame.sweep && !dot.trips.length && scene.last_step > 0 && scene.dots.length > 20;
  if (isBystander) context.globalAlpha = Math.max(staying / waiting, 0.4);
  else context.globalAlpha = isGone && dot.radius < 7 ? 0.45 : 1;
  if (dot.is_pile && !isGone)
    paintToy(frame, [at[0] + 3, at[1] - 3], dot.radius, { ...look, label: "" });
  paintToy(frame, at, dot.radius, look);
  context.globalAlpha = 1;
  if (!isGone || !dot.taker) return;
  const colour = theme[dot.taken_by ?? "muted"];
  const below = /** @type {Point} */ ([at[0], at[1] + dot.radius + 7]);
  write(frame, dot.taker, below, { colour, size: 12, weight: 700, halo: theme.card });
}

/**
 * Where the greedy's sweep has put a toy on the floor. Null is the heap, or no sweep at all.
 * @param {Frame} frame
 * @param {Dot} dot
 * @returns {"unreached" | "left-over" | null}
 */
function stateOf(frame, { x, y, trips }) {
  const [weight, size] = edgesOf(frame);
  if (y >= size && !trips.some(({ step }) => step > frame.time)) return "left-over";
  return x >= weight ? "unreached" : null;
}

/**
 * @param {Frame} frame
 * @param {Dot} dot
 * @param {Point} from
 */
function travelling(frame, dot, from) {
  const { context, view, theme, scene, time, travel } = frame;
  for (const { step, kind, to, label, remains } of dot.trips) {
    const done = 1 - (step - time) / travel;
    if (done <= 0 || done >= 1) continue;
    const eased = done * done * (3 - 2 * done);
    const look = { label, kind: scene.toy_style.shows_takers ? (kind ?? dot.taken_by) : null };
    if (kind) {
      // The toy shrinks away at the end of its robot's line, so that it never covers the badge.
      const end = view.marginPoint(kind, to, 0);
      /** @type {Point} */
      const at = [from[0] + (end[0] - from[0]) * eased, from[1] + (end[1] - from[1]) * eased];
      const size = Math.min((1 - done) * 4, 1);
      context.globalAlpha = 0.4 * size;
      if (dot.radius > 10) segment(context, from, at, theme[kind], 2);
      context.globalAlpha = 1;
      paintToy(frame, at, dot.radius * size, { ...look, label: size > 0.6 ? label : "" });
    } else if (remains === null) {
      paintToy(frame, from, dot.radius * (1 - eased), { ...look, label: "" });
    }
  }
}

/**
 * A toy is square for a weak robot and round for a small one, and hollow once it is gone.
 * One that the sweep has not reached is pale, with a dashed edge.
 * @param {Frame} frame
 * @param {Point} at
 * @param {number} radius
 * @param {{ label: string, kind?: Kind | null, isGone?: boolean,
 *   state?: "unreached" | "left-over" | null }} look
 */
export function paintToy(frame, [x, y], radius, { label, kind, isGone, state }) {
  const { context, theme } = frame;
  const hue = theme[kind ?? (isGone ? "muted" : state === "left-over" ? "bad" : "ink")];
  const isPale = state === "unreached";
  const half = radius * (kind === "weak" ? 0.88 : 1) * (isGone ? 0.92 : 1);
  context.beginPath();
  context.roundRect(x - half, y - half, 2 * half, 2 * half, kind === "weak" ? half / 5 : half);
  context.fillStyle = isGone ? theme.card : hue;
  context.strokeStyle = isGone ? hue : theme.card;
  context.lineWidth = isGone && radius > 7 ? 1.5 : 1;
  if (isPale) Object.assign(context, { fillStyle: theme.grid, strokeStyle: theme.muted });
  context.setLineDash(isPale && radius > 7 ? [3, 2] : []);
  context.fill();
  context.stroke();
  context.setLineDash([]);
  const [text, unit] = label.split("\n");
  const style = { colour: isPale ? theme.muted : isGone ? hue : theme.card, width: radius * 1.7 };
  const size = Math.min(radius * 1.15, unit ? 13 : [16, 13, 11][clamp(text.length - 2, 0, 2)]);
  write(frame, text, [x, unit ? y - 4 : y], { ...style, size, weight: isGone ? 500 : 700 });
  write(frame, unit, [x, y + 6.5], { ...style, size: 9.5 });
}
