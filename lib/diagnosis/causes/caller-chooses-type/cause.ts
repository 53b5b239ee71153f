import type ts from "typescript";
import { has } from "../../evidence/parts/likeness";
import { membersOf } from "../../evidence/parts/path";
import { isInScopeOf, typeParameterIn } from "../../evidence/type-parameters";
import { assertAs, replaceNode } from "../../fixes/edits";
import { quote, valueName } from "../../render/names";
import { code, say } from "../../render/prose";
import { markOfUse } from "../../render/use";
import { origin, type Cause } from "../cause";

/** Inside a generic, only a value that came in as `T` is known to be a `T`. */
export const callerChoosesType: Cause = {
  id: "caller-chooses-type",
  lessons: ["rebuilding-a-generic"],
  *claims(inquiry) {
    const { session, failure } = inquiry;
    const { ts, checker } = session;
    if (failure.kind !== "mismatch" || failure.mismatch.reversed) return;
    const { target, failing, path } = failure.mismatch;
    const open = membersOf(checker.getNonNullableType(target)).flatMap((member) =>
      has(member, ts.TypeFlags.IndexedAccess) ? (member as ts.IndexedAccessType).objectType : member,
    );
    const declaration = open.length === 1 ? typeParameterIn(session, open[0]) : undefined;
    const { Null, Undefined, Unknown } = ts.TypeFlags;
    if (
      !declaration ||
      !isInScopeOf(session, failure.node, declaration) ||
      has(failing, Null | Undefined | Unknown)
    )
      return;
    const name = quote(declaration.name);
    const [wanted] = inquiry.ends("wanted");
    const limit = declaration.constraint
      ? say`any type that extends ${quote(declaration.constraint)}, with more properties or narrower ones`
      : say`any type`;
    const { StringLike, NumberLike, BigIntLike, BooleanLike, ESSymbolLike } = ts.TypeFlags;
    const keep = membersOf(failing).some((member) =>
      has(member, StringLike | NumberLike | BigIntLike | BooleanLike | ESSymbolLike),
    )
      ? say`use a value that the caller passes in`
      : say`keep the caller's value with a spread`;
    yield {
      strength: "likely",
      reason: say`the caller chooses ${name}, and may choose ${limit}, so only a value that came in as ${name} is known to fit.`,
      marks: [
        markOfUse(inquiry),
        ...(wanted ? [origin(wanted.node, say`promises the caller's ${name}`)] : []),
        origin(declaration, say`chosen by the caller`),
      ],
      decision: say`Decide what to promise: ${keep}, or declare the type that ${valueName(session, failure.value)} really has in place of ${code(declaration.name.text)}.`,
      *fixes() {
        if (
          wanted?.kind === "written" &&
          declaration.constraint &&
          wanted.node.getText() === declaration.name.text &&
          inquiry.owns(wanted.node)
        )
          yield replaceNode(session, wanted.node, declaration.constraint.getText(), {
            title: say`Promise ${quote(declaration.constraint)} in place of ${name}`,
            cost: say`callers no longer get their own type back`,
          });
        if (path.length === 0 && ts.isExpression(failure.value))
          yield assertAs(session, failure.value, target);
      },
    };
  },
};
