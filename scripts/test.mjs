import { ensureInstalled } from "./setup/installed.mjs";
import { reportMissingBrowsers } from "./setup/other-browsers.mjs";
import { toolPath } from "./setup/run.mjs";
import { runSteps } from "./setup/steps.mjs";

const GENERATED = "Generated files";

ensureInstalled();
// The way to the browser tests comes first, because it is the longest.
await runSteps([
  { name: "Browsers", args: ["scripts/setup/ensure-browsers.mjs"], attached: true },
  { name: GENERATED, args: [toolPath("tsx"), "scripts/generate.ts"] },
  { name: "Types", args: [toolPath("tsc"), "-p", "."], after: [GENERATED] },
  // Not beside the type checker, which reads files that a build deletes and writes again.
  { name: "Build", args: ["scripts/setup/ensure-built.mjs"], after: ["Types"] },
  { name: "Browser tests", args: [toolPath("playwright"), "test"], after: ["Browsers", "Build"] },
  { name: "Format", args: [toolPath("prettier"), "--check", "."] },
  { name: "Lint", args: [toolPath("eslint"), "--max-warnings=0", "."] },
  { name: "Unit tests", args: [toolPath("vitest"), "run"], after: [GENERATED] },
  { name: "Lessons", args: [toolPath("tsx"), "scripts/verify.ts"], after: [GENERATED] },
]);
reportMissingBrowsers();
