import { createServer } from "node:http";
import { expect, listen, test, warmTest } from "./support/test";
import { button, clickOn, hoverOn, openPanel, play } from "./support/workbench";

const MARKUP =
  "<img src=x onerror=alert(1)> ![a](https://example.com/a.png) [b](command:editor.action.selectAll) ``` [c](https://example.com)";

warmTest("a link's text stays text in hovers, problems, explanations and the console", async ({ page }) => {
  const code = `/** ${MARKUP}\n * \`\`\`\n * ![d](https://example.com/d.png)\n * @see {@link https://example.com} */\nconst lure = ${JSON.stringify(MARKUP)};\nconst wrong: 1 = lure;\nconsole.log(lure, Promise.resolve(lure));\n//          ^?`;
  await play(page, code);
  const markup = page.locator("main img, .monaco-hover a[data-href], main a[href*='example.com']");
  await expect(page.getByTestId("problem")).toContainText("<img src=x");
  await expect(await hoverOn(page, "lure;")).toContainText("![d](https://example.com/d.png)");
  await expect(markup).toHaveCount(0);
  await page.keyboard.press("Escape");
  await page.mouse.move(0, 0);
  await clickOn(page, "resolve");
  await openPanel(page, "Explain");
  await expect(page.getByTestId("explanation")).toContainText("<img src=x");
  await expect(markup).toHaveCount(0);
  await button(page, "Run").click();
  await expect(page.getByTestId("console")).toContainText(MARKUP);
  await expect(markup).toHaveCount(0);
  await expect(page).toHaveTitle("Playground · Inference Lab");
});

test.describe(() => {
  test.use({ expectedFaults: /Content Security Policy/ });

  warmTest("running code reaches neither the page, nor storage, nor the network", async ({ page, site }) => {
    const received: string[] = [];
    const server = createServer((request, response) => (received.push(request.url!), response.end()));
    server.on("upgrade", (request, socket) => (received.push(request.url!), socket.destroy()));
    const { origin, close } = await listen(server);
    const attempts = {
      page: "parent.document",
      localStorage: "localStorage.length",
      indexedDB: 'indexedDB.open("x")',
      caches: "await caches.keys()",
      fetch: `await fetch("${origin}/fetch", { mode: "no-cors" })`,
      site: `await fetch("${site}/build.json", { mode: "no-cors" })`,
      script: `importScripts("${origin}/script")`,
      module: `await import("${origin}/module")`,
      socket: `await new Promise((open, error) => Object.assign(new WebSocket("${origin.replace("http", "ws")}/socket"), { onopen: open, onerror: error }))`,
    };
    const lines = Object.entries(attempts).map(
      ([name, code]) =>
        `try { ${code}; console.log("${name} reached"); } catch { console.log("${name} refused"); }`,
    );
    await play(page, lines.join("\n"));
    await button(page, "Run").click();
    await expect(page.getByTestId("console").getByRole("listitem")).toHaveText(
      Object.keys(attempts).map((name) => `${name} refused`),
    );
    close();
    expect(received).toEqual([]);
  });

  test("the page's policy refuses an injected script", async ({ page }) => {
    await page.goto("/");
    const ran = await page.evaluate(() => {
      document.body.append(
        Object.assign(document.createElement("script"), { text: "window.injected = true" }),
      );
      return "injected" in window;
    });
    expect(ran).toBe(false);
  });
});
