import type { BrowserContext } from "@playwright/test";
import { startJsDelivr, type JsDelivr } from "../lib/packages/fixtures/jsdelivr";
import { expect, test } from "./support/test";
import { button, copied, errorCodes, notice, openPanel, play, replaceCode, visit } from "./support/workbench";

test.use({
  expectedFaults: /Failed to load resource|^Request to https:\/\/(?:data|cdn)\.jsdelivr\.(?:com|net)\//,
});

let service: JsDelivr;

/** Hands the browser's requests for jsDelivr to the stand-in. */
const serve = (context: BrowserContext) =>
  context.route(/^https:\/\/(?:data|cdn)\.jsdelivr\.(?:com|net)\//, async (route) => {
    const address = route
      .request()
      .url()
      .replace(/^https:\/\/[^/]+/, service.origin);
    const reply = await fetch(address)
      .then(async (response) => ({ status: response.status, body: await response.text() }))
      .catch(() => undefined);
    const headers = { "Access-Control-Allow-Origin": "*" };
    await (reply ? route.fulfill({ ...reply, headers }) : route.abort()).catch(() => {});
  });

test.beforeEach(async ({ context }) => {
  service = await startJsDelivr();
  await serve(context);
});
test.afterEach(() => service.close());

test("types are fetched after a click, through a cancel and a failure, and then come from the cache", async ({
  page,
}) => {
  await play(page, 'import { z } from "zod";\nconst age: string = z.number().parse(1);\n');
  expect(await errorCodes(page)).toEqual([2307]);
  await expect(button(page, "Fetch types")).toBeVisible();
  expect(service.requests).toEqual([]);

  const failOneFile = (fault) =>
    (service.fault = (path) => (/\/core\/util\.d\./.test(path) ? fault : undefined));
  failOneFile("hang");
  await button(page, "Fetch types").click();
  await expect(notice(page, /Fetching types for zod: [1-9]\d* of/)).toBeVisible();
  await button(page, "Cancel").click();
  failOneFile(503);
  await button(page, "Fetch types").click();
  await expect(notice(page, "cdn.jsdelivr.net answered with status 503")).toBeVisible();
  expect(await errorCodes(page)).toEqual([2307]);
  failOneFile(undefined);
  await button(page, "Retry").click();
  await expect(page.getByTestId("problem")).toHaveAttribute("data-code", "2322");

  await page.reload();
  service.requests.length = 0;
  await button(page, "Fetch types").click();
  await expect(page.getByTestId("problem")).toHaveAttribute("data-code", "2322");
  expect(service.requests).toEqual([]);
});

test("the types follow the imports, the pins and the compiler, and a link keeps their versions", async ({
  page,
}) => {
  const publish = (version: string) => {
    const files = ["index", "more", "old/more"].map((file) => [
      `${file}.d.ts`,
      `export const id: "${file} ${version}";`,
    ]);
    const manifest = { typesVersions: { "<5.5": { more: ["old/more"] } } };
    service.publish(`shapes@${version}`, { "index.js": "1", ...Object.fromEntries(files) }, manifest);
  };
  const code = (rest: string) => `import { id } from ${rest}\nconst shown: 0 = id;\n`;
  const expectId = (id: string) => expect(page.getByTestId("problem").last()).toContainText(`"${id}"`);
  ["1.2.0", "2.0.0"].forEach(publish);

  await play(page, `import {} from "mispelt";\n${code('"shapes";')}`);
  await button(page, "Fetch types").click();
  await expect(notice(page, "mispelt is not on npm")).toBeVisible();
  await expectId("index 2.0.0");
  await replaceCode(page, code('"shapes/more";'));
  await expectId("more 2.0.0");
  await replaceCode(page, code('"shapes/more"; //types:1'));
  await button(page, "Fetch types").click();
  await expectId("more 1.2.0");
  const link = await copied(page, "Share");
  expect(link).toContain("&packages=shapes@1.2.0");

  publish("1.3.0");
  await visit(page, link);
  await button(page, "Fetch types").click();
  await expectId("more 1.2.0");
  await button(page, "Use the newest").click();
  await expectId("more 1.3.0");
  await page.getByLabel("TypeScript version").selectOption("5.3.3");
  await expectId("old/more 1.3.0");
  await openPanel(page, "Compare");
  await expect(page.locator('[data-testid=comparison][data-differs="true"]')).toContainText(
    /4\.9\.5, 5\.3\.3.*"old\/more 1\.3\.0".*5\.9\.3, 6\.0\.3.*"more 1\.3\.0"/,
  );
});
