import type ts from "typescript";
import type { Fate, Source } from "./types";
import { refusalsOf } from "../mismatch/meant-overload";
import { property, typeArgumentSegment, type Path, type Segment } from "../parts/path";
import { isAsync, isFunctionLiteral, returnedBy } from "../syntax";
import type { Attempt, CallNode, CallRecord, Decision, Need, CandidateRecord } from "../trace/records";
import type { Session } from "../trace/session";
import { firstTelling } from "./attempts";
import { fateOf, sourceOf } from "./fates";
import { capped, recordedCandidates } from "./candidates";
import { locate } from "./locate";
import type { Move } from "./path";

/** The signature that a call took, or for a failed call the one that it was meant for. */
export interface Resolution {
  call: CallNode;
  /** With its own type parameters still open. */
  signature: ts.Signature;
  /** Missing for a call that is neither generic nor overloaded. */
  record?: CallRecord;
  attempt?: Attempt;
  failed: boolean;
}

export interface Candidate {
  type: ts.Type;
  fate: Fate;
  contravariant: boolean;
  /** The smallest piece of code that holds it. `path` leads on from there, unless it was computed, as keys are. */
  node: ts.Node;
  path?: Path;
  argument?: number;
  /** It is the type expected of the result. */
  expected: boolean;
  /** An unannotated callback parameter, which only repeats what it was given. */
  echo: boolean;
  recorded: CandidateRecord;
}

/** How one type parameter of one call got its type. */
export interface Inference {
  resolution: Resolution;
  parameter: ts.TypeParameter;
  index: number;
  type: ts.Type;
  source: Source;
  candidates: Candidate[];
  decision?: Decision;
  /** What made it settle before all the arguments were read. */
  need?: Need;
}

const resolutions = new WeakMap<CallRecord, Resolution | undefined>();

export function resolutionOf(session: Session, call: CallNode): Resolution | undefined {
  const resolved = session.checker.getResolvedSignature(call);
  const record = session.tracer.calls.get(call);
  if (!record) return resolved && { call, signature: resolved, failed: false };
  if (resolutions.has(record)) return resolutions.get(record);
  const accepted = record.attempts.find((attempt) => attempt.accepted);
  const outcome =
    accepted ??
    refusalsOf(session, record)[0]?.attempt ??
    record.attempts.findLast(({ typeArguments }) => typeArguments) ??
    record.attempts.findLast(({ refusedTypeArguments }) => refusedTypeArguments) ??
    record.attempts.at(-1);
  const signature = outcome && record.signatures[outcome.index];
  resolutions.set(
    record,
    signature && {
      call,
      signature,
      record,
      attempt: firstTelling(session, record, outcome),
      failed: !accepted,
    },
  );
  return resolutions.get(record);
}

/** Whether an `async` function puts this value in a promise. */
function isWrapped({ ts, checker, internals }: Session, value: ts.Node): boolean {
  const owner = ts.findAncestor(value.parent, ts.isFunctionLike);
  return (
    !!owner &&
    isFunctionLiteral(ts, owner) &&
    isAsync(ts, owner) &&
    returnedBy(ts, owner).some((returned) => returned === value) &&
    !internals.getPromisedTypeOfPromise(checker.getTypeAtLocation(value))
  );
}

function pathOf(session: Session, node: ts.Node, moves: readonly Move[]): Path | undefined {
  const path: Segment[] = [];
  let holder: ts.Type | undefined;
  // The move into the promise has been made already, where the node is what the promise holds.
  const isInside = moves[0]?.step.kind === "type-argument" && isWrapped(session, node);
  for (const { step, type } of moves.slice(isInside ? 1 : 0)) {
    if (step.kind === "type-argument") {
      holder ??= session.checker.getNonNullableType(session.checker.getTypeAtLocation(node));
      const segment = typeArgumentSegment(session, holder, step.index, type);
      if (!segment) return undefined;
      path.push(segment);
    } else if (step.kind === "property") path.push(property(session, step.name));
    else if (step.kind === "element" || step.kind === "parameter") path.push(step);
    else if (step.kind === "return" || step.kind === "this") path.push({ kind: step.kind });
    else if (step.kind === "values") path.push({ kind: "index" });
    else if (!["member", "overload", "erased-generic", "generic-function"].includes(step.kind))
      return undefined;
    holder = type ?? holder;
  }
  return path;
}

function candidatesOf(
  session: Session,
  record: CallRecord,
  made: CandidateRecord[],
  decision: Decision,
): Candidate[] {
  const candidates: Candidate[] = [];
  for (const recorded of capped(made, (next) => fateOf(session, decision, next)).kept) {
    const { node, rest, start, argument, echo } = locate(session, record, recorded);
    const { type, contravariant } = recorded;
    // Each pass reads every argument again.
    const isRepeat = candidates.some(
      (known) =>
        known.node === node &&
        known.contravariant === contravariant &&
        session.internals.isTypeIdenticalTo(known.type, type),
    );
    if (isRepeat) continue;
    const fate = fateOf(session, decision, recorded);
    candidates.push({
      type,
      fate,
      contravariant,
      node,
      path: pathOf(session, node, rest),
      argument,
      expected: start.kind === "return-type",
      echo,
      recorded,
    });
  }
  return candidates;
}

export function inferenceOf(session: Session, resolution: Resolution, index: number): Inference | undefined {
  const { call, signature, record, attempt } = resolution;
  const parameters = signature.typeParameters ?? [];
  const [parameter, type] = [parameters[index], attempt?.typeArguments?.[index]];
  if (!record || !attempt || !parameter || !type) return undefined;
  const common = { resolution, parameter, index, type };
  const { run } = attempt;
  if (!run)
    return { ...common, source: call.typeArguments?.[index] ? "explicit" : "default", candidates: [] };
  const decision = run.decisions[index]?.findLast((made) => made.type === type);
  if (!decision) return undefined;
  const own = recordedCandidates(session, run, parameters).made.filter(
    (recorded) => recorded.index === index,
  );
  const candidates = candidatesOf(session, record, own, decision);
  return {
    ...common,
    source: sourceOf(decision),
    candidates,
    decision,
    need: decision.isSettled ? run.needs[index] : undefined,
  };
}
