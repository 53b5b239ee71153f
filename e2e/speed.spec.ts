// What the shortcuts for speed must keep true. No test here is timed: each holds back the slow part for good.
import { readFileSync } from "node:fs";
import { expect, test } from "./support/test";
import { button, errorCodes, expectState, focusEditor, play, ready, replaceCode } from "./support/workbench";

const RUNAWAY = readFileSync("e2e/fixtures/runaway.ts", "utf8");
const GAP = Array.from(
  { length: 400 },
  (_, index) => `export const value${index} = [${index}].map(String);\n`,
).join("");

test("in a long text, the edited lines get squiggles before the rest is checked", async ({ page }) => {
  const squiggles = page.locator(".squiggly-error");
  await play(
    page,
    `let first: "beta" | "alpha" = 1;\n${GAP}declare const last: "alpha" | "beta";\nconst n: 1 = `,
  );
  await focusEditor(page);
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("last.");
  await expect(page.locator(".suggest-widget")).toContainText("charAt");
  await page.keyboard.press("Backspace");
  await page.keyboard.type(";");
  expect(await errorCodes(page)).toEqual([2322, 2322]);
  // The last lines alone would give "alpha" first.
  await expect(page.getByTestId("problem").last()).toContainText('"beta" | "alpha"');

  const endless = Array.from(
    { length: 8 },
    (_, copy) => `{\n${RUNAWAY.replaceAll("`k", `\`k${copy}_`)}}`,
  ).join("\n");
  // The blank lines keep both errors in view when the notice takes room from the editor.
  await replaceCode(page, `${endless}\n${GAP}const one: 1 = 2;\nconst two: 2 = 1;${"\n".repeat(8)}`);
  await expect(squiggles).toHaveCount(2);
  await expectState(page, "stalled");
  await expect(squiggles).toHaveCount(2);
  await button(page, "Stop").click();
  await expect(squiggles).toHaveCount(0);
});

test("members that were fetched ahead of a dot are used only for the text that they are about", async ({
  page,
}) => {
  const list = page.locator(".suggest-widget");
  await play(page, "const ab = { inner: 1 }, abc = { outer: 1 };\n");
  await focusEditor(page);
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("ab");
  await ready(page);
  await page.keyboard.type(".");
  await expect(list).toContainText("inner");
  await page.keyboard.press("Backspace");
  await ready(page);
  await page.keyboard.type("c.");
  await expect(list).toContainText("outer");
});

test("a return to the same code shows its last result while the compiler loads, and other code shows none", async ({
  page,
}) => {
  await play(page, "const port: string = 80;");
  const address = page.url();
  await page.goto("about:blank");
  await page.context().route("**/libs-*", () => {});
  await page.goto(address);
  await expect(page.locator(".squiggly-error")).toHaveCount(1);
  await expect(page.getByTestId("problem")).toHaveAttribute("data-code", "2322");
  await expectState(page, "loading");
  await replaceCode(page, "const port: string = '80';");
  await expect(page.getByTestId("problem")).toHaveCount(0);
  await expect(page.locator(".squiggly-error")).toHaveCount(0);
  await page.reload();
  await expect(page.locator(".view-line").first()).toBeVisible();
  await expect(page.getByTestId("problem")).toHaveCount(0);
});
