// Keeps one whole build in a cache of its own. A newer build waits until the user accepts it, or
// until every tab is closed.

const worker = /** @type {ServiceWorkerScope} */ (/** @type {unknown} */ (self));
const { scope } = worker.registration;
// Caches belong to the origin, which other sites and other copies of Sunkeep may share.
const PREFIX = `sunkeep ${scope} `;
const CACHE = PREFIX + BUILD.id;
const PAGE = `${scope}index.html`;

/** Stores the whole build or fails: a host may be half-way through an upload. */
async function install() {
  const html = await (await fetch(PAGE, { cache: "no-cache" })).text();
  if (!html.includes(BUILD.id)) throw new Error("The host's page is of another build.");
  const cache = await caches.open(CACHE);
  const files = Object.entries(BUILD.files).map(async ([address, integrity]) => {
    const unchanged = integrity ? await caches.match(address) : undefined;
    await (unchanged ? cache.put(address, unchanged) : cache.add(new Request(address, integrity ? { integrity } : { cache: "no-cache" })));
  });
  await Promise.all(files);
  await cache.put(PAGE, new Response(html, { headers: { "content-type": "text/html; charset=utf-8" } }));
  if (BUILD.isLive) await worker.skipWaiting();
}

/** This build's id if it is stored. Another site of the origin may have emptied the caches, so it is stored again if need be. */
async function storedBuild() {
  try {
    if (!(await caches.match(PAGE, { cacheName: CACHE }))) await install();
    return BUILD.id;
  } catch {
    return undefined;
  }
}

/** Deletes the builds that no tab runs. Each tab holds a lock named after its build's cache. */
async function tidy() {
  const [names, { held = [] }] = await Promise.all([caches.keys(), navigator.locks.query()]);
  if (worker.registration.installing || worker.registration.waiting) return;
  const unused = names.filter((name) => name.startsWith(PREFIX) && name !== CACHE && !held.some((lock) => lock.name === name));
  await Promise.all(unused.map((name) => caches.delete(name)));
}

/** @param {Request} request */
async function page(request) {
  // Under `trunk serve` the newest build is wanted at once.
  const live = BUILD.isLive ? await fetch(request).catch(() => undefined) : undefined;
  return live ?? (await caches.match(PAGE, { cacheName: CACHE })) ?? fetch(request);
}

/** @param {Request} request */
async function file(request) {
  // A tab of an earlier build finds its files in that build's cache.
  const stored = await caches.match(request, { cacheName: CACHE, ignoreVary: true });
  return stored ?? (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener("message", (event) => {
  if (event.data === "take over") return event.waitUntil(worker.skipWaiting());
  event.waitUntil(storedBuild().then((id) => event.ports[0]?.postMessage(id)).then(tidy));
});

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  const [address] = request.url.split(/[?#]/);
  if (request.method !== "GET" || !address.startsWith(scope)) return;
  const name = address.slice(scope.length);
  if (name === "" || name === "index.html") event.respondWith(page(request));
  else if (Object.hasOwn(BUILD.files, name) || /^[\w.-]+-[0-9a-f]{16}\.\w+$/.test(name)) event.respondWith(file(request));
});
