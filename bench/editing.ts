import type { Page } from "@playwright/test";
import { setTimeout as sleep } from "node:timers/promises";
import { lessonFolders, readLesson } from "../lib/course/read";
import { inTurns } from "./loading";
import { compilerHeap, pageHeap } from "./memory";
import { report } from "./report";
import { inNewBrowser, type Rig, type Subject } from "./rig";
import type { SnippetName } from "./snippets";
import { latency, SQUIGGLE, timeToSquiggle } from "./timing";

const WARM_UP = 3;
const SAMPLES = 12;
/** Long enough for background work after a load to end. */
const SETTLE_MS = 4000;

async function sample(measure: () => Promise<number>, count = SAMPLES): Promise<number[]> {
  const times: number[] = [];
  for (let turn = 0; turn < WARM_UP + count; turn++) times.push(await measure());
  return times.slice(WARM_UP);
}

async function focusEditor(page: Page): Promise<void> {
  await sleep(SETTLE_MS);
  await page.locator("textarea.inputarea").focus();
}

async function openAtFirstLineEnd(page: Page, subject: Subject, snippet: SnippetName): Promise<void> {
  await timeToSquiggle(page, subject.origin + subject.pathOf(snippet));
  await focusEditor(page);
  await page.keyboard.press("End");
}

/** The line ends in `1n`. One key mends it, and the timed one breaks it again. */
async function keystroke(page: Page): Promise<number> {
  await latency(page, () => page.keyboard.press("Backspace"), { selector: SQUIGGLE, gone: true });
  await sleep(150);
  const time = await latency(page, () => page.keyboard.press("n"), { selector: SQUIGGLE });
  await sleep(150);
  return time;
}

async function wholeCheck(page: Page): Promise<number> {
  const problem = "[data-testid=problem]";
  await page.waitForSelector('[data-state="ready"]');
  await latency(page, () => page.keyboard.press("Backspace"), { selector: problem, gone: true });
  await sleep(150);
  return latency(page, () => page.keyboard.press("n"), { selector: problem });
}

/** Includes Monaco's own wait for the pointer to rest. */
async function hover(page: Page): Promise<number> {
  const box = await page.locator(".view-line").getByText("Order0", { exact: true }).first().boundingBox();
  const sight = { selector: ".monaco-hover:not(.hidden)", text: "Order0" };
  const time = await latency(page, () => page.mouse.move((box?.x ?? 0) + 10, (box?.y ?? 0) + 8), sight);
  await latency(page, () => page.mouse.move(600, 780), { ...sight, gone: true });
  return time;
}

async function completion(page: Page): Promise<number> {
  // Monaco adds its class `visible` 100 ms after it has shown the list.
  const sight = { selector: '.suggest-widget[monaco-visible-content-widget="true"]', text: "concat" };
  const time = await latency(page, () => page.keyboard.press("."), sight);
  await page.keyboard.press("Escape");
  await page.keyboard.press("Backspace");
  await sleep(800);
  return time;
}

export async function typing(rig: Rig): Promise<void> {
  const { ours, stock } = await inTurns(rig, 2, (subject) =>
    inNewBrowser(async (page) => {
      await openAtFirstLineEnd(page, subject, "plain");
      const keys = await sample(() => keystroke(page));
      const hovers = await sample(() => hover(page), 5);
      await page.keyboard.press("ControlOrMeta+End");
      await page.keyboard.type("lines0");
      await sleep(800);
      await page.keyboard.press("Escape");
      return { keys, hovers, completions: await sample(() => completion(page), 5) };
    }),
  );
  for (const [key, name] of [
    ["keys", "Keystroke to painted squiggle"],
    ["hovers", "Hover"],
    ["completions", "Completion list"],
  ] as const) {
    report(
      name,
      "ms",
      ours.flatMap((run) => run[key]),
      stock.flatMap((run) => run[key]),
    );
  }
}

