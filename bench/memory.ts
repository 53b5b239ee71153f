import { setTimeout as sleep } from "node:timers/promises";
import type { Browser, CDPSession, Page } from "@playwright/test";

const MB = 2 ** 20;

export async function pageHeap(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  await session.detach();
  return usedSize / MB;
}

const SPARE_WORKER_MS = 30_000;

/** On a first visit, `primeCodeCache` runs a second worker for a few seconds. One that stays is a leak. */
async function soleCompiler(session: CDPSession): Promise<string> {
  const deadline = performance.now() + SPARE_WORKER_MS;
  for (;;) {
    const { targetInfos } = await session.send("Target.getTargets");
    const workers = targetInfos.filter(
      ({ type, url }) => type === "worker" && url.includes("/assets/worker-"),
    );
    if (workers[0] && workers.length === 1) return workers[0].targetId;
    if (performance.now() > deadline)
      throw new Error(`Expected one compiler worker, and found ${workers.length}.`);
    await sleep(250);
  }
}

/** Playwright has no session for a worker, so messages go to it through the browser's. */
export async function compilerHeap(browser: Browser): Promise<number> {
  const session = await browser.newBrowserCDPSession();
  const { sessionId } = await session.send("Target.attachToTarget", {
    targetId: await soleCompiler(session),
    flatten: false,
  });
  const call = (id: number, method: string): Promise<{ usedSize: number }> =>
    new Promise((resolve) => {
      session.on("Target.receivedMessageFromTarget", ({ message }) => {
        const reply = JSON.parse(message);
        if (reply.id === id) resolve(reply.result);
      });
      void session.send("Target.sendMessageToTarget", { sessionId, message: JSON.stringify({ id, method }) });
    });
  await call(1, "HeapProfiler.collectGarbage");
  const { usedSize } = await call(2, "Runtime.getHeapUsage");
  await session.detach();
  return usedSize / MB;
}
