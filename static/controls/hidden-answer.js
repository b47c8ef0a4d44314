// Hiding the answer, showing it, and asking before anything else gives it away.
import { byId, onClick } from "../lib/dom.js";
import { isAnswerHidden } from "../state/state.js";

/**
 * Do something that gives the answer away: at once, or if it is a secret, once the visitor agrees.
 * @param {Page} page
 * @param {() => unknown} action
 */
export function ifRevealed({ store }, action) {
  if (!store.state.isExercise) return void action();
  byId("secret-show").onclick = () => {
    store.act.reveal();
    action();
  };
  byId("secret-dialog", HTMLDialogElement).showModal();
}

/** @param {Page} page */
export function startHiddenAnswer({ store }) {
  for (const [id, action] of /** @type {const} */ ([
    ["reveal", store.act.reveal],
    ["hide", store.act.hideAnswer],
  ])) {
    onClick(id, () => {
      action();
      byId("plot").focus({ preventScroll: true });
    });
  }
  store.render(
    (state) => [state.answer, isAnswerHidden(state)],
    (state) => {
      byId("reveal").hidden = !(state.answer && isAnswerHidden(state));
      byId("hide").hidden = !state.answer?.can_be_tried || isAnswerHidden(state);
    },
  );
}
