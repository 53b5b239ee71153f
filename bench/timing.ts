import type { Page } from "@playwright/test";

export const SQUIGGLE = ".squiggly-error";

/** What to wait for: an element that matches `selector` and holds `text`, or with `gone`, none. */
export interface Sight {
  selector: string;
  text?: string;
  gone?: boolean;
}

declare global {
  var seenAt: Promise<number>;
  var actedAt: number;
}

/** Runs in the page. It looks in the task after each frame, so the time is that of a paint and not of a DOM change. */
function watch({ selector, text = "", gone = false }: Sight): void {
  const seen = (): boolean =>
    [...document.querySelectorAll(selector)].some((element) => element.textContent.includes(text)) !== gone;
  globalThis.seenAt = new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error(`${selector} was awaited for a minute.`)), 60_000);
    const { port1, port2 } = new MessageChannel();
    const nextFrame = (): void => void requestAnimationFrame(() => port2.postMessage(0));
    port1.onmessage = () => (seen() ? resolve(performance.now()) : nextFrame());
    nextFrame();
  });
}

/** Milliseconds from the start of a navigation until the first squiggle is painted. */
export async function timeToSquiggle(page: Page, url: string): Promise<number> {
  await page.addInitScript(watch, { selector: SQUIGGLE });
  await page.goto(url, { waitUntil: "commit" });
  return page.evaluate(() => seenAt);
}

/** Milliseconds from the last key or pointer event of `act` until `sight` is painted. */
export async function latency(page: Page, act: () => Promise<unknown>, sight: Sight): Promise<number> {
  await page.evaluate(() => {
    if (globalThis.actedAt !== undefined) return;
    globalThis.actedAt = 0;
    for (const type of ["keydown", "pointermove", "pointerup"])
      addEventListener(type, (event) => (globalThis.actedAt = event.timeStamp), true);
  });
  await page.evaluate(watch, sight);
  await act();
  return page.evaluate(async () => (await seenAt) - actedAt);
}
