// Keeps the whole app on the device. Each release has a cache of its own, and the caches of others
// stay while any other tab is open, since that tab may yet load a part of its own release.

interface Extendable extends Event {
  waitUntil(work: Promise<unknown>): void;
}

/** The little that is used of a service worker's scope, whose own types clash with the DOM's. */
interface Scope {
  /** Put in by the build. */
  __WB_MANIFEST: { url: string; revision: string | null }[];
  registration: ServiceWorkerRegistration;
  clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: boolean }): Promise<unknown[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: 'install' | 'activate', listener: (event: Extendable) => void): void;
  addEventListener(
    type: 'message',
    listener: (event: Extendable & { data: unknown }) => void,
  ): void;
  addEventListener(
    type: 'fetch',
    listener: (
      event: Event & { request: Request; respondWith(reply: Promise<Response>): void },
    ) => void,
  ): void;
}

declare const self: Scope;

const FILES = self.__WB_MANIFEST;
const PREFIX = `quietsky ${self.registration.scope} `;

/** A checksum of the list of files, whose names and revisions change with their content. */
const RELEASE = Array.from(JSON.stringify(FILES)).reduce(
  (hash, character) => (hash * 31 + character.charCodeAt(0)) % 2 ** 45,
  0,
);
const CACHE = PREFIX + RELEASE;

async function fill(): Promise<void> {
  const cache = await caches.open(CACHE);
  await Promise.all(
    FILES.map(async ({ url, revision }) => {
      // A file without a revision has its hash in its name, so an older release's copy will do.
      const kept = revision === null ? await caches.match(url) : undefined;
      const response = kept ?? (await fetch(url, { cache: 'no-cache' }));
      if (!response.ok) throw new Error(`${url}: status ${response.status}`);
      // Some hosts redirect index.html, and a redirected reply cannot answer a navigation.
      await cache.put(url, response.redirected ? new Response(response.body, response) : response);
    }),
  );
}

async function dropOtherReleases(): Promise<void> {
  const { installing, waiting } = self.registration;
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  if (installing || waiting || tabs.length > 1) return;
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
}

async function answer(request: Request): Promise<Response> {
  const address = request.url.replace(/[?#].*/, '');
  const path = address === self.registration.scope ? 'index.html' : address;
  const own = await caches.match(path, { cacheName: CACHE, ignoreVary: true });
  return own ?? (await caches.match(path, { ignoreVary: true })) ?? fetch(request);
}

self.addEventListener('install', (event) => event.waitUntil(fill()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));

self.addEventListener('message', (event) => {
  if (event.data === 'update') event.waitUntil(self.skipWaiting());
  if (event.data === 'loaded') event.waitUntil(dropOtherReleases());
});

self.addEventListener('fetch', (event) => {
  const { method, url } = event.request;
  if (method === 'GET' && url.startsWith(self.registration.scope))
    event.respondWith(answer(event.request));
});

export {};
