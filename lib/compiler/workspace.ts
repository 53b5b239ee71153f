import { createSystem, createVirtualLanguageServiceHost } from "@typescript/vfs";
import type ts from "typescript";
import { splitFiles, type SnippetFile } from "./files";
import type { Library } from "./libraries";
import { resolveOptions } from "./options";
import type { Snippet } from "./snippet";
import { changeBetween } from "./text";
import type { TypeScript } from "./typescript";

export const LIB_FOLDER = "/node_modules/typescript/lib";

/** Two programs must not share a file name: parsing an edit for one would change the tree that the other holds. */
export const ASIDE_FOLDER = "/aside";

/** File texts by absolute path. */
export type Files = ReadonlyMap<string, string>;

/** A snippet as the compiler sees it, until the workspace opens another. */
export interface Project {
  ts: TypeScript;
  service: ts.LanguageService;
  program: ts.Program;
  code: string;
  files: SnippetFile[];
  /** Options and file names that were skipped, and why. */
  notices: string[];
}

export interface Workspace {
  ts: TypeScript;
  /** Adds or replaces files that every program can read: libs, and the lessons' libraries. */
  install(files: Files): void;
  /** Replaces the fetched types of packages as a whole, so that two versions never mix. */
  setPackages(files: Files): void;
  read(name: string): string | undefined;
  open(snippet: Snippet): Project;
  /** The snippet under `ASIDE_FOLDER`, with a checker of its own, so that the open one meets nothing out of turn. */
  openAside(snippet: Snippet, overrides?: ts.CompilerOptions): Project;
  /** A program of `roots` alone. It shares the parsed libs and leaves the open snippet as it is. */
  compile(roots: Files, options: ts.CompilerOptions, libraries?: readonly Library[]): ts.Program;
}

/** Tells the parser which part changed, so that it keeps the rest of the tree. */
function snapshotOf(ts: TypeScript, text: string): ts.IScriptSnapshot {
  return {
    getText: (start, end) => text.slice(start, end),
    getLength: () => text.length,
    getChangeRange(previous) {
      const { start, end, text: inserted } = changeBetween(previous.getText(0, previous.getLength()), text);
      if (inserted.length === text.length) return undefined;
      return ts.createTextChangeRange({ start, length: end - start }, inserted.length);
    },
  };
}

type Loader = (
  roots: Files,
  options: ts.CompilerOptions,
) => { service: ts.LanguageService; program: ts.Program };

/** Without `readLibrary`, the caller installs a snippet's libraries before it opens the snippet. */
export function createWorkspace(
  ts: TypeScript,
  libs: Files = new Map(),
  readLibrary?: (library: Library) => Files,
): Workspace {
  const installed = new Map<string, { text: string; version: number }>();
  const registry = ts.createDocumentRegistry(true, "/");
  let clock = 0;
  let installedAt = 0;

  function createLoader(): Loader {
    const disk = new Map<string, string>();
    let roots = new Map<string, { text: string; version: number }>();
    let options: ts.CompilerOptions = {};
    let loadedAt = -1;
    const entry = (name: string) => roots.get(name) ?? installed.get(name);
    const { languageServiceHost } = createVirtualLanguageServiceHost(createSystem(disk), [], options, ts);
    const host: ts.LanguageServiceHost = {
      ...languageServiceHost,
      getCompilationSettings: () => options,
      getScriptFileNames: () => [...roots.keys()],
      getProjectVersion: () => String(loadedAt),
      getScriptVersion: (name) => String(entry(name)?.version),
      getDefaultLibFileName: (settings) => `${LIB_FOLDER}/${ts.getDefaultLibFileName(settings)}`,
      // The stock host takes an empty file for a missing one.
      getScriptSnapshot: (name) => {
        const file = entry(name);
        if (!file) return undefined;
        // An installed file is replaced whole. Looking for what it keeps would parse a lib's deferred members.
        return roots.has(name) ? snapshotOf(ts, file.text) : ts.ScriptSnapshot.fromString(file.text);
      },
    };
    // An import that failed must be looked up again once its package is installed.
    let resolutionsStale = false;
    Object.assign(host, { hasInvalidatedResolutions: () => resolutionsStale });
    const service = ts.createLanguageService(host, registry);

    return (nextRoots, nextOptions) => {
      const sameNames = [...nextRoots.keys()].join() === [...roots.keys()].join();
      const sameTexts = [...nextRoots].every(([name, text]) => roots.get(name)?.text === text);
      const sameOptions = JSON.stringify(nextOptions) === JSON.stringify(options);
      resolutionsStale = installedAt > loadedAt || !sameNames;
      if (resolutionsStale || !sameTexts || !sameOptions) {
        loadedAt = ++clock;
        const previous = roots;
        roots = new Map();
        for (const [name, text] of nextRoots) {
          const old = previous.get(name);
          roots.set(name, old?.text === text ? old : { text, version: loadedAt });
        }
        if (!sameOptions) options = nextOptions;
        disk.clear();
        for (const [name, { text }] of [...installed, ...roots]) disk.set(name, text);
      }
      const program = service.getProgram();
      if (!program) throw new Error("The compiler made no program.");
      return { service, program };
    };
  }

  const loadSnippet = createLoader();
  const loadAside = createLoader();

  function install(files: Files): void {
    for (const [name, text] of files) {
      if (installed.get(name)?.text === text) continue;
      installedAt = ++clock;
      installed.set(name, { text, version: installedAt });
    }
  }
  install(libs);

  let packageFiles: string[] = [];
  function setPackages(files: Files): void {
    for (const name of packageFiles) if (!files.has(name) && installed.delete(name)) installedAt = ++clock;
    // The package `typescript` has libs of its own at the same place.
    const wanted = [...files].filter(([name]) => !name.startsWith(`${LIB_FOLDER}/lib.`));
    packageFiles = wanted.map(([name]) => name);
    install(new Map(wanted));
  }

  function installLibraries(libraries: readonly Library[] = []): void {
    if (readLibrary) for (const library of libraries) install(readLibrary(library));
  }

  function project(
    load: Loader,
    folder: string,
    snippet: Snippet,
    overrides: ts.CompilerOptions = {},
  ): Project {
    installLibraries(snippet.libraries);
    const split = splitFiles(snippet);
    const files = split.files.map((file) => ({ ...file, name: folder + file.name }));
    const { options, notices } = resolveOptions(ts, snippet);
    // Its modules are ambient declarations, which no import would bring into the program.
    if (installed.has("/node_modules/@types/node/package.json")) options.types = ["node"];
    const loaded = load(new Map(files.map(({ name, text }) => [name, text])), { ...options, ...overrides });
    return { ts, ...loaded, code: snippet.code, files, notices: [...notices, ...split.notices] };
  }

  return {
    ts,
    install,
    setPackages,
    read: (name) => installed.get(name)?.text,
    compile(roots, options, libraries) {
      installLibraries(libraries);
      return loadAside(roots, options).program;
    },
    open: (snippet) => project(loadSnippet, "", snippet),
    openAside: (snippet, overrides) => project(loadAside, ASIDE_FOLDER, snippet, overrides),
  };
}
