import type ts from "typescript";
import { fileAt } from "./files";
import { problemsFrom, type Problem } from "./problems";
import { spanOf, startsIn, type Span } from "./text";
import type { Project } from "./workspace";

/** A screenful on each side. */
const LINES_AROUND = 40;

export interface Region {
  /** What was checked: whole statements or members. */
  spans: Span[];
  problems: Problem[];
}

/** TypeScript has this from 5.6 on, and does not declare it. */
type RegionService = ts.LanguageService & {
  getRegionSemanticDiagnostics?(
    fileName: string,
    ranges: ts.TextRange[],
  ): { diagnostics: ts.Diagnostic[]; spans: ts.TextSpan[] } | undefined;
};

/**
 * The errors in the lines around `offset`. They can differ from a whole check's, because the checker meets this code
 * out of turn. That also spoils the checker for a whole check, so pass a project that is opened aside.
 */
export function regionAround({ ts, service, program, files }: Project, offset: number): Region | undefined {
  const { name, start, end } = fileAt(files, offset);
  const file = program.getSourceFile(name);
  if (!file) return undefined;
  const lineStarts = file.getLineStarts();
  const { line } = file.getLineAndCharacterOfPosition(Math.min(offset, end));
  const range = {
    pos: Math.max(start, lineStarts[line - LINES_AROUND] ?? 0),
    end: lineStarts[line + LINES_AROUND] ?? end,
  };
  const region = (service as RegionService).getRegionSemanticDiagnostics?.(name, [range]);
  if (!region) return undefined;
  const spans = region.spans.map(spanOf);
  const problems = problemsFrom(ts, program, [
    ...program.getSyntacticDiagnostics(file),
    ...region.diagnostics,
  ]);
  return { spans, problems: problems.filter((problem) => startsIn(spans, problem)) };
}
