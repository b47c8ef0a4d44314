// Keeps the site for offline use. The build puts this file beside index.html and fills in the
// manifest. Every other file's path holds a hash, so a cached copy is never out of date.
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
/** @type {{ app: string, runtime: string, compiler: string, essential: string[], onDemand: Record<string, string[]> }} */
const manifest = JSON.parse("MANIFEST");
const { scope } = worker.registration;
const PREFIX = `robots ${scope} `;
// All deployments share this cache, which is written last. So even while a new worker waits to be
// activated, the old one serves the newest page whose files are all cached.
const PAGE_CACHE = `${PREFIX}page`;
const PAGE_TIMEOUT_MS = 4000;
// Installed workers know this script by that text, so no release may change it.
const SIGNATURE = "PAGE_PATIENCE_MS";
const HASHED = /^(app|runtime)-[0-9a-f]{16}\//;

/** @param {string} path The runtime has its own cache, which outlives most deployments. */
function cacheFor(path) {
  return caches.open(
    PREFIX + (path.startsWith(manifest.runtime) ? manifest.runtime : manifest.app),
  );
}

/** @param {string} path */
async function addToCache(path) {
  const cache = await cacheFor(path);
  if (await cache.match(path)) return;
  await cache.add(new Request(path, { cache: path.includes("/") ? "default" : "no-cache" }));
}

async function install() {
  await Promise.all(manifest.essential.map(addToCache));
  const page = await fetch(scope, { cache: "no-cache" });
  if (!(await page.clone().text()).includes(manifest.app)) throw new Error("deployed meanwhile");
  await (await caches.open(PAGE_CACHE)).put(scope, page);
  await worker.skipWaiting();
}

/**
 * Returns the server's answer, even an error, or the cached page if the network fails or stalls.
 * @param {FetchEvent} event
 */
async function fetchPage(event) {
  const fetched = fetch(event.request, { cache: "no-cache" }).then(async (response) => {
    const isOurs = (await response.clone().text()).includes(`id="site"`);
    if (!isOurs) event.waitUntil(unregisterIfReplaced());
    return response;
  });
  event.waitUntil(fetched.catch(() => {}));
  const cached = await caches.match(scope, { cacheName: PAGE_CACHE });
  if (!cached) return fetched;
  /** @type {Promise<Response>} */
  const stalled = new Promise((resolve) => setTimeout(resolve, PAGE_TIMEOUT_MS, cached));
  return Promise.race([fetched.catch(() => cached), stalled]);
}

/** Another app may have this address now. A server error is no proof of that. */
async function unregisterIfReplaced() {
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
const cachedCopy = (request) => caches.match(request, { ignoreVary: true });

/** @param {ExtendableMessageEvent} event A page says which deployment it is, and what it uses. */
async function onPageMessage({ data, source }) {
  if (data.app !== manifest.app) return;
  if (data.extra) await Promise.all(manifest.onDemand[data.extra].map(addToCache));
  // Another tab may still be running an older deployment, and need its files.
  const clients = await worker.clients.matchAll({ includeUncontrolled: true });
  const tabs = clients.filter(({ url }) => url.startsWith(scope));
  if (tabs.length <= 1 && !worker.registration.installing) {
    // The page fills the compiler's cache itself, in compiler/download.js.
    const folders = [manifest.app, manifest.runtime, manifest.compiler];
    await deleteCaches([PAGE_CACHE, ...folders.map((folder) => PREFIX + folder)]);
  }
  source?.postMessage(data.extra ?? "page");
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", (event) => event.waitUntil(onPageMessage(event)));
worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  if (request.method !== "GET" || !(origin + pathname).startsWith(scope)) return;
  const path = (origin + pathname).slice(scope.length);
  if (HASHED.test(path)) {
    event.respondWith(cachedCopy(request).then((cached) => cached ?? fetch(request)));
  } else if (manifest.essential.includes(path)) {
    event.respondWith(
      fetch(request).catch(async () => (await cachedCopy(request)) ?? Response.error()),
    );
  } else if (request.mode === "navigate" && ["", "index.html"].includes(path)) {
    event.respondWith(fetchPage(event));
  }
});
