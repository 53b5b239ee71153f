import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { toolPath } from "../scripts/setup/run.mjs";
import { assertPackageWorks } from "./support/installed-package";
import { writeShortCourse } from "./support/short-course";
import { staticServer } from "./support/static-server";
import { expect, listen, test as base } from "./support/test";
import {
  copied,
  errorCodes,
  exerciseAt,
  expectVerdict,
  replaceCode,
  TASK_GRAPH,
  visit,
} from "./support/workbench";

const test = base.extend<{ scratch: string }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern.
  scratch: async ({}, use) => {
    const folder = mkdtempSync(path.join(tmpdir(), "inference-lab-"));
    await use(folder);
    rmSync(folder, { recursive: true });
  },
});

const run = (command: string, args: string[], cwd: string, env = {}) =>
  execFileSync(command, args, { cwd, encoding: "utf8", env: { ...process.env, ...env }, stdio: "pipe" });

test("the packed package, installed elsewhere, serves the site, and has its commands and its API", async ({
  page,
  scratch,
}) => {
  test.slow();
  run("npm", ["pack", "--ignore-scripts", "--silent", "--pack-destination", scratch], ".");
  const [tarball] = readdirSync(scratch);
  writeFileSync(`${scratch}/package.json`, "{}");
  run("npm", ["install", "--offline", `--prefix=${scratch}`, `./${tarball}`], scratch);
  assertPackageWorks(scratch);

  const bin = `${scratch}/node_modules/.bin/inference-lab`;
  const server = spawn(bin, ["--port", "0"], { cwd: scratch });
  try {
    const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(String(await once(server.stdout, "data")))!;
    await visit(page, address + TASK_GRAPH);
    await expectVerdict(page, "fail");
  } finally {
    server.kill();
  }
});

test.describe(() => {
  test.use({ serviceWorkers: "allow" });

  test("built for a base path, the site works on a plain static server", async ({ page, scratch }) => {
    test.setTimeout(900_000);
    const folder = "generated/base-path-site";
    writeShortCourse(scratch, "no-infer");
    run(process.execPath, [toolPath("tsx"), "scripts/build-site.ts"], ".", {
      LESSONS_DIR: scratch,
      OUT_DIR: folder,
      BASE_PATH: "/tools/lab",
      SITE_URL: "https://example.com",
    });
    expect(readFileSync(`${folder}/sitemap.xml`, "utf8")).toContain(
      "<loc>https://example.com/tools/lab/learn/no-infer/</loc>",
    );
    const { origin, close } = await listen(staticServer(() => folder, "/tools/lab"));

    await page.goto(`${origin}/tools/lab/`);
    await page.getByRole("link", { name: /Choosing which argument decides/ }).click();
    await page.getByRole("link", { name: /A fallback that changes the type/ }).click();
    await expectVerdict(page, "fail");
    await replaceCode(page, exerciseAt("/learn/no-infer/stored-setting/").solutions[0].text);
    await expectVerdict(page, "pass");
    await visit(page, `${origin}/tools/lab/play/`);
    expect(await errorCodes(page)).toEqual([2345]);
    expect(await copied(page, "Share")).toContain(`${origin}/tools/lab/play/?`);
    await expect
      .poll(() => page.evaluate(() => navigator.serviceWorker.controller?.scriptURL))
      .toBe(`${origin}/tools/lab/sw.js`);
    await page.goto(`${origin}/tools/lab/search/?q=NoInfer`);
    await expect(page.getByTestId("search-result").first()).toHaveAttribute(
      "href",
      "/tools/lab/learn/no-infer/",
    );
    close();
  });
});
