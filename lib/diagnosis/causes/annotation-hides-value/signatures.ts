import type ts from "typescript";
import { instantiate } from "../../evidence/parts/generic";
import { isWithin } from "../../evidence/syntax";
import type { Session } from "../../evidence/trace/session";
import { valuesGivenTo } from "../../evidence/uses";
import { annotate, removeAnnotation } from "../../fixes/edits";
import type { Inquiry } from "../../inquiry";
import { nameOf, quote } from "../../render/names";
import { say } from "../../render/prose";
import { change, origin, type Claim } from "../cause";

/** Whether a signature takes a call's arguments, with each type parameter at its constraint. */
function takes(session: Session, signature: ts.Signature, call: ts.CallExpression): boolean {
  const { ts, checker, internals } = session;
  const parameters = signature.typeParameters ?? [];
  const types = parameters.map((each) => checker.getBaseConstraintOfType(each) ?? checker.getUnknownType());
  const { length } = call.arguments;
  return (
    length >= internals.getMinArgumentCount(signature) &&
    (length <= internals.getParameterCount(signature) || internals.hasEffectiveRestParameter(signature)) &&
    call.arguments.every(
      (argument, index) =>
        !ts.isSpreadElement(argument) &&
        checker.isTypeAssignableTo(
          checker.getTypeAtLocation(argument),
          instantiate(session, internals.getTypeAtPosition(signature, index), { parameters, types }),
        ),
    )
  );
}

/** Whether a value is a name, such as `store.send`, that means the same at another place. */
function isNamedAt(session: Session, value: ts.Node, place: ts.Node): boolean {
  const { ts, checker } = session;
  if (ts.isPropertyAccessExpression(value)) return isNamedAt(session, value.expression, place);
  if (!ts.isIdentifier(value)) return false;
  const [here, there] = [value, place].map((at) =>
    checker.resolveName(value.text, at, ts.SymbolFlags.Value, false),
  );
  return here === there;
}

/** A function is called through an annotation that leaves out the overload which takes the call. */
export function hiddenSignature(inquiry: Inquiry): Claim | undefined {
  const { session, failure } = inquiry;
  const { ts, checker } = session;
  const use = inquiry.steps("call", "wanted")[0]?.node;
  if (failure.kind !== "mismatch" || !use || !ts.isCallExpression(use)) return undefined;
  if (!use.arguments.some((argument) => isWithin(failure.value, argument))) return undefined;
  const node = checker.getSymbolAtLocation(use.expression)?.valueDeclaration;
  if (!node || !(ts.isParameter(node) || ts.isVariableDeclaration(node)) || !node.type || !inquiry.owns(node))
    return undefined;
  const written = node.type;
  const values = [...(node.initializer ? [node.initializer] : []), ...valuesGivenTo(session, node)];
  const known = checker.getNonNullableType(checker.getTypeFromTypeNode(written)).getCallSignatures();
  // A function with one signature that takes more is what any callback may be, and hides nothing.
  const hasMore = (value: ts.Node): boolean => {
    const signatures = checker.getTypeAtLocation(value).getCallSignatures();
    return signatures.length > known.length && signatures.some((each) => takes(session, each, use));
  };
  const [value] = values;
  if (!value || !values.every(hasMore)) return undefined;
  return {
    strength: "likely",
    reason: say`${quote(value)} ${inquiry.where(value)} has a signature that takes this call, but ${nameOf(session, node)} holds it under the annotation ${quote(written)} ${inquiry.where(written)}, which leaves that signature out.`,
    marks: [change(written, say`hides the value's own type`), origin(value, say`would take the call`)],
    lesson: null,
    fixes: () => [
      ts.isVariableDeclaration(node)
        ? removeAnnotation(session, node)
        : annotate(
            session,
            node,
            isNamedAt(session, value, node) ? `typeof ${value.getText()}` : checker.getTypeAtLocation(value),
          ),
    ],
  };
}
