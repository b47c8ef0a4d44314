// Paints a Scene as a stack of layers. robots/figures/painter.py paints the same ones.
import { clamp } from "../lib/numbers.js";
import { paintDensity } from "./density.js";
import { circle, segment, write } from "./pen.js";
import { paintToys } from "./toys.js";

/** @typedef {import("./pen.js").Frame} Frame */

/** @param {Frame} frame */
export function paint(frame) {
  const { context, view } = frame;
  axes(frame);
  context.save();
  context.beginPath();
  context.rect(view.left, view.top, view.width, view.height);
  context.clip();
  for (const area of [frame.scene.dead, ...frame.spotlight.regions]) shade(frame, area);
  paintDensity(frame);
  for (const area of frame.spotlight.regions) if (area.kind === "corner") outline(frame, area);
  lines(frame);
  context.restore();
  badges(frame);
  paintToys(frame);
  handle(frame);
}

/** @param {Frame} frame */
function axes(frame) {
  const { context, view, theme, scene } = frame;
  const style = { colour: theme.muted, size: 14 };
  for (const [place, label] of scene.x.ticks) {
    const x = view.x(place);
    if (!view.contains([x, view.top])) continue;
    segment(context, [x, view.top], [x, view.bottom], theme.grid, 1);
    const rightmost = view.right + scene.margins.right - 4.2 * label.length;
    write(frame, label, [Math.min(x, rightmost), view.bottom + 14], style);
  }
  for (const [place, label] of scene.y.ticks) {
    const y = view.y(place);
    if (!view.contains([view.left, y])) continue;
    segment(context, [view.left, y], [view.right, y], theme.grid, 1);
    write(frame, label, [view.left - 8, y], { ...style, align: "right" });
  }
  Object.assign(context, { strokeStyle: theme.line, lineWidth: 1 });
  context.strokeRect(view.left, view.top, view.width, view.height);

  const title = { colour: theme.ink, size: 16, weight: 600 };
  write(frame, scene.x.title, [view.left + view.width / 2, view.bottom + 34], title);
  context.save();
  context.translate(12, view.top + view.height / 2);
  context.rotate(-Math.PI / 2);
  write(frame, scene.y.title, [0, 0], title);
  context.restore();
}

/**
 * @param {Frame} frame
 * @param {Region} area
 */
function boxOf({ view }, area) {
  const [left, right] = [area.left, area.right].map((x) => clamp(view.x(x), -9, view.right + 9));
  const [top, bottom] = [area.top, area.bottom].map((y) => clamp(view.y(y), -9, view.bottom + 9));
  return { left, right, top, bottom };
}

/**
 * @param {Frame} frame
 * @param {Region} area
 */
function outline(frame, area) {
  const { left, right, top, bottom } = boxOf(frame, area);
  Object.assign(frame.context, { strokeStyle: frame.theme.corner, lineWidth: 3 });
  frame.context.strokeRect(left, top, right - left, bottom - top);
}

/**
 * @param {Frame} frame
 * @param {Region} area
 */
function shade(frame, area) {
  const { context, theme } = frame;
  const { left, right, top, bottom } = boxOf(frame, area);
  const colour = area.kind === "dead" ? theme.muted : theme[area.kind];
  context.save();
  context.beginPath();
  context.rect(left, top, right - left, bottom - top);
  context.fillStyle = colour;
  context.globalAlpha = 0.14;
  context.fill();
  if (area.kind === "dead") {
    context.clip();
    context.globalAlpha = 0.45;
    for (let x = left - (bottom - top); x < right; x += 11) {
      segment(context, [x, bottom], [x + bottom - top, top], colour, 1);
    }
  }
  context.restore();
}

/**
 * @param {Spotlight} spotlight
 * @param {Kind} kind
 * @param {number} low
 * @param {number} high
 */
function isLit({ beams }, kind, low, high) {
  return beams.some((beam) => beam.kind === kind && beam.low <= high && low <= beam.high);
}

/** @param {Frame} frame */
function lines({ context, view, theme, scene, spotlight }) {
  const usual = scene.lines.length < 30 ? 2 : 1;
  // A single lit robot gets its line even where there are too many to draw them all.
  const singled = spotlight.beams
    .filter(
      ({ kind, low, high }) => low === high && !scene.lines.some((line) => line.kind === kind),
    )
    .map(({ kind, low }) => ({ kind, at: low }));
  context.setLineDash([9, 5]);
  for (const { kind, at } of [...scene.lines, ...singled]) {
    const lit = isLit(spotlight, kind, at, at);
    context.globalAlpha = spotlight.beams.length && !lit ? 0.35 : 1;
    const [x, y] = [view.x(at), view.y(at)];
    const width = lit ? usual + 1.5 : usual;
    if (kind === "weak") segment(context, [x, view.top], [x, view.bottom], theme.weak, width);
    else segment(context, [view.right, y], [view.left, y], theme.small, width);
  }
}

/** @param {Frame} frame */
function badges(frame) {
  const { context, view, theme, scene, spotlight } = frame;
  /** @type {(kind: Kind, at: number) => boolean} */
  const isShown = (kind, at) =>
    view.contains(kind === "weak" ? [view.x(at), view.top] : [view.left, view.y(at)]);
  for (const { kind, at, badge_at } of scene.lines) {
    if (badge_at === null || !isShown(kind, at)) continue;
    segment(context, view.post(kind, at, 0), view.post(kind, badge_at, 8), theme[kind], 2);
  }
  for (const badge of scene.badges) {
    const { kind, width, height, title, caption } = badge;
    if (!isShown(kind, badge.at)) continue;
    const [x, y] = view.centreOf(badge);
    const lit = isLit(spotlight, kind, badge.low, badge.high);
    context.beginPath();
    context.roundRect(x - width / 2, y - height / 2, width, height, kind === "weak" ? 4 : 12);
    context.fillStyle = lit ? theme[kind] : theme.card;
    Object.assign(context, { strokeStyle: theme[kind], lineWidth: badge.robot ? 2 : 1 });
    context.fill();
    context.stroke();
    const style = { colour: lit ? theme.card : theme[kind], size: 14, width: width - 6 };
    write(frame, title, [x, caption ? y - 7 : y], { ...style, weight: badge.robot ? 700 : 500 });
    write(frame, caption, [x, y + 8], { ...style, size: 13 });
  }
}

/** @param {Frame} frame */
function handle({ context, view, theme, scene, spotlight }) {
  if (!spotlight.handle) return;
  /** @type {Point} */
  const at = [view.x(spotlight.handle[0]), view.y(spotlight.handle[1])];
  if (!view.contains(at)) return;
  // It gives way to a toy on the corner itself, and rings it instead.
  const toy = scene.dots.find(
    (dot) => Math.hypot(view.x(dot.x) - at[0], view.y(dot.y) - at[1]) < dot.radius,
  );
  if (toy) circle(context, at, toy.radius + 11, { stroke: theme.corner, width: 5 });
  else circle(context, at, 10, { fill: theme.corner, stroke: theme.card, width: 3 });
}
