import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { readLibrary } from "./read-library";
import { DEFAULT_VERSION, type Version } from "./snippet";
import type { TypeScript } from "./typescript";
import { createWorkspace, LIB_FOLDER, type Workspace } from "./workspace";

// For the build, the tests and lesson verification, which all run from the project's root.
const root = process.cwd();
const load = createRequire(path.join(root, "package.json"));

export const HOOKED_COMPILER = path.join(root, "generated", "typescript-hooked.cjs");

export function compilerFolder(version: Version): string {
  const name = version === DEFAULT_VERSION ? "typescript" : `typescript-${version.replace(/\.\d+$/, "")}`;
  return path.join(root, "node_modules", name, "lib");
}

/** Ends each lib in which the hooked compiler may defer interfaces' members. That relies on how the lib is laid out. */
export const DEFERRAL_MARK = "/// members on demand\n";

export function readLibs(version: Version): Map<string, string> {
  const folder = compilerFolder(version);
  const names = readdirSync(folder).filter((name) => /^lib\b.*\.d\.ts$/.test(name));
  const mark = version === DEFAULT_VERSION ? DEFERRAL_MARK : "";
  return new Map(
    names.map((name) => [`${LIB_FOLDER}/${name}`, readFileSync(path.join(folder, name), "utf8") + mark]),
  );
}

/** The compiler as the site ships it: the default version carries the Explain hooks. */
export function loadCompiler(version: Version = DEFAULT_VERSION): TypeScript {
  return load(
    version === DEFAULT_VERSION ? HOOKED_COMPILER : path.join(compilerFolder(version), "typescript.js"),
  );
}

const workspaces = new Map<Version, Workspace>();

/** One for each version and process, so that the libs are parsed once. */
export function sharedWorkspace(version: Version = DEFAULT_VERSION): Workspace {
  const workspace =
    workspaces.get(version) ??
    createWorkspace(loadCompiler(version), readLibs(version), (library) =>
      readLibrary(loadCompiler(), library),
    );
  workspaces.set(version, workspace);
  return workspace;
}
