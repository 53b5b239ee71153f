import type { Session } from "../../evidence/trace/session";
import { say, type Prose } from "../../render/prose";
import type { FileEdit, Fix, Subject, TrialHost } from "../../types";
import type { Proposal } from "../proposal";
import { withoutUnused } from "../unused";
import { Copy, editedTexts, inOrder, reject, Rejection } from "./copy";
import { defaultExpectation, effectOf, isExpected } from "./effect";
import { compareErrors, errorOf, isSameError, type ErrorChange } from "./errors";
import { labelOf, rejectForbiddenSyntax } from "./label";
import { rejectLostPrecision } from "./precision";
import { dropsGlobals, filesReached } from "./reach";

const COSTS: Record<Fix["kind"], Prose> = {
  types: say`nothing changes when the code runs`,
  code: say`the code that runs changes`,
  assertion: say`the compiler no longer checks this value`,
};

export interface Passed {
  fix: Fix;
  proposal: Proposal;
  /** How many errors it removes, in all the files that it reaches. */
  cleared: number;
}

export interface Trial {
  session: Session;
  subject: Subject;
  host: TrialHost;
  /** Asked between files, since an edit can reach a whole project. */
  hasTime(): boolean;
}

/** The cheapest checks come first. */
function tryCopy({ subject, hasTime }: Trial, proposal: Proposal, copy: Copy): Passed | undefined {
  rejectForbiddenSyntax(copy);

  const expects = proposal.expects ?? defaultExpectation(subject);
  const change: ErrorChange = { removed: [], added: [] };
  function checkErrors(fileName: string): void {
    const { removed, added } = compareErrors(copy, fileName);
    const unwanted = added.find((error) => !isExpected(copy, expects, error));
    if (unwanted) reject(`it adds error ${unwanted.code}: ${unwanted.message[0]?.text}`);
    change.removed.push(...removed);
    change.added.push(...added);
  }
  checkErrors(subject.fileName);
  if (subject.kind === "error") {
    const error = errorOf(copy, subject);
    if (!error || !change.removed.some((each) => isSameError(each, error))) reject("the error stays");
  }

  const watched = expects && "at" in expects && expects.at ? [expects.at.fileName] : [];
  const near = [...new Set([subject.fileName, ...copy.editedFiles, ...watched])];
  near.slice(1).forEach(checkErrors);
  const mayRemove = proposal.removesCheck ?? false;
  for (const fileName of near) rejectLostPrecision(copy, fileName, subject, mayRemove);
  const effect = expects && effectOf(copy, subject, expects, change);

  for (const fileName of filesReached(copy).filter((name) => !near.includes(name))) {
    if (!hasTime()) return undefined;
    checkErrors(fileName);
    rejectLostPrecision(copy, fileName, subject, mayRemove);
  }

  const kind = labelOf(copy);
  const cost = kind === "assertion" ? COSTS.assertion : (proposal.cost ?? COSTS[kind]);
  const fix = { title: proposal.title, kind, cost, edits: copy.edits, ...(effect && { effect }) };
  return { fix, proposal, cleared: change.removed.length };
}

/** Throws a `Rejection`, and gives nothing if time ran out before the verdict. */
export function tryProposal(
  trial: Trial,
  proposal: Proposal,
  texts: ReadonlyMap<string, string>,
): Passed | undefined {
  const { session, host } = trial;
  const { ts, program } = session;
  const copyWith = (
    edits: FileEdit[],
    edited: ReadonlyMap<string, string> = editedTexts(program, edits),
  ): Copy => new Copy(ts, program, host.programWith(edited), edits);
  for (const edits of withoutUnused(session, proposal.edits, texts)) {
    try {
      const copy = copyWith(edits);
      if (!dropsGlobals(copy)) return tryCopy(trial, proposal, copy);
    } catch (error) {
      // What looked unused may be needed, as a type parameter is by a call that writes its argument.
      if (!(error instanceof Rejection)) throw error;
    }
  }
  return tryCopy(trial, proposal, copyWith(inOrder(proposal.edits), texts));
}
