import { test as base, expect, type BrowserContext, type Page } from "@playwright/test";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { siteServer } from "../../cli/server";
import { leanArguments } from "./lean-browser";
import { resetWarmPage, warmPages } from "./warm-page";

export { expect };

export async function listen(server: Server) {
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, close };
}

/** Collects console errors and requests to other origins. The browser resolves no name, so those requests go nowhere. */
export function watchForFaults(context: BrowserContext) {
  const faults: string[] = [];
  context.on("console", (message) => {
    const { url } = message.location();
    // The browser guesses at that address by itself, whenever a document names no icon.
    if (message.type() === "error" && !url.endsWith("/favicon.ico"))
      faults.push(`${message.text()} (${url})`);
  });
  context.on("weberror", (event) => faults.push(event.error().stack || String(event.error())));
  // A route would see them too, but it turns the browser's cache off and holds up every request.
  context.on("request", (request) => {
    const { protocol, hostname, href } = new URL(request.url());
    if (protocol.startsWith("http") && hostname !== "127.0.0.1") faults.push(`Request to ${href}`);
  });
  return faults;
}

interface WarmPage {
  page: Page;
  faults: string[];
}

/** Every test runs against the production build, and fails on any fault that `expectedFaults` does not match. */
export const test = base.extend<
  { expectedFaults: RegExp; faults: string[]; noFaults: void },
  { site: string; warm: () => Promise<WarmPage> }
>({
  launchOptions: [
    async ({ launchOptions, playwright }, use) =>
      use({ ...launchOptions, args: await leanArguments(playwright.chromium, launchOptions) }),
    { scope: "worker" },
  ],
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
    async ({}, use) => {
      const { origin, close } = await listen(siteServer("out", ""));
      await use(origin);
      close();
    },
    { scope: "worker" },
  ],
  // Here and not in `warmTest`: Playwright starts another browser for each different set of worker fixtures.
  warm: [
    async ({ browser, site }, use, { project }) => {
      let warm: WarmPage | undefined;
      async function open(): Promise<WarmPage> {
        const { viewport, permissions, serviceWorkers } = project.use;
        const context = await browser.newContext({ baseURL: site, viewport, permissions, serviceWorkers });
        const faults = watchForFaults(context);
        const page = await context.newPage();
        warmPages.add(page);
        await resetWarmPage(page);
        return { page, faults };
      }
      await use(async () => (warm ??= await open()));
      await warm?.page.context().close();
      expect(warm?.faults ?? []).toEqual([]);
    },
    { scope: "worker" },
  ],
  baseURL: ({ site }, use) => use(site),
  expectedFaults: [/$^/, { option: true }],
  faults: ({ context }, use) => use(watchForFaults(context)),
  noFaults: [
    async ({ faults, expectedFaults }, use) => {
      await use();
      expect(faults.splice(0).filter((fault) => !expectedFaults.test(fault))).toEqual([]);
    },
    { auto: true },
  ],
});

/**
 * A test on a page that is kept from test to test, with its compilers and its editor loaded. It starts with no workbench
 * and empty storage. Use `test` for anything about a first load, and for whatever cannot be taken back: a route, a
 * listener, an init script, a clock, fetched packages, damaged storage, or an option of the context.
 */
export const warmTest = test.extend({
  context: async ({ warm }, use) => use((await warm()).page.context()),
  faults: async ({ warm }, use) => use((await warm()).faults),
  page: async ({ warm }, use, info) => {
    const { page } = await warm();
    await use(page);
    // After a failure Playwright starts a new browser, and its report needs the page as it is.
    if (info.status === info.expectedStatus) await resetWarmPage(page);
  },
});
