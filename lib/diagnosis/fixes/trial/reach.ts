import type ts from "typescript";
import { ownFiles } from "../symbols";
import type { Copy } from "./copy";

/** What every program knows, and its public type leaves out. */
interface Resolving {
  forEachResolvedModule(
    visit: (resolution: ts.ResolvedModuleWithFailedLookupLocations) => void,
    file: ts.SourceFile,
  ): void;
  emit(
    file: ts.SourceFile,
    write: ts.WriteFileCallback,
    cancellation: undefined,
    onlyDeclarations: true,
    transformers: undefined,
    force: true,
  ): ts.EmitResult;
}

const graphs = new WeakMap<ts.Program, Map<string, string[]>>();

function importersIn(program: ts.Program): Map<string, string[]> {
  const known = graphs.get(program);
  if (known) return known;
  const importers = new Map<string, string[]>();
  for (const file of ownFiles(program)) {
    (program as unknown as Resolving).forEachResolvedModule(({ resolvedModule }) => {
      const name = resolvedModule && program.getSourceFile(resolvedModule.resolvedFileName)?.fileName;
      if (name && !importers.get(name)?.push(file.fileName)) importers.set(name, [file.fileName]);
    }, file);
  }
  graphs.set(program, importers);
  return importers;
}

/** Nothing where the compiler cannot write them whole. */
function declarationsOf(program: ts.Program, file: ts.SourceFile): string | undefined {
  let written: string | undefined;
  const write: ts.WriteFileCallback = (name, text) => void (name.endsWith(".map") || (written = text));
  const { diagnostics } = (program as unknown as Resolving).emit(
    file,
    write,
    undefined,
    true,
    undefined,
    true,
  );
  return diagnostics.length > 0 ? undefined : written;
}

function changesExports(copy: Copy, fileName: string): boolean {
  const [before, after] = copy.versionsOf(fileName);
  const now = declarationsOf(copy.after, after);
  return now === undefined || now !== declarationsOf(copy.before, before);
}

/** A script, or a module that adds to the globals or to another module, reaches files that do not import it. */
function reachesAll({ ts }: Copy, file: ts.SourceFile): boolean {
  const augments = (statement: ts.Statement): boolean =>
    ts.isModuleDeclaration(statement) &&
    (ts.isStringLiteral(statement.name) || (statement.flags & ts.NodeFlags.GlobalAugmentation) !== 0);
  return !ts.isExternalModule(file) || file.statements.some(augments);
}

/** Whether an import that went was all that brought some globals into the program. */
export function dropsGlobals(copy: Copy): boolean {
  return copy.before
    .getSourceFiles()
    .some((file) => !copy.after.getSourceFile(file.fileName) && reachesAll(copy, file));
}

/** The other files whose errors the edits can change, nearest first. */
export function filesReached(copy: Copy): string[] {
  const importers = importersIn(copy.before);
  const dependents = (fileName: string): string[] =>
    reachesAll(copy, copy.versionsOf(fileName)[0])
      ? ownFiles(copy.before).map((file) => file.fileName)
      : (importers.get(fileName) ?? []);
  const { editedFiles } = copy;
  const isOther = (fileName: string): boolean => !editedFiles.includes(fileName);
  const reached = new Set(
    editedFiles.filter((name) => dependents(name).some(isOther) && changesExports(copy, name)),
  );
  // A file can pass a changed type on while its own declarations read the same.
  for (const name of reached) for (const dependent of dependents(name)) reached.add(dependent);
  return [...reached].filter(isOther);
}
