// The buttons and keys that zoom and pan, and the choice of axes.
import { byId, onClick } from "../lib/dom.js";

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
  scale.addEventListener("change", () => act.setScale(scale.value));
  store.render(
    ({ choices }) => [choices.scale],
    ({ choices }) => {
      scale.value = choices.scale;
    },
  );
}
