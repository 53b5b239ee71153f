import { readFileSync, statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { report } from "./report";
import { inNewBrowser, type Rig, type Subject } from "./rig";
import type { SnippetName } from "./snippets";
import { timeToSquiggle } from "./timing";

/** Ours and stock take turns, so that a drift in the machine's speed touches both alike. */
export async function inTurns<T>(
  rig: Rig,
  runs: number,
  measure: (subject: Subject) => Promise<T>,
): Promise<{ ours: T[]; stock: T[] }> {
  const results = { ours: [] as T[], stock: [] as T[] };
  for (let run = 0; run < runs; run++) {
    for (const side of run % 2 ? (["stock", "ours"] as const) : (["ours", "stock"] as const))
      results[side].push(await measure(rig[side]));
  }
  return results;
}

function coldVisit(
  subject: Subject,
  snippet: SnippetName,
  origin = subject.origin,
): Promise<{ ms: number; kb: number }> {
  return inNewBrowser(async (page) => {
    const before = subject.bytesSent();
    const ms = await timeToSquiggle(page, origin + subject.pathOf(snippet));
    return { ms, kb: (subject.bytesSent() - before) / 1000 };
  });
}

export async function cold(rig: Rig, runs: number): Promise<void> {
  for (const [snippet, label] of [
    ["plain", ""],
    ["dom", ", code that uses the DOM"],
  ] as const) {
    const { ours, stock } = await inTurns(rig, runs, (subject) => coldVisit(subject, snippet));
    report(
      `Cold visit to first squiggle${label}`,
      "ms",
      ours.map(({ ms }) => ms),
      stock.map(({ ms }) => ms),
    );
    if (snippet === "plain")
      report(
        "Gzipped bytes until then",
        "KB",
        ours.map(({ kb }) => kb),
        stock.map(({ kb }) => kb),
      );
  }
}

export async function slow(rig: Rig, runs: number): Promise<void> {
  const { ours, stock } = await inTurns(
    rig,
    Math.ceil(runs / 2),
    async (subject) => (await coldVisit(subject, "plain", subject.slowOrigin)).ms,
  );
  report("Cold visit on 4G", "ms", ours, stock);
}

/** Long enough for the site to be saved. */
const FIRST_VISIT_MS = 10_000;

export async function repeat(rig: Rig, runs: number): Promise<void> {
  for (const [snippet, label] of [
    ["plain", "Repeat visit"],
    ["renamed", "The same, with other code"],
  ] as const) {
    const { ours, stock } = await inTurns(rig, Math.ceil(runs / 2), (subject) =>
      inNewBrowser(async (page) => {
        await timeToSquiggle(page, subject.origin + subject.pathOf("plain"));
        await sleep(FIRST_VISIT_MS);
        await page.goto("about:blank");
        await sleep(500);
        return timeToSquiggle(page, subject.origin + subject.pathOf(snippet));
      }),
    );
    report(label, "ms", ours, stock);
  }
}

/** Runs in the page, and reads what the browser has recorded so far. */
function paintFigures(): { largest: number; shift: number } {
  const recorded = (type: string): (PerformanceEntry & { value?: number })[] => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type, buffered: true });
    return observer.takeRecords();
  };
  return {
    largest: recorded("largest-contentful-paint").at(-1)?.startTime ?? NaN,
    shift: recorded("layout-shift").reduce((total, { value = 0 }) => total + value, 0),
  };
}

export async function lesson({ ours }: Rig, runs: number): Promise<void> {
  const path = "/learn/no-infer/";
  // Modern browsers skip the `noModule` polyfills.
  const tags = readFileSync(`out${path}index.html`, "utf8").match(/<script [^>]*src="[^>]*>/g) ?? [];
  const sizes = tags
    .filter((tag) => !tag.includes("noModule"))
    .map((tag) => statSync(`out${/src="([^"?]*)/.exec(tag)?.[1]}.gz`).size);
  report("Scripts that a lesson's HTML loads, gzipped", "KB", [
    sizes.reduce((total, size) => total + size, 0) / 1000,
  ]);

  const figures = [];
  for (let run = 0; run < Math.ceil(runs / 2); run++) {
    figures.push(
      await inNewBrowser(async (page) => {
        await page.goto(ours.slowOrigin + path);
        await page.waitForSelector('[data-state="ready"]');
        await sleep(1500);
        return page.evaluate(paintFigures);
      }),
    );
  }
  report(
    "A lesson's largest paint, on 4G",
    "ms",
    figures.map(({ largest }) => largest),
  );
  report(
    "Its layout shift, the editor's arrival included",
    "",
    figures.map(({ shift }) => shift),
  );
}
