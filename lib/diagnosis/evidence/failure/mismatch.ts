import type ts from "typescript";
import { memberName } from "../inference/descend";
import { resolutionOf } from "../inference/resolution";
import { refusalsOf, type Refusal } from "../mismatch/meant-overload";
import { mismatchOf, recordedMismatch, type Mismatch } from "../mismatch/mismatch";
import type { Start } from "../origins";
import { declarationOf } from "../origins/members";
import { has } from "../parts/likeness";
import { membersOf } from "../parts/path";
import { isCallNode, isFunctionLiteral, valueAssignedTo } from "../syntax";
import type { Comparison } from "../trace/comparison";
import type { CallRecord } from "../trace/records";
import type { Session } from "../trace/session";
import type { Failure } from "./types";

type Entry = Pick<Start, "way" | "node"> & Partial<Pick<Start, "path">>;

/** Where the two sides of a comparison are written. */
interface Sides {
  value: ts.Node;
  given: Entry;
  wanted?: Entry;
}

function ofValue(value: ts.Node): Sides {
  return { value, given: { way: "value", node: value }, wanted: { way: "expected", node: value } };
}

/** The type parameter that a written type argument is for. */
export function parameterFor(session: Session, argument: ts.Node): ts.TypeParameterDeclaration | undefined {
  const { ts, checker } = session;
  const { parent } = argument;
  const index = (parent as ts.NodeWithTypeArguments).typeArguments?.indexOf(argument as ts.TypeNode) ?? -1;
  if (isCallNode(ts, parent))
    return resolutionOf(session, parent)?.signature.typeParameters?.[index]?.symbol.declarations?.find(
      ts.isTypeParameterDeclaration,
    );
  const name = ts.isTypeReferenceNode(parent)
    ? parent.typeName
    : ts.isExpressionWithTypeArguments(parent)
      ? parent.expression
      : undefined;
  const symbol = name && checker.getSymbolAtLocation(name);
  const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return target?.declarations?.flatMap(
    (node) => (node as ts.InterfaceDeclaration).typeParameters?.[index] ?? [],
  )[0];
}

function inheritedMember(
  session: Session,
  member: ts.Node,
  owner: ts.ClassLikeDeclaration,
): Entry | undefined {
  const bases = owner.heritageClauses?.flatMap(({ types }) => types) ?? [];
  const [symbol] = bases.flatMap(
    (base) => session.checker.getTypeAtLocation(base).getProperty(memberName(member) ?? "") ?? [],
  );
  const node = declarationOf(session, symbol);
  return node && { way: "declared", node };
}

const OVERRIDE_DOES_NOT_FIT = 2416;

/** The compiler reports at a name, a keyword or the left of an assignment. The value is beside it. */
function sidesOf(session: Session, at: ts.Node, code: number): Sides {
  const { ts } = session;
  const node =
    (at.parent as ts.NamedDeclaration | undefined)?.name === at && !ts.isPropertyAccessExpression(at.parent)
      ? at.parent
      : at;
  const { parent } = node;
  if (ts.isClassLike(parent) && code === OVERRIDE_DOES_NOT_FIT)
    return { value: node, given: { way: "declared", node }, wanted: inheritedMember(session, node, parent) };
  if (ts.isClassLike(node))
    return { value: node, given: { way: "declared", node, path: [{ kind: "return" }] } };
  if (ts.isShorthandPropertyAssignment(node)) return ofValue(node.name);
  if (isFunctionLiteral(ts, node)) return ofValue(node);
  const { initializer } = node as { initializer?: ts.Node };
  if (initializer)
    return ofValue(ts.isJsxExpression(initializer) ? (initializer.expression ?? initializer) : initializer);
  if (
    (ts.isReturnStatement(node) || ts.isSatisfiesExpression(node) || ts.isJsxExpression(node)) &&
    node.expression
  )
    return ofValue(node.expression);
  if (ts.isAssertionExpression(node) && code === 2352) return ofValue(node.expression);
  if (ts.isJsxOpeningLikeElement(parent) && parent.tagName === node) return ofValue(parent.attributes);
  const assigned = valueAssignedTo(ts, node);
  if (assigned) return ofValue(assigned);
  if (ts.isTypeNode(node) && (parent as ts.NodeWithTypeArguments).typeArguments?.includes(node)) {
    const constraint = parameterFor(session, node)?.constraint;
    return {
      value: node,
      given: { way: "written", node },
      wanted: constraint && { way: "written", node: constraint },
    };
  }
  if (ts.isTypeNode(node) && !ts.isExpression(node)) return { value: node, given: { way: "written", node } };
  return ts.isExpression(node) || ts.isJsxAttributes(node) || ts.isJsxText(node)
    ? ofValue(node)
    : { value: node, given: { way: "declared", node } };
}

