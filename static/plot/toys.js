// The layer of single toys: on the floor, on their way, and the marks that they leave.
import { circle, segment, write } from "./pen.js";

/** @typedef {import("./pen.js").Frame} Frame */

/** @type {Record<Kind, Point>} A line bends round a toy on it, and leaves it out of reach. */
const DETOURS = { weak: [0.25, 0.75], small: [0, 0.5] };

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
      circle(context, pixel(dot), radius, {
        stroke: theme[kind],
        width: 2.5,
        turns: DETOURS[kind],
      });
    }
  }
  for (const halo of spotlight.halos.filter((spot) => view.contains(pixel(spot)))) {
    const style = halo.alarm ? { stroke: theme.bad, width: 4 } : { fill: theme.halo };
    circle(context, pixel(halo), halo.radius + 5, style);
    if (scene.density) circle(context, pixel(halo), 3, { fill: theme.ink });
  }
  for (const dot of dots) resting(frame, dot, pixel(dot));
  for (const dot of dots) travelling(frame, dot, pixel(dot));
  if (carried) toy(frame, [view.x(carried.at[0]), view.y(carried.at[1])], 15, carried.name);
}

/**
 * @param {Frame} frame
 * @param {Dot} dot
 * @param {Point} at
 */
function resting(frame, dot, at) {
  const { context, theme, time, travel } = frame;
  const last = dot.trips.findLast((trip) => time > trip.step - travel);
  const label = last ? last.remains : dot.label;
  if (label !== null) return toy(frame, at, dot.radius, label);

  // Square for a weak robot and round for a small one, as their badges are.
  const colour = theme[dot.mark_kind ?? "muted"];
  const half = dot.radius * (dot.mark_kind === "weak" ? 0.88 : 1);
  context.beginPath();
  context.roundRect(
    at[0] - half,
    at[1] - half,
    2 * half,
    2 * half,
    dot.mark_kind === "weak" ? 2 : half,
  );
  Object.assign(context, { fillStyle: theme.card, strokeStyle: colour, lineWidth: 1.5 });
  context.fill();
  context.stroke();
  write(frame, dot.mark, at, {
    colour,
    size: Math.min(dot.radius * 0.9, 14),
    weight: 600,
    width: 1.8 * half,
  });
}

/**
 * @param {Frame} frame
 * @param {Dot} dot
 * @param {Point} from
 */
function travelling(frame, dot, from) {
  const { context, view, theme, time, travel } = frame;
  for (const trip of dot.trips) {
    const done = 1 - (trip.step - time) / travel;
    if (done <= 0 || done >= 1) continue;
    const eased = done * done * (3 - 2 * done);
    if (trip.kind) {
      const to = view.post(trip.kind, trip.to, 24);
      /** @type {Point} */
      const at = [from[0] + (to[0] - from[0]) * eased, from[1] + (to[1] - from[1]) * eased];
      context.globalAlpha = 0.4;
      if (dot.radius > 8) segment(context, from, at, theme[trip.kind], 2);
      context.globalAlpha = Math.min(1, (1 - done) * 8);
      toy(frame, at, dot.radius, trip.label);
    } else if (trip.remains === null) {
      toy(frame, from, dot.radius * (1 - eased), "");
    }
    context.globalAlpha = 1;
  }
}

/**
 * @param {Frame} frame
 * @param {Point} at
 * @param {number} radius
 * @param {string} label
 */
function toy(frame, at, radius, label) {
  const { context, theme } = frame;
  circle(context, at, radius, { fill: theme.ink, stroke: theme.card });
  const size = Math.min(radius * 1.1, [16, 13, 11][Math.min(Math.max(label.length - 2, 0), 2)]);
  write(frame, label, at, { colour: theme.card, size, weight: 700, width: radius * 1.8 });
}
