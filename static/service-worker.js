// Keeps the site for offline use. The build puts this file beside index.html and fills in the
// manifest. Every other file's path holds a hash, so a cached copy is never out of date.
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
/** @type {{ app: string, runtime: string, essential: string[], figures: string[] }} */
const manifest = JSON.parse("MANIFEST");
const { scope } = worker.registration;
const PREFIX = `robots ${scope} `;
// Shared by all deployments, and written last. A new worker may have to wait its turn, but the
// old one then already serves the newest page whose files are all here.
const PAGE_CACHE = `${PREFIX}page`;
const PAGE_PATIENCE_MS = 4000;

/** @param {string} path The runtime has its own cache, which outlives most deployments. */
function cacheFor(path) {
  return caches.open(
    PREFIX + (path.startsWith(manifest.runtime) ? manifest.runtime : manifest.app),
  );
}

/** @param {string} path */
async function keep(path) {
  const cache = await cacheFor(path);
  if (await cache.match(path)) return;
  await cache.add(new Request(path, { cache: path.includes("/") ? "default" : "no-cache" }));
}

async function install() {
  await Promise.all(manifest.essential.map(keep));
  const page = await fetch(scope, { cache: "no-cache" });
  if (!(await page.clone().text()).includes(manifest.app)) throw new Error("deployed meanwhile");
  await (await caches.open(PAGE_CACHE)).put(scope, page);
  await worker.skipWaiting();
}

/** The newest page if the server gives it, and else the one whose files are all here. */
async function page() {
  const kept = await (await caches.open(PAGE_CACHE)).match(scope);
  const signal = kept && AbortSignal.timeout(PAGE_PATIENCE_MS);
  const fresh = await fetch(scope, { cache: "no-cache", redirect: "manual", signal }).catch(
    () => {},
  );
  const isUsable = fresh?.ok || fresh?.type === "opaqueredirect";
  return (isUsable ? fresh : (kept ?? fresh)) ?? Response.error();
}

/** @param {Request} request */
async function file(request) {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

/** @param {ExtendableMessageEvent} event A page says which deployment it is, and what it uses. */
async function greeted({ data, source }) {
  if (data.app !== manifest.app) return;
  if (data.figures) await Promise.all(manifest.figures.map(keep));
  // Another tab may still be running an older deployment, and need its files.
  const clients = await worker.clients.matchAll({ includeUncontrolled: true });
  const tabs = clients.filter(({ url }) => url.startsWith(scope));
  if (tabs.length <= 1 && !worker.registration.installing) {
    const current = [PAGE_CACHE, PREFIX + manifest.app, PREFIX + manifest.runtime];
    for (const name of await caches.keys()) {
      if (name.startsWith(PREFIX) && !current.includes(name)) await caches.delete(name);
    }
  }
  source?.postMessage(data.figures ? "figures" : "page");
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", (event) => event.waitUntil(greeted(event)));
worker.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const address = origin + pathname;
  if (event.request.method !== "GET" || !address.startsWith(scope)) return;
  event.respondWith([scope, `${scope}index.html`].includes(address) ? page() : file(event.request));
});
