// Keeps the site for offline use. The build puts this file beside index.html and fills in the
// manifest. Every other file's path holds a hash, so a cached copy is never out of date.
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
/** @type {{ app: string, runtime: string, essential: string[], extras: Record<string, string[]> }} */
const manifest = JSON.parse("MANIFEST");
const { scope } = worker.registration;
const PREFIX = `robots ${scope} `;
// Shared by all deployments, and written last. A new worker may have to wait its turn, but the
// old one then already serves the newest page whose files are all here.
const PAGE_CACHE = `${PREFIX}page`;
const PAGE_PATIENCE_MS = 4000;
const SIGNATURE = "PAGE_PATIENCE_MS"; // every release of this script holds it
const HASHED = /^(app|runtime)-[0-9a-f]{16}\//;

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

/**
 * Whatever the server answers, even an error; the kept page only if the network fails or stalls.
 * @param {FetchEvent} event
 */
async function page(event) {
  const arrival = fetch(event.request, { cache: "no-cache" }).then(async (response) => {
    const isOurs = (await response.clone().text()).includes(`id="site"`);
    if (!isOurs) event.waitUntil(leaveIfGone());
    return response;
  });
  event.waitUntil(arrival.catch(() => {}));
  const kept = await caches.match(scope, { cacheName: PAGE_CACHE });
  if (!kept) return arrival;
  /** @type {Promise<Response>} */
  const stalled = new Promise((resolve) => setTimeout(resolve, PAGE_PATIENCE_MS, kept));
  return Promise.race([arrival.catch(() => kept), stalled]);
}

/** Another app may have this address now. A server's bad moment is no proof of that. */
async function leaveIfGone() {
  const script = await fetch(worker.location.href, { cache: "no-store", redirect: "manual" });
  if (script.status >= 500 || (await script.text()).includes(SIGNATURE)) return;
  await worker.registration.unregister();
  await deleteCaches([]);
}

/** @param {string[]} spared */
async function deleteCaches(spared) {
  for (const name of await caches.keys()) {
    if (name.startsWith(PREFIX) && !spared.includes(name)) await caches.delete(name);
  }
}

/** @param {Request} request */
const keptCopy = (request) => caches.match(request, { ignoreVary: true });

/** @param {ExtendableMessageEvent} event A page says which deployment it is, and what it uses. */
async function greeted({ data, source }) {
  if (data.app !== manifest.app) return;
  if (data.extra) await Promise.all(manifest.extras[data.extra].map(keep));
  // Another tab may still be running an older deployment, and need its files.
  const clients = await worker.clients.matchAll({ includeUncontrolled: true });
  const tabs = clients.filter(({ url }) => url.startsWith(scope));
  if (tabs.length <= 1 && !worker.registration.installing) {
    await deleteCaches([PAGE_CACHE, PREFIX + manifest.app, PREFIX + manifest.runtime]);
  }
  source?.postMessage(data.extra ?? "page");
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", (event) => event.waitUntil(greeted(event)));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  if (request.method !== "GET" || !(origin + pathname).startsWith(scope)) return;
  const path = (origin + pathname).slice(scope.length);
  if (HASHED.test(path)) {
    event.respondWith(keptCopy(request).then((kept) => kept ?? fetch(request)));
  } else if (manifest.essential.includes(path)) {
    event.respondWith(
      fetch(request).catch(async () => (await keptCopy(request)) ?? Response.error()),
    );
  } else if (request.mode === "navigate" && ["", "index.html"].includes(path)) {
    event.respondWith(page(event));
  }
});
