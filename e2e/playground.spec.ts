import { readFileSync } from "node:fs";
import { expect, warmTest } from "./support/test";
import { button, codeIn, errorCodes, notice, openPanel, play, replaceCode } from "./support/workbench";

const NO_INFER =
  "declare function pick<T>(all: T[], one: NoInfer<T>): T;\nconst kept = [1, null].filter((n) => n !== null);\n//    ^?\n";

warmTest("versions switch without a page load, and Compare marks what differs", async ({ page }) => {
  await play(page, NO_INFER);
  await page.evaluate(() => Object.assign(window, { samePage: true }));
  for (const [version, codes] of [
    ["4.9.5", [2304]],
    ["5.3.3", [2304]],
    ["5.9.3", []],
  ] as const) {
    await page.getByLabel("TypeScript version").selectOption(version);
    expect(await errorCodes(page)).toEqual(codes);
  }
  await openPanel(page, "Explain");
  await expect(notice(page, "Explain runs on TypeScript 6.0.3")).toBeVisible();
  await openPanel(page, "Compare");
  const rows = page.locator('[data-testid=comparison][data-differs="true"]');
  await expect(rows).toHaveCount(2);
  await expect(rows.nth(1)).toContainText(
    "4.9.5, 5.3.3const kept: (number | null)[]5.9.3, 6.0.3const kept: number[]",
  );
  expect(await page.evaluate(() => "samePage" in window)).toBe(true);
});

warmTest("options are set by form, by tsconfig and by comment", async ({ page }) => {
  await play(page, "const first: number = [1][0];\ndocument.title;\n");
  await button(page, "Options").click();
  await page.getByLabel("noUncheckedIndexedAccess", { exact: true }).check();
  expect(await errorCodes(page)).toEqual([2322]);
  await page.getByText("Paste a tsconfig.json").click();
  await page
    .getByLabel("tsconfig.json")
    .fill('{ // ours\n "compilerOptions": { "lib": ["ES2020"], "target": "banana", }, }');
  await button(page, "Apply").click();
  await expect(notice(page, '"target" was skipped')).toBeVisible();
  expect(await errorCodes(page)).toEqual([2584]);
  await page.keyboard.press("Escape");
  await replaceCode(page, "// @lib: es2020,webworker\n// @module: pear\nimportScripts(1);\n");
  expect(await errorCodes(page)).toEqual([2345]);
  await expect(notice(page, 'skipped the option "module"')).toBeVisible();
});

warmTest("files are opened, dropped and downloaded", async ({ page }) => {
  await play(page, "const before = 1;");
  await button(page, "More").click();
  await page.locator("input[type=file]").setInputFiles([
    {
      name: "size.ts",
      mimeType: "text/plain",
      buffer: Buffer.from('\uFEFFexport const size = "größe";\r\n', "utf16le"),
    },
    {
      name: "main.ts",
      mimeType: "text/plain",
      buffer: Buffer.from('\uFEFFimport { size } from "./size";\r\nconst n: number = size;\r\n'),
    },
  ]);
  await expect(page.getByTestId("problem")).toHaveAttribute("data-code", "2322");
  const code = await codeIn(page);
  expect(code).toContain('// @filename: size.ts\nexport const size = "größe";\n');
  await button(page, "More").click();
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Download").click()]);
  expect(readFileSync(await download.path(), "utf8")).toBe(code);

  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["/** @type {number} */\nconst n = '1';"], "old.js"));
    return transfer;
  });
  await page.locator(".view-lines").dispatchEvent("drop", { dataTransfer });
  await expect(page.getByLabel("File type")).toHaveValue("js");
  expect(await errorCodes(page)).toEqual([2322]);
  await button(page, "Other drafts").click();
  await expect(page.getByRole("dialog")).toContainText("const before = 1;");
});

warmTest("JavaScript and d.ts output", async ({ page }) => {
  await play(page, "export const double = (n: number) => n * 2;");
  await openPanel(page, "JavaScript");
  await expect(page.getByTestId("output")).toContainText("export const double = (n) => n * 2;");
  await openPanel(page, "d.ts");
  await expect(page.getByTestId("output")).toContainText(
    "export declare const double: (n: number) => number;",
  );
});

warmTest("Run needs a click, and can be stopped and capped", async ({ page }) => {
  const code =
    "// @filename: a.ts\nexport const a = { n: [1] };\n// @filename: b.ts\nimport { a } from './a';\nconsole.log(a);\nawait new Promise((done) => setTimeout(done, 20));\nthrow new Error('late');";
  await play(page, code, "?panel=console");
  const output = page.getByTestId("console");
  await expect(output).toHaveAttribute("data-run", "never");
  await button(page, "Run").click();
  await expect(output).toHaveAttribute("data-run", "finished");
  await expect(output.getByRole("listitem")).toHaveText(["{ n: [1] }", "error: Uncaught Error: late"]);

  await replaceCode(page, "console.log('in'); while (true) {}");
  await button(page, "Run").click();
  await expect(output.getByRole("listitem")).toHaveText(["in"]);
  await button(page, "Stop").click();
  await expect(output).toHaveAttribute("data-run", "stopped");

  await replaceCode(page, "for (let n = 0; ; n++) console.log(n);");
  await button(page, "Run").click();
  await expect(output).toHaveAttribute("data-run", "capped");
  await expect(output.getByRole("listitem")).toHaveCount(1000);
});
