// Mouse, pen and touch on the plot, as taps, drags, pans and pinches.
import { stage } from "../stage.js";
import { isZoomed, pan, zoom } from "./navigation.js";
import { canvas, currentViewport, pixelScale } from "./viewport.js";

const TAP_SLOP = 5;

/**
 * @param {{ clientX: number, clientY: number }} event
 * @returns {Point}
 */
function pixelOf({ clientX, clientY }) {
  const box = canvas.getBoundingClientRect();
  return [(clientX - box.left) / pixelScale(), (clientY - box.top) / pixelScale()];
}

/** @type {(a: Point, b: Point) => number} */
const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/**
 * What is at this pixel. Small things get a large area, and the nearest one wins.
 * @param {Point} pixel
 * @param {boolean} isFinger
 * @returns {Hit | null}
 */
function hitAt(pixel, isFinger) {
  const { scene, step } = stage;
  const view = currentViewport(scene);
  if (!scene || !view || !stage.isCurrent) return null;
  const [at, reach] = [view.place(pixel), isFinger ? 14 : 7];
  /** @type {(place: Point) => number} */
  const distanceTo = ([x, y]) => distance(pixel, [view.x(x), view.y(y)]);
  /** @type {(what: Hit["what"], gaps: [string, number][]) => Hit | undefined} */
  const nearest = (what, gaps) => {
    const [closest] = gaps.filter(([, gap]) => gap <= reach).sort((a, b) => a[1] - b[1]);
    return closest && { what, name: closest[0], at };
  };
  /** @type {(badge: Badge) => number} */
  const gapTo = (badge) => {
    const [x, y] = view.centreOf(badge);
    return Math.max(
      Math.abs(pixel[0] - x) - badge.width / 2,
      Math.abs(pixel[1] - y) - badge.height / 2,
    );
  };
  const handle = step?.spotlight.handle;
  const lines = view.contains(pixel) ? scene.lines : [];
  return (
    nearest("handle", handle ? [["", distanceTo(handle) - 19]] : []) ??
    nearest(
      "toy",
      scene.dots.map((dot) => [dot.toy, distanceTo([dot.x, dot.y]) - dot.radius]),
    ) ??
    nearest(
      "robot",
      scene.badges.map((badge) => [badge.robot ?? "", badge.robot ? gapTo(badge) : Infinity]),
    ) ??
    nearest(
      "robot",
      lines.map((line) => [
        line.robot,
        distanceTo(line.kind === "weak" ? [line.at, at[1]] : [at[0], line.at]),
      ]),
    ) ?? { what: "floor", name: "", at }
  );
}

/**
 * @param {Tool[]} tools
 * @param {(hit: Hit | null) => void} hover
 */
export function listenToGestures(tools, hover) {
  /** @type {Map<number, Point>} */
  const pointers = new Map();
  /** @type {{ hit: Hit, from: Point, drag: Drag | null, hasMoved: boolean } | null} */
  let press = null;
  /** @type {(event: PointerEvent) => Hit | null} */
  const hitOf = (event) => hitAt(pixelOf(event), event.pointerType === "touch");
  /** @type {(hit: Hit) => Drag | null} */
  const grab = (hit) => tools.map((tool) => tool.grab?.(hit)).find(Boolean) ?? null;

  canvas.addEventListener("pointerdown", (event) => {
    const hit = hitOf(event);
    if (event.button !== 0 || !hit) return;
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, pixelOf(event));
    if (press?.hasMoved) press.drag?.end(null);
    press =
      pointers.size > 1 ? null : { hit, from: pixelOf(event), drag: grab(hit), hasMoved: false };
  });

  canvas.addEventListener("pointermove", (event) => {
    const [before, now, hit] = [pointers.get(event.pointerId), pixelOf(event), hitOf(event)];
    const view = currentViewport(stage.scene);
    if (!hit || !view) return;
    if (!before) {
      canvas.style.cursor = grab(hit) ? "grab" : hit.name ? "pointer" : "";
      return hover(hit);
    }
    if (press && !press.hasMoved && distance(now, press.from) < TAP_SLOP) return;
    if (press) press.hasMoved = true;
    hover(null);
    pointers.set(event.pointerId, now);
    if (press?.drag) return press.drag.move(hit);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other)
      zoom(
        Math.max(distance(now, other), 1) / Math.max(distance(before, other), 1),
        view.place(other),
      );
    else pan([(before[0] - now[0]) / view.width, (now[1] - before[1]) / view.height]);
  });

  for (const type of /** @type {const} */ (["pointerup", "pointercancel"])) {
    canvas.addEventListener(type, (event) => {
      pointers.delete(event.pointerId);
      const ended = press;
      press = null;
      if (ended?.hasMoved) ended.drag?.end(type === "pointerup" ? hitOf(event) : null);
      else if (ended && type === "pointerup") tools.some((tool) => tool.tap?.(ended.hit));
    });
  }
  canvas.addEventListener("pointerleave", () => hover(null));

  // A finger scrolls the page, unless it has something to do on the plot.
  for (const type of ["touchstart", "touchmove"]) {
    const isBusy = () => press?.drag || pointers.size > 1 || isZoomed();
    canvas.addEventListener(
      type,
      (event) => isBusy() && event.cancelable && event.preventDefault(),
      { passive: false },
    );
  }
  canvas.addEventListener(
    "wheel",
    (event) => {
      const hit = hitAt(pixelOf(event), false);
      // On a page that scrolls, the plain wheel keeps scrolling until the plot is zoomed.
      const pageScrolls = document.documentElement.scrollHeight > innerHeight || parent !== window;
      if (!hit || (pageScrolls && !event.ctrlKey && !isZoomed())) return;
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode ? 30 : 1) * (event.ctrlKey ? 3 : 1);
      zoom(2 ** (-pixels / 300), hit.at);
    },
    { passive: false },
  );
}
