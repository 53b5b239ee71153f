import type ts from "typescript";
import type { Failure } from "../evidence/failure";
import { memberName } from "../evidence/inference/descend";
import type { Level, Mismatch } from "../evidence/mismatch/mismatch";
import { has, isNullish, withoutNullish, withoutUndefined } from "../evidence/parts/likeness";
import { membersOf } from "../evidence/parts/path";
import { unwrap } from "../evidence/syntax";
import type { Inquiry } from "../inquiry";
import { partName, pathText, quote, receiverName, valueName } from "./names";
import { capitalised, code, listed, plainText, say, type Prose } from "./prose";

// The first sentence of an answer: what does not fit. The cause gives the second.

/** "`x` is `string`" or "`x` can be `null`". Nothing where the code is its own type, as `"a"` and `T` are. */
function states(inquiry: Inquiry, name: Prose, type: ts.Type, failing: ts.Type): Prose | undefined {
  const { ts, checker } = inquiry.session;
  const isPart =
    type.isUnion() &&
    failing !== type &&
    membersOf(failing).every((member) => type.types.includes(member)) &&
    !has(type, ts.TypeFlags.Boolean);
  const isBoolean =
    has(failing, ts.TypeFlags.BooleanLiteral) && checker.isTypeAssignableTo(checker.getBooleanType(), type);
  if (isPart) return say`${name} can be ${inquiry.show(isBoolean ? checker.getBooleanType() : failing)}`;
  const shown = inquiry.show(type);
  return plainText(name).replaceAll("'", '"') === plainText(shown) ? undefined : say`${name} is ${shown}`;
}

/** The subject of a sentence on what a value lacks: "`x` is `string`, which", or its name alone. */
function which(inquiry: Inquiry, name: Prose, type: ts.Type, failing: ts.Type): Prose {
  const stated = states(inquiry, name, type, failing);
  return stated ? say`${stated}, which` : name;
}

/** How much of a path a reader can follow. What lies in a type argument, or deep in methods, shows better in the types. */
export function readableDepth({ path, levels }: Mismatch): number {
  const argument = path.findIndex(({ kind }) => kind === "type-argument");
  const calls = path.flatMap(({ kind }, index) => (kind === "return" || kind === "parameter" ? [index] : []));
  const isSameSort = (level: Level | undefined): boolean =>
    !!level?.wanted.getSymbol() &&
    !!(level.wanted as ts.TypeReference).typeArguments &&
    !level.wanted.getNumberIndexType();
  const isIntricate = calls.length > 2 || argument > 0 || (path.length > 2 && calls.length > 0);
  const generic = isIntricate
    ? levels.findIndex(
        (level, index) => index < path.length && path[index]?.kind === "property" && isSameSort(level),
      )
    : -1;
  return Math.min(
    ...[argument, generic, calls[2] ?? -1].filter((depth) => depth >= 0 && levels[depth]),
    path.length,
  );
}

/** What a parameter or a property needs, without the `undefined` that only says it is optional. */
export function needed({ session }: Inquiry, source: ts.Type, target: ts.Type): ts.Type {
  const isKept = target.aliasSymbol || membersOf(source).some((member) => isNullish(session, member));
  return isKept ? target : withoutUndefined(session, target);
}

function receiver({ session }: Inquiry, value: ts.Node): Prose {
  const { ts } = session;
  const holder = ts.isJsxExpression(value.parent) ? value.parent.parent : value.parent;
  const key = (ts.isPropertyAssignment(holder) || ts.isJsxAttribute(holder)) && memberName(holder);
  const name = receiverName(session, value);
  return key && !ts.isFunctionLike(unwrap(ts, value)) ? say`${code(key)} in ${name}` : name;
}

/** A list takes the type of its least element, so its other elements may have what that one lacks. */
function lacking(inquiry: Inquiry, value: ts.Node, { path, target }: Mismatch): Prose {
  const { session } = inquiry;
  const { checker } = session;
  const fits = (element: ts.Node): boolean =>
    checker.isTypeAssignableTo(checker.getTypeAtLocation(element), target);
  const last = path.at(-1);
  const isMixed =
    last?.kind === "element" &&
    last.index === undefined &&
    inquiry.steps("list", "given").some((list) => list.path.length === 1 && list.node.elements.some(fits));
  return isMixed
    ? say`an element of ${partName(session, value, path.slice(0, -1))}`
    : partName(session, value, path);
}