export async function scale(rig: Rig): Promise<void> {
  for (const lines of [50, 500, 5000] as const) {
    const heap: number[] = [];
    const whole: number[] = [];
    const { ours, stock } = await inTurns(rig, 1, (subject) =>
      inNewBrowser(async (page, browser) => {
        await openAtFirstLineEnd(page, subject, `lines${lines}`);
        const top = await sample(() => keystroke(page));
        if (subject === rig.ours) {
          whole.push(...(await sample(() => wholeCheck(page))));
          heap.push((await compilerHeap(browser)) + (await pageHeap(page)));
        }
        if (lines < 5000) return { top, end: [] };
        await page.keyboard.press("Backspace");
        await page.keyboard.press("ControlOrMeta+End");
        await page.keyboard.insertText("const last: number = 1n");
        await page.waitForSelector(SQUIGGLE);
        await sleep(SETTLE_MS);
        return { top, end: await sample(() => keystroke(page)) };
      }),
    );
    report(`${lines} lines: keystroke to squiggle`, "ms", ours[0]?.top ?? [], stock[0]?.top);
    if (lines === 5000) report("The same, on the last line", "ms", ours[0]?.end ?? [], stock[0]?.end);
    report(`${lines} lines: keystroke to the whole result`, "ms", whole);
    report(`${lines} lines: page and compiler heap`, "MB", heap);
  }
}

async function paste(page: Page, code: string): Promise<void> {
  await page.waitForSelector('[data-state="ready"]');
  await page.evaluate((text) => navigator.clipboard.writeText(text), code);
  await page.locator("textarea.inputarea").focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+v");
  await focusEditor(page);
}

export async function learning({ ours }: Rig): Promise<void> {
  const [lesson] = lessonFolders()
    .filter(({ slug }) => slug === "no-infer")
    .map(readLesson);
  if (!lesson) throw new Error("The benchmark needs the lesson no-infer.");
  await inNewBrowser(async (page) => {
    for (const { slug, solutions, checks } of lesson.exercises.slice(0, 2)) {
      await page.goto(`${ours.origin}/learn/no-infer/${slug}/`);
      await paste(page, solutions[0]?.text ?? "");
      const times = await sample(async () => {
        await latency(page, () => page.keyboard.press("#"), { selector: '[data-result="fail"]' });
        await sleep(150);
        return latency(page, () => page.keyboard.press("Backspace"), { selector: '[data-result="pass"]' });
      });
      report(
        `Keystroke to verdict, ${checks.text.includes("behaves(") ? "with a run in the sandbox" : "types only"}`,
        "ms",
        times,
      );
    }

    await page.goto(ours.origin + ours.pathOf("lines50"));
    await page.waitForSelector('[data-state="ready"]');
    await focusEditor(page);
    const times = await sample(async () => {
      // An edit first, so that no earlier trace can be used again.
      await page.getByRole("tab", { name: "Problems" }).click();
      await page.locator("textarea.inputarea").focus();
      await page.keyboard.press("Space");
      await page.waitForSelector('[data-state="ready"]');
      return latency(page, () => page.getByRole("tab", { name: "Explain" }).click(), {
        selector: "[data-testid=explanation]",
      });
    });
    report("Explain, 50 lines, traced afresh", "ms", times);
  });
}

/** Goes round one lesson and its exercises, so that growth is a leak and not a cache of new pages. */
export async function moving({ ours }: Rig): Promise<void> {
  await inNewBrowser(async (page, browser) => {
    const lesson = "/learn/no-infer/";
    const exercises = ["task-graph", "stored-setting", "wizard"].map((slug) => `${lesson}${slug}/`);
    await page.goto(ours.origin + lesson);
    for (let move = 1; move <= 100; move++) {
      const path = move % 2 ? exercises[Math.floor(move / 2) % exercises.length] : lesson;
      await page.locator(`main a[href="${path}"]`).first().click();
      await page.waitForURL(ours.origin + path);
      await page.locator('[data-state="ready"]').waitFor();
      if (![10, 50, 100].includes(move)) continue;
      report(`Page heap after ${move} moves`, "MB", [await pageHeap(page)]);
      report(`Compiler heap after ${move} moves`, "MB", [await compilerHeap(browser)]);
    }
  });
}
