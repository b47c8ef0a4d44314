// The dialog "How it works".
import { byId, onClick } from "../lib/dom.js";

/** @param {Page} page */
export function startHelp({ store }) {
  onClick("how", () => byId("how-dialog", HTMLDialogElement).showModal());
  store.watch(
    ({ keptOffline }) => [keptOffline],
    ({ keptOffline }) => {
      document.documentElement.dataset.offline = keptOffline ?? "";
      byId("offline-ready").hidden = false;
    },
  );
}
