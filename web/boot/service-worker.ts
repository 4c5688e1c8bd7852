// sw.js: keeps a copy of the site for when there is no connection. Online, the page itself always comes from
// the host, so a new release shows on the next visit; the files that it names never change under their names.

/** Set by the build: a digest of the site, and its files. */
declare const release: { id: string; files: string[] };

// The DOM's types have no service worker.
interface WorkerEvent extends Event {
  request: Request;
  respondWith(response: Promise<Response>): void;
  waitUntil(work: Promise<unknown>): void;
}
const scope = self as unknown as {
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
  skipWaiting(): Promise<void>;
  clients: { claim(): Promise<void> };
};

const folder = new URL(".", location.href).href;
/** An origin may have several copies of Derivo, and caches of its own. */
const prefix = `derivo ${folder} `;
const cacheName = prefix + release.id;
/** A connection this slow is as good as none. */
const patienceMs = 3000;

async function install(): Promise<void> {
  const cache = await caches.open(cacheName);
  const fresh = (file: string) =>
    new Request(file, { cache: file.startsWith("assets/") ? "default" : "reload" });
  await cache.addAll(release.files.map(fresh));
  await scope.skipWaiting();
}

/** The release before stays, for tabs that are still open on it. */
async function activate(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== cacheName);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await scope.clients.claim();
}

async function hostFirst(request: Request, file: string): Promise<Response> {
  const copy = await caches.match(file, { cacheName, ignoreVary: true });
  const fromHost = fetch(request, { cache: "no-cache" });
  if (!copy) return fromHost;
  // A host may have redirected index.html to its folder, and a navigation refuses a redirected response.
  const kept = new Response(copy.body, copy);
  const late = new Promise<Response>((resolve) => setTimeout(resolve, patienceMs, kept));
  return Promise.race([
    fromHost.then((response) => (response.status < 500 ? response : kept)).catch(() => kept),
    late,
  ]);
}

async function copyFirst(request: Request): Promise<Response> {
  return (await caches.match(request, { ignoreVary: true })) ?? fetch(request);
}

scope.addEventListener("install", (event) => event.waitUntil(install()));
scope.addEventListener("activate", (event) => event.waitUntil(activate()));
scope.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(folder)) return;
  const file = request.url.slice(folder.length).replace(/[?#].*/s, "") || "index.html";
  if (file.startsWith("assets/")) event.respondWith(copyFirst(request));
  else if (release.files.includes(file)) event.respondWith(hostFirst(request, file));
});

export {};
