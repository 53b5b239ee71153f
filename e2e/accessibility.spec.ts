import type { Page } from "@playwright/test";
import axe from "axe-core";
import { expect, test, warmTest } from "./support/test";
import {
  button,
  clickOn,
  exerciseAt,
  expectVerdict,
  focusEditor,
  openPanel,
  ready,
  replaceCode,
  TASK_GRAPH,
  visit,
} from "./support/workbench";

const TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];

async function violationsIn(page: Page, within: string) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  return page.evaluate(
    async ([values, context]) => {
      // A new scheme reaches the editor at the next frame, and some colours fade into it.
      for (let frames = 0; frames < 2; frames++) await new Promise(requestAnimationFrame);
      for (const animation of document.getAnimations())
        if (animation instanceof CSSTransition) animation.finish();
      const result = await (window as unknown as { axe: typeof axe }).axe.run(context, {
        runOnly: { type: "tag", values },
        iframes: false,
        resultTypes: ["violations"],
      });
      return result.violations.flatMap(({ id, nodes }) =>
        nodes.slice(0, 3).map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary}`),
      );
    },
    [TAGS, within] as const,
  );
}

/** Judges the page in the colour scheme that it has, and then in the other, in which it leaves it. */
async function expectClean(page: Page, what: string, within = "html") {
  const isDark = await page.evaluate(() => matchMedia("(prefers-color-scheme: dark)").matches);
  for (const colorScheme of isDark ? (["dark", "light"] as const) : (["light", "dark"] as const)) {
    await page.emulateMedia({ colorScheme });
    expect.soft(await violationsIn(page, within), `${what}, ${colorScheme}`).toEqual([]);
  }
}

test("axe: text pages", async ({ page }) => {
  for (const path of [
    "/",
    "/paths/react/",
    "/glossary/",
    "/rules/",
    "/reference/",
    "/offline/",
    "/404.html",
    "/search/?q=never",
  ]) {
    await page.goto(path);
    if (path.includes("q=")) await expect(page.getByTestId("search-result").first()).toBeVisible();
    await expectClean(page, path);
  }
  await page.goto("/placement/#react");
  await page.getByRole("radio").first().check();
  await expectClean(page, "a quiz");
});

warmTest("axe: lessons and an exercise", async ({ page }) => {
  for (const slug of ["no-infer", "distributive-conditionals", "overloads-and-unions", "two-passes"]) {
    await visit(page, `/learn/${slug}/`);
    await page.getByRole("radio").first().check();
    await expectClean(page, slug);
  }
  await visit(page, TASK_GRAPH);
  await button(page, "Show a hint").click();
  await button(page, "Show the solution").click();
  await expect(page.getByTestId("solution").first()).toBeVisible();
  await expectClean(page, "failing");
  await replaceCode(page, exerciseAt(TASK_GRAPH).solutions[0].text);
  await expectVerdict(page, "pass");
  await expectClean(page, "passing");
});

warmTest("axe: playground and embed", async ({ page }) => {
  // So that an editor also starts in the dark.
  await page.emulateMedia({ colorScheme: "dark" });
  await visit(page, "/embed/");
  await expectClean(page, "embed");
  await visit(page, "/play/");
  await expectClean(page, "problems");
  await button(page, "Why?").click();
  await expect(page.getByTestId("fixes")).toHaveAttribute("data-done", "true");
  await expectClean(page, "why");
  // What a result looks like while a compiler loads.
  const setState = (state: string) =>
    page.getByTestId("workbench").evaluate((element, value) => (element.dataset.state = value), state);
  await setState("loading");
  await expect(page.locator(".dim-when-stale")).toHaveCSS("filter", "grayscale(1)");
  await expectClean(page, "stale", "[role=tabpanel]");
  await setState("ready");
  await replaceCode(page, "[1].map(String);");
  await openPanel(page, "Explain");
  await clickOn(page, "map(");
  await expect(page.getByTestId("explanation")).toContainText("U is string");
  await expectClean(page, "explain");
  await openPanel(page, "JavaScript");
  await expect(button(page, "Copy input.js")).toBeVisible();
  await expectClean(page, "output");
  await button(page, "More").click();
  // An open menu covers part of the page, which was judged just before.
  await expectClean(page, "menu", ":has(> [aria-expanded=true])");
  await button(page, "Options").click();
  await expect(page.getByLabel("strict", { exact: true })).toBeVisible();
  await expectClean(page, "options");
});

test.describe(() => {
  test.use({ viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true });
  test("axe: phone", async ({ page }) => {
    for (const path of [TASK_GRAPH, "/play/"]) {
      await visit(page, path);
      await expectClean(page, path);
    }
  });
});

async function tabTo(page: Page, name: RegExp) {
  const focused = () =>
    page.evaluate(
      () =>
        document.activeElement!.getAttribute("aria-label") ??
        (document.activeElement === document.body ? "" : document.activeElement!.textContent),
    );
  for (let presses = 0; presses < 200; presses++) {
    await page.keyboard.press("Tab");
    if (name.test(await focused())) return;
  }
  throw new Error(`Tab never reached ${name}.`);
}

test("the main path works by keyboard, and Tab passes through the editor", async ({ page }) => {
  await page.goto("/");
  await tabTo(page, /Choosing which argument decides/);
  await page.keyboard.press("Enter");
  await ready(page);
  await tabTo(page, /Repair the task graph/);
  await page.keyboard.press("Enter");
  await expectVerdict(page, "fail");
  await ready(page);
  await tabTo(page, /^Code editor/);
  await page.keyboard.press("ControlOrMeta+a");
  await page.evaluate(
    (text) => navigator.clipboard.writeText(text),
    exerciseAt(TASK_GRAPH).solutions[0].text,
  );
  await page.keyboard.press("ControlOrMeta+v");
  await expect(page.getByRole("status").filter({ hasText: "Passed" })).toBeVisible();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await expect(page.getByRole("link", { name: "Next exercise" })).toBeFocused();
});

warmTest("Tab indents once the reader has typed", async ({ page }) => {
  await visit(page, "/play/");
  await focusEditor(page);
  await page.keyboard.press("Enter");
  await page.keyboard.press("Tab");
  await expect(page.locator("textarea.inputarea")).toBeFocused();
});
