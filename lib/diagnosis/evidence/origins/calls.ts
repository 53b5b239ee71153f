import type ts from "typescript";
import { inferenceOf, resolutionOf, type Candidate, type Resolution } from "../inference/resolution";
import { mentions } from "../parts/generic";
import { keyOfPath, partOf, type Segment } from "../parts/path";
import { calleeOf, isWithin } from "../syntax";
import type { CallNode } from "../trace/records";
import { followGeneric, type Use } from "./generic";
import type { Lead } from "./lead";
import { chainOf } from "./origin";

function followCandidate(lead: Lead, call: CallNode, { node, path, expected }: Candidate): void {
  const { ts } = lead.session;
  const next = path ? lead.within(...path) : lead.loosened();
  if (expected) next.follow("expected", call);
  else if (ts.isTypeNode(node) && !ts.isExpression(node)) next.follow("written", node);
  else next.follow(ts.isParameter(node) || ts.isMethodDeclaration(node) ? "declared" : "value", node);
}

/** The callee may have type arguments of its own, as a method of `Map<K, V>` has. Failing that, its declaration tells. */
function intoCallee(lead: Lead, { call, signature: { declaration } }: Resolution): void {
  const { ts } = lead.session;
  const isIntrinsic = ts.isJsxOpeningLikeElement(call) && !declaration;
  if (isIntrinsic || !lead.reaches(() => lead.follow("value", calleeOf(ts, call))))
    lead.follow("declared", declaration);
}

/** A method's default may be a type argument of its object, as in `get<Next = State>()`. Then that object is the origin. */
function receiverBehindDefault(
  { session: { ts, checker } }: Lead,
  call: CallNode,
  parameter: ts.TypeParameter,
): ts.Node | undefined {
  const callee = calleeOf(ts, call);
  const written = parameter.symbol.declarations?.find(ts.isTypeParameterDeclaration)?.default;
  const outer = written && checker.getTypeFromTypeNode(written);
  const owner = outer?.isTypeParameter() ? outer.symbol.declarations?.[0]?.parent : undefined;
  return owner && !ts.isFunctionLike(owner) && ts.isPropertyAccessExpression(callee)
    ? callee.expression
    : undefined;
}

function useOf(resolution: Resolution, declaration?: () => void): Use {
  const { call, signature, attempt } = resolution;
  const binding = { parameters: signature.typeParameters ?? [], types: attempt?.typeArguments ?? [] };

  function argument(lead: Lead, index: number): void {
    const { checker, internals } = lead.session;
    const inference = inferenceOf(lead.session, resolution, index);
    const isRepeat = lead.search.origins.some(
      (known) =>
        known.kind === "inference" &&
        known.node === call &&
        known.inference.index === index &&
        (lead.indirect || (!known.indirect && keyOfPath(known.path) === keyOfPath(lead.path))),
    );
    if (!inference || isRepeat) return;
    const { source, parameter, candidates } = inference;
    // A callback inside the argument that `T` is inferred from gets its own types from the constraint.
    const callbacks = chainOf(lead.parent).filter(({ kind }) => kind === "context");
    const holdsCallback = ({ node }: Candidate): boolean =>
      callbacks.some((step) => isWithin(step.node, node));
    const isContext = candidates.some(
      (candidate) =>
        !candidate.echo &&
        holdsCallback(candidate) &&
        lead.session.internals.isContextSensitive(candidate.node),
    );
    const used = candidates.filter(({ fate, echo }) => fate === "used" && !echo);
    const fallback =
      source === "default"
        ? checker.getDefaultFromTypeParameter(parameter)
        : source === "constraint" || isContext
          ? internals.getConstraintOfTypeParameter(parameter)
          : undefined;
    const isDerived = !!fallback && mentions(lead.session, fallback, binding.parameters);
    const isRefused = source === "constraint" && candidates.some(({ fate }) => fate === "failed-constraint");
    const receiver =
      source === "default" && !isDerived ? receiverBehindDefault(lead, call, parameter) : undefined;
    const isEnd = source !== "explicit" && used.length === 0 && !isDerived && !isRefused && !receiver;
    const behind = lead.pass({ kind: "inference", node: call, inference }, isEnd);
    if (source === "explicit") behind.follow("written", call.typeArguments?.[index]);
    else if (isDerived) followGeneric(behind, fallback, { node: call, binding, argument });
    else if (receiver) behind.loosened().follow("value", receiver);
    else if (isRefused)
      intoCallee(
        behind.within({ kind: "constraint", index, declaration: signature.declaration }),
        resolution,
      );
    else
      for (const candidate of behind.pick(used, ({ type }) => type)) followCandidate(behind, call, candidate);
  }
  return { node: call, binding, argument, declaration };
}

