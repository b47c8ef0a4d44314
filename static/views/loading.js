// A view whose code is fetched only when it is first chosen.

/**
 * @param {Page} page
 * @param {(state: PageState) => boolean} isChosen
 * @param {() => Promise<unknown>} start
 * @returns {Tool} The view's own, once it is there.
 */
export function loadedWhen({ store, say }, isChosen, start) {
  /** @type {Tool} */
  const tool = {};
  store
    .until(isChosen)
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
