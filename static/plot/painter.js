// Paints a Scene as a stack of layers. robots/figures/painter.py paints the same ones.
import { clamp } from "../lib/numbers.js";
import { paintAssignments } from "./assignments.js";
import { paintHeatmap, paintLitCells, paintPointCloud } from "./bitmaps.js";
import { circle, segment, write } from "./drawing.js";
import { paintLines, paintMargins } from "./limits.js";
import { paintNotes, paintSweepLine, paintSweptArea } from "./sweep.js";
import { paintToys } from "./toys.js";

/** @type {Record<string, string>} Any other kind of region is the name of its colour. */
const REGION_COLOURS = { unreachable: "muted", allowed: "halo", failing: "bad" };

/** @param {Frame} frame */
export function paint(frame) {
  const { context, view, scene, spotlight } = frame;
  axes(frame);
  context.save();
  context.beginPath();
  context.rect(view.left, view.top, view.width, view.height);
  context.clip();
  paintHeatmap(frame);
  for (const area of [scene.unreachable, ...spotlight.regions])
    if (area.is_tinted) shade(frame, area);
  paintSweptArea(frame);
  paintPointCloud(frame);
  paintLitCells(frame);
  paintLines(frame);
  paintSweepLine(frame);
  boundary(frame);
  context.restore();
  for (const area of spotlight.regions) if (area.kind === "corner") outline(frame, area);
  paintToys(frame);
  paintAssignments(frame);
  paintNotes(frame, [...(frame.sweep?.notes ?? []), ...spotlight.notes]);
  paintMargins(frame);
  handle(frame);
}

/** @param {Frame} frame */
function boundary(frame) {
  const { context, view, theme, scene } = frame;
  if (!scene.boundary) return;
  context.beginPath();
  for (const [x, y] of scene.boundary.outline) {
    // Its two ends lie outside the frame, so that no side of it shows there.
    const past = Math.sign(x - scene.window[1]) + Math.sign(x - scene.window[0]);
    context.lineTo(view.x(x) + 4 * past, clamp(view.y(y), -9, view.bottom + 9));
  }
  context.lineJoin = "round";
  strokeWithEdge(frame, theme.ink, 2, 5);
  Object.assign(context, { fillStyle: theme.ink, globalAlpha: 0.15 });
  context.fill();
  context.globalAlpha = 1;
  paintNotes(frame, scene.boundary.notes);
}

/** @param {Frame} frame */
function axes(frame) {
  const { context, view, theme, scene } = frame;
  const style = { colour: theme.muted, size: 14 };
  // Among solid lines, a grid would look like limits.
  const hasGrid = scene.limit_styles.every((limits) => limits.is_dashed);
  for (const [place, label] of scene.x.ticks) {
    const x = view.x(place);
    if (!view.contains([x, view.top])) continue;
    if (hasGrid) segment(context, [x, view.top], [x, view.bottom], theme.grid, 1);
    const rightmost = view.right + scene.margins.right - 4.2 * label.length;
    write(frame, label, [Math.min(x, rightmost), view.bottom + 14], style);
  }
  for (const [place, label] of scene.y.ticks) {
    const y = view.y(place);
    if (!view.contains([view.left, y])) continue;
    if (hasGrid) segment(context, [view.left, y], [view.right, y], theme.grid, 1);
    write(frame, label, [view.left - 8, y], { ...style, align: "right" });
  }
  Object.assign(context, { strokeStyle: theme.line, lineWidth: 1 });
  context.strokeRect(view.left, view.top, view.width, view.height);

  const title = { colour: theme.ink, size: 16, weight: 600 };
  write(frame, scene.x.title, [view.left + view.width / 2, view.bottom + 32], title);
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
  const { context, view, theme } = frame;
  const { left, bottom } = boxOf(frame, area);
  context.save();
  context.beginPath();
  context.rect(view.left - 2, view.top, view.width + 2, view.height + 2);
  context.clip();
  context.beginPath();
  context.moveTo(left, -9);
  context.lineTo(left, bottom);
  context.lineTo(view.right + 9, bottom);
  strokeWithEdge(frame, theme.corner, 3.5, 6);
  context.restore();
}

/**
 * @param {Frame} frame
 * @param {Region} area
 */
function shade(frame, area) {
  const { context, theme } = frame;
  const { left, right, top, bottom } = boxOf(frame, area);
  const colour = theme[REGION_COLOURS[area.kind] ?? area.kind];
  context.save();
  context.beginPath();
  context.rect(left, top, right - left, bottom - top);
  context.fillStyle = colour;
  context.globalAlpha = area.kind === "allowed" ? 0.4 : 0.14;
  context.fill();
  if (area.kind === "unreachable") {
    context.clip();
    context.globalAlpha = 0.45;
    for (let x = left - (bottom - top); x < right; x += 11) {
      segment(context, [x, bottom], [x + bottom - top, top], colour, 1);
    }
  }
  context.restore();
}

/** @param {Frame} frame */
function handle({ context, view, theme, scene, spotlight }) {
  if (!spotlight.handle) return;
  /** @type {Point} */
  const at = [view.x(spotlight.handle[0]), view.y(spotlight.handle[1])];
  if (!view.contains(at)) return;
  // Where a toy lies on the corner itself, the handle is a ring round it.
  const toy = scene.dots.find(
    (dot) => Math.hypot(view.x(dot.x) - at[0], view.y(dot.y) - at[1]) < dot.radius,
  );
  if (toy) circle(context, at, toy.radius + 11, { stroke: theme.corner, width: 5 });
  else circle(context, at, 10, { fill: theme.corner, stroke: theme.card, width: 3 });
}

/**
 * Strokes the current path over a wider one in the background's colour, so that it stands out.
 * @type {(frame: Frame, colour: string, width: number, outerWidth: number) => void}
 */
function strokeWithEdge({ context, theme }, colour, width, outerWidth) {
  Object.assign(context, { strokeStyle: theme.card, lineWidth: outerWidth }).stroke();
  Object.assign(context, { strokeStyle: colour, lineWidth: width }).stroke();
}
