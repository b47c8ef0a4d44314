// The page's side of service-worker.js.
import { byId } from "./dom.js";
import { site } from "./store.js";

/** @param {boolean} figures */
async function greet(figures) {
  const registration = await navigator.serviceWorker?.ready;
  registration?.active?.postMessage({ app: site.app, figures });
}

export async function keepOffline() {
  const workers = navigator.serviceWorker;
  if (!workers) return;
  workers.addEventListener("controllerchange", () => greet(false));
  workers.onmessage = ({ data }) => {
    document.documentElement.dataset.offline = data;
    byId("offline-ready").hidden = false;
  };
  const registration = await workers.register("service-worker.js").catch(console.warn);
  registration?.update().catch(() => {});
  greet(false);
}

export const keepFiguresOffline = () => greet(true);
