import type ts from "typescript";
import type { Session } from "../trace/session";
import { membersOf } from "./path";

export function isNullish({ ts }: Session, type: ts.Type): boolean {
  return (type.flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined)) !== 0;
}

export function has(type: ts.Type | undefined, flags: number): boolean {
  return !!type && (type.flags & flags) !== 0;
}

/** Whether `found` is `sought`, or becomes it by widening. */
export function isAlike(session: Session, found: ts.Type, sought: ts.Type): boolean {
  const { ts, checker, internals } = session;
  const regular = internals.getRegularTypeOfLiteralType;
  if (regular(found) === regular(sought) || checker.getBaseTypeOfLiteralType(found) === sought) return true;
  const { Null, Undefined, Never, Any, BooleanLiteral, Object, Intersection } = ts.TypeFlags;
  if (found.flags & sought.flags & (Null | Undefined | Never | Any | BooleanLiteral)) return true;
  if (!has(found, Object | Intersection) || !has(sought, Object | Intersection)) return false;
  // Each check of a literal makes a new type, and widening another.
  if (
    has(found, Object) &&
    found.symbol &&
    found.symbol === sought.symbol &&
    found.symbol.flags & (ts.SymbolFlags.ObjectLiteral | ts.SymbolFlags.Function)
  )
    return true;
  const widened = checker.getWidenedType(found);
  const isList = checker.isArrayType(found) && checker.isArrayType(sought);
  return (
    checker.isTypeAssignableTo(widened, sought) && (isList || checker.isTypeAssignableTo(sought, widened))
  );
}

/** Whether some member of `type` is a member of `sought`. */
export function overlaps(session: Session, type: ts.Type, sought: ts.Type): boolean {
  const [found, wanted] = [membersOf(type), membersOf(sought)];
  if (type === sought || found.some((member) => wanted.includes(member))) return true;
  // Comparing two large unions member by member would cost more than the check did.
  return found
    .slice(0, 40)
    .some((member) => wanted.slice(0, 40).some((other) => isAlike(session, member, other)));
}

/** `"GET"` to `string`, and a fresh object literal's type to an ordinary one. */
export function widened({ checker }: Session, type: ts.Type): ts.Type {
  return checker.getWidenedType(checker.getBaseTypeOfLiteralType(type));
}

/** Unlike `NonNullable`, it leaves `void` and a type parameter as they are. It keeps the name of an alias. */
function without({ ts, checker, internals }: Session, type: ts.Type, nullish: number): ts.Type {
  if (!type.isUnion()) return type;
  const rest = type.types.filter((member) => !has(member, nullish));
  if (rest.length === type.types.length) return type;
  const { Void, Null } = ts.TypeFlags;
  const isPlain = !internals.isGenericType(type) && !rest.some((member) => has(member, Void | Null));
  return isPlain ? checker.getNonNullableType(type) : internals.getUnionType(rest);
}

export function withoutNullish(session: Session, type: ts.Type): ts.Type {
  return without(session, type, session.ts.TypeFlags.Null | session.ts.TypeFlags.Undefined);
}

export function withoutUndefined(session: Session, type: ts.Type): ts.Type {
  return without(session, type, session.ts.TypeFlags.Undefined);
}

export function isReadonlyList({ checker, internals }: Session, type: ts.Type): boolean {
  const isReadonlyTuple = checker.isTupleType(type) && (type as ts.TupleTypeReference).target.readonly;
  return isReadonlyTuple || internals.isReadonlyArrayType(type);
}
