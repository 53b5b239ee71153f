import { existsSync, readFileSync } from "node:fs";
import { expect, test, warmTest } from "./support/test";
import { button, codeIn, errorCodes, lessons, replaceCode, visit } from "./support/workbench";

const LESSON = "/learn/no-infer/";

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("a lesson shows errors, hover types, explanations and its prediction", async ({ page }) => {
    const assets: string[] = [];
    page.on("request", (request) => request.url().includes("/assets/") && assets.push(request.url()));
    await page.goto(LESSON);
    await expect(page.getByText("Error 2820")).toBeVisible();
    await expect(page.getByText("The compiler's reasoning").first()).toBeVisible();
    await expect(page.getByText("Error 2353")).toBeHidden();
    await page.getByRole("radio", { name: "Tasks<string>" }).check();
    await expect(page.getByText("Error 2353")).toBeVisible();
    await expect(page.locator("label", { hasText: "The answer" })).toContainText('Tasks<"build">');
    const name = page.locator("[data-hover]", { hasText: /^tasks$/ }).first();
    await name.hover();
    expect(await name.evaluate((element) => getComputedStyle(element, "::after").content)).toContain(
      "const tasks: Tasks<",
    );
    await page.goto("/learn/two-passes/");
    const stepper = page.getByTestId("stepper").first();
    await expect(stepper.getByRole("listitem").last()).toBeVisible();
    await expect(stepper.getByText("Next step")).toBeHidden();
    expect(assets).toEqual([]);
  });
});

warmTest("a sample opens in the editor with the code it builds on, and edits are kept", async ({ page }) => {
  await visit(page, LESSON);
  await replaceCode(page, "const experiment = 1;");
  await page
    .locator("figure", { hasText: "Error 2820" })
    .getByRole("button", { name: "Open in editor" })
    .click();
  expect(await codeIn(page)).toContain("declare class Tasks");
  expect(await errorCodes(page)).toEqual([2820]);
  await button(page, "Other drafts").click();
  await button(page, "Open").click();
  expect(await codeIn(page)).toBe("const experiment = 1;");
});

warmTest("pointing at a candidate in the text marks it in the sample", async ({ page }) => {
  await visit(page, "/learn/no-infer/");
  const figure = page.locator("figure", { hasText: "joins the union" });
  await figure.getByText("Argument 2", { exact: true }).hover();
  const marked = () => page.evaluate(() => [...(CSS.highlights.get("candidate") ?? [])].map(String).join(""));
  await expect.poll(marked).toBe('"eu-wset"');
});

warmTest("Escape dismisses a sample's hover tip", async ({ page }) => {
  await visit(page, LESSON);
  const name = page.locator("[data-hover]", { hasText: /^deploy$/ }).first();
  const tip = () => name.evaluate((element) => getComputedStyle(element, "::after").content);
  await name.hover();
  await expect.poll(tip).toContain("function deploy");
  await page.keyboard.press("Escape");
  await expect.poll(tip).toBe("none");
});

test("the theme can be switched, editor included, and is remembered", async ({ page }) => {
  await visit(page, LESSON);
  const background = page.locator(".lines-content");
  await expect(background).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await button(page, /theme/).click();
  await expect(background).toHaveCSS("background-color", "rgb(24, 26, 33)");
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(18, 19, 24)");
});

test("every page in the sitemap has its own title, a description, a canonical address, a card and no dead link", () => {
  const paths = [...readFileSync("out/sitemap.xml", "utf8").matchAll(/<loc>(.*?)<\/loc>/g)].map(
    ([, url]) => new URL(url).pathname,
  );
  for (const { slug, exercises } of lessons) {
    expect(paths).toEqual(
      expect.arrayContaining([
        `/learn/${slug}/`,
        ...exercises.map((exercise) => `/learn/${slug}/${exercise.slug}/`),
      ]),
    );
  }
  const titles = paths.map((path) => {
    const html = readFileSync(`out${path}index.html`, "utf8");
    expect(html).toMatch(/<meta name="description" content="[^"]{20}/);
    expect(new URL(/rel="canonical" href="(.*?)"/.exec(html)![1]).pathname).toBe(path);
    const card = new URL(/property="og:image" content="(.*?)"/.exec(html)![1]).pathname;
    expect(readFileSync(`out${card}`).subarray(1, 4).toString()).toBe("PNG");
    const dead = [...html.matchAll(/<a [^>]*href="(\/[^"#?]*)/g)]
      .map(([, href]) => href)
      .filter((href) => !existsSync(`out${href}index.html`));
    expect(dead, path).toEqual([]);
    return /<title>(.*?)<\/title>/.exec(html)![1];
  });
  expect(titles.filter((title, index) => titles.indexOf(title) < index)).toEqual([]);
});

test.describe(() => {
  test.use({ expectedFaults: /status of 404/ });
  test("an unknown address gets the 404 page", async ({ page }) => {
    expect((await page.goto("/learn/nothing/"))!.status()).toBe(404);
    await expect(page.getByRole("heading", { name: "Page not found" })).toBeVisible();
  });
});

test("nothing moves when the editor arrives", async ({ page }) => {
  await visit(page, LESSON);
  const moved = await page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: "layout-shift", buffered: true });
    // A late font can move the lesson's text, which is not the editor's doing.
    return observer
      .takeRecords()
      .flatMap((shift) => (shift as PerformanceEntry & { sources: { node?: Node }[] }).sources)
      .flatMap(({ node }) =>
        node instanceof Element && node.closest("[data-mode-id]") ? node.className : [],
      );
  });
  expect(moved).toEqual([]);
});
