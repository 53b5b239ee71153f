import type { Failure } from "../../evidence/failure";
import { isNullish } from "../../evidence/parts/likeness";
import { membersOf } from "../../evidence/parts/path";
import { isWithin, valueAssignedTo } from "../../evidence/syntax";
import type { Inquiry } from "../../inquiry";
import { callName } from "../../render/names";
import { originClause } from "../../render/origins";
import { code, counted, listed, say, type Prose } from "../../render/prose";
import type { Sides } from "./sides";

function otherOverloads(
  inquiry: Inquiry,
  { mismatch, refusals: [nearest, ...others] }: Failure<"mismatch">,
): Prose | undefined {
  const isWhole = mismatch.defect.kind === "type" && mismatch.path.length === 0;
  if (!isWhole || others.length === 0 || others.some(({ position }) => position !== nearest?.position))
    return undefined;
  const types = others.flatMap(({ mismatch: { levels } }) =>
    levels[0] ? [inquiry.show(levels[0].wanted)] : [],
  );
  return say`no other overload takes it either, as ${others.length > 1 ? "they need" : "the other needs"} ${listed(types, 3)}`;
}

/** The rule that the headline alone would leave the reader to guess. */
function ruleOf(inquiry: Inquiry): Prose | undefined {
  const { failure, session } = inquiry;
  const { ts, checker, internals } = session;
  if (failure.kind === "operation" && failure.operation === "spread-arguments" && failure.type.isUnion())
    return say`a call cannot spread a union of tuples, even where each would fit`;
  if (failure.kind === "property") {
    const isAssigned = valueAssignedTo(ts, failure.node.parent);
    return isAssigned && failure.value.kind === ts.SyntaxKind.ThisKeyword
      ? say`an assignment does not declare a field, as it would in JavaScript`
      : undefined;
  }
  if (failure.kind !== "mismatch") return undefined;
  const { defect, failing, meant } = failure.mismatch;
  if (checker.isArrayType(failing) && checker.isTupleType(meant))
    return say`an array may have any length, even none, so it does not fit a tuple`;
  const [given, wanted] = [failing.getCallSignatures()[0], meant.getCallSignatures()[0]];
  if (defect.kind === "parameter-count" && given && wanted)
    return say`it requires ${counted(internals.getMinArgumentCount(given), "argument")}, and would be called with ${wanted.parameters.length}`;
  if (defect.kind === "no-common-property") return say`the two have no property in common`;
  if (defect.kind === "private")
    return say`a private or protected member fits only the class that declares it`;
  return otherOverloads(inquiry, failure);
}

/** Nothing where the value at the error shows its own type. */
function givenClause(inquiry: Inquiry, { given, value, failing, mismatch }: Sides): Prose | undefined {
  const { session, failure } = inquiry;
  const { ts } = session;
  const isEvident = ts.isNewExpression(value) || value.kind === ts.SyntaxKind.ThisKeyword;
  if (!given || isEvident || (isWithin(given.node, value) && given.kind !== "optional")) return undefined;
  if (given.kind === "value" && /^(?:null|undefined)$/.test(given.node.getText()))
    return say`that ${inquiry.show(failing)} is written ${inquiry.where(given.node)}`;
  const isAboutKeys = mismatch?.defect.kind === "missing" || mismatch?.defect.kind === "extra";
  const subject = isAboutKeys
    ? say`the object`
    : isNullish(session, failing)
      ? inquiry.show(failing)
      : failure.kind === "index"
        ? say`the key's type`
        : say`that type`;
  return say`${subject} comes from ${originClause(inquiry, given)}`;
}

/** Nothing where the type is written right at the error. */
function wantedClause(inquiry: Inquiry, { wanted, value, required }: Sides): Prose | undefined {
  const { ts } = inquiry.session;
  if (required) return say`the requirement is ${inquiry.where(required)}`;
  const owner =
    wanted && ts.findAncestor(wanted.node, (outer) => !ts.isTypeNode(outer) && !ts.isTypeElement(outer));
  return wanted && owner !== value.parent
    ? say`what is needed comes from ${originClause(inquiry, wanted)}`
    : undefined;
}

export function reasonOf(inquiry: Inquiry, sides: Sides): Prose {
  const rule = ruleOf(inquiry);
  const { overloaded } = sides;
  const clauses = [
    rule,
    givenClause(inquiry, sides),
    rule && overloaded ? undefined : wantedClause(inquiry, sides),
  ];
  const [first, second] = clauses.flatMap((clause) => (clause ? [clause] : []));
  const overload =
    overloaded && !rule ? say` (by the nearest overload of ${callName(inquiry.session, overloaded)})` : [];
  return first ? say`${first}${second ? say`, and ${second}` : []}${overload}.` : [];
}

export function decisionOf(inquiry: Inquiry, { failing, mismatch }: Sides): Prose | undefined {
  if (mismatch?.defect.kind === "missing") {
    // There it is the type argument that is wrong, and no value is to be given.
    if (mismatch.path.some(({ kind }) => kind === "type-argument")) return undefined;
    const names = listed(mismatch.defect.properties.map(({ name }) => code(name)));
    return say`Decide what to give for ${names}, or whether that is optional.`;
  }
  return membersOf(failing).every((member) => isNullish(inquiry.session, member))
    ? say`Decide what should happen when the value is ${inquiry.show(failing)}: check for it first, or give a value to use in its place.`
    : undefined;
}