/** The type arguments of `super(...)` are written after `extends`. */
function followSuper(
  lead: Lead,
  call: CallNode,
  constructor: ts.Node | undefined,
  position: number,
  declaration: () => void,
): boolean {
  const { ts, checker, internals } = lead.session;
  if (
    calleeOf(ts, call).kind !== ts.SyntaxKind.SuperKeyword ||
    !constructor ||
    !ts.isConstructorDeclaration(constructor)
  )
    return false;
  const node = ts
    .findAncestor(call, ts.isClassLike)
    ?.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
  const generic = checker.getSignatureFromDeclaration(constructor);
  const written = node?.typeArguments;
  if (
    !written ||
    !generic ||
    checker.getTypeAtLocation(node).getSymbol()?.valueDeclaration !== constructor.parent
  )
    return false;
  const binding = {
    parameters: generic.typeParameters?.slice(0, written.length) ?? [],
    types: written.map((type) => checker.getTypeFromTypeNode(type)),
  };
  const argument = (inner: Lead, index: number): void => inner.follow("written", written[index]);
  followGeneric(lead, internals.getTypeAtPosition(generic, position), {
    node,
    binding,
    argument,
    declaration,
  });
  return true;
}

/** Follows a call's result, or one of its parameters, to the arguments or the declaration that gave it its type. */
export function followSignature(lead: Lead, call: CallNode, part: "return" | number): void {
  const { session } = lead;
  const { internals } = session;
  const resolution = resolutionOf(session, call);
  if (!resolution) return;
  const { signature, record, failed, attempt } = resolution;
  const { declaration, typeParameters = [] } = signature;
  const type = part === "return" ? signature.getReturnType() : internals.getTypeAtPosition(signature, part);
  if (failed && part === "return") {
    const found = partOf(session, type, lead.path);
    const isStandIn =
      (record?.signatures.length ?? 0) > 1 || !found || mentions(session, found, typeParameters);
    if (isStandIn) return lead.end({ kind: "failed-call", node: call });
  }
  const behind = lead.pass({ kind: "call", node: call, resolution, part });
  const segment: Segment =
    part === "return" ? { kind: "return", declaration } : { kind: "parameter", index: part, declaration };

  const declared = (): void => intoCallee(behind.within(segment), resolution);
  if (part !== "return" && followSuper(behind, call, declaration, part, declared)) return;
  const isBound = typeParameters.length > 0 && attempt?.typeArguments;
  if (isBound) followGeneric(behind, type, useOf(resolution, declared));
  else declared();
}

/** The position of an argument among the signature's parameters. A spread tuple has several: that of the part refused. */
export function positionOf(
  { session }: Lead,
  call: ts.CallExpression | ts.NewExpression,
  argument: ts.Node,
): number {
  const { ts, checker, internals } = session;
  const tupleOf = (node: ts.Node): readonly ts.Type[] | undefined => {
    const type = ts.isSpreadElement(node) && checker.getTypeAtLocation(node.expression);
    return type && checker.isTupleType(type) ? checker.getTypeArguments(type as ts.TypeReference) : undefined;
  };
  const all: readonly ts.Node[] = call.arguments ?? [];
  if (!all.includes(argument)) return -1;
  const first = all
    .slice(0, all.indexOf(argument))
    .reduce((sum, node) => sum + (tupleOf(node)?.length ?? 1), 0);
  const parts = tupleOf(argument);
  const resolution = parts && resolutionOf(session, call);
  if (!resolution) return first;
  const refused = resolution.attempt?.mismatch?.position;
  const offset = parts.findIndex((part, index) =>
    typeof refused === "number"
      ? first + index === refused
      : !checker.isTypeAssignableTo(part, internals.getTypeAtPosition(resolution.signature, first + index)),
  );
  return first + Math.max(offset, 0);
}
