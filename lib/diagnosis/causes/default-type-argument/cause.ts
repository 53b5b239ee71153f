import type ts from "typescript";
import type { Origin } from "../../evidence/origins";
import { mentions } from "../../evidence/parts/generic";
import { has, overlaps, withoutNullish } from "../../evidence/parts/likeness";
import { argumentsOf, partOf } from "../../evidence/parts/path";
import { withPart } from "../../evidence/parts/rebuild";
import { completeTypeArguments } from "../../fixes/edits";
import { repairedPart } from "../../fixes/retype";
import type { Inquiry } from "../../inquiry";
import { quote } from "../../render/names";
import { typeParameterName } from "../../render/origins";
import { say } from "../../render/prose";
import { change, type Cause } from "../cause";

/** Whether the constraint allows a type argument that would fit. Where that cannot be told, it does. */
function couldBeGiven(
  inquiry: Inquiry,
  { parameter, path, side, indirect }: Origin<"default-argument">,
): boolean {
  const { session, failure } = inquiry;
  const { ts, checker, internals } = session;
  const constraint = internals.getConstraintOfTypeParameter(parameter);
  // Inside a parameter, a subtype of the constraint may be wider than it.
  const isBounded = path.every(({ kind }) => !["parameter", "this", "type-argument"].includes(kind));
  if (failure.kind !== "mismatch" || !constraint || indirect || !isBounded) return true;
  const owner = parameter.symbol.declarations?.[0]?.parent as
    ts.DeclarationWithTypeParameterChildren | undefined;
  const others = (owner?.typeParameters ?? []).map((other) => checker.getTypeAtLocation(other));
  const widest = !mentions(session, constraint, others) && partOf(session, constraint, path);
  if (!widest) return true;
  const { failing, target } = failure.mismatch;
  return side === inquiry.taker
    ? checker.isTypeAssignableTo(checker.getWidenedType(failing), widest)
    : !has(internals.getIntersectionType([widest, target]), ts.TypeFlags.Never);
}

/** A generic type was named without a type argument, and its default is the part that fails. */
export const defaultTypeArgument: Cause = {
  id: "default-type-argument",
  lessons: ["generics-basics"],
  *claims(inquiry) {
    const { session } = inquiry;
    const { ts } = session;
    for (const step of inquiry.inputs("default-argument")) {
      const { node, parameter, type, path } = step;
      const sought = inquiry.sought(step.side);
      if (!inquiry.owns(node) || (step.indirect && !(sought && overlaps(session, type, sought)))) continue;
      if (!couldBeGiven(inquiry, step)) continue;
      yield {
        strength: has(type, ts.TypeFlags.Unknown | ts.TypeFlags.Never | ts.TypeFlags.Void)
          ? "certain"
          : "likely",
        reason: say`${quote(node)} ${inquiry.where(node)} gives no type argument for ${typeParameterName(parameter)}, so that is its default, ${inquiry.show(type)}.`,
        marks: [change(node, say`${typeParameterName(parameter)} is ${inquiry.show(type)} here`)],
        *fixes() {
          // The other side may be the same generic type, with its arguments written.
          const { checker } = session;
          const written = checker.getTypeAtLocation(node);
          const levels = inquiry.failure.kind === "mismatch" ? inquiry.failure.mismatch.levels : [];
          const other = levels.find(
            (level) => level && withoutNullish(session, level[step.side]) === written,
          )?.[step.side === "given" ? "wanted" : "given"];
          const symbol = written.aliasSymbol ?? written.getSymbol();
          const index = node.typeArguments?.length ?? 0;
          const known = other && symbol && argumentsOf(session, other, symbol)?.[index];
          if (known) yield completeTypeArguments(session, node as ts.TypeReferenceNode, [known]);
          const argument = withPart(session, type, path, (part) => repairedPart(inquiry, step, part));
          if (argument) yield completeTypeArguments(session, node as ts.TypeReferenceNode, [argument]);
        },
      };
      return;
    }
  },
};
