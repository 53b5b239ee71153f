import type ts from "typescript";
import { chainOf, type Origin } from "../evidence/origins";
import { isCallNode, isWithin } from "../evidence/syntax";
import type { Inquiry } from "../inquiry";
import { callName, nameNode, nameOf, quote } from "./names";
import type { Mark } from "./places";
import { code, say, type Prose } from "./prose";

/** The first declaration with no type, from `end` towards the error: the place where one could be written. */
export function holderOf(inquiry: Inquiry, end: Origin): Origin<"inferred" | "returned"> | undefined {
  const { ts } = inquiry.session;
  return chainOf(end).find((step): step is Origin<"inferred" | "returned"> => {
    const isCallback = step.kind === "returned" && ts.isCallOrNewExpression(step.node.parent);
    return (
      (step.kind === "returned" || (step.kind === "inferred" && !ts.isBindingElement(step.node))) &&
      !isCallback &&
      inquiry.owns(step.node)
    );
  });
}

export function markOfHolder(holder: Origin<"inferred" | "returned"> | undefined): Mark[] {
  if (!holder) return [];
  const atReturn = holder.kind === "returned";
  return [
    {
      node: holder.node,
      note: atReturn ? say`has no return type` : say`has no annotation`,
      role: "change",
      atReturn,
    },
  ];
}

/** The holder first where the value is on a later line, since the annotation goes there. */
export function withHolder(inquiry: Inquiry, end: Origin, mark: Mark): Mark[] {
  const holder = holderOf(inquiry, end);
  const lineOf = (node: ts.Node): number =>
    node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line;
  if (
    !holder ||
    (holder.node.getSourceFile() === mark.node.getSourceFile() && lineOf(holder.node) === lineOf(mark.node))
  )
    return [mark];
  const isAround = isWithin(mark.node, holder.node);
  return isAround ? [...markOfHolder(holder), mark] : [mark, ...markOfHolder(holder)];
}

/** Where `as const` would go, for a value inside a literal that ends on a later line. */
export function markOfLiteralEnd({ session: { ts } }: Inquiry, value: ts.Node): Mark[] {
  let whole = value;
  while (
    ts.isArrayLiteralExpression(whole.parent) ||
    ts.isObjectLiteralExpression(whole.parent) ||
    ts.isPropertyAssignment(whole.parent)
  )
    whole = whole.parent;
  const bracket = whole.getLastToken();
  const isLater = bracket && whole.getSourceFile().text.slice(value.getStart(), whole.end).includes("\n");
  return isLater ? [{ node: bracket, note: say`has no ${code("as const")}`, role: "change" }] : [];
}

export function typeParameterName({ symbol }: ts.TypeParameter): Prose {
  return code(symbol.name);
}

function writtenClause(inquiry: Inquiry, end: Origin): Prose {
  const { session } = inquiry;
  const { ts } = session;
  const place = inquiry.where(end.node);
  const chain = chainOf(end);
  const [step] = chain.filter(
    ({ kind }) => kind === "annotation" || kind === "inference" || kind === "assertion",
  );
  if (step?.kind === "inference") {
    const { source, parameter } = step.inference;
    const role =
      source === "explicit"
        ? say`the type argument`
        : source === "candidates"
          ? typeParameterName(parameter)
          : say`the ${source} of ${typeParameterName(parameter)}`;
    return say`${role} ${source === "explicit" || source === "candidates" ? "of" : "in"} ${callName(session, step.node)} ${inquiry.where(step.node)}`;
  }
  const base = ts.findAncestor(end.node, ts.isHeritageClause);
  if (base && inquiry.owns(base)) return say`${quote(base)} ${place}`;
  if (step?.kind === "assertion") return say`the assertion ${inquiry.where(step.node)}`;
  if (step?.kind !== "annotation") return say`the type written ${place}`;
  const isInside = isWithin(end.node, step.node);
  const alias = isInside ? undefined : ts.findAncestor(end.node, ts.isTypeAliasDeclaration);
  // Behind a name from a library, the reader's own use of that name is what they can change.
  const own = inquiry.owns(end.node) || !inquiry.owns(step.node) ? undefined : step;
  if (own)
    return say`${quote(own.written)}, the type of ${nameOf(session, own.node)} ${inquiry.where(own.node)}`;
  if (alias) return say`the type ${quote(alias.name)} ${place}`;
  const call = chain.find(
    (next) => next.kind === "call" && next.resolution.signature.declaration === step.node,
  );
  const name =
    call?.kind === "call" && !nameNode(session, step.node)
      ? callName(session, call.node)
      : nameOf(session, step.node);
  return ts.isFunctionLike(step.node)
    ? say`the return type of ${name} ${inquiry.where(step.node)}`
    : say`the ${ts.isParameter(step.node) ? "parameter" : "declaration of"} ${name} ${inquiry.where(step.node)}`;
}

