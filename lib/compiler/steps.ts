import type ts from "typescript";
import { fileProblems } from "./problems";
import type { Project } from "./workspace";

/** Added by `scripts/assets/hooks/steps.ts`. True once the whole file is checked. */
type SteppingChecker = ts.TypeChecker & {
  checkUntil?(file: ts.SourceFile, shouldPause: () => boolean): boolean;
};

/** Does a part of the work of `problemsOf`, in its order. True when no step is left, or this compiler cannot pause. */
export function checkUntil({ ts, program, files }: Project, shouldPause: () => boolean): boolean {
  const checker: SteppingChecker = program.getTypeChecker();
  if (!checker.checkUntil) return true;
  for (const { name } of files) {
    const file = program.getSourceFile(name);
    if (file && !checker.checkUntil(file, shouldPause)) return false;
    fileProblems(ts, program, name);
  }
  return true;
}
