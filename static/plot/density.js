// The layer that stands in for toys too many to draw: one pixel a cell, stretched over the plot.

/** @param {string} base64 */
function bytes(base64) {
  const text = atob(base64);
  const result = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) result[index] = text.charCodeAt(index);
  return result;
}

/** @param {string} colour As #rrggbb. */
const channels = (colour) => [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));

/** @param {Density} density */
function decode({ columns, rows, levels, small_share }) {
  const sheet = Object.assign(document.createElement("canvas"), { width: columns, height: rows });
  const share = small_share ? bytes(small_share) : null;
  return { sheet, levels: bytes(levels), share, image: new ImageData(columns, rows) };
}

/** @param {import("./pen.js").Frame} frame */
export function paintDensity({ context, view, theme, scene, time, memory }) {
  const { density } = scene;
  if (!density) return;
  const { columns, rows, steps } = density;
  if (!memory.has(density)) memory.set(density, decode(density));
  const { sheet, levels, share, image } = /** @type {ReturnType<typeof decode>} */ (
    memory.get(density)
  );
  const cells = columns * rows;
  const before = Math.max(
    steps.findLastIndex((step) => step <= time),
    0,
  );
  const after = Math.min(before + 1, steps.length - 1);
  const blend = after > before ? (time - steps[before]) / (steps[after] - steps[before]) : 0;
  const [ink, muted, weak, small] = [theme.ink, theme.muted, theme.weak, theme.small].map(channels);

  for (let cell = 0; cell < cells; cell++) {
    const start = levels[cell];
    if (!start) continue;
    const level =
      levels[before * cells + cell] * (1 - blend) + levels[after * cells + cell] * blend;
    const taker = share && (share[cell] > 127 ? small : weak);
    const cleared = taker ?? muted;
    const at = 4 * ((rows - 1 - Math.floor(cell / columns)) * columns + (cell % columns));
    for (let channel = 0; channel < 3; channel++) {
      image.data[at + channel] =
        cleared[channel] + ((ink[channel] - cleared[channel]) * level) / start;
    }
    image.data[at + 3] = 64 + 0.45 * level;
  }
  sheet.getContext("2d")?.putImageData(image, 0, 0);
  const [left, right, bottom, top] = scene.window;
  const [x, y] = [view.x(left), view.y(top)];
  context.imageSmoothingEnabled = false;
  context.drawImage(sheet, x, y, view.x(right) - x, view.y(bottom) - y);
}
