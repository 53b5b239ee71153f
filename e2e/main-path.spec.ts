import { expect, test, watchForFaults } from "./support/test";
import {
  button,
  clickOn,
  codeIn,
  copied,
  errorCodes,
  expectVerdict,
  hoverOn,
  ready,
  replaceCode,
  visit,
} from "./support/workbench";

test("read a lesson, solve its exercise, and share a snippet with another profile", async ({
  page,
  browser,
}) => {
  await page.goto("/");
  await page.getByRole("link", { name: /Choosing which argument decides/ }).click();
  await expect(page).toHaveTitle(/Choosing which argument decides/);
  await ready(page);
  await page.getByRole("radio", { name: "Just show me" }).first().check();
  await expect(await hoverOn(page, "tasks =")).toContainText('const tasks: Tasks<"build">');

  await page.getByRole("link", { name: /Repair the task graph/ }).click();
  await expectVerdict(page, "fail");
  await expect(page.getByText("'test' does not exist in type").first()).toBeVisible();
  await clickOn(page, "K[]>) {");
  await page.keyboard.press("End");
  for (let step = 0; step < "K[]>) {".length; step++) await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Delete");
  await page.keyboard.type("NoInfer<K>");
  await expectVerdict(page, "pass");
  await expect(page.getByRole("heading", { name: /Solved/ })).toBeVisible();
  await page.reload();
  await expectVerdict(page, "pass");
  await page.getByRole("link", { name: "Next exercise" }).click();
  await expect(page).toHaveURL(/stored-setting\/$/);
  await expectVerdict(page, "fail");

  await page.getByRole("link", { name: "Playground" }).click();
  await expect(button(page, "Run")).toBeVisible();
  await ready(page);
  const code = 'const größe: number = "日本語";\n';
  await replaceCode(page, code);
  expect(await errorCodes(page)).toEqual([2322]);
  const link = await copied(page, "Share");

  const other = await browser.newContext();
  const faults = watchForFaults(other);
  const visitor = await other.newPage();
  await visit(visitor, link);
  expect(await codeIn(visitor)).toBe(code);
  expect(await errorCodes(visitor)).toEqual([2322]);
  expect(faults).toEqual([]);
  await other.close();

  await page.goto("/");
  await page.getByRole("link", { name: "Continue" }).click();
  await expect(page).toHaveURL(/no-infer\/stored-setting\/$/);
});
