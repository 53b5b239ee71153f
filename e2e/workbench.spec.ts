import { readFileSync } from "node:fs";
import { expect, test, warmTest } from "./support/test";
import {
  button,
  clickOn,
  codeIn,
  copied,
  errorCodes,
  expectState,
  focusEditor,
  fragment,
  hoverOn,
  notice,
  openPanel,
  play,
  pointOf,
  ready,
  replaceCode,
  visit,
} from "./support/workbench";

const RUNAWAY = readFileSync("e2e/fixtures/runaway.ts", "utf8");

warmTest("problems show their chain and related places, and an empty file works", async ({ page }) => {
  await play(
    page,
    "interface Box { size: { w: number } }\nconst size = { w: '1' };\nconst box: Box = { size };\n",
  );
  const problem = page.getByTestId("problem");
  await expect(problem).toHaveAttribute("data-line", "3");
  await expect(problem).toContainText("Types of property 'w' are incompatible.");
  await expect(problem).toContainText("line 1:17: The expected type comes from property 'size'");
  await expect(page.locator(".squiggly-error")).toHaveCount(1);
  await replaceCode(page, "");
  expect(await errorCodes(page)).toEqual([]);
  await page.keyboard.type("missing;");
  expect(await errorCodes(page)).toEqual([2304]);
});

warmTest("text pasted from a Windows file is checked at the right places", async ({ page }) => {
  await play(page, "");
  await replaceCode(page, "\uFEFFconst a = 1;\r\n\r\nconst b: string = a;\r\n");
  await page.getByRole("button", { name: "line 3:7" }).click();
  await page.keyboard.type("c");
  expect(await codeIn(page)).toBe("const a = 1;\n\nconst c: string = a;\n");
});

warmTest("fast typing loses no key, and a query follows the text", async ({ page }) => {
  await play(page, "const n = 1\n//    ^?\n");
  const answer = page.locator(".view-line", { has: page.locator(".query-answer") });
  await expect(answer).toContainText("const n: 1");
  await focusEditor(page);
  await page.keyboard.press("End");
  await page.keyboard.type("23456789012345");
  await expect(answer).toContainText("const n: 123456789012345");
  expect(await codeIn(page)).toBe("const n = 123456789012345\n//    ^?\n");
});

test("hovers carry the libs' documentation, and open nested types a level at a time", async ({ page }) => {
  await play(
    page,
    "interface Inner { deep: 1 }\ninterface Outer { inner: Inner }\ndeclare const outer: Outer;\n\n\n\n\n\n\n\n\n\n\n[1].includes(1);\n",
  );
  await expect(await hoverOn(page, "includes")).toContainText("Determines whether an array includes");
  const hover = await hoverOn(page, "outer:");
  await expect(hover).toContainText("const outer: Outer");
  await hover.locator(".codicon-hover-increase-verbosity").click();
  await expect(hover).toContainText("inner: Inner");
  await hover.locator(".codicon-hover-increase-verbosity").click();
  await expect(hover).toContainText("deep: 1");
});

warmTest("a long type is shown whole on request", async ({ page }) => {
  const members = Array.from({ length: 120 }, (_, index) => `"member${index}"`).join(" | ");
  await play(page, `let long: ${members};`);
  const hover = await hoverOn(page, "long");
  await expect(hover).toContainText("more ...");
  await hover.locator(".codicon-hover-increase-verbosity").click();
  await expect(hover).toContainText("member100");
});

warmTest("completions, signature help and inlay hints", async ({ page }) => {
  await play(page, "const cart = { addItem(sku: string, count: number) {} };\nconst total = [1].length;\n");
  await focusEditor(page);
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type("cart.ad");
  await expect(page.locator(".suggest-widget.visible")).toContainText("addItem");
  await page.keyboard.press("Enter");
  await page.keyboard.type("(");
  await expect(page.locator(".parameter-hints-widget")).toContainText(
    "addItem(sku: string, count: number): void",
  );
  await button(page, "Inlay hints").click();
  await expect(page.locator(".view-line").nth(1)).toContainText("total: number");
});

for (const [typed, completed] of [
  ["list.", "list.at"],
  ["spaced.a", 'spaced["a name"]'],
  ["maybe.si", "maybe?.size"],
]) {
  warmTest(`the first completion of ${typed} gives ${completed}`, async ({ page }) => {
    const code = 'declare const list: 1[], spaced: { "a name": 1 }, maybe: { size: 1 } | undefined;\n';
    await play(page, code);
    await focusEditor(page);
    await page.keyboard.press("ControlOrMeta+End");
    await page.keyboard.type(typed.slice(0, typed.indexOf(".")));
    await page.keyboard.press("Escape");
    await page.keyboard.type(typed.slice(typed.indexOf(".")));
    await expect(page.locator(".suggest-widget.visible .monaco-list-row.focused")).toContainText(
      /^(at|a name|size)/,
    );
    await page.keyboard.press("Enter");
    await expect(page.locator(".view-line", { hasText: completed })).toHaveText(completed);
  });
}

