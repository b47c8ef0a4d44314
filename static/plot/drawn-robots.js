// Paints the lesson's robots, each at the head of its line with its slots.
import { segment, write } from "./drawing.js";

/** A toy is in its slot this many steps before its trip ends, as it shrinks out of the plot. */
const ARRIVAL = 0.15;

/**
 * @param {Frame} frame
 * @param {Badge} badge
 * @param {DrawnRobot} robot
 * @param {boolean} isDimmed
 */
export function paintDrawnRobot(frame, badge, { scale, shapes }, isDimmed) {
  const { context, view, theme, time } = frame;
  const { kind, line, at } = badge;
  const hue = theme[kind];
  context.save();
  segment(context, view.marginPoint(kind, line, 0), view.marginPoint(kind, at, 8), hue, 2);
  context.translate(...view.centreOf(badge));
  context.save();
  context.scale(scale, scale);
  for (const [x, y, width, height, radius, look, text, step] of shapes) {
    if (time < step - ARRIVAL) continue;
    if (look === "name" || look === "caption") {
      const weight = look === "name" ? 700 : 400;
      write(frame, text, [x, y], { colour: hue, size: height, weight, width });
      continue;
    }
    context.beginPath();
    context.roundRect(x - width / 2, y - height / 2, width, height, radius);
    if (look === "empty") {
      Object.assign(context, { strokeStyle: hue, lineWidth: 1.2 }).setLineDash([3, 2]);
      context.stroke();
    } else {
      context.fillStyle = { solid: hue, paper: theme.card, corner: theme.corner }[look];
      context.fill();
    }
    write(frame, text, [x, y], { colour: theme.card, size: height * 0.72, weight: 700, width });
  }
  context.restore();
  if (isDimmed) {
    // A veil dims it, since its shapes overlap and would show through one another.
    Object.assign(context, { fillStyle: theme.card, globalAlpha: 0.5 });
    context.fillRect(
      -badge.width / 2 - 1,
      -badge.height / 2 - 1,
      badge.width + 2,
      badge.height + 2,
    );
  }
  context.restore();
}
