// The menu of examples.
import { byId, make } from "../lib/dom.js";
import { newChoices } from "../state/state.js";

/** @param {Page} page */
export function startExamples({ store, say }) {
  /** @param {PageState} state */
  function render({ opening }) {
    const items = Object.entries(opening.examples).map(([name, { text, state }]) => {
      const button = make("button", { "data-example": name }, say(`example.${name}.title`));
      button.addEventListener("click", () => {
        byId("examples-menu").hidePopover();
        store.act.open({ text }, newChoices(state));
      });
      return make("li", {}, button);
    });
    byId("example-list").replaceChildren(...items);
  }

  store.render(() => [], render);
}
