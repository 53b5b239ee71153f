import type { Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import type { Question } from "../lib/course/question";
import { expect, test, warmTest } from "./support/test";
import {
  button,
  errorCodes,
  hoverOn,
  openPanel,
  play,
  pointOf,
  replaceCode,
  visit,
} from "./support/workbench";

const questions = (): Question[] => JSON.parse(readFileSync("out/questions.json", "utf8"));

/** The question on the screen, found by its choices and its first line. */
async function asked(page: Page) {
  const figure = page.getByTestId("question");
  await expect(figure.locator(":checked")).toHaveCount(0);
  const code = await figure.locator("[data-offset]").allTextContents();
  const forms = questions().flatMap((question) => question.forms.map((form) => ({ question, form })));
  return forms.find(({ form }) => code.every((line) => form.code.includes(line.trim())))!;
}

async function answer(page: Page, right: boolean) {
  const found = await asked(page);
  const index = found.form.choices.findIndex(({ type }) => (type === found.form.answer) === right);
  await expect(page.getByText(found.question.lesson.title)).toHaveCount(0);
  await page.getByRole("radio").nth(index).check();
  await expect(page.getByRole("link", { name: found.question.lesson.title })).toBeVisible();
  await button(page, /Next question|See the result/).click();
  return found;
}

test("the editor keeps a prediction's secret, a wrong guess is explained, and review asks it again", async ({
  page,
}) => {
  const { forms } = questions().find(({ lesson }) => lesson.slug === "two-passes")!;
  const [own] = forms;
  await page.goto("/review/");
  await expect(page.getByRole("heading", { name: "Nothing to review yet" })).toBeVisible();

  await visit(page, "/learn/two-passes/");
  const workbench = page.getByTestId("workbench");
  await pointOf(page, "declare");
  await expect(page.getByTestId("concealed")).toBeVisible();
  await expect(workbench.locator(".squiggly-error, .query-answer")).toHaveCount(0);
  await expect(page.getByRole("tab", { name: "Problems" })).toHaveText("Problems");

  const wrong = own.choices.findIndex(({ why }) => why);
  const radios = page.locator(".prediction").first().getByRole("radio");
  await radios.nth(wrong + 1).focus();
  await page.keyboard.press("ArrowUp");
  await expect(page.getByTestId("concealed")).toBeVisible();
  await page.keyboard.press("Space");
  await expect(page.getByTestId("why-wrong").filter({ visible: true })).toHaveText(
    own.choices[wrong].why!.replaceAll("`", ""),
  );
  expect(await errorCodes(page)).toEqual(own.problems.map(({ code }) => code));
  await expect(await hoverOn(page, own.subject)).toContainText(own.subject);

  await visit(page, "/learn/two-passes/");
  await replaceCode(page, "const mine: string = 1;");
  expect(await errorCodes(page)).toEqual([2322]);

  await page.goto("/");
  await page.getByRole("link", { name: "Review your predictions (1 due)" }).click();
  await button(page, "Start the review").click();
  expect((await answer(page, true)).form).toEqual(forms[1]);
  await expect(page.getByRole("heading", { name: "1 of 1 right" })).toBeFocused();
  await expect(page.getByText("Nothing is due.")).toBeVisible();
  await page.clock.setFixedTime(Date.now() + 30 * 86_400_000);
  await page.reload();
  await expect(page.getByRole("heading", { name: "1 prediction to review" })).toBeVisible();
});

test("the placement quiz picks a start, and the course then follows that path", async ({ page }) => {
  await page.goto("/");
  await page.getByRole("link", { name: /Find your starting point/ }).click();
  await button(page, /^Application code/).click();
  for (const right of [true, true, false, false, false, false]) await answer(page, right);
  await expect(page.getByRole("heading", { name: "2 of 6 right" })).toBeVisible();
  const start = (await page.getByRole("link", { name: "Go to that lesson" }).getAttribute("href"))!;

  await page.getByRole("link", { name: "See the whole path" }).click();
  await expect(page.getByText("You are following this path")).toBeVisible();
  const rows = page.locator("main ol a");
  const path = await rows.evaluateAll((links) => links.map((link) => link.getAttribute("href")!));
  expect(path.indexOf(start)).toBeGreaterThan(1);
  await expect(rows.filter({ hasText: "You can skip this" })).toHaveCount(path.indexOf(start));

  await page.goto("/");
  await expect(page.getByRole("link", { name: "Continue" })).toHaveAttribute("href", start);
  await page.goto(path[1]);
  await expect(page.getByRole("link", { name: /Next on your path/ })).toHaveAttribute("href", path[2]);
});

warmTest("Explain steps through a call by keyboard, and marks each place in the editor", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await play(
    page,
    "declare function run<T>(all: T[], use: (one: T) => void): T;\nrun([Date.now()], (one) => {});",
  );
  await openPanel(page, "Explain");
  await page.getByTestId("explanation").getByRole("button").first().click();
  await page.getByText("Step through this call").click();
  const step = page.getByTestId("stepper").locator("[aria-current]");
  await expect(step).toContainText("T = ?");
  await button(page, "Next step").focus();
  await page.keyboard.press("Enter");
  await expect(step).toContainText("T gets the candidate number");
  await expect(step.locator(".step-arrival").first()).toHaveCSS("animation-duration", "0s");
  await expect(page.locator(".candidate-highlight").first()).toBeVisible();
  for (const text of ["waits for the second pass", "reads the arguments again", "T is settled now"]) {
    await page.keyboard.press("ArrowRight");
    await expect(step).toContainText(text);
  }
  await page.keyboard.press("End");
  await expect(step).toContainText("the call returns number");
  await expect(button(page, "Next step")).toBeFocused();
});

test.describe(() => {
  test.use({ viewport: { width: 375, height: 740 }, hasTouch: true, isMobile: true });

  test("on a phone, a lesson's stepper keeps its height, and a term opens in place", async ({ page }) => {
    await page.goto("/learn/two-passes/");
    await button(page, /theme/).tap();
    await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
    const stepper = page.getByTestId("stepper").first();
    const { height } = (await stepper.boundingBox())!;
    await stepper.getByRole("button", { name: "Next step" }).tap();
    await expect(stepper.getByRole("slider")).toHaveValue("1");
    expect((await stepper.boundingBox())!.height).toBeCloseTo(height);

    const term = page.locator(".term", { has: button(page, /^context.sensitive$/i) });
    await term.getByRole("button").tap();
    await expect(term.locator(".definition")).toBeInViewport();
    await page.keyboard.press("Escape");
    await expect(term.locator(".definition")).toBeHidden();
    await term.getByRole("button").tap();
    await term.getByRole("link").tap();
    await expect(page.getByRole("heading", { name: "context sensitive" })).toBeInViewport();
  });
});