/**
 * Beside a spread, the compiler compares the type of all the elements at each one, even at one that fits.
 * This is the element that fails, with its own mismatch. Nothing where no one element is at fault.
 */
function elementMeant(session: Session, sides: Sides, reported: Mismatch): [Sides, Mismatch] | undefined {
  const { ts, checker } = session;
  const { value } = sides;
  const { parent } = value;
  const wanted = reported.levels[0]?.wanted;
  if (!wanted || !ts.isArrayLiteralExpression(parent) || !parent.elements.some(ts.isSpreadElement))
    return [sides, reported];
  const fails = (element: ts.Node): boolean =>
    !checker.isTypeAssignableTo(checker.getTypeAtLocation(element), wanted);
  // A plain element that fails was compared by itself.
  if (!ts.isSpreadElement(value) && fails(value)) return [sides, reported];
  // In a tuple, another element is meant for another position, where it may be right.
  const expected = checker.getContextualType(parent);
  const isTuple = !!expected && membersOf(expected).some((member) => checker.isTupleType(member));
  const element = [value, ...(isTuple ? [] : parent.elements)].find(fails);
  // Its type is no longer fresh, so an object with an extra property seems to fit.
  if (!element) return reported.defect.kind === "extra" ? [sides, reported] : undefined;
  const mismatch = mismatchOf(session, checker.getTypeAtLocation(element), wanted, element);
  return mismatch && [ofValue(element), mismatch];
}

function failureFrom(
  session: Session,
  node: ts.Node,
  reportedSides: Sides,
  reported: Mismatch,
  refusals: Refusal[],
): Failure | undefined {
  const { ts, checker } = session;
  const [sides, mismatch] = elementMeant(session, reportedSides, reported) ?? [];
  if (!sides || !mismatch) return undefined;
  const { source, target, failing, meant, reversed, defect, path } = mismatch;
  const named =
    defect.kind === "missing" ? defect.properties : defect.kind === "extra" ? [defect.property] : [];
  const last = path.findLast((segment) => segment.kind === "property");
  const hints = [
    ...named.map(({ name }) => name),
    ...(failing.isStringLiteral()
      ? [failing.value]
      : ts.isStringLiteralLike(sides.value)
        ? [sides.value.text]
        : []),
    ...(last ? [ts.unescapeLeadingUnderscores(last.name)] : []),
  ];
  const receiving = named.length > 0 ? meant : target;
  const fits = (part: ts.Type): boolean => checker.isTypeAssignableTo(part, target);
  const start = (entry: Entry | undefined, sought: ts.Type): Start[] =>
    entry ? [{ ...entry, path: [...(entry.path ?? []), ...path], sought, hints }] : [];
  const supplying = (entry: Entry | undefined): Start[] =>
    start(entry, failing).map((next) => ({ ...next, fits }));
  // Nothing fits a list of `never`, so it is the `never` whose origin matters.
  const element = reversed ? undefined : target.getNumberIndexType();
  const hollow =
    element && has(element, ts.TypeFlags.Never)
      ? start(sides.wanted, element).map((next): Start => ({
          ...next,
          path: [...next.path, { kind: "element" }],
        }))
      : [];
  return {
    kind: "mismatch",
    node,
    value: sides.value,
    mismatch,
    refusals,
    starts: {
      given: reversed ? start(sides.given, receiving) : supplying(sides.given),
      wanted: reversed
        ? supplying(sides.wanted)
        : hollow.length > 0
          ? hollow
          : start(sides.wanted, receiving),
    },
    accepts: (side, part) =>
      (side === "given") === reversed ? checker.isTypeAssignableTo(source, part) : fits(part),
  };
}

export function reportedMismatch(
  session: Session,
  comparison: Comparison,
  code: number,
): Failure | undefined {
  const mismatch = recordedMismatch(session, comparison);
  const { errorNode } = comparison;
  const at = errorNode.kind === session.ts.SyntaxKind.SyntheticExpression ? errorNode.parent : errorNode;
  if (!mismatch) return undefined;
  return failureFrom(session, at, sidesOf(session, at, code), mismatch, []);
}

/** The compiler words its error for the last overload. This is the refusal of the one that was meant. */
export function overloadMismatch(session: Session, node: ts.Node, record: CallRecord): Failure | undefined {
  const refusals = refusalsOf(session, record);
  const [meant] = refusals;
  return meant && failureFrom(session, node, ofValue(meant.argument), meant.mismatch, refusals);
}
