// The strip of a search for k: what is known to be too few, what is enough, and each try.
import { byId, make } from "../../lib/dom.js";

/** @param {Strip | null} strip */
export function renderStrip(strip) {
  const box = byId("strip");
  box.hidden = !strip;
  if (!strip) return;
  const { low, high, ends, trials } = strip;
  box.style.setProperty("--too-few", `${100 * low}%`);
  box.style.setProperty("--enough", `${100 * (1 - high)}%`);
  for (const [index, end] of [...box.querySelectorAll("small")].entries())
    end.textContent = ends[index];
  const marks = trials.map(({ k, is_enough }) =>
    make("li", { "data-tone": is_enough ? "good" : "bad" }, `${k}\n${is_enough ? "✓" : "✗"}`),
  );
  byId("trials").replaceChildren(...marks);
}