function ofMismatch(inquiry: Inquiry, { mismatch, value }: Failure<"mismatch">): Prose {
  const { session } = inquiry;
  const { source, target, failing, meant, reversed, defect, path } = mismatch;
  const part = partName(session, value, path);
  const asker = receiver(inquiry, value);
  const names = (symbols: readonly ts.Symbol[]): Prose =>
    listed(symbols.map((symbol) => code(session.checker.symbolToString(symbol))));
  const depth = readableDepth(mismatch);
  const level = depth < path.length ? mismatch.levels[depth] : undefined;
  if (level) {
    const [given, wanted] = (reversed ? [target, source] : [source, target]).map((type) =>
      inquiry.show(type),
    );
    const wholes = [level.given, needed(inquiry, level.given, level.wanted)].map((type) =>
      inquiry.show(type),
    );
    const isEvident = path.length === depth + 1 && !wholes.some((whole) => plainText(whole).includes("…"));
    const key = path.slice(depth).findLast((segment) => segment.kind === "property");
    const at = key && path.at(-1) === key ? say` at ${code(pathText(session, [key]))}` : [];
    const detail = isEvident
      ? []
      : say`: inside, one has ${given ?? []}${at} where the other has ${wanted ?? []}`;
    const holder = partName(session, value, path.slice(0, depth));
    if (new Set(wholes.map((whole) => plainText(whole))).size === 1)
      return say`${holder} does not fit ${asker}${detail}.`;
    return say`${holder} is ${wholes[0] ?? []}, and ${asker} needs ${wholes[1] ?? []}${detail}.`;
  }
  if (reversed) {
    const lack = defect.kind === "missing" ? say`, which has no ${names(defect.properties)}` : [];
    return say`${part} takes only ${inquiry.show(target)}, and ${asker} may give it ${inquiry.show(failing)}${lack}.`;
  }
  // A tuple is spread into several arguments, of which `source` is one.
  const isSpread = path.length === 0 && session.ts.isSpreadElement(value);
  switch (defect.kind) {
    case "missing": {
      const holder =
        failing === source ? lacking(inquiry, value, mismatch) : which(inquiry, part, source, failing);
      return say`${holder} has no ${names(defect.properties)}, and ${asker} needs ${defect.properties.length > 1 ? "them" : "it"}.`;
    }
    case "extra":
      return say`${part} has ${names([defect.property])}, which is not in the ${inquiry.show(needed(inquiry, source, meant))} that ${asker} needs.`;
    case "optional":
      return say`${code(defect.name as string)} is optional in ${part}, and ${asker} requires it.`;
    case "readonly":
      return say`${part} is read-only, and ${asker} needs ${inquiry.show(meant)}, which can be changed.`;
    default:
      return say`${states(inquiry, part, isSpread ? session.checker.getTypeAtLocation(value) : source, failing) ?? say`the ${session.ts.isTypeNode(value) && !session.ts.isExpression(value) ? "type" : "value"} is ${part}`}, and ${asker} needs ${inquiry.show(path.at(-1)?.kind === "return" ? target : needed(inquiry, source, target))}.`;
  }
}

const CANNOT: Record<Failure<"operation">["operation"], string> = {
  call: "cannot be called",
  construct: "is not a constructor",
  iterate: "cannot be iterated",
  arithmetic: "does not suit this operator",
  spread: "cannot be spread into an object",
  "spread-arguments": "is not one tuple of a known length",
  rest: "is not known to be an array",
  key: "cannot be a key",
  test: "says nothing as a condition",
  write: "is read-only here",
};

function sentenceOf(inquiry: Inquiry): Prose {
  const { failure, session } = inquiry;
  if (failure.kind === "mismatch") return ofMismatch(inquiry, failure);
  if (failure.kind === "surprise")
    return say`${valueName(session, failure.value)} is ${inquiry.show(failure.type)}.`;
  if (!("failing" in failure)) return [];
  const name = valueName(session, failure.value);
  // That it may also be `null` is an error of its own, except in a pattern.
  const type =
    failure.kind === "property" && !isNullish(session, failure.failing)
      ? withoutNullish(session, failure.type)
      : failure.type;
  const subject = which(
    inquiry,
    name,
    has(type, session.ts.TypeFlags.Never) ? failure.type : type,
    failure.failing,
  );
  switch (failure.kind) {
    case "property":
      return say`${subject} has no ${code(failure.name)}.`;
    case "operation":
      return say`${subject} ${CANNOT[failure.operation]}.`;
    case "index":
      return say`${which(inquiry, valueName(session, failure.key), failure.keyType, failure.keyType)} is not known to be a key of ${name}.`;
    case "comparison":
      return say`${name} is ${inquiry.show(failure.type)} here, so it can never equal ${quote(failure.other)}.`;
    default:
      return say`${states(inquiry, name, failure.type, failure.failing) ?? say`the value is ${name}`}.`;
  }
}

export function headlineOf(inquiry: Inquiry): Prose {
  return capitalised(sentenceOf(inquiry));
}
