import type { Page } from "@playwright/test";

/** A small page with no workbench, and the way to recognise it. */
const REST = { path: "/offline/", heading: "This page is not saved for offline use" };

export const warmPages = new WeakSet<Page>();

interface Routed {
  next?: { router?: { push(address: string): void } };
}

/** Moves as the site's own links do, which keeps the document, and with it the workers and the editor's code. */
async function push(page: Page, address: string) {
  const toRest = address === REST.path;
  await page.evaluate((to) => (window as Routed).next!.router!.push(to), address);
  await page.waitForFunction(
    ([heading, wanted]) => (document.querySelector("h1")?.textContent === heading) === wanted,
    [REST.heading, toRest] as const,
  );
}

/** Ends the open workbench, so that the next address gets a new one and the last has made its final save. */
async function rest(page: Page) {
  const { routed, path } = await page.evaluate(() => ({
    routed: Boolean((window as Routed).next?.router),
    path: location.pathname,
  }));
  if (!routed) {
    await page.goto(REST.path);
    // React leaves its own keys on an element that it has hydrated.
    await page.waitForFunction(() => Object.keys(document.querySelector("h1")!).length > 0);
  } else if (path !== REST.path) await push(page, REST.path);
}

export async function openWarm(page: Page, address: string) {
  await rest(page);
  await push(page, address);
}

export async function resetWarmPage(page: Page) {
  for (const other of page.context().pages()) if (other !== page) await other.close();
  await page.bringToFront();
  await rest(page);
  await page.mouse.move(0, 0);
  await page.emulateMedia({ colorScheme: "light", reducedMotion: "no-preference" });
  await page.evaluate(() => {
    localStorage.clear();
    delete document.documentElement.dataset.theme;
    // What the site hears when another tab clears its storage.
    dispatchEvent(new StorageEvent("storage"));
    return navigator.clipboard.writeText("");
  });
}
