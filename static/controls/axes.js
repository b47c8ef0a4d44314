// The buttons and keys that zoom and pan, and the choice of axes.
import { byId, onClick, setIdle } from "../lib/dom.js";
import { isZoomed, WHOLE, windowSpan } from "../state/state.js";

const ZOOM = 2;
/** @type {Record<string, Point>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] };

/** @param {Page} page */
export function startAxes({ store }) {
  const { act } = store;
  const scale = byId("scale", HTMLSelectElement);

  byId("plot").addEventListener("keydown", (event) => {
    const arrow = ARROWS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "+" || event.key === "=") act.zoom(ZOOM);
    else if (event.key === "-") act.zoom(1 / ZOOM);
    else if (event.code === "Digit0" || event.key === "0") act.showAll();
    else if (arrow && event.shiftKey) act.pan([arrow[0] / 5, arrow[1] / 5]);
    else return;
    event.preventDefault();
  });
  onClick("zoom-in", () => act.zoom(ZOOM));
  onClick("zoom-out", () => act.zoom(1 / ZOOM));
  onClick("zoom-all", act.showAll);
  onClick("spread", () => {
    act.setScale("rank");
    byId("plot").focus({ preventScroll: true });
  });
  onClick("close-up", () => {
    act.adjust({ window: store.state.scene?.close_up ?? WHOLE });
    byId("plot").focus({ preventScroll: true });
  });
  scale.addEventListener("change", () => act.setScale(scale.value));
  store.render(
    (state) => [state.choices.scale, windowSpan(state), state.scene, state.isCurrent],
    (state) => {
      const { choices, scene, isCurrent } = state;
      scale.value = choices.scale;
      byId("spread").hidden = !scene?.needs_rank_axes;
      byId("close-up").hidden = !scene?.close_up;
      setIdle("zoom-in", !isCurrent || windowSpan(state) <= 1.001 * (scene?.min_window_span ?? 1));
      for (const id of ["zoom-out", "zoom-all"]) setIdle(id, !isCurrent || !isZoomed(state));
    },
  );
}
