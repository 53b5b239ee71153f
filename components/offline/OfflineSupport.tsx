"use client";

import { usePathname } from "next/navigation";
import { useEffect, useState, type ReactNode } from "react";
import { Button } from "@/components/ui/Button";
import { Notice } from "@/components/ui/Notice";
import { DEFAULT_VERSION } from "@/lib/compiler/snippet";
import { offlineIsPossible, pageBuild, startServiceWorker, tellServiceWorker } from "@/lib/offline/client";
import { BASE_PATH } from "@/lib/worker/asset-url";
import { compilerFor } from "@/lib/worker/client";
import { primeCodeCache } from "@/lib/worker/connection";

const POLL_MS = 1000;
const UPDATE_CHECK_MS = 30 * 60 * 1000;

/** Caching must not compete with the first load. */
function pageIsBusy(): boolean {
  const atWork = document.querySelector('[data-state="loading"], [data-state="checking"]');
  return document.readyState !== "complete" || atWork !== null;
}

/** Keeps each page that is seen for use offline, and tells an open tab when a newer build is out. */
export function OfflineSupport(): ReactNode {
  const path = usePathname();
  const [outdated, setOutdated] = useState(false);

  useEffect(() => {
    if (offlineIsPossible()) void tellServiceWorker({ type: "keep", path: BASE_PATH + path });
  }, [path]);

  useEffect(() => {
    if (!offlineIsPossible()) return;
    const listening = new AbortController();
    const { signal } = listening;
    // Both fail without a network, and the site works without them.
    const update = (): void =>
      void navigator.serviceWorker
        .getRegistration()
        .then((found) => (navigator.onLine ? found?.update() : undefined))
        .catch(() => {});
    const starter = setInterval(() => {
      if (pageIsBusy()) return;
      clearInterval(starter);
      startServiceWorker().catch(() => {});
    }, POLL_MS);
    const updater = setInterval(update, UPDATE_CHECK_MS);
    const compareBuilds = (): void =>
      void tellServiceWorker({ type: "build" }, (reply) => {
        const isOutdated = "build" in reply && reply.build !== pageBuild();
        setOutdated(isOutdated);
        if (!isOutdated && compilerFor(DEFAULT_VERSION).loaded) void primeCodeCache();
      });
    navigator.serviceWorker.addEventListener("controllerchange", compareBuilds, { signal });
    addEventListener("focus", update, { signal });
    return () => {
      [starter, updater].forEach(clearInterval);
      listening.abort();
    };
  }, []);

  if (!outdated) return null;
  const reload = (
    <Button look="outline" onClick={() => location.reload()}>
      Reload
    </Button>
  );
  return (
    <div className="fixed bottom-4 left-4 max-w-[calc(100vw-2rem)] overflow-hidden rounded-lg border border-line shadow-xl">
      <Notice actions={reload} onDismiss={() => setOutdated(false)}>
        A new version of the site is ready. Your drafts are kept.
      </Notice>
    </div>
  );
}
