// The legend, and the plot in words for those who do not see it.
import { byId, make } from "../dom.js";
import { stage } from "../stage.js";
import { on } from "../store.js";

on("scene", () => {
  const { legend = [], summary = [] } = stage.scene ?? {};
  const entries = legend.map(([symbol, text]) => make("li", { "data-symbol": symbol }, text));
  byId("legend").replaceChildren(...entries);
  byId("plot-words").replaceChildren(...summary.map((line) => make("li", {}, line)));
});
