import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync } from "node:fs";
import path from "node:path";
import { text } from "node:stream/consumers";
import { expect, inject, test } from "vitest";

const STEPS = new URL("steps.mjs", import.meta.url).href;

const mark = (name: string) => `fs.writeFileSync("${name}", "");`;
const awaitMark = (name: string) =>
  `while (!fs.existsSync("${name}")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);`;
const step = (name: string, code: string, after?: string[]) => ({ name, args: ["-e", code], after });

/** Holds the step's output open, as a tool's own child does, so the run cannot end unless this is ended too. */
const STARTS_A_CHILD = `child_process.spawnSync(process.execPath, ["-e", ${JSON.stringify(
  `console.log("so far"); ${mark("child")} setInterval(() => {}, 1000);`,
)}], { stdio: "inherit" });`;

function run(steps: object[], atOnce: number) {
  const cwd = mkdtempSync(path.join(inject("runFolder"), "steps-"));
  const code = `import { runSteps } from "${STEPS}"; await runSteps(${JSON.stringify(steps)}, ${atOnce});`;
  const child = spawn(process.execPath, ["--input-type=module", "-e", code], { cwd });
  const ended = Promise.all([once(child, "close"), text(child.stdout), text(child.stderr)]).then(
    ([[status], out, error]) => ({ status, out: out.replace(/ \d+ s\b/g, " N s"), error }),
  );
  return { child, ended, has: (name: string) => existsSync(path.join(cwd, name)) };
}

test("steps run side by side, up to the limit and in their order, and each one's output stays whole", async () => {
  const { status, out } = await run(
    [
      step("Last", "", ["A", "B"]),
      step("A", `console.log("a1"); ${mark("a")} ${awaitMark("b")} console.log("a2");`),
      step("B", `${awaitMark("a")} console.error("b1"); ${mark("b")}`),
      step("C", ""),
    ],
    2,
  ).ended;
  expect(status).toBe(0);
  expect(out).toContain("== A: passed after N s\na1\na2\n");
  expect(out).toContain("== B: passed after N s\nb1\n");
  expect(out.indexOf("C: started")).toBeGreaterThan(out.indexOf("passed"));
  expect(out.slice(out.indexOf("Last: started"))).not.toMatch(/== [AB]:/);
  expect(out).toMatch(/All steps passed in N s\.\n$/);
});

test("a failure ends the other steps and their children, and is printed whole and last", async () => {
  const fails = `${awaitMark("child")} console.log("x".repeat(1e6)); process.exitCode = 3;`;
  const { ended, has } = run(
    [step("Slow", STARTS_A_CHILD), step("Bad", fails), step("Next", mark("next"))],
    2,
  );
  const { status, out } = await ended;
  expect([status, has("next")]).toEqual([1, false]);
  expect(out.split("x".repeat(1e6))).toEqual([
    expect.stringMatching(/== Bad: failed after N s\n$/),
    "\n\nFailed: Bad (status 3). Not finished: Slow, Next.\n",
  ]);
});

test("a signal ends the steps, and shows how far they came", async () => {
  const { child, ended, has } = run([step("Slow", STARTS_A_CHILD)], 1);
  await expect.poll(() => has("child"), { timeout: 200_000 }).toBe(true);
  child.kill("SIGTERM");
  expect(await ended).toMatchObject({
    status: 1,
    out: expect.stringContaining("== Slow: interrupted after N s\nso far\n\nStopped by SIGTERM."),
  });
});

test("a step that waits for an unknown one is an error, and not a pass", async () => {
  const { status, error } = await run([step("A", "", ["Mispelt"])], 1).ended;
  expect(status).toBe(1);
  expect(error).toContain("These wait for a step that never runs: A.");
});
