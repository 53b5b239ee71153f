import path from "node:path";
import { sharedWorkspace } from "../compiler/installed";
import { fileProblems, messageText } from "../compiler/problems";
import { positionAt } from "../compiler/text";
import { findNodes } from "../compiler/typescript";
import type { Exercise, SourceFile } from "../course/read";
import { runBehaviour } from "../grading/behaviour";
import { compileSubmission, grade, gradeTypes, type Submission } from "../grading/grade";
import { fileNames } from "../grading/harness";
import { calleeName, parseChecks, type Check } from "../grading/read-checks";
import { verdictOf, type Grade } from "../grading/verdict";
import { nodeSandbox } from "../sandbox/node";
import { anyGaps } from "./any-gaps";
import { cheatsFor } from "./cheats";
import { top, type Findings } from "./findings";
import type { NativeCase } from "./native";

/** Stands for "the attempt's own file has no error" where a check's name is expected. */
const COMPILES = "compiles";
const HARD_CODED = "hard-coded";
/** Generous, because a busy machine must not turn a right answer into an endless loop. */
const RUN_LIMIT_MS = 20_000;

function submissionOf({ checks, snippet }: Exercise, code: string): Submission {
  return { attempt: { ...snippet, code }, checks: checks.text };
}

function gradeFully(exercise: Exercise, attempt: string): Promise<Grade> {
  return runBehaviour(grade(sharedWorkspace(), submissionOf(exercise, attempt)), nodeSandbox, {
    limitMs: RUN_LIMIT_MS,
  });
}

function failedNames({ checks, errorCount }: Grade): string[] {
  const failed = checks.filter(({ outcome }) => outcome.status === "fail").map(({ name }) => name);
  return errorCount > 0 ? [COMPILES, ...failed] : failed;
}

/** All that is wrong with an attempt, as an author needs to read it. */
export async function reportOn(
  exercise: Exercise,
  attempt: string,
): Promise<{ grade: Grade; report: string; line: number }> {
  const workspace = sharedWorkspace();
  const problems = fileProblems(
    workspace.ts,
    compileSubmission(workspace, submissionOf(exercise, attempt)),
    fileNames(exercise.snippet).attempt,
  );
  const result = await gradeFully(exercise, attempt);
  const report = [
    ...result.blockers,
    ...problems.map(({ line, code, message }) => `line ${line}: error ${code}: ${messageText(message)}`),
    ...result.checks.flatMap(({ name, outcome }) =>
      outcome.status === "fail"
        ? `"${name}": ${outcome.reason} Expected: ${outcome.expected ?? "-"}. Actual: ${outcome.actual ?? "-"}`
        : [],
    ),
  ];
  return {
    grade: result,
    report: report.map((text) => `\n    ${text}`).join(""),
    line: problems[0]?.line ?? 1,
  };
}

function flawIn(check: Check): string | undefined {
  const { ts } = sharedWorkspace();
  const asserts = findNodes(check.body, ts.isCallExpression).some((call) =>
    /^expect(?:Value|Throw)$/.test(calleeName(ts, call) ?? ""),
  );
  if (check.body.statements.length === 0) return "Give it a body.";
  if ((check.kind === "rejects") !== check.marked.length > 0)
    return 'Put "// error" after the statement that must fail, in rejects checks only.';
  if ((check.kind === "infers") !== check.expectations.length > 0)
    return "Call expectType<Actual, Expected>(), in infers checks only.";
  if ((check.kind === "behaves") !== asserts)
    return "Call expectValue or expectThrow, in behaves checks only.";
  return undefined;
}

function verifyChecks({ checks: source }: Exercise, findings: Findings): boolean {
  const { ts } = sharedWorkspace();
  let checks: Check[];
  try {
    ({ checks } = parseChecks(ts, source));
  } catch (error) {
    findings.add(top(source), "A check cannot be read.", (error as Error).message);
    return false;
  }
  checks.forEach((check, index) => {
    const origin = { file: source.file, line: positionAt(source.text, check.start).line };
    const fix =
      checks.findIndex(({ name }) => name === check.name) < index
        ? "Give it a name of its own."
        : flawIn(check);
    if (fix) findings.add(origin, `The ${check.kind} check "${check.name}" is malformed.`, fix);
  });
  if (!checks.some(({ hidden }) => hidden) || checks.every(({ hidden }) => hidden)) {
    findings.add(
      top(source),
      "An exercise needs both shown and hidden checks.",
      "Put checks that use other names inside hidden(() => { ... }).",
    );
  }
  return true;
}

function verifyParts(exercise: Exercise, findings: Findings): void {
  const { hints, discussion, task, solutions, wrong, meta } = exercise;
  const need = (holds: boolean, problem: string, fix: string): void =>
    void (holds || findings.add(top(exercise), problem, fix));
  const plausible = wrong.filter(({ file }) => path.parse(file).name !== HARD_CODED);
  need(task.trim() !== "", "The task is empty.", "Write it above the first hint.");
  need(
    hints.filter((hint) => hint.trim()).length >= 2,
    "There are fewer than two hints.",
    'Add a "## Hint" section.',
  );
  need(discussion.trim() !== "", "There is nothing to read after passing.", 'Add a "## Discussion" section.');
  need(
    solutions.length > 1 || meta.onlySolution !== undefined,
    "There is only one solution.",
    "Add solution.NAME.ts, or say in onlySolution why none exists.",
  );
  need(
    new Set(solutions.map(({ text }) => text)).size === solutions.length,
    "Two solutions are the same.",
    "Make the second one differ.",
  );
  need(
    plausible.length >= 2,
    "There are fewer than two plausible wrong answers.",
    "Add them as wrong/NAME.ts.",
  );
  need(
    plausible.length < wrong.length,
    `There is no wrong/${HARD_CODED}.${exercise.snippet.fileType}.`,
    "Add an answer that is hard-coded to the shown checks.",
  );
}

