import { readFileSync } from "node:fs";
import { expect, test, warmTest } from "./support/test";
import {
  button,
  codeIn,
  exerciseAt,
  expectVerdict,
  notice,
  open,
  ready,
  replaceCode,
  TASK_GRAPH,
  visit,
} from "./support/workbench";

const SOLUTION = exerciseAt(TASK_GRAPH).solutions[0].text;

for (const path of [TASK_GRAPH, "/play/"]) {
  warmTest(
    `two tabs on ${path} keep both drafts, and the last key survives closing`,
    async ({ page, context }) => {
      const other = await context.newPage();
      await visit(page, path);
      await visit(other, path);
      await replaceCode(page, "// first tab");
      await ready(page);
      await replaceCode(other, "// second tab");
      await other.keyboard.type("!");
      await other.close();

      const later = await context.newPage();
      await visit(later, path);
      expect(await codeIn(later)).toBe("// second tab!");
      await button(later, "Other drafts").click();
      await expect(later.getByRole("dialog")).toContainText("// first tab");
    },
  );
}

test("work makes the site ask for lasting storage, and a refusal points to the export once", async ({
  page,
}) => {
  await page.addInitScript(() => {
    navigator.storage.persisted = async () => false;
    navigator.storage.persist = async () => ((document.body.dataset.asked = "yes"), false);
  });
  await visit(page, TASK_GRAPH);
  await expect(page.locator("body")).not.toHaveAttribute("data-asked");
  await replaceCode(page, SOLUTION);
  await expect(page.locator("body")).toHaveAttribute("data-asked");
  const warning = notice(page, "may delete your drafts");
  await expect(warning).toBeVisible();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Export a copy").click(),
  ]);
  expect(JSON.parse(readFileSync(await download.path(), "utf8")).passes).toHaveLength(1);
  await expect(warning).toBeHidden();
  await page.goto("/");
  await expect(warning).toContainText("Export progress saves a copy");
});

test("blocked storage gives a notice, and the exercise still works", async ({ page }) => {
  await page.addInitScript(() => {
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Denied", "SecurityError");
      },
    });
  });
  await visit(page, TASK_GRAPH);
  await expect(notice(page, "blocks storage")).toBeVisible();
  await replaceCode(page, SOLUTION);
  await expectVerdict(page, "pass");
});

test("full storage gives a notice", async ({ page }) => {
  await visit(page, TASK_GRAPH);
  await page.evaluate(() => {
    for (let size = 2 ** 22, count = 0; size >= 1;) {
      try {
        localStorage.setItem(`filler${count++}`, "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await replaceCode(page, SOLUTION);
  await expect(notice(page, "storage is full")).toBeVisible();
  await expectVerdict(page, "pass");
});

test("corrupt storage gives a notice, and is kept", async ({ page }) => {
  await visit(page, TASK_GRAPH);
  await replaceCode(page, "// draft");
  await page.evaluate(() =>
    Object.keys(localStorage).forEach((key) => localStorage.setItem(key, '{"code": "prec')),
  );
  await page.reload();
  await ready(page);
  await expect(notice(page, "could not be read")).toBeVisible();
  await replaceCode(page, SOLUTION);
  await expectVerdict(page, "pass");
  expect(await page.evaluate(() => Object.values(localStorage))).toContain('{"code": "prec');
});

warmTest("progress is exported, and imported into another browser", async ({ page }) => {
  await visit(page, TASK_GRAPH);
  await replaceCode(page, SOLUTION);
  await expectVerdict(page, "pass");
  await open(page, "/");
  await expect(page.getByText(/^1 of \d+ exercises passed/)).toBeVisible();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    button(page, "Export progress").click(),
  ]);
  const text = readFileSync(await download.path(), "utf8");
  await page.evaluate(() => localStorage.clear());

  const importText = (content: string) =>
    page
      .locator("input[type=file]")
      .setInputFiles({ name: "mine.json", mimeType: "application/json", buffer: Buffer.from(content) });
  await importText(text.slice(0, -30));
  await expect(notice(page, "mine.json is damaged")).toBeVisible();
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  await importText(`\uFEFF${text.replaceAll("\n", "\r\n")}`);
  await expect(notice(page, "Imported 1 passed exercise and 1 draft")).toBeVisible();
  await visit(page, TASK_GRAPH);
  expect(await codeIn(page)).toBe(SOLUTION);
});
