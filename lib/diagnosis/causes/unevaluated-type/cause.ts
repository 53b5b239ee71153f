import type ts from "typescript";
import { findNodes } from "../../../compiler/typescript";
import { guardsOf, testedBy } from "../../evidence/narrowing/guards";
import { mentions } from "../../evidence/parts/generic";
import { has } from "../../evidence/parts/likeness";
import { membersOf } from "../../evidence/parts/path";
import type { Session } from "../../evidence/trace/session";
import { constraintFixes } from "../../fixes/constraints";
import { assertAs } from "../../fixes/edits";
import type { Inquiry } from "../../inquiry";
import { quote } from "../../render/names";
import { say } from "../../render/prose";
import { markOfUse } from "../../render/use";
import { origin, type Cause } from "../cause";

/** The nearest type parameter around the error that `type` waits for. */
function awaitedParameter(
  { session, failure }: Inquiry,
  type: ts.Type,
): ts.TypeParameterDeclaration | undefined {
  const { ts, checker } = session;
  for (let owner: ts.Node | undefined = failure.node; owner; owner = owner.parent) {
    const declared = (owner as ts.SignatureDeclaration).typeParameters ?? [];
    const found = [...declared]
      .filter(ts.isTypeParameterDeclaration)
      .findLast((parameter) => mentions(session, type, [checker.getTypeAtLocation(parameter)]));
    if (found) return found;
  }
  return undefined;
}

function makesOptional({ ts }: Session, type: ts.Type): boolean {
  const mark = type.getSymbol()?.declarations?.find(ts.isMappedTypeNode)?.questionToken;
  return !!mark && mark.kind !== ts.SyntaxKind.MinusToken;
}

/** A conditional, mapped or indexed type cannot be worked out while its type parameter is unknown. */
export const unevaluatedType: Cause = {
  id: "unevaluated-type",
  lessons: ["keys-and-mapped-types", "conditional-returns", "correlated-unions"],
  *claims(inquiry) {
    const { session, failure, failing } = inquiry;
    const { ts, checker, internals } = session;
    const { Conditional, IndexedAccess, Index, TemplateLiteral, StringMapping, Null, Undefined } =
      ts.TypeFlags;
    if (has(failing, Null | Undefined)) return;
    const isWaiting = (type: ts.Type): boolean =>
      internals.isGenericType(type) &&
      (has(type, Conditional | IndexedAccess | Index | TemplateLiteral | StringMapping) ||
        internals.isGenericMappedType(type));
    const sides = [
      ...(failure.kind === "mismatch" ? membersOf(failure.mismatch.target) : []),
      ...(failing ? [failing] : []),
    ];
    const type = sides.flatMap((side) => (side.isIntersection() ? side.types : [side])).find(isWaiting);
    const parameter = type && awaitedParameter(inquiry, type);
    if (!parameter) return;
    // Worked out or not, a value whose properties were made optional does not fit.
    if (failure.kind === "mismatch" && type === failing && makesOptional(session, type)) return;
    const name = quote(parameter.name);
    const own = checker.getTypeAtLocation(parameter);
    const isOfParameter = (node: ts.Node): boolean => {
      const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined;
      return !!symbol && checker.getTypeOfSymbol(symbol) === own;
    };
    const guard = guardsOf(session, "value" in failure ? failure.value : failure.node).find((next) =>
      testedBy(session, next).some((tested) => findNodes(tested, ts.isIdentifier).some(isOfParameter)),
    );
    const waits = say`${inquiry.show(type)} cannot be worked out until a caller chooses ${name}`;
    const isBranching = has(type, Conditional) || !!guard;
    yield {
      strength: "likely",
      reason: guard
        ? say`${waits}; the check ${quote(guard.test)} narrows the value, and not ${name}.`
        : say`${waits}, so inside the generic the compiler knows almost nothing that fits it.`,
      marks: [
        markOfUse(inquiry),
        ...(guard ? [origin(guard.test, say`narrows only the value`)] : []),
        origin(parameter, say`not known here`),
      ],
      lesson: isBranching
        ? "conditional-returns"
        : failure.kind === "mismatch" && has(type, IndexedAccess) && has(failing, IndexedAccess)
          ? "correlated-unions"
          : "keys-and-mapped-types",
      *fixes() {
        if (!parameter.constraint) yield* constraintFixes(inquiry, parameter);
        if (
          failure.kind === "mismatch" &&
          failure.mismatch.path.length === 0 &&
          ts.isExpression(failure.value)
        )
          yield assertAs(session, failure.value, failure.mismatch.target);
      },
    };
  },
};
