import type { ComponentType } from "react";
import { ASSETS, assetUrl } from "@/lib/worker/asset-url";
import { METRICS, type EditorProps } from "../editor";
import type { Monaco } from "./api";

declare global {
  /** Defined by the editor's script. */
  var monacoBundle: Monaco;
  /** Set by the page's HTML, ahead of any other script. */
  var earlyEditorFiles: Promise<unknown> | undefined;
}

const { script, style, worker } = ASSETS.editor;

function append(element: HTMLElement): Promise<unknown> {
  return new Promise((onload, onerror) => document.head.append(Object.assign(element, { onload, onerror })));
}

function loadFiles(): Promise<unknown> {
  const early = globalThis.earlyEditorFiles;
  globalThis.earlyEditorFiles = undefined;
  return (
    early ??
    Promise.all([
      append(Object.assign(document.createElement("script"), { src: assetUrl(script) })),
      append(Object.assign(document.createElement("link"), { rel: "stylesheet", href: assetUrl(style) })),
    ])
  );
}

let loading: Promise<ComponentType<EditorProps>> | undefined;

async function load(): Promise<ComponentType<EditorProps>> {
  globalThis.MonacoEnvironment = { getWorker: () => new Worker(assetUrl(worker), { type: "module" }) };
  const fontFamily = getComputedStyle(document.body).getPropertyValue("--font-mono");
  // Monaco measures its font once, so that has to be here first.
  const font = document.fonts.load(`${METRICS.fontSize}px ${fontFamily}`).catch(() => {});
  const [{ editorWith }] = await Promise.all([import("./MonacoEditor"), loadFiles(), font]);
  return editorWith(monacoBundle, fontFamily);
}

export function loadMonacoEditor(): Promise<ComponentType<EditorProps>> {
  loading ??= load().catch((error: unknown) => {
    loading = undefined;
    throw error;
  });
  return loading;
}
