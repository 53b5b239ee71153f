import type ts from "typescript";
import { parametersOf } from "../evidence/syntax";
import type { Session } from "../evidence/trace/session";
import {
  inheritedType,
  isTelling,
  namedTypesWith,
  namesakeTypes,
  propertiesReadFrom,
  referencesTo,
  typeOfAll,
  typesExpectedOf,
  typesNamedAfter,
  unusedTypes,
  valuesGivenTo,
} from "../evidence/uses";
import type { Inquiry } from "../inquiry";
import type { Writable } from "./edits";
import { defaultedAnys } from "./trial/vagueness";

/** The signatures that a function has to agree with: its overloads, what it overrides, and what is expected of it. */
export function siblingSignatures(session: Session, owner: ts.SignatureDeclaration): ts.Signature[] {
  const { checker } = session;
  const overloads = owner.name
    ? checker
        .getTypeAtLocation(owner.name)
        .getCallSignatures()
        .filter(({ declaration }) => declaration !== owner)
    : [];
  const expected = typesExpectedOf(session, referencesTo(session, owner));
  const inherited = inheritedType(session, owner);
  return [
    ...(inherited?.getCallSignatures() ?? []),
    ...expected.flatMap((type) => type.getCallSignatures()),
    ...overloads,
  ];
}

function ofPosition(session: Session, parameter: ts.ParameterDeclaration): ts.Type[] {
  const { checker } = session;
  const index = parametersOf(parameter.parent).indexOf(parameter);
  return siblingSignatures(session, parameter.parent).flatMap(({ parameters }) => {
    const symbol = parameters[index];
    const type = symbol && checker.getTypeOfSymbol(symbol);
    return type ? [parameter.questionToken ? checker.getNonNullableType(type) : type] : [];
  });
}

/** The types that the rest of the file suggests for a declaration with none, likeliest first. The trial decides. */
export function likelyTypesOf(
  { session, file }: Inquiry,
  declaration:
    ts.ParameterDeclaration | ts.VariableDeclaration | ts.PropertyDeclaration | ts.PropertySignature,
): Writable[] {
  const { ts, checker, internals } = session;
  const uses = referencesTo(session, declaration);
  const isRest = ts.isParameter(declaration) && !!declaration.dotDotDotToken;
  const one = typeOfAll(session, valuesGivenTo(session, declaration));
  const given = one && isRest ? internals.createArrayType(one) : one;
  const pushed = typeOfAll(
    session,
    uses.flatMap(({ parent }) =>
      ts.isPropertyAccessExpression(parent) &&
      ts.isCallExpression(parent.parent) &&
      /^(?:push|unshift)$/.test(parent.name.text)
        ? parent.parent.arguments
        : [],
    ),
  );
  const read = ts.isObjectBindingPattern(declaration.name)
    ? declaration.name.elements.map(({ name, propertyName }) => (propertyName ?? name).getText())
    : propertiesReadFrom(session, uses);
  const expected = typesExpectedOf(session, uses).filter((type) =>
    read.every((name) => checker.getApparentType(checker.getNonNullableType(type)).getProperty(name)),
  );
  // A namesake that lacks what is read here is a different thing.
  const namesakes = namesakeTypes(session, declaration).filter((node) => {
    const type = checker.getTypeFromTypeNode(node);
    return (
      !(type.flags & ts.TypeFlags.Any) &&
      (type.isUnion() ||
        !isTelling(session, type) ||
        read.every((name) => checker.getApparentType(type).getProperty(name)))
    );
  });
  const named = [
    ...typesNamedAfter(session, declaration),
    ...unusedTypes(session, declaration.getSourceFile()),
  ].filter((type) => read.every((name) => checker.getApparentType(type).getProperty(name)));
  const agreeing = namesakes.filter(
    (node) => given && checker.isTypeAssignableTo(given, checker.getTypeFromTypeNode(node)),
  );
  const primitives =
    read.length > 0
      ? [checker.getStringType(), checker.getNumberType()].filter((type) =>
          read.every((name) => checker.getApparentType(type).getProperty(name)),
        )
      : [];
  const declared = ts.isParameter(declaration)
    ? ofPosition(session, declaration)
    : [inheritedType(session, declaration)];
  const isOptional =
    !ts.isParameter(declaration) &&
    !ts.isPropertySignature(declaration) &&
    (!declaration.initializer || declaration.initializer.getText() === "undefined");
  const startsNull =
    !ts.isPropertySignature(declaration) && declaration.initializer?.kind === ts.SyntaxKind.NullKeyword;
  const withStart = (type: ts.Type | undefined): (ts.Type | undefined)[] =>
    type && startsNull
      ? [internals.getUnionType([type, checker.getNullType()])]
      : type && isOptional
        ? [type, internals.getUnionType([type, checker.getUndefinedType()])]
        : [type];
  const copied = (node: ts.TypeNode): Writable =>
    defaultedAnys(ts, checker, node) > 0 ? checker.getTypeFromTypeNode(node) : node.getText();
  const all: (Writable | undefined)[] = [
    ...declared,
    ...agreeing.map(copied),
    ...named.filter((type) => given && checker.isTypeAssignableTo(given, type)).flatMap(withStart),
    ...[given, pushed && internals.createArrayType(pushed), ...expected].flatMap(withStart),
    ...namesakes.map(copied),
    ...named.flatMap(withStart),
    ...namedTypesWith(session, file, read),
    ...primitives,
    // It is only checked or passed on, so it may be anything.
    ...(ts.isParameter(declaration) && uses.length > 0 ? [isRest ? "unknown[]" : "unknown"] : []),
  ];
  return [
    ...new Set(
      all.flatMap((type) =>
        typeof type === "string" || isTelling(session, type as ts.Type) ? [type as Writable] : [],
      ),
    ),
  ];
}
