// Makes what the source imports from generated/. With --node it skips the files that only a browser loads.
import { buildSync } from "esbuild";
import { readFileSync } from "node:fs";
import path from "node:path";
import { compilerFolder, HOOKED_COMPILER, loadCompiler } from "../lib/compiler/installed";
import { declarationsOf } from "../lib/compiler/options";
import { DEFAULT_VERSION } from "../lib/compiler/snippet";
import { hookCompiler } from "./assets/hook-compiler";
import { optionCatalog, optionDescriptions } from "./assets/option-catalog";
import { writeIfChanged } from "./assets/write";
import { BROWSER_TARGET } from "./site/browsers";

const stock = readFileSync(path.join(compilerFolder(DEFAULT_VERSION), "typescript.js"), "utf8");
writeIfChanged(HOOKED_COMPILER, hookCompiler(stock));

const runtime = buildSync({
  entryPoints: ["lib/sandbox/runtime/main.ts"],
  bundle: true,
  target: BROWSER_TARGET,
  minify: true,
  write: false,
  format: "iife",
});
writeIfChanged("generated/sandbox-runtime.json", JSON.stringify(runtime.outputFiles[0]?.text));

writeIfChanged("generated/lessons-changed.js", "");

if (!process.argv.includes("--node")) {
  writeIfChanged("generated/option-catalog.json", JSON.stringify(optionCatalog(loadCompiler())));
  writeIfChanged("generated/option-descriptions.json", JSON.stringify(optionDescriptions(loadCompiler())));
  writeIfChanged(
    "generated/option-names.json",
    JSON.stringify(declarationsOf(loadCompiler()).map(({ name }) => name)),
  );
  const { lessonTitles } = await import("./assets/lesson-titles");
  writeIfChanged("generated/lesson-titles.json", JSON.stringify(lessonTitles()));
  const { publishBrowserAssets } = await import("./assets/browser");
  await publishBrowserAssets();
}
