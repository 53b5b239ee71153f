import { build, transform, version as esbuildVersion, type BuildOptions } from "esbuild";
import { readFileSync } from "node:fs";
import path from "node:path";
import { compilerFolder, HOOKED_COMPILER, readLibs } from "../../lib/compiler/installed";
import { DEFAULT_VERSION, type Version } from "../../lib/compiler/snippet";
import { LIB_PACKS, type CompilerAssets, type LibForm, type LibPack } from "../../lib/worker/assets";
import { BROWSER_TARGET } from "../site/browsers";
import { cached, publish } from "./publish";
import { withoutUnusedParts } from "./slim-compiler";
import { stripComments } from "./strip-comments";

function packOf(fileName: string): LibPack {
  if (/\/lib\.dom\./.test(fileName)) return "dom";
  return /\/lib\.webworker\.(?!importscripts)/.test(fileName) ? "webworker" : "es";
}

export function libPack(version: Version, pack: LibPack, form: LibForm): Map<string, string> {
  const files = [...readLibs(version)].filter(([name]) => packOf(name) === pack);
  return new Map(files.map(([name, text]) => [name, form === "bare" ? stripComments(text) : text]));
}

function publishLibs(version: Version, form: LibForm): Record<LibPack, string> {
  const names = LIB_PACKS.map((pack) => {
    const json = JSON.stringify(Object.fromEntries(libPack(version, pack, form)));
    return [pack, publish(`libs-${version}-${pack}-${form}.json`, json)];
  });
  return Object.fromEntries(names);
}

/** A module whose default export is `ts`. */
export async function browserCompiler(version: Version): Promise<Buffer> {
  const source =
    version === DEFAULT_VERSION
      ? withoutUnusedParts(
          readFileSync(HOOKED_COMPILER, "utf8"),
          `${await bundleWorker()} ${await bundleEngine()}`,
        )
      : readFileSync(path.join(compilerFolder(version), "typescript.js"), "utf8");
  return cached([source, esbuildVersion, readFileSync(import.meta.filename)], async () => {
    const scope =
      version === DEFAULT_VERSION ? ({ format: "iife", globalName: "ts", treeShaking: true } as const) : {};
    const { code } = await transform(source, { minify: true, legalComments: "inline", ...scope });
    return `${code}export default ts;\n`;
  });
}

async function bundle(entry: string, options: BuildOptions): Promise<Buffer> {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    format: "iife",
    target: BROWSER_TARGET,
    // Only the disk-backed system of @typescript/vfs asks for these.
    external: ["path", "fs"],
    ...options,
  });
  return Buffer.from(outputFiles?.[0]?.contents ?? "");
}

function bundleWorker(assets?: CompilerAssets): Promise<Buffer> {
  return bundle("lib/worker/entry.ts", { define: assets && { COMPILER_ASSETS: JSON.stringify(assets) } });
}

/** A script that defines the global `engine`. The first check does not wait for it. */
export function bundleEngine(): Promise<Buffer> {
  return bundle("lib/worker/engine.ts", { globalName: "engine" });
}

/** Publishes a compiler, its libs and its worker. Returns the worker's name, and every file that it can ask for. */
export async function publishWorker(
  version: Version,
  libraries: CompilerAssets["libraries"],
): Promise<{ worker: string; files: string[] }> {
  const assets: CompilerAssets = {
    compiler: publish(`typescript-${version}.js`, await browserCompiler(version)),
    engine: version === DEFAULT_VERSION ? publish("engine.js", await bundleEngine()) : undefined,
    bare: publishLibs(version, "bare"),
    documented: publishLibs(version, "documented"),
    libraries,
  };
  const worker = publish(`worker-${version}.js`, await bundleWorker(assets));
  const { compiler, engine, bare, documented } = assets;
  const scripts = [worker, compiler, ...(engine ? [engine] : [])];
  return { worker, files: [...scripts, bare.es, bare.dom, documented.es, documented.dom] };
}
