// docs/offline.md says what is kept, and how a deployment reaches open tabs.
import { isCompiler, isHashed, type SiteManifest, type WorkerReply, type WorkerRequest } from "./protocol";

/** The part of a service worker's globals that is used here; the project is typed against the DOM's. */
type Extendable = Event & { waitUntil(work: Promise<unknown>): void };
interface Events {
  install: Extendable;
  activate: Extendable;
  message: Extendable & MessageEvent<WorkerRequest>;
  fetch: Extendable & { request: Request; respondWith(response: Promise<Response>): void };
}
declare const self: {
  addEventListener<K extends keyof Events>(type: K, listener: (event: Events[K]) => void): void;
  skipWaiting(): Promise<void>;
  clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: boolean }): Promise<{ url: string }[]>;
  };
};
declare const MANIFEST: SiteManifest;

const { basePath, build } = MANIFEST;
const PREFIX = `inference-lab ${basePath}/ `;
/** Shared by all builds: a hashed name always means the same bytes. */
const FILES = `${PREFIX}files`;
const PAGES = `${PREFIX}pages ${build}`;
/** In each build's page cache, the list of that build's hashed files. */
const OWN_FILES = `${basePath}/hashed-files.json`;
const NETWORK_PATIENCE_MS = 4000;
const ROUTER_DATA = /\/(?:index|__next\.[^/]*)\.txt$/;

const pageCaches = async (): Promise<string[]> =>
  (await caches.keys()).filter((name) => name.startsWith(`${PREFIX}pages`));
const pathsIn = async (name: string): Promise<string[]> =>
  (await (await caches.open(name)).keys()).map(({ url }) => new URL(url).pathname);

function withLibraries(pages: readonly string[]): string[] {
  return [...new Set(pages.flatMap((page) => [...(MANIFEST.libraries[page] ?? []), page]))];
}

/**
 * During an install, Chromium compiles each saved script as a classic one, and stores the code beside it. For a module
 * that code is useless and takes the place of the right code, so a module is saved as plain bytes until its first use.
 */
const BYTES = "application/octet-stream";
const typed = ({ body }: Response, type: string): Response =>
  new Response(body, { headers: { "Content-Type": type } });

async function save(cache: Cache, path: string): Promise<void> {
  const response = await fetch(path, { cache: isHashed(path) ? "default" : "no-cache" });
  if (response.status !== 200) throw new Error(`${path} answered with status ${response.status}.`);
  await cache.put(path, isCompiler(path) ? typed(response, BYTES) : response);
}

async function keptFile(path: string): Promise<Response | undefined> {
  const find = (): Promise<Response | undefined> =>
    caches.match(path, { cacheName: FILES, ignoreVary: true });
  const kept = await find();
  if (!isCompiler(path) || kept?.headers.get("Content-Type") !== BYTES) return kept;
  // Code is stored only beside a response that came from a fetch. The browser's own cache has this one.
  return (await caches.open(FILES)).add(path).then(find, () => typed(kept, "text/javascript"));
}

async function keep(paths: readonly string[], onKept?: (done: number) => void): Promise<void> {
  const queue = [...paths];
  let done = 0;
  const work = async (): Promise<void> => {
    for (let path = queue.shift(); path; path = queue.shift()) {
      const cache = await caches.open(isHashed(path) ? FILES : PAGES);
      if (!(await cache.match(path, { ignoreVary: true }))) await save(cache, path);
      onKept?.(++done);
    }
  };
  await Promise.all([work(), work(), work(), work()]);
}

/** Fetches this build's version of all that was kept before, so that an update takes nothing offline away. */
async function install(): Promise<void> {
  const open = (await self.clients.matchAll({ includeUncontrolled: true })).map(
    ({ url }) => new URL(url).pathname,
  );
  const earlier = (await Promise.all((await pageCaches()).map(pathsIn))).flat();
  const seen = MANIFEST.pages.filter((page) => open.includes(page) || earlier.includes(page));
  await keep([...MANIFEST.needed, ...MANIFEST.corePages, ...withLibraries(seen)]);
  await (await caches.open(PAGES)).put(OWN_FILES, new Response(JSON.stringify(MANIFEST.hashed)));
  await self.skipWaiting();
}

