import { sharedWorkspace } from "../compiler/installed";
import type { Exercise } from "../course/read";
import { compileSubmission, gradeTypes, type Submission } from "../grading/grade";
import { fileNames } from "../grading/harness";
import { attemptImports } from "../grading/read-checks";
import { verdictOf } from "../grading/verdict";
import { anysGiven, anyVariants, type AnyVariant } from "./any-variants";

/** The variants of a right answer that still pass, although they hand `any` to a caller. */
export function anyGaps(exercise: Pick<Exercise, "snippet" | "checks">, solution: string): AnyVariant[] {
  const workspace = sharedWorkspace();
  const { ts } = workspace;
  const names = fileNames(exercise.snippet);
  const submissionOf = (code: string): Submission => ({
    attempt: { ...exercise.snippet, code },
    checks: exercise.checks.text,
  });
  function anysIn(code: string): number {
    const program = compileSubmission(workspace, submissionOf(code));
    const [attempt, checks] = [program.getSourceFile(names.attempt), program.getSourceFile(names.checks)];
    if (!attempt || !checks) throw new Error("The compiler dropped a file of the exercise.");
    return anysGiven(ts, program.getTypeChecker(), attempt, attemptImports(ts, checks));
  }

  const before = anysIn(solution);
  const file = ts.createSourceFile(names.attempt, solution, ts.ScriptTarget.Latest, true);
  // Only a type changed, so the variant runs as the solution does, and the sandbox has nothing to add.
  return anyVariants(ts, file).filter(
    ({ code }) => anysIn(code) > before && verdictOf(gradeTypes(workspace, submissionOf(code))) !== "fail",
  );
}
