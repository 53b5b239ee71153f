import { readFileSync } from "node:fs";
import { expect, test, warmTest } from "./support/test";
import {
  button,
  codeIn,
  copied,
  errorCodes,
  focusEditor,
  fragment,
  notice,
  play,
  ready,
  replaceCode,
  visit,
} from "./support/workbench";

const ROWS: { name: string; link: string; code?: string; errors?: number[]; notice?: boolean }[] = JSON.parse(
  readFileSync("e2e/fixtures/links.json", "utf8"),
);
const DRAFT = "const mine = 1;\n";

/** These decide what a page's first check must load, or meet a page that is still starting. */
const ON_PAGE_LOAD = ["a global name, and the DOM", "before NoInfer", "cut off, decodes to a part"];
const testOf = ({ name }: { name: string }) => (ON_PAGE_LOAD.includes(name) ? test : warmTest);

for (const row of ROWS.filter(({ code }) => code !== undefined)) {
  testOf(row)(`link: ${row.name}`, async ({ page }) => {
    await visit(page, `/play/${row.link}`);
    expect(await codeIn(page)).toBe(row.code!.replaceAll("\r\n", "\n"));
    expect(await errorCodes(page)).toEqual(row.errors);
    if (row.notice) await expect(page.getByTestId("notice")).toBeVisible();
  });
}

for (const row of ROWS.filter(({ code }) => code === undefined)) {
  testOf(row)(`refused link: ${row.name}`, async ({ page }) => {
    await visit(page, "/play/");
    await replaceCode(page, DRAFT);
    await visit(page, `/play/${row.link}`);
    await expect(notice(page, /This link/)).toBeVisible();
    expect(await codeIn(page)).toBe(DRAFT);
  });
}

test("the address follows the code without adding history, and a reload is still the visitor's draft", async ({
  page,
}) => {
  await visit(page, "/play/");
  const entries = await page.evaluate(() => history.length);
  await replaceCode(page, "");
  await page.keyboard.type("1234567890", { delay: 60 });
  await expect.poll(() => new URL(page.url()).hash).toBe(fragment("1234567890"));
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await page.keyboard.type("1");
  await page.reload();
  await ready(page);
  expect(await codeIn(page)).toBe("12345678901");
  await expect(page.getByText("Opened from a link")).toBeHidden();
});

warmTest("opening and editing a link leaves the draft, and keeps the edits too", async ({ page }) => {
  await visit(page, "/play/");
  await replaceCode(page, DRAFT);
  await play(page, "const theirs = 2;");
  await replaceCode(page, "const edited = 3;");
  await page.reload();
  await ready(page);
  expect(await codeIn(page)).toBe("const edited = 3;");
  await page.getByRole("link", { name: "Back to my draft" }).click();
  await page.waitForURL(/\/play\/$/);
  await ready(page);
  expect(await codeIn(page)).toBe(DRAFT);
  await button(page, "Other drafts").click();
  await expect(page.getByRole("dialog")).toContainText("const edited = 3;");
});

warmTest("a changed fragment opens without a page load, and Back returns", async ({ page }) => {
  await play(page, "const first = 1;");
  await page.evaluate((hash) => (location.hash = hash), fragment("const second: string = 2;"));
  await expect(page.getByTestId("problem")).toHaveCount(1);
  await page.goBack();
  await expect(page.locator(".view-lines")).toContainText("first");
});

warmTest("a link restores files, options, version, selection and panel", async ({ page }) => {
  const code =
    "// @filename: a.ts\nexport const a = [1];\n// @filename: b.ts\nimport { a } from './a';\nconst b: number = a[0];\n";
  const query =
    "?ts=5.9.3&filetype=ts&jsx=0&noUncheckedIndexedAccess=true&target=7&ssl=2&ssc=8&pln=2&pc=13&panel=js";
  await play(page, code, query);
  await expect(page.getByTestId("output")).toHaveCount(2);
  expect(await copied(page, "Share")).toBe(`${new URL(page.url()).origin}/play/${query}${fragment(code)}`);
  await page.getByRole("tab", { name: "Problems" }).click();
  await expect(page.getByTestId("problem")).toHaveAttribute("data-line", "5");
});

