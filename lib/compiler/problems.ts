import type ts from "typescript";
import type { Position, Span } from "./text";
import type { TypeScript } from "./typescript";
import type { Project } from "./workspace";

export interface Place extends Span, Position {
  fileName: string;
}

/** One step of a message chain. Deeper steps say why the step above failed. */
export interface MessageLine {
  depth: number;
  text: string;
}

export interface RelatedPlace extends Place {
  message: string;
  /** False for a place in a lib or a package, whose offsets mean nothing in the editor. */
  inSnippet: boolean;
}

export interface Problem extends Place {
  code: number;
  message: MessageLine[];
  related: RelatedPlace[];
}

function chainOf(message: string | ts.DiagnosticMessageChain, depth = 0): MessageLine[] {
  if (typeof message === "string") return [{ depth, text: message }];
  return [
    { depth, text: message.messageText },
    ...(message.next ?? []).flatMap((next) => chainOf(next, depth + 1)),
  ];
}

export function messageText(message: readonly MessageLine[]): string {
  return message.map(({ depth, text }) => "  ".repeat(depth) + text).join("\n");
}

function placeOf({ file, start = 0, length = 0 }: ts.DiagnosticRelatedInformation): Place {
  const { line, character } = file?.getLineAndCharacterOfPosition(start) ?? { line: 0, character: 0 };
  return {
    fileName: file?.fileName ?? "",
    start,
    end: start + length,
    line: line + 1,
    column: character + 1,
  };
}

/** The errors among `diagnostics`, in source order. */
export function problemsFrom(ts: TypeScript, program: ts.Program, diagnostics: ts.Diagnostic[]): Problem[] {
  const roots = program.getRootFileNames();
  return ts
    .sortAndDeduplicateDiagnostics(diagnostics)
    .filter(({ category }) => category === ts.DiagnosticCategory.Error)
    .map((diagnostic) => ({
      ...placeOf(diagnostic),
      code: diagnostic.code,
      message: chainOf(diagnostic.messageText),
      related: (diagnostic.relatedInformation ?? []).map((related) => ({
        ...placeOf(related),
        message: ts.flattenDiagnosticMessageText(related.messageText, "\n"),
        inSnippet: roots.includes(related.file?.fileName ?? ""),
      })),
    }));
}

/** The errors of one root file of a program. */
export function fileProblems(ts: TypeScript, program: ts.Program, fileName: string): Problem[] {
  const file = program.getSourceFile(fileName);
  if (!file) return [];
  return problemsFrom(ts, program, [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
    ...(program.getCompilerOptions().declaration ? program.getDeclarationDiagnostics(file) : []),
  ]);
}

/** Call this before asking for any type: union order, and at times `T` itself, depends on what was checked first. */
export function problemsOf({ ts, program, files }: Project): Problem[] {
  return files.flatMap(({ name }) => fileProblems(ts, program, name));
}
