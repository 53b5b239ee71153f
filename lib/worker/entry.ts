import { expose } from "comlink";
import type { Snippet } from "../compiler/snippet";
import type { TypeScript } from "../compiler/typescript";
import type { Files } from "../compiler/workspace";
import { fetchTypes } from "../packages/fetch-types";
import type { FetchedTypes, PackageRequest, Progress } from "../packages/types";
import type { CompilerAssets } from "./assets";
import { createHost } from "./host";
import type { EngineQuestions, Question, QuestionArguments } from "./questions";

/** Filled in by the build, which makes one worker for each compiler. */
declare const COMPILER_ASSETS: CompilerAssets;
declare function importScripts(url: string): void;

declare const engine: { ENGINE_QUESTIONS: EngineQuestions };

async function download(name: string): Promise<Files> {
  const response = await fetch(name);
  if (!response.ok) throw new Error(`${name} answered with status ${response.status}.`);
  return new Map(Object.entries<string>(await response.json()));
}

function loadEngine(): EngineQuestions {
  if (!COMPILER_ASSETS.engine) throw new Error("This version of TypeScript does not carry the hooks.");
  importScripts(COMPILER_ASSETS.engine);
  return engine.ENGINE_QUESTIONS;
}

// Requested first, so that it arrives while the compiler's script blocks this thread.
const es = download(COMPILER_ASSETS.bare.es);
// A module, because Chromium caches no compiled code for a worker's classic scripts.
const compiler: Promise<{ default: TypeScript }> = import(
  new URL(COMPILER_ASSETS.compiler, location.href).href
);
const host = compiler.then(({ default: ts }) =>
  createHost(
    ts,
    (pack, form) => (pack === "es" && form === "bare" ? es : download(COMPILER_ASSETS[form][pack])),
    (library) => download(COMPILER_ASSETS.libraries[library]),
    loadEngine,
  ),
);
// A failure reaches the page through its first call.
for (const loading of [es, host]) loading.catch(() => {});

/** Settles a task after the latest `prepare`, whose answer must leave before a question can block this thread. */
let preparation: Promise<unknown> | undefined;

const fetches = new Map<number, AbortController>();

const api = {
  prepare(snippet: Snippet, everyLib: boolean, question: Question, packages?: Files): Promise<void> {
    const prepared = host.then((loaded) => {
      if (packages) loaded.setPackages(packages);
      return loaded.prepare(snippet, everyLib, question);
    });
    preparation = prepared.catch(() => {}).then(() => new Promise((resolve) => setTimeout(resolve)));
    return prepared;
  },
  warmUp: async () => (await host).warmUp(),
  loadDocumentation: async () => (await host).loadDocumentation(),
  async ask(question: Question, snippet: Snippet, args: unknown[]): Promise<{ answer: unknown } | undefined> {
    await preparation;
    return (await host).ask(question, snippet, args as QuestionArguments<Question>);
  },
  async fetchTypes(
    id: number,
    request: PackageRequest,
    recorded: readonly string[],
    onProgress: (progress: Progress) => void,
  ): Promise<FetchedTypes> {
    const work = new AbortController();
    fetches.set(id, work);
    const { default: ts } = await compiler;
    return fetchTypes(ts, request, { recorded, onProgress, signal: work.signal }).finally(() =>
      fetches.delete(id),
    );
  },
  cancelFetch: (id: number): void => fetches.get(id)?.abort(),
};

export type WorkerApi = typeof api;

expose(api);