warmTest("the context menu hides the code behind it", async ({ page }) => {
  await play(page, "let menu = 1;");
  const { x, y } = await pointOf(page, "menu");
  await page.mouse.click(x, y, { button: "right" });
  await expect(page.locator(".monaco-menu-container > .monaco-scrollable-element")).toHaveCSS(
    "background-color",
    /^rgb\(/,
  );
  await page.keyboard.press("Escape");
});

warmTest("definition, references, rename, quick fix and format", async ({ page }) => {
  await play(page, "const price = 1;\nconst order = {price};\n[pirce].at(0);\n");
  await clickOn(page, "pirce");
  await page.keyboard.press("ControlOrMeta+.");
  await expect(page.locator(".action-widget").first()).toContainText("Change spelling to price");
  await page.keyboard.press("Enter");
  await expect(page.getByTestId("problem")).toHaveCount(0);

  await clickOn(page, "price]");
  await page.keyboard.press("F12");
  await expect.poll(() => copied(page, "Share")).toContain("pln=1&pc=7");
  await focusEditor(page);
  await page.keyboard.press("F2");
  await page.locator(".rename-input").fill("cost");
  await page.keyboard.press("Enter");
  await expect(page.locator(".view-lines").first()).toContainText("[cost]");
  await page.keyboard.press("Shift+Alt+F");
  await expect
    .poll(() => codeIn(page))
    .toBe("const cost = 1;\nconst order = { price: cost };\n[cost].at(0);\n");

  await clickOn(page, "cost]");
  await page.keyboard.press("Shift+F12");
  await expect(page.locator(".peekview-title")).toContainText("References (3)");
  await page.keyboard.press("Escape");
  await clickOn(page, "t(0)");
  await page.keyboard.press("F12");
  await expect(page.locator(".peekview-title")).toContainText("lib.es2022.array.d.ts");
});

warmTest("an explanation can be pointed at, copied and shared", async ({ page }) => {
  await play(page, "// Nothing yet.\ndeclare function state<T>(initial: T): T[];\nstate(null).push(1);\n");
  await openPanel(page, "Explain");
  await clickOn(page, "tate(null)");
  const explanation = page.getByTestId("explanation");
  await expect(explanation).toContainText("T is null");
  await explanation.getByRole("button", { name: /null/ }).first().hover();
  await expect(page.locator(".candidate-highlight")).toHaveCount(1);
  expect(await copied(page, "Copy as Markdown")).toContain("`T` is `null`");
  const link = await copied(page, "Share");
  await visit(page, link);
  await expect(explanation).toContainText("T is null");
  await clickOn(page, "Nothing yet");
  await expect(explanation.getByRole("button", { name: /state\(null\)/ })).toBeVisible();
});

test("a runaway check can be stopped, and the next edit gets a fresh compiler", async ({ page }) => {
  // Twice over, so that no machine finishes it before the test has seen it stall.
  const code = RUNAWAY + RUNAWAY.replace(/\b([Aabk])(\d+)/g, "$1x$2").replace(/^type D.*/, "");
  await page.goto(`/play/${fragment(code)}`);
  await expectState(page, "stalled");
  await button(page, "Stop").click();
  await expect(notice(page, "The check was stopped")).toBeVisible();
  expect(await codeIn(page)).toBe(code);
  await button(page, "Retry").click();
  await expect(notice(page, "taking a long time")).toBeVisible();
  await replaceCode(page, "const n: string = 1;");
  expect(await errorCodes(page)).toEqual([2322]);
  await expect(page.getByTestId("notice")).toHaveCount(0);
});

test("a compiler crash is reported, and loses nothing", async ({ page }) => {
  const code = `type Deep = ${"[".repeat(20_000)}${"]".repeat(20_000)};`;
  await page.goto(`/play/${fragment(code)}`);
  await expectState(page, "failed");
  await expect(notice(page, "The compiler crashed")).toBeVisible();
  expect(await codeIn(page)).toBe(code);
  await replaceCode(page, "const n: string = 1;");
  expect(await errorCodes(page)).toEqual([2322]);
});

test.describe("a failed download", () => {
  test.use({ expectedFaults: /Failed to load resource|Failed to fetch/ });
  for (const file of [
    "libs-*-es-bare-*",
    "libs-*-dom-bare-*",
    "typescript-6*",
    "worker-6*",
    "monaco-????????.js",
  ]) {
    test(`of ${file} says so and can be retried`, async ({ page, context }) => {
      const pattern = new RegExp(`/assets/${file.replaceAll("*", ".*").replaceAll("?", "\\w")}`);
      await context.route(pattern, (route) => route.fulfill({ status: 503, body: "Busy" }));
      await page.goto(`/play/${fragment("document.title = 1;")}`);
      await expectState(page, "failed");
      await expect(notice(page, "could not be loaded")).toBeVisible();
      await context.unroute(pattern);
      await button(page, "Retry").click();
      expect(await errorCodes(page)).toEqual([2322]);
    });
  }
});

test("moving between pages keeps one compiler", async ({ page }) => {
  const workers: string[] = [];
  page.on("worker", (worker) => workers.push(worker.url()));
  await visit(page, "/learn/no-infer/");
  for (const name of [/Repair the task graph/, /Choosing which argument decides/, /Type a checkout wizard/]) {
    await page.getByRole("link", { name }).click();
    await expect(page.getByRole("heading", { level: 1, name })).toBeVisible();
    await ready(page);
  }
  await openPanel(page, "Explain");
  await expect(page.getByTestId("explanation")).toBeVisible();
  expect(workers.filter((url) => url.includes("/worker-"))).toHaveLength(1);
});