warmTest("a link that does not say opens as TSX when only that parses", async ({ page }) => {
  const code =
    "declare global { namespace JSX { interface IntrinsicElements { p: {} } } }\nconst view = <p>hello</p>;";
  await visit(page, `/play/${fragment(code)}`);
  expect(await errorCodes(page)).toEqual([]);
  await expect(page.getByLabel("File type")).toHaveValue("tsx");
});

warmTest("an official Playground address is imported by pasting it", async ({ page }) => {
  await visit(page, "/play/");
  await replaceCode(page, DRAFT);
  await replaceCode(
    page,
    `https://www.typescriptlang.org/play/?ts=5.3.3&strictNullChecks=false${fragment("let s: string = null;")}`,
  );
  await expect(page.getByLabel("TypeScript version")).toHaveValue("5.3.3");
  expect(await errorCodes(page)).toEqual([]);
  expect(await codeIn(page)).toBe("let s: string = null;");
  await page.goBack();
  await expect.poll(() => codeIn(page)).toBe(DRAFT);
});

warmTest("a link from the official Playground offers the options that its author had", async ({ page }) => {
  const code =
    "interface String { shout(): string }\n''.shout();\nfunction sign(n: number) { if (n) return 1; }";
  await visit(page, `/play/${fragment(code)}`);
  expect(await errorCodes(page)).toEqual([2339]);
  const offer = notice(page, "official Playground");
  await expect(offer).toContainText("sets moduleDetection: auto and noImplicitReturns: true.");
  await button(page, "Use those options").click();
  await expect(page.getByTestId("problem")).toHaveAttribute("data-code", "7030");
  await expect(offer).toBeHidden();
  expect(await copied(page, "Share")).toContain("moduleDetection=2&noImplicitReturns=true");
});

warmTest("other ways to share", async ({ page, context }) => {
  const code = "const fence = `\n```\n`;\n";
  await play(page, code, "?lib=es2020");
  await button(page, "More").click();
  expect(await copied(page, "Copy as a code block")).toBe(`\`\`\`\`ts\n${code}\`\`\`\`\n`);
  expect(await copied(page, "Copy as a Markdown link")).toMatch(/^\[[^\]]+\]\(http:[^ ()]+#code\/[^ ()]+\)$/);
  const iframe = await copied(page, "Copy as an iframe");
  const official = page.getByRole("link", { name: /official Playground/ });
  await expect(official).toHaveAttribute(
    "href",
    /^https:\/\/www\.typescriptlang\.org\/play\/\?(?!.*lib=).*jsx=0.*#code\//,
  );
  await official.evaluate((link) => link.addEventListener("click", (event) => event.preventDefault()));
  await official.click();
  await expect(notice(page, "cannot carry lib")).toBeVisible();
  const host = await context.newPage();
  await host.goto("/build.json");
  await host.setContent(iframe);
  const embed = host.frameLocator("iframe");
  await expect(embed.getByTestId("workbench")).toHaveAttribute("data-state", "ready");
  await expect(embed.locator(".view-lines")).toContainText("const fence");
  await expect(embed.getByRole("navigation")).toHaveCount(0);
});

warmTest("a long link gets a warning, and text past the limit a refusal", async ({ page }) => {
  await play(
    page,
    Array.from({ length: 400 }, (_, index) => `const v${index * 7919} = ${index ** 3};`).join("\n"),
  );
  await copied(page, "Share");
  await expect(notice(page, "chat tools")).toBeVisible();
  await replaceCode(page, "// filler\n".repeat(110_000));
  await expect(notice(page, "longer than 1 MB")).toBeVisible();
  await button(page, "Share").click();
  await expect(notice(page, "No link was copied")).toBeVisible();
  await focusEditor(page);
  await page.keyboard.press("ControlOrMeta+z");
  await ready(page);
});
