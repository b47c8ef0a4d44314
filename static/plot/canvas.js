// Repaints the canvas when anything on it changes, at most once a frame.
import { paintedTime } from "../clock.js";
import { change, stage } from "../stage.js";
import { on } from "../store.js";
import { paint } from "./painter.js";
import { canvas, currentViewport, pixelScale } from "./viewport.js";

const COLOURS = ["ink", "muted", "line", "grid", "card", "weak", "small", "corner", "halo", "bad"];
const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));

/** @type {Record<string, string> | null} */
let theme = null;
/** @type {Spotlight | null} */
let overlay = null;
/** @type {{ name: string, at: Point } | null} */
let carried = null;
let frame = 0;

/** @param {Spotlight | null} spotlight It outshines the step's own, but for a corner. */
export function setOverlay(spotlight) {
  overlay = spotlight;
  repaint();
}

/** @param {typeof carried} toy The toy that the pointer is dragging. */
export function carry(toy) {
  carried = toy;
  repaint();
}

function repaint() {
  if (!stage.isCurrent) delete canvas.dataset.drawn;
  frame ||= requestAnimationFrame(draw);
}

function readTheme() {
  const style = getComputedStyle(canvas);
  const colours = COLOURS.map((name) => [name, style.getPropertyValue(`--${name}`).trim()]);
  return { ...Object.fromEntries(colours), font: style.fontFamily };
}

function draw() {
  cancelAnimationFrame(frame);
  frame = 0;
  const { scene, step } = stage;
  const view = currentViewport(scene);
  if (!scene || !step || !view) return;
  const [width, height] = [canvas.clientWidth, canvas.clientHeight].map((pixels) =>
    Math.round(pixels * devicePixelRatio),
  );
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.clearRect(0, 0, width, height);
  context.save();
  context.scale(devicePixelRatio * pixelScale(), devicePixelRatio * pixelScale());

  let { spotlight } = step;
  if (overlay) {
    const corners = spotlight.regions.filter((region) => region.kind === "corner");
    spotlight = { ...overlay, regions: [...corners, ...overlay.regions], handle: spotlight.handle };
  }
  const colours = theme ?? readTheme();
  theme = colours;
  paint({ context, view, theme: colours, scene, spotlight, carried, ...paintedTime() });
  context.restore();
  if (stage.isCurrent) canvas.dataset.drawn = scene.view;
}

new ResizeObserver(() => {
  draw();
  if (stage.isCurrent) change({}, "keep");
}).observe(canvas);

function restyle() {
  theme = null;
  repaint();
}

matchMedia("(prefers-color-scheme: dark)").addEventListener("change", restyle);
document.fonts.addEventListener("loadingdone", repaint);
on("words", restyle);
for (const event of /** @type {const} */ (["status", "state", "step", "tick"])) on(event, repaint);