/** Running could only add to the checks that fail, so such an attempt need not be run. */
function failsAsStatedByTypes(exercise: Exercise, attempt: string, reasons: string[]): boolean {
  const failed = failedNames(gradeTypes(sharedWorkspace(), submissionOf(exercise, attempt)));
  return (
    reasons.length > 0 &&
    reasons.every((reason) => failed.includes(reason)) &&
    failed.includes(COMPILES) === reasons.includes(COMPILES)
  );
}

async function verifyFails(
  exercise: Exercise,
  source: SourceFile,
  reasons: string[],
  fix: string,
  findings: Findings,
): Promise<void> {
  if (!findings.show && failsAsStatedByTypes(exercise, source.text, reasons)) return;
  const { grade: result, report, line } = await reportOn(exercise, source.text);
  const origin = { file: source.file, line };
  const failed = failedNames(result);
  findings.show?.(origin, `fails: ${failed.join("; ")}`);
  if (verdictOf(result) === "pass")
    return findings.add(origin, "This passes, and it must fail.", "Add a check that it fails.");
  const unmet = reasons.find((reason) => !failed.includes(reason));
  if (reasons.length === 0 || unmet !== undefined) {
    findings.add(
      origin,
      `This does not fail ${unmet ? `"${unmet}"` : "for a stated reason"}. It fails with:${report}`,
      fix,
    );
  } else if (failed.includes(COMPILES) && !reasons.includes(COMPILES)) {
    findings.add(
      origin,
      `This has an error of its own:${report}`,
      `Correct it or, if that is the point, name "${COMPILES}" as a reason too.`,
    );
  }
}

async function verifyHardCoded(exercise: Exercise, source: SourceFile, findings: Findings): Promise<void> {
  const { grade: result, report, line } = await reportOn(exercise, source.text);
  const shown = result.checks.filter(({ hidden }) => !hidden);
  if (verdictOf({ ...result, checks: shown }) !== "pass") {
    findings.add(
      { file: source.file, line },
      `This must pass every shown check, to prove that the hidden ones stop it:${report}`,
      "Hard-code the remaining uses.",
    );
  } else if (verdictOf(result) === "pass") {
    findings.add(
      top(source),
      "A hard-coded answer passes.",
      "Add a hidden check that uses other names and types.",
    );
  }
}

/** Proves an exercise fair, and returns the solutions for TypeScript 7 to confirm. */
export async function verifyExercise(exercise: Exercise, findings: Findings): Promise<NativeCase[]> {
  verifyParts(exercise, findings);
  if (!verifyChecks(exercise, findings)) return [];
  const workspace = sharedWorkspace();
  await verifyFails(
    exercise,
    exercise.starter,
    exercise.meta.starterFails,
    "List in starterFails the checks that the exercise is about.",
    findings,
  );

  const cases: NativeCase[] = [];
  for (const solution of [...exercise.solutions, ...exercise.accepted]) {
    const { grade: result, report, line } = await reportOn(exercise, solution.text);
    if (verdictOf(result) !== "pass") {
      findings.add(
        { file: solution.file, line },
        `This right answer fails:${report}`,
        "Correct it, or loosen the check that is unfair.",
      );
      continue;
    }
    const program = compileSubmission(workspace, submissionOf(exercise, solution.text));
    cases.push({
      kind: "solution",
      exercise,
      solution,
      problems: fileProblems(workspace.ts, program, fileNames(exercise.snippet).checks),
    });
  }

  for (const { file, text } of exercise.solutions) {
    for (const { replaced, line } of anyGaps(exercise, text)) {
      findings.add(
        { file, line },
        `This still passes with any as ${replaced}, and a caller gets that any.`,
        "Add an infers check on that type, or a rejects check that any would fail.",
      );
    }
  }

  for (const source of exercise.wrong) {
    const reasons = [...source.text.matchAll(/^\/\/ fails: (.+)$/gm)].map(([, name = ""]) => name.trim());
    if (path.parse(source.file).name === HARD_CODED) await verifyHardCoded(exercise, source, findings);
    else
      await verifyFails(
        exercise,
        source,
        reasons,
        'Start the file with "// fails: NAME OF A CHECK".',
        findings,
      );
  }

  for (const { name, attempt } of cheatsFor(workspace.ts, exercise)) {
    if (verdictOf(gradeTypes(workspace, submissionOf(exercise, attempt))) === "fail") continue;
    if (verdictOf(await gradeFully(exercise, attempt)) === "fail") continue;
    findings.add(
      top(exercise.checks),
      `A cheat passes: ${name}.`,
      "Add an infers, rejects or behaves check that it fails.",
    );
  }
  return cases;
}
