import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { withoutEarlyError } from "../scripts/assets/editor";
import { precompress } from "../scripts/site/compress";

const FOLDER = "generated/stock-monaco";

/** Monaco's prebuilt editor with its own TypeScript mode, set up as its documentation shows and as strict as ours. */
function pageFor(code: string): string {
  return `<!doctype html><meta charset="utf-8"><title>Stock Monaco</title>
<body style="margin:0"><div id="editor" style="height:100vh"></div>
<script src="/assets/vs/loader.js"></script>
<script>
require.config({ paths: { vs: "/assets/vs" } });
require(["vs/editor/editor.main"], () => {
  const typescript = monaco.typescript ?? monaco.languages.typescript;
  typescript.typescriptDefaults.setCompilerOptions({ strict: true, target: 99, module: 99, moduleDetection: 3, allowNonTsExtensions: true });
  monaco.editor.create(document.getElementById("editor"), {
    value: ${JSON.stringify(code).replaceAll("<", "\\u003c")},
    language: "typescript",
    minimap: { enabled: false },
    editContext: false,
  });
});
</script>`;
}

/** Writes the baseline as a site, compressed as ours is, with a page `/NAME/` for each snippet. */
export async function buildBaseline(snippets: Record<string, string>): Promise<string> {
  rmSync(FOLDER, { recursive: true, force: true });
  // Under `assets/`, where the server gives it the same lasting cache headers as our own files.
  cpSync("node_modules/monaco-editor/min/vs", `${FOLDER}/assets/vs`, { recursive: true });
  // Ours is spared this cost of being driven by a test tool, so the baseline is too.
  for (const name of readdirSync(`${FOLDER}/assets/vs`).filter((name) => /^editor-.*\.js$/.test(name))) {
    const file = `${FOLDER}/assets/vs/${name}`;
    writeFileSync(file, withoutEarlyError(readFileSync(file, "utf8")));
  }
  for (const [name, code] of Object.entries(snippets)) {
    mkdirSync(`${FOLDER}/${name}`);
    writeFileSync(`${FOLDER}/${name}/index.html`, pageFor(code));
  }
  await precompress(
    readdirSync(FOLDER, { recursive: true, encoding: "utf8" }).map((file) => path.join(FOLDER, file)),
  );
  return FOLDER;
}
