// The quick loop: what `npm test` does, for the files that differ from a commit. No build, and no browser.
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { ensureInstalled } from "./setup/installed.mjs";
import { runTool, toolPath } from "./setup/run.mjs";
import { runSteps } from "./setup/steps.mjs";

const base = process.argv[2] ?? "HEAD";

/** @param {string[]} args @returns {string[]} */
function filesFrom(...args) {
  return execFileSync("git", [...args, "-z"], { encoding: "utf8" })
    .split("\0")
    .filter(Boolean);
}

/** @returns {string[]} */
function touchedFiles() {
  try {
    const others = filesFrom("ls-files", "--others", "--exclude-standard");
    return [...filesFrom("diff", "--name-only", "--no-renames", base), ...others];
  } catch {
    console.error(`Cannot compare with ${base}. Name a commit: npm run check -- main`);
    process.exit(2);
  }
}

const touched = touchedFiles();
if (touched.length === 0) {
  console.log(`Nothing differs from ${base}.`);
  process.exit(0);
}
const present = touched.filter((file) => existsSync(file));
const code = present.filter((file) => /\.(?:tsx?|m?js)$/.test(file) && !file.startsWith("lessons/"));
const lessons = new Set(touched.flatMap((file) => /^lessons\/[^/]+\/\d+-([^/]+)\//.exec(file)?.[1] ?? []));
// A test reads its cases from disk, so no import leads from them to it.
const readers = touched.some((file) => /^lib\/diagnosis\/causes\/.*\/cases\//.test(file))
  ? ["lib/diagnosis/causes/causes.test.ts"]
  : [];

ensureInstalled();
runTool("tsx", ["scripts/generate.ts", ...(existsSync("generated/assets.json") ? ["--node"] : [])]);
/** A step, unless there is nothing for it. @param {string} name @param {string[]} args @param {string[]} subjects */
const stepFor = (name, args, subjects) =>
  subjects.length > 0 ? [{ name, args: [...args, ...subjects] }] : [];

await runSteps([
  ...stepFor(
    "Unit tests",
    [toolPath("vitest"), "related", "--run", "--passWithNoTests"],
    [...code, ...readers],
  ),
  ...stepFor("Format", [toolPath("prettier"), "--check", "--ignore-unknown"], present),
  ...stepFor("Lint", [toolPath("eslint"), "--max-warnings=0", "--no-warn-ignored"], code),
  { name: "Types", args: [toolPath("tsc7"), "-p", ".", "--incremental", "false"] },
  ...stepFor("Lessons", [toolPath("tsx"), "scripts/verify.ts"], [...lessons]),
]);
console.log("Checked. `npm test` also builds the site and runs it in browsers.");
