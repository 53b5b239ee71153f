import type { ReactNode } from "react";
import { DEFAULT_VERSION } from "@/lib/compiler/snippet";
import { ASSETS, assetUrl } from "@/lib/worker/asset-url";
import { TOUCH_QUERY } from "./editor";

const WORKER_SCRIPT = `(self.earlyCompilerWorker=new Worker(${JSON.stringify(assetUrl(ASSETS.workers[DEFAULT_VERSION]))})).onerror=()=>{self.earlyCompilerWorker=undefined}`;
const EDITOR_FILES = JSON.stringify([
  ["script", { src: assetUrl(ASSETS.editor.script) }],
  ["link", { rel: "stylesheet", href: assetUrl(ASSETS.editor.style) }],
]);
const EDITOR_SCRIPT = `if(!matchMedia(${JSON.stringify(TOUCH_QUERY)}).matches)(self.earlyEditorFiles=Promise.all(${EDITOR_FILES}.map(([tag,fields])=>new Promise((onload,onerror)=>document.head.append(Object.assign(document.createElement(tag),fields,{onload,onerror})))))).catch(()=>{})`;

/**
 * Starts the compiler and fetches the editor from the HTML, while React is still loading.
 * As inner HTML it runs only on a page load, and not after a navigation, when both may be here already.
 */
export function EarlyStart(): ReactNode {
  return (
    <div hidden dangerouslySetInnerHTML={{ __html: `<script>${WORKER_SCRIPT};${EDITOR_SCRIPT}</script>` }} />
  );
}
