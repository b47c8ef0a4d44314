// The page's side of service-worker.js.
import { byId } from "./dom.js";
import { site } from "./store.js";

/** @param {boolean} figures */
async function greet(figures) {
  const registration = await navigator.serviceWorker?.ready;
  (registration?.waiting ?? registration?.active)?.postMessage({ app: site.app, figures });
}

export async function keepOffline() {
  const workers = navigator.serviceWorker;
  if (!workers) return;
  workers.onmessage = ({ data }) => {
    document.documentElement.dataset.offline = data;
    byId("offline-ready").hidden = false;
  };
  const registration = await workers.register("service-worker.js").catch(console.warn);
  if (!registration) return;
  await registration.update().catch(() => {}); // it fails offline
  registration.installing?.addEventListener("statechange", () => greet(false));
  greet(false);
}

export const keepFiguresOffline = () => greet(true);
