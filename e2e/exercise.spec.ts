import { expect, test, warmTest } from "./support/test";
import {
  button,
  codeIn,
  copied,
  exerciseAt,
  expectVerdict,
  focusEditor,
  fragment,
  notice,
  ready,
  replaceCode,
  TASK_GRAPH,
  visit,
} from "./support/workbench";

const SETTING = "/learn/no-infer/stored-setting/";
const solutionOf = (path: string) => exerciseAt(path).solutions[0].text;

warmTest("hints come one at a time, the solution is a diff, and a reset can be undone", async ({ page }) => {
  await visit(page, TASK_GRAPH);
  const mine = `${exerciseAt(TASK_GRAPH).starter.text}// mine\n`;
  await replaceCode(page, mine);
  await button(page, "Show a hint").click();
  await expect(page.getByText(/^Hint \d of/)).toHaveCount(1);
  await button(page, "Show the next hint").click();
  await expect(page.getByText(/^Hint \d of/)).toHaveCount(2);
  await button(page, "Show the solution").click();
  await expect(page.getByTestId("solution").first().locator("ins")).toContainText("NoInfer<K>");
  expect(await codeIn(page)).toBe(mine);
  await button(page, "Reset").click();
  expect(await codeIn(page)).toBe(exerciseAt(TASK_GRAPH).starter.text);
  await button(page, "Undo reset").click();
  expect(await codeIn(page)).toBe(mine);
});

warmTest("a refused directive is named, and a hidden check shows once it alone fails", async ({ page }) => {
  await visit(page, TASK_GRAPH);
  const hidden = page.getByTestId("check").filter({ hasText: "Another graph has its own names" });
  await expect(hidden).toHaveCount(0);
  await replaceCode(page, `// @ts-nocheck\n${solutionOf(TASK_GRAPH)}`);
  await expect(page.getByTestId("verdict")).toContainText("remove @ts-nocheck");
  await replaceCode(
    page,
    exerciseAt(TASK_GRAPH).wrong.find(({ file }) => file.endsWith("hard-coded.ts"))!.text,
  );
  await expect(hidden).toHaveAttribute("data-status", "fail");
  await expectVerdict(page, "fail");
});

warmTest("a failing use opens in the playground with its explanation", async ({ page, context }) => {
  await visit(page, TASK_GRAPH);
  const [tab] = await Promise.all([
    context.waitForEvent("page"),
    button(page, "Explain this use").first().click(),
  ]);
  await expect(tab.getByTestId("explanation")).toContainText('K is "build"');
});

warmTest("behaviour is checked by running, and an endless loop is stopped", async ({ page }) => {
  await visit(page, SETTING);
  await replaceCode(page, solutionOf(SETTING).replace("stored === null", "!stored"));
  await expect(page.getByText("Running this gave the wrong value.")).toBeVisible();
  await replaceCode(page, solutionOf(SETTING).replace("return", "while (String(1)) {}\nreturn"));
  await expectVerdict(page, "running");
  await expect(page.getByText(/Stopped after 2 seconds/)).toBeVisible();
  await expectVerdict(page, "fail");
  await replaceCode(page, solutionOf(SETTING));
  await expectVerdict(page, "pass");
});

test("a linked attempt runs only after a click, and leaves draft and progress alone", async ({ page }) => {
  await visit(page, SETTING);
  await replaceCode(page, solutionOf(SETTING).replace("NoInfer<T>", "T[]"));
  const draft = await codeIn(page);
  expect(await copied(page, "Share")).toContain(`${SETTING}?`);
  const stored = () => page.evaluate(() => JSON.stringify(Object.entries(localStorage).sort()));
  const before = await stored();

  await visit(page, SETTING + fragment(solutionOf(SETTING)));
  await expectVerdict(page, "needs-run");
  await expect(page.locator("iframe")).toHaveCount(0);
  await button(page, "Run checks").click();
  await expectVerdict(page, "pass");

  await page.evaluate((hash) => (location.hash = hash), fragment(`${solutionOf(SETTING)}// another`));
  await expectVerdict(page, "needs-run");
  await replaceCode(page, "// edited");
  await ready(page);
  expect(await stored()).toBe(before);
  await page.getByRole("link", { name: "Back to my work" }).click();
  await page.waitForURL((url) => url.hash === "");
  await ready(page);
  expect(await codeIn(page)).toBe(draft);
});

warmTest("Undo cannot bring a linked attempt into the visitor's own", async ({ page }) => {
  await visit(page, SETTING);
  await page.evaluate((hash) => (location.hash = hash), fragment(solutionOf(SETTING)));
  await expectVerdict(page, "needs-run");
  await page.goBack();
  await expectVerdict(page, "fail");
  await focusEditor(page);
  for (let presses = 0; presses < 3; presses++) await page.keyboard.press("ControlOrMeta+z");
  expect(await codeIn(page)).toBe(exerciseAt(SETTING).starter.text);
});

warmTest("a damaged attempt link gets a notice and the starter", async ({ page }) => {
  await visit(page, TASK_GRAPH + fragment(solutionOf(TASK_GRAPH)).slice(0, -20));
  await expect(notice(page, "damaged")).toBeVisible();
  expect(await codeIn(page)).toBe(exerciseAt(TASK_GRAPH).starter.text);
});
