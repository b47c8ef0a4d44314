// The legend, and the plot in words for those who do not see it.
import { byId, make } from "../lib/dom.js";

/** @param {Page} page */
export function startLegend({ store }) {
  store.render(
    ({ step }) => [step],
    ({ step }) => {
      const entries = (step?.legend ?? []).map(([symbol, text]) =>
        make("li", { "data-symbol": symbol }, make("span", {}, text)),
      );
      byId("legend").replaceChildren(...entries);
    },
  );
  store.render(
    ({ scene }) => [scene],
    ({ scene }) => {
      const lines = (scene?.summary ?? []).map((line) => make("li", {}, line));
      byId("plot-words").replaceChildren(...lines);
    },
  );
}
