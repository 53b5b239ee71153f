import { wrap, type Remote } from "comlink";
import { DEFAULT_VERSION, type Version } from "../compiler/snippet";
import { ASSETS, assetUrl } from "./asset-url";
import type { WorkerApi } from "./entry";

declare global {
  /** Started by the page's HTML, ahead of any other script. */
  var earlyCompilerWorker: Worker | undefined;
}

/** One worker's life. */
export interface Connection {
  /** Rejects once the worker ends, where a bare call would wait for ever. */
  call<T>(use: (api: Remote<WorkerApi>) => Promise<T>): Promise<T>;
  end(reason: Error): void;
}

export function connect(version: Version): Connection {
  const early = version === DEFAULT_VERSION ? globalThis.earlyCompilerWorker : undefined;
  if (early) globalThis.earlyCompilerWorker = undefined;
  const worker = early ?? new Worker(assetUrl(ASSETS.workers[version]));
  const api = wrap<WorkerApi>(worker);
  const waiting = new Set<(reason: Error) => void>();
  let ended: Error | undefined;

  function end(reason: Error): void {
    ended ??= reason;
    worker.terminate();
    waiting.forEach((reject) => reject(reason));
  }
  worker.addEventListener("error", (event) => {
    event.preventDefault();
    end(new Error(event.message || "The worker's script did not arrive."));
  });

  return {
    end,
    call: (use) =>
      new Promise((resolve, reject) => {
        if (ended) return reject(ended);
        waiting.add(reject);
        void use(api)
          .then(resolve, reject)
          .finally(() => waiting.delete(reject));
      }),
  };
}

/** Long enough for the browser to store the code, which it does unasked once the worker is idle. */
const STORING_MS = 3000;

/**
 * Chromium keeps a module's compiled code only once the module has come from the service worker, which on a first visit
 * it has not. This loads the compiler that way in a worker of its own, so that the next visit finds the code.
 */
export async function primeCodeCache(): Promise<void> {
  const spare = connect(DEFAULT_VERSION);
  await spare.call((api) => api.warmUp()).catch(() => {});
  setTimeout(() => spare.end(new Error("The compiler is cached.")), STORING_MS);
}