/** Finishes "It comes from …". */
export function originClause(inquiry: Inquiry, end: Origin): Prose {
  const { session } = inquiry;
  const place = inquiry.where(end.node);
  if (end.indirect) return say`a type that is worked out from ${quote(end.node)} ${place}`;
  switch (end.kind) {
    case "written":
      return writtenClause(inquiry, end);
    case "optional": {
      const clauses = {
        "question-mark": say`the ${code("?")} on ${nameOf(session, end.node)} ${place}, which makes it optional`,
        absent: say`${quote(end.node)} ${place}, which lacks that property`,
        chain: say`the ${code("?.")} ${place}`,
        index: say`${quote(end.node)} ${place}, since an index may find nothing`,
        "no-return": say`${nameOf(session, end.node)} ${place}, which can end without returning a value`,
        unassigned: say`${nameOf(session, end.node)} ${place}, which may not have been assigned`,
      };
      return clauses[end.by];
    }
    case "narrowed":
      return say`narrowing by ${quote(end.node)} ${place}`;
    case "inference":
      return say`${typeParameterName(end.inference.parameter)} of ${callName(session, end.node)} ${place}`;
    case "default-argument":
      return say`the default for ${typeParameterName(end.parameter)} in ${quote(end.node)} ${place}`;
    case "computed":
      if (isCallNode(session.ts, end.node))
        return say`the type that ${callName(session, end.node)} works out ${place}`;
      return say`${quote(end.node)} ${place}`;
    default:
      return say`${session.ts.isFunctionLike(end.node) || !session.ts.isExpression(end.node) ? nameOf(session, end.node) : quote(end.node)} ${place}`;
  }
}

/** The step that best tells where one side's type is from: where it was made, or the last computed type before that. */
export function sourceOf(inquiry: Inquiry, side: Origin["side"]): Origin | undefined {
  const ends = inquiry.ends(side);
  const computed = inquiry.steps("computed", side);
  // The property of a schema, or of the like, that a computed type was worked out from.
  const { ts } = inquiry.session;
  const input = inquiry.origins.find(
    (next) =>
      next.side === side &&
      next.isEnd &&
      next.indirect &&
      inquiry.owns(next.node) &&
      (ts.isObjectLiteralElement(next.node) || ts.isPropertySignature(next.node)),
  );
  return (
    ends.find(({ node }) => inquiry.owns(node)) ??
    input ??
    ends[0] ??
    computed.findLast(({ node }) => inquiry.owns(node)) ??
    computed[0]
  );
}

/** The last step in the reader's own code before the type is taken from a library. */
export function lastOwnStep(inquiry: Inquiry, end: Origin): Origin | undefined {
  const chain = chainOf(end);
  const own = chain.filter(
    ({ node, kind }) => inquiry.owns(node) && kind !== "reference" && kind !== "narrowed",
  );
  // What a method's own signature supplies comes from its call, and not from the object that it is called on.
  const signature = chain.find(({ kind }) => kind === "annotation")?.node;
  return (
    own.find((step) => step.kind === "call" && isWithin(signature, step.resolution.signature.declaration)) ??
    own[0]
  );
}
