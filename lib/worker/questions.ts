import {
  completionDetail,
  completionsAt,
  inlayHintsIn,
  signatureHelpAt,
  type Completion,
} from "../compiler/assist";
import { check } from "../compiler/check";
import { formatEdits, renameAt } from "../compiler/edits";
import { emit, runnableOf } from "../compiler/emit";
import { guessFileType } from "../compiler/files";
import { hoverAt } from "../compiler/hover";
import { definitionsAt, referencesAt } from "../compiler/navigate";
import { problemsOf } from "../compiler/problems";
import { regionAround, type Region } from "../compiler/region";
import type { FileType, Snippet } from "../compiler/snippet";
import { checkUntil } from "../compiler/steps";
import { errorsUnder } from "../compiler/variant";
import type { Project, Workspace } from "../compiler/workspace";
import { grade } from "../grading/grade";
import type { Grade } from "../grading/verdict";
import { packageRequest } from "../packages/request";
import type { ENGINE_QUESTIONS } from "./engine";

/** An edit waits this long, at most, for a check of older text. One statement can take longer. */
const STEP_MS = 20;

type Handler<Args extends unknown[], Result> = (
  workspace: Workspace,
  snippet: Snippet,
  ...args: Args
) => Result;

function about<Args extends unknown[], Result>(
  query: (project: Project, ...args: Args) => Result,
): Handler<Args, Result> {
  return (workspace, snippet, ...args) => query(workspace.open(snippet), ...args);
}

/** For whatever uses the checker: types can depend on what it met first. */
function afterErrors<Args extends unknown[], Result>(
  query: (project: Project, ...args: Args) => Result,
): Handler<Args, Result> {
  return about((project, ...args: Args) => (problemsOf(project), query(project, ...args)));
}

/** What the page can ask about a snippet, besides the engine's questions. Each answer is plain data. */
export const QUESTIONS = {
  check: about(check),
  region: (workspace: Workspace, snippet: Snippet, offset: number): Region | undefined =>
    regionAround(workspace.openAside(snippet), offset),
  /** A part of `check`. The client asks again until the answer is true. */
  step: about((project): boolean => {
    const end = performance.now() + STEP_MS;
    return checkUntil(project, () => performance.now() >= end);
  }),
  hover: afterErrors(hoverAt),
  inlayHints: afterErrors(inlayHintsIn),
  completions: afterErrors(completionsAt),
  /** Need not wait for the check. */
  completionsAside: (
    workspace: Workspace,
    snippet: Snippet,
    offset: number,
    trigger?: string,
  ): Completion[] => completionsAt(workspace.openAside(snippet), offset, trigger),
  completionDetail: afterErrors(completionDetail),
  signatureHelp: afterErrors(signatureHelpAt),
  definitions: afterErrors(definitionsAt),
  references: afterErrors(referencesAt),
  rename: afterErrors(renameAt),
  format: about(formatEdits),
  runnable: afterErrors(runnableOf),
  packageRequest: afterErrors(packageRequest),
  errorsUnder,
  emit,
  fileType: ({ ts }: Workspace, { code }: Snippet): FileType => guessFileType(ts, code),
  grade: (workspace: Workspace, attempt: Snippet, checks: string): Grade =>
    grade(workspace, { attempt, checks }),
};

export type EngineQuestions = typeof ENGINE_QUESTIONS;
export type Questions = typeof QUESTIONS & EngineQuestions;
export type Question = keyof Questions;
export type QuestionArguments<Q extends Question> =
  Parameters<Questions[Q]> extends [unknown, unknown, ...infer Args] ? Args : never;
export type Answer<Q extends Question> = ReturnType<Questions[Q]>;
