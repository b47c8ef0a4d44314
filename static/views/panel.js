// What every view's panel is built on.
import { viewRefusal } from "../state/state.js";

/**
 * @param {PageState} state
 * @param {string} view
 */
const isOnShow = (state, view) =>
  state.scene?.view === view && !state.isPreview && !viewRefusal(state);

/**
 * Whether this view is on show, and of the current input.
 * @param {PageState} state
 * @param {string} view
 */
export const isActive = (state, view) => state.isCurrent && isOnShow(state, view);

/**
 * Hand a view the panels that Python sends for it: with each scene, and with each step.
 * @template {Scene["panel"]} ForScene
 * @template {Step["panel"]} ForStep
 * @param {Page} page
 * @param {string} view
 * @param {{ scene?: (panel: ForScene, state: PageState) => void,
 *   step?: (panel: ForStep, state: PageState) => void }} render
 */
export function renderPanel({ store }, view, render) {
  for (const part of /** @type {const} */ (["scene", "step"])) {
    store.render(
      (state) => [state[part]],
      (state) =>
        isOnShow(state, view) && render[part]?.(/** @type {never} */ (state[part]?.panel), state),
    );
  }
}
