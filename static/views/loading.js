// A view whose code is fetched only when it is first chosen.

/**
 * @param {Page} page
 * @param {string} view
 * @param {() => Promise<Tool | undefined>} start
 * @returns {Tool} The view's own, once it is there.
 */
export function loadedWhen({ store, say }, view, start) {
  /** @type {Tool} */
  const tool = {};
  store
    .until(({ choices }) => choices.view === view)
    .then(start)
    .then(
      (own) => Object.assign(tool, own),
      (error) => {
        console.warn(error);
        store.act.tell(say("engine.no_view"));
      },
    );
  return tool;
}
