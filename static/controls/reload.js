// A new deployment deletes the files that an open tab has not fetched yet. Only a reload helps then.
import { byId, make, setText } from "../lib/dom.js";

/**
 * Says in the status bar why a download failed.
 * @param {Page["store"]} store
 * @param {Say} say
 * @param {string} usualReason The key of what is said unless the site was updated.
 */
export async function explainFailedDownload(store, say, usualReason) {
  store.act.tell(say((await window.wasSiteUpdated()) ? "failure.updated" : usualReason));
}

/** @param {Page} page Shows Reload in the status bar while the bar says that the site was updated. */
export function startReload({ store, say }) {
  const button = make("button", { id: "reload", class: "primary", hidden: true });
  button.addEventListener("click", () => location.reload());
  byId("retry").before(button);
  store.render(
    () => [],
    () => setText(button, say("reload")),
  );
  store.watch(
    ({ news, failure }) => [news, failure],
    ({ news, failure }) => {
      button.hidden = failure?.cause !== "updated" && news !== say("failure.updated");
    },
  );
}
