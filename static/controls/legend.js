// The legend, and the plot in words for those who do not see it.
import { byId, make } from "../lib/dom.js";

/** @param {Page} page */
export function startLegend({ store }) {
  store.render(
    ({ scene }) => [scene],
    ({ scene }) => {
      const { legend = [], summary = [] } = scene ?? {};
      const entries = legend.map(([symbol, text]) => make("li", { "data-symbol": symbol }, text));
      byId("legend").replaceChildren(...entries);
      byId("plot-words").replaceChildren(...summary.map((line) => make("li", {}, line)));
    },
  );
}
