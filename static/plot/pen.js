// The few strokes that every layer is made of.

/**
 * @typedef {object} Frame All that one picture is painted from.
 * @property {CanvasRenderingContext2D} context
 * @property {import("./viewport.js").Viewport} view
 * @property {Record<string, string>} theme
 * @property {WeakMap<object, unknown>} memory What a layer has worked out from a part of the scene.
 * @property {Scene} scene
 * @property {Spotlight} spotlight
 * @property {{ name: string, at: Point } | null} carried
 * @property {number} time In steps.
 * @property {number} travel How many steps a trip takes.
 */

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Point} from
 * @param {Point} to
 * @param {string} colour
 * @param {number} width
 */
export function segment(context, from, to, colour, width) {
  context.beginPath();
  context.moveTo(...from);
  context.lineTo(...to);
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.stroke();
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {Point} centre
 * @param {number} radius
 * @param {{ fill?: string, stroke?: string, width?: number, turns?: Point }} style
 */
export function circle(context, centre, radius, { fill, stroke, width = 1, turns = [0, 1] }) {
  context.beginPath();
  context.arc(...centre, radius, turns[0] * 2 * Math.PI, turns[1] * 2 * Math.PI);
  if (fill) {
    context.fillStyle = fill;
    context.fill();
  }
  if (stroke) {
    context.strokeStyle = stroke;
    context.lineWidth = width;
    context.stroke();
  }
}

/**
 * @param {Frame} frame
 * @param {string} text
 * @param {Point} at
 * @param {{ colour: string, size: number, weight?: number, align?: CanvasTextAlign, width?: number }} style
 */
export function write({ context, theme }, text, [x, y], style) {
  if (!text) return;
  context.font = `${style.weight ?? 400} ${style.size}px ${theme.font}`;
  context.fillStyle = style.colour;
  context.textAlign = style.align ?? "center";
  context.fillText(text, x, y + style.size * 0.36, style.width);
}
