import type ts from "typescript";
import { toCommonJs } from "../compiler/emit";
import { resolveOptions } from "../compiler/options";
import { fileProblems, messageText, type Problem } from "../compiler/problems";
import type { Snippet } from "../compiler/snippet";
import { findNodes, type TypeScript } from "../compiler/typescript";
import type { Workspace } from "../compiler/workspace";
import { fileNames, harness, HARNESS_FILE } from "./harness";
import { judge } from "./judge";
import { readChecks, summaryOf } from "./read-checks";
import { refusalsOf } from "./refusals";
import type { CheckResult, Grade } from "./verdict";

export interface Submission {
  attempt: Snippet;
  /** The text of the exercise's `checks.ts`. */
  checks: string;
}

export function compileSubmission(workspace: Workspace, { attempt, checks }: Submission): ts.Program {
  const names = fileNames(attempt);
  const files = new Map([
    [names.attempt, attempt.code],
    [names.checks, checks],
    [HARNESS_FILE, harness()],
  ]);
  const { options } = resolveOptions(workspace.ts, { ...attempt, code: "" });
  return workspace.compile(files, options, attempt.libraries);
}

function setupBlocker(ts: TypeScript, file: ts.SourceFile, problem: Problem): string {
  const covers = (node: ts.Node): boolean => node.getStart() <= problem.start && problem.start < node.end;
  const imported = findNodes(file, ts.isImportSpecifier).find(covers);
  if (imported) return `Your file must export ${(imported.propertyName ?? imported.name).text}.`;
  const statement = file.statements.find(covers)?.getText() ?? "";
  return `The code that the checks share does not compile:\n${statement}\n${messageText(problem.message)}`;
}

/** Everything the compiler can decide, with nothing emitted. */
export function gradeTypes(workspace: Workspace, submission: Submission): Grade {
  const { ts } = workspace;
  const names = fileNames(submission.attempt);
  const program = compileSubmission(workspace, submission);
  const attemptFile = program.getSourceFile(names.attempt);
  const checksFile = program.getSourceFile(names.checks);
  if (!attemptFile || !checksFile) throw new Error("The compiler dropped a file of the exercise.");

  const errorCount = fileProblems(ts, program, names.attempt).length;
  const problems = fileProblems(ts, program, names.checks);
  const { checks } = readChecks(ts, checksFile);
  const problemsIn = checks.map(({ start, end }) =>
    problems.filter((found) => start <= found.start && found.start < end),
  );
  const outside = problems.filter((problem) => !problemsIn.some((own) => own.includes(problem)));
  const blockers = [
    ...refusalsOf(ts, attemptFile, submission.attempt.libraries),
    ...outside.map((problem) => setupBlocker(ts, checksFile, problem)),
  ];

  const results = checks.map((check, index): CheckResult => ({
    ...summaryOf(check),
    outcome:
      blockers.length > 0
        ? { status: "not-run" }
        : judge(ts, program.getTypeChecker(), check, problemsIn[index] ?? []),
  }));
  return { blockers, errorCount, checks: results };
}

/** `runBehaviour` finishes a grade that has a `runnable`. */
export function grade(workspace: Workspace, submission: Submission): Grade {
  const { ts } = workspace;
  const names = fileNames(submission.attempt);
  const typed = gradeTypes(workspace, submission);
  const program = compileSubmission(workspace, submission);
  const canRun =
    typed.blockers.length === 0 &&
    program.getSyntacticDiagnostics(program.getSourceFile(names.attempt)).length === 0;
  const runnable =
    canRun && typed.checks.some(({ outcome }) => outcome.status === "not-run")
      ? {
          modules: {
            "/attempt": toCommonJs(ts, submission.attempt.code, names.attempt, program.getCompilerOptions()),
            "/checks": toCommonJs(ts, submission.checks, names.checks, program.getCompilerOptions()),
          },
          entries: ["/checks"],
        }
      : undefined;
  return { ...typed, runnable };
}
