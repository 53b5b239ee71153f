import { check, type CheckResult } from "../compiler/check";
import { mayDeferDom, standsWithoutDom } from "../compiler/dom-deferral";
import type { Library } from "../compiler/libraries";
import { snippetOf, type Snippet } from "../compiler/snippet";
import type { TypeScript } from "../compiler/typescript";
import { createWorkspace, type Files } from "../compiler/workspace";
import type { LibForm, LibPack } from "./assets";
import {
  QUESTIONS,
  type Answer,
  type EngineQuestions,
  type Question,
  type QuestionArguments,
  type Questions,
} from "./questions";
import { warmUpOnce, warmUpWhenQuiet } from "./warm-up";

export type FetchLibs = (pack: LibPack, form: LibForm) => Promise<Files>;

/** The compiler's side of the worker, free of the worker's globals so that tests can run it. */
export interface Host {
  /** Does all the waiting for the network, so that `ask` only computes. Only a check can do without every lib. */
  prepare(snippet: Snippet, everyLib: boolean, question?: Question): Promise<void>;
  loadDocumentation(): Promise<void>;
  setPackages(files: Files): void;
  /** Checks a throwaway program, which has the browser compile the functions that most checks call. */
  warmUp(): void;
  /** Undefined when the answer needs a lib or the engine, and it is not here yet: prepare with every lib, and ask again. */
  ask<Q extends Question>(
    question: Q,
    snippet: Snippet,
    args: QuestionArguments<Q>,
  ): { answer: Answer<Q> } | undefined;
}

/** How long the first answer has the machine and the network to itself. */
const DOM_DELAY_MS = 1000;

export async function createHost(
  ts: TypeScript,
  fetchLibs: FetchLibs,
  fetchLibrary: (library: Library) => Promise<Files>,
  loadEngine: () => EngineQuestions,
): Promise<Host> {
  const workspace = createWorkspace(ts);
  let areLibsParsed = false;
  function parseLibs(): void {
    if (!areLibsParsed) check(workspace.open(snippetOf("")));
    areLibsParsed = true;
  }
  /** A request that is waiting goes first, so that what it needs is downloaded during the parse. */
  function installLibs(files: Files): void {
    workspace.install(files);
    areLibsParsed = false;
    setTimeout(parseLibs);
  }
  installLibs(await fetchLibs("es", "bare"));

  const handlers: Partial<Questions> = { ...QUESTIONS };
  const postponeWarmUp = warmUpWhenQuiet(workspace);

  // The DOM lib is four times the size of the rest, and most first checks can do without it.
  let hasDom = false;
  let hasWebWorker = false;
  let domDownload: Promise<Files> | undefined;
  let documentation: Promise<void> | undefined;

  const lacksWebWorker = ({ options, code }: Snippet): boolean =>
    !hasWebWorker && /webworker/i.test(`${String(options.lib)} ${code}`);

  const hasLibrary = new Set<Library>();
  const missingLibraries = ({ libraries = [] }: Snippet): Library[] =>
    libraries.filter((library) => !hasLibrary.has(library));

  async function loadLibrary(library: Library): Promise<void> {
    workspace.install(await fetchLibrary(library));
    hasLibrary.add(library);
  }

  async function loadDom(): Promise<void> {
    if (hasDom) return;
    const files = await (domDownload ??= fetchLibs("dom", "bare").finally(() => (domDownload = undefined)));
    if (hasDom) return;
    hasDom = true;
    installLibs(files);
  }

  function checkWithoutDom(snippet: Snippet): CheckResult | undefined {
    const result = check(workspace.open(snippet));
    if (!standsWithoutDom(result.problems)) return undefined;
    // A failure here is reported if the lib is ever needed.
    setTimeout(() => loadDom().catch(() => {}), DOM_DELAY_MS);
    return result;
  }

  return {
    setPackages: workspace.setPackages,
    warmUp: () => warmUpOnce(workspace),
    async prepare(snippet, everyLib, question = "check") {
      if (!handlers[question]) Object.assign(handlers, loadEngine());
      const wantsDom = everyLib || !mayDeferDom(snippet);
      await Promise.all([wantsDom && loadDom(), ...missingLibraries(snippet).map(loadLibrary)]);
      parseLibs();
      if (!lacksWebWorker(snippet)) return;
      workspace.install(await fetchLibs("webworker", "documented"));
      hasWebWorker = true;
    },
    loadDocumentation() {
      documentation ??= Promise.all([fetchLibs("es", "documented"), fetchLibs("dom", "documented")]).then(
        (packs) => {
          hasDom = true;
          packs.forEach(installLibs);
          parseLibs();
        },
        // Hovers work without documentation, and the next one tries again.
        () => (documentation = undefined),
      );
      return documentation;
    },
    ask(question, snippet, args) {
      type Result = Answer<typeof question>;
      postponeWarmUp();
      const handler = handlers[question] as ((...parameters: unknown[]) => Result) | undefined;
      if (!handler || lacksWebWorker(snippet) || missingLibraries(snippet).length > 0) return undefined;
      if (hasDom) return { answer: handler(workspace, snippet, ...args) };
      const early = question === "check" && mayDeferDom(snippet) ? checkWithoutDom(snippet) : undefined;
      return early && { answer: early as Result };
    },
  };
}
