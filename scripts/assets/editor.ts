import { build, type BuildOptions, type Plugin } from "esbuild";
import path from "node:path";
import type { AssetManifest } from "../../lib/worker/assets";
import { BROWSER_TARGET } from "../site/browsers";
import { ASSET_FOLDER, publishAs } from "./publish";

/**
 * As it loads, Monaco makes an `Error` that it only ever compares by identity. With developer tools or a test driver
 * attached, V8 then parses the whole script again to find the error's line.
 */
export function withoutEarlyError(script: string): string {
  return script.replace("_parseError=new Error", "_parseError={}");
}

/** Parts that Monaco's core imports and this site never turns on. Each file exports one class, named as it is. */
const UNUSED_PARTS = /[\\/](diffEditorWidget|multiDiffEditorWidget|viewGpuContext|viewLinesGpu)\.js$/;

const withoutUnusedParts: Plugin = {
  name: "without-unused-parts",
  setup: ({ onLoad }) =>
    onLoad({ filter: UNUSED_PARTS }, ({ path: file }) => {
      const name = path.basename(file, ".js").replace(/^./, (first) => first.toUpperCase());
      return { contents: `export class ${name} {}` };
    }),
};

/** Monaco is bundled apart from the site, so that a page can name its files and preload them from the HTML. */
export async function publishEditor(): Promise<{ editor: AssetManifest["editor"]; files: string[] }> {
  const settings = {
    entryNames: "[name]-[hash]",
    outdir: ASSET_FOLDER,
    loader: { ".ttf": "file" },
    bundle: true,
    minify: true,
    write: false,
    target: BROWSER_TARGET,
  } satisfies BuildOptions;
  const bundles = await Promise.all([
    // A classic script: Chromium compiles those when the service worker saves them, ready for the next visit.
    build({
      ...settings,
      entryPoints: { monaco: "components/workbench/monaco/bundle.ts" },
      format: "iife",
      globalName: "monacoBundle",
      plugins: [withoutUnusedParts],
      define: { "import.meta.url": "location.href" },
    }),
    build({
      ...settings,
      entryPoints: { "monaco-worker": "monaco-editor/editor/editor.worker" },
      format: "esm",
    }),
  ]);
  const files = bundles
    .flatMap(({ outputFiles }) => outputFiles)
    .map(({ path: file, contents, text }) =>
      publishAs(path.basename(file), /monaco-\w+\.js$/.test(file) ? withoutEarlyError(text) : contents),
    );
  const named = (pattern: RegExp): string => {
    const name = files.find((file) => pattern.test(file));
    if (!name) throw new Error(`The editor's bundle has no file like ${pattern}.`);
    return name;
  };
  return {
    files,
    editor: { script: named(/^monaco-\w+\.js$/), style: named(/\.css$/), worker: named(/^monaco-worker-/) },
  };
}