/** Keeps the files of the build before this one too, because its tabs may still be open. */
async function activate(): Promise<void> {
  const older = (await pageCaches()).filter((name) => name !== PAGES);
  // A failed install leaves a cache without its list, and no tab of its own.
  const lists = await Promise.all(older.map((cacheName) => caches.match(OWN_FILES, { cacheName })));
  const last = lists.findLastIndex(Boolean);
  const previousFiles: string[] = (await lists[last]?.json()) ?? [];
  const wanted = new Set([...MANIFEST.hashed, ...previousFiles]);
  const files = await caches.open(FILES);
  const unwanted = (await pathsIn(FILES)).filter((path) => !wanted.has(path));
  await Promise.all([
    ...older.map((name) => caches.delete(name)),
    ...unwanted.map((path) => files.delete(path)),
  ]);
  await self.clients.claim();
}

async function hashedFile(event: Events["fetch"], path: string): Promise<Response> {
  // As it is: a copy would leave its compiled code behind.
  const kept = await keptFile(path);
  if (kept) return kept;
  const response = await fetch(event.request);
  const copy = response.clone();
  if (response.status === 200) event.waitUntil(caches.open(FILES).then((cache) => cache.put(path, copy)));
  return response;
}

const keptPage = (path: string): Promise<Response | undefined> =>
  caches.match(path, { cacheName: PAGES, ignoreVary: true });

/** Undefined when the request fails, the server does, or the whole answer takes too long. */
function promptly(request: Request): Promise<Response | undefined> {
  const whole = async (): Promise<Response | undefined> => {
    const response = await fetch(request);
    await response.clone().blob();
    return response.status < 500 ? response : undefined;
  };
  return new Promise((resolve) => {
    setTimeout(resolve, NETWORK_PATIENCE_MS, undefined);
    whole().then(resolve, () => resolve(undefined));
  });
}

/** The page whose data was just given up on. The load that follows need not wait a second time. */
let givenUp: string | undefined;

async function page(request: Request, path: string): Promise<Response> {
  const copy = await keptPage(path);
  const mayWait = givenUp !== path;
  if (!mayWait) givenUp = undefined;
  if (copy) return (mayWait && (await promptly(request))) || copy;
  return fetch(request).catch(
    async () => (request.mode === "navigate" && (await keptPage(`${basePath}/offline/`))) || Response.error(),
  );
}

/** A click on a link makes the router ask for the page's data. An answer that is not data makes it load the page. */
async function routerData(request: Request, path: string): Promise<Response> {
  if (!(await keptPage(path))) return fetch(request);
  const response = await promptly(request);
  if (!response) givenUp = path;
  return response ?? new Response(null, { status: 204 });
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));

self.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  if (origin !== location.origin || event.request.method !== "GET") return;
  if (isHashed(pathname)) event.respondWith(hashedFile(event, pathname));
  else if (MANIFEST.pages.includes(pathname)) event.respondWith(page(event.request, pathname));
  else if (ROUTER_DATA.test(pathname))
    event.respondWith(routerData(event.request, pathname.replace(ROUTER_DATA, "/")));
});

self.addEventListener("message", (event) => {
  const { data, ports } = event;
  const reply = (message: WorkerReply): void => ports[0]?.postMessage(message);
  const course = withLibraries(MANIFEST.pages);
  const total = course.length;
  if (data.type === "build") return reply({ build });
  const work =
    data.type === "keep"
      ? keep(withLibraries(MANIFEST.pages.filter((path) => path === data.path)))
      : keep(course, (done) => reply({ done, total }));
  event.waitUntil(work.catch((error: Error) => reply({ failed: error.message })));
});
