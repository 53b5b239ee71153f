import { has } from "../../evidence/parts/likeness";
import { returnedBy, unwrap } from "../../evidence/syntax";
import { valuesGivenTo } from "../../evidence/uses";
import { removeAnnotation, satisfiesInstead } from "../../fixes/edits";
import { nameOf, quote } from "../../render/names";
import { say } from "../../render/prose";
import { change, type Cause } from "../cause";
import { hiddenSignature } from "./signatures";

/** The value has the type that is needed, and an annotation replaced it with a wider one. */
export const annotationHidesValue: Cause = {
  id: "annotation-hides-value",
  lessons: ["as-const-and-satisfies"],
  *claims(inquiry) {
    const { session, failure } = inquiry;
    const { ts, checker } = session;
    const hidden = hiddenSignature(inquiry);
    if (hidden) yield hidden;
    for (const step of inquiry.inputs("annotation", failure.kind === "index" ? "wanted" : "given")) {
      const { node, written } = step;
      const isStored = ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node);
      const values = isStored
        ? node.initializer
          ? [node.initializer]
          : []
        : ts.isFunctionDeclaration(node) || ts.isArrowFunction(node)
          ? returnedBy(ts, node)
          : [];
      if (
        values.length === 0 ||
        !inquiry.owns(node) ||
        inquiry.supplier !== "given" ||
        ts.isTypePredicateNode(written)
      )
        continue;
      // A function that returns one member of a union says so on purpose, and its callers check which.
      if (
        !isStored &&
        checker.getTypeFromTypeNode(written).isUnion() &&
        values.every((value) => ts.isObjectLiteralExpression(unwrap(ts, value)))
      )
        continue;
      const types = values.map((value) => checker.getTypeAtLocation(value));
      const isLiteral = values.every(
        (value) => ts.isObjectLiteralExpression(value) && value.properties.length > 0,
      );
      const isBetter =
        failure.kind === "surprise"
          ? isLiteral && !!checker.getTypeFromTypeNode(written).getStringIndexType()
          : types.every(
              (type) =>
                !has(type, ts.TypeFlags.Any | ts.TypeFlags.Never) &&
                !has(type.getNumberIndexType(), ts.TypeFlags.Never) &&
                inquiry.wouldFit(step, type),
            );
      // A variable that is assigned again needs its wider type.
      if (!isBetter || (isStored && valuesGivenTo(session, node).length > 0)) continue;
      yield {
        strength: isStored ? "certain" : "likely",
        reason: say`the ${isStored ? "annotation" : "return type"} ${quote(written)} ${inquiry.where(written)} replaces what the compiler knew about ${isStored ? "the value of" : "the result of"} ${nameOf(session, node)}${failure.kind === "surprise" ? "" : ", which would have fitted"}.`,
        marks: [change(written, say`hides the value's own type`)],
        fixes: () => [
          isStored ? satisfiesInstead(session, node) : undefined,
          removeAnnotation(session, node),
        ],
      };
      return;
    }
  },
};
