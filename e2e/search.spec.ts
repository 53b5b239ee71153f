import type { Page } from "@playwright/test";
import { expect, test, warmTest } from "./support/test";
import { button, codeIn, focusEditor, play } from "./support/workbench";

const field = (page: Page) => page.getByRole("searchbox", { name: "Search the lessons" });
const results = (page: Page) => page.getByTestId("search-result");
const status = (page: Page) => page.getByRole("search").getByRole("status");
const dialog = (page: Page) => page.getByRole("dialog", { name: "Find a lesson" });
const expectFirst = (page: Page, slug: string) =>
  expect(results(page).first()).toHaveAttribute("href", `/learn/${slug}/`);

async function paste(page: Page, text: string) {
  await page.evaluate((value) => navigator.clipboard.writeText(value), text);
  await field(page).focus();
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+v");
}

test("the address holds the query, and Back returns to it", async ({ page }) => {
  await page.goto("/search/?q=NoInfer");
  await expect(field(page)).toHaveValue("NoInfer");
  await expectFirst(page, "no-infer");
  const entries = await page.evaluate(() => history.length);

  await field(page).fill("my accumulator is never[]");
  await expectFirst(page, "empty-initial-values");
  await expect(results(page).first()).toContainText(/accumulator.*never\[\]/);
  await expect(status(page)).toHaveText(new RegExp(`^${await results(page).count()} lesson`));
  await expect(page).toHaveURL(/\?q=my\+accumulator/);
  expect(await page.evaluate(() => history.length)).toBe(entries);

  await field(page).fill("TS7022");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL(/\/learn\/circular-inference\/$/);
  await page.goBack();
  await expect(field(page)).toHaveValue("TS7022");
});

test("an empty query offers examples, and nonsense points elsewhere", async ({ page }) => {
  await page.goto("/search/");
  await button(page, "Object.keys").click();
  await expectFirst(page, "object-keys");

  await field(page).fill("xyzzy plugh");
  await expect(status(page)).toHaveText("No lesson covers this.");
  await expect(results(page)).toHaveCount(0);
  await field(page).fill("symbol as unique key");
  await expect(status(page)).toContainText("No lesson seems to cover this.");
  await expect(results(page).first()).toBeVisible();
  await field(page).fill("error TS2307: Cannot find module './config'");
  await expect(results(page)).toHaveCount(0);
  for (const path of ["/reference/", "/play/"])
    await expect(page.getByRole("search").locator(`a[href="${path}"]`)).toBeVisible();
});

test("a pasted message is understood, however long, and markup stays text", async ({ page }) => {
  const markup = '<img src="x" id="from-query"> overloads';
  await page.goto(`/search/?q=${encodeURIComponent(markup)}`);
  await expect(field(page)).toHaveValue(markup);
  await expect(status(page)).toContainText("lesson");
  await expect(page.locator("#from-query")).toHaveCount(0);

  const message = [
    "src/track.ts(3,9): error TS2345: Argument of type 'Signup' is not assignable to parameter of type 'Record<string, unknown>'.",
    "  Index signature for type 'string' is missing in type 'Signup'.\n",
  ].join("\n");
  await paste(page, message.repeat(600));
  const found = results(page).and(page.locator('[href="/learn/index-signatures/"]'));
  await expect(found).toBeVisible();
  await expect(page).toHaveURL(/TS2345/);
  await page.reload();
  await expect(found).toBeVisible();
});

test("the shortcut works from the editor, and only then is the index fetched", async ({ page }) => {
  const fetched: string[] = [];
  page.on(
    "request",
    (request) => request.url().endsWith("/search-index.json") && fetched.push(request.url()),
  );
  const code = "const kept = 1;\n";
  await play(page, code);
  await focusEditor(page);
  expect(fetched).toEqual([]);

  await page.keyboard.press("ControlOrMeta+k");
  await expect(field(page)).toBeFocused();
  await page.keyboard.type("overloads");
  await expect(results(page).first()).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(dialog(page)).toHaveCount(0);
  await expect(page.locator(".monaco-editor :focus")).toHaveCount(1);
  expect(await codeIn(page)).toBe(code);

  await page.keyboard.press("ControlOrMeta+k");
  await expect(results(page).first()).toBeVisible();
  expect(fetched).toHaveLength(1);
});

warmTest("arrow keys and Enter choose a result", async ({ page }) => {
  await play(page, "const kept = 1;\n");
  await button(page, "Search").click();
  await field(page).fill("overload");
  const second = await results(page).nth(1).getAttribute("href");

  await page.keyboard.press("ArrowDown");
  await expect(results(page).first()).toBeFocused();
  await page.keyboard.press("ArrowUp");
  await expect(field(page)).toBeFocused();
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await expect(page).toHaveURL(second!);
  await expect(dialog(page)).toHaveCount(0);
});

test.describe("without a connection", () => {
  test.use({ expectedFaults: /Failed to load resource/ });

  test("a failed load says so, and a retry keeps the query", async ({ page }) => {
    await page.route("**/search-index.json", (route) => route.abort());
    await page.goto("/search/?q=NoInfer");
    await expect(status(page)).toContainText("could not be loaded");
    await page.unroute("**/search-index.json");
    await button(page, "Try again").click();
    await expectFirst(page, "no-infer");
  });
});
