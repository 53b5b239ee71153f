import type ts from "typescript";
import { findNodes, type TypeScript } from "../../../compiler/typescript";

const DEEPEST = 4;
const MOST_MEMBERS = 40;

/** How many parts of a type say nothing. */
export interface Vagueness {
  any: number;
  /** `unknown`, `{}` and `object`, which nearly everything fits. */
  top: number;
  /** `never`, or a lone `null` or `undefined`: what an empty value leaves where a type is still to be given. */
  empty: number;
}

const NONE: Vagueness = { any: 0, top: 0, empty: 0 };

function argumentsOf(ts: TypeScript, checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] | undefined {
  // A default is the declaration's own choice, as the `any`s of `Iterable<T, any, any>` are. `unknown` there loses nothing.
  const chosen = (given: readonly ts.Type[], parameters: readonly ts.Type[]): ts.Type[] =>
    given.filter((each, index) => {
      const parameter = parameters[index];
      const fallback = parameter && checker.getDefaultFromTypeParameter(parameter);
      const isStricter = fallback && fallback.flags & ts.TypeFlags.Any && each.flags & ts.TypeFlags.Unknown;
      return parameter && fallback !== each && !isStricter;
    });
  if (type.aliasSymbol && type.aliasTypeArguments) {
    const declared = type.aliasSymbol.declarations?.find(ts.isTypeAliasDeclaration)?.typeParameters ?? [];
    return chosen(
      type.aliasTypeArguments,
      declared.map((each) => checker.getTypeAtLocation(each)),
    );
  }
  if (!(type.flags & ts.TypeFlags.Object)) return undefined;
  const { objectFlags, target } = type as ts.TypeReference;
  if (!(objectFlags & ts.ObjectFlags.Reference))
    return objectFlags & ts.ObjectFlags.ClassOrInterface ? [] : undefined;
  return chosen(checker.getTypeArguments(type as ts.TypeReference), target.typeParameters ?? []);
}

function isEmpty({ TypeFlags }: TypeScript, { flags }: ts.Type): boolean {
  return (flags & (TypeFlags.Never | TypeFlags.Null | TypeFlags.Undefined)) !== 0;
}

/** An object or function type just as someone wrote it, so that an `any` in it was not inferred. */
function isAsWritten(ts: TypeScript, type: ts.Type): boolean {
  const declaration = type.symbol?.declarations?.[0];
  const isInstance = (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Instantiated;
  return declaration !== undefined && ts.isTypeNode(declaration) && !isInstance;
}

/** What a printed type shows. The members of a named type are its own affair. Nothing for `{}`. */
function partsOf(ts: TypeScript, checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] | undefined {
  const given = argumentsOf(ts, checker, type);
  if (given) return given;
  if (type.isUnionOrIntersection()) {
    // `T & {}` only rules out `null` and `undefined`.
    return type.aliasSymbol
      ? []
      : type.types.filter((part) => (type.isUnion() ? !isEmpty(ts, part) : partsOf(ts, checker, part)));
  }
  const isNamed = type.aliasSymbol ?? type.symbol?.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Module);
  if (!(type.flags & ts.TypeFlags.Object) || isNamed) return [];
  const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
  const symbols = [
    ...checker.getPropertiesOfType(type),
    ...signatures.flatMap(({ parameters }) => parameters),
  ];
  const parts = [
    ...symbols.slice(0, MOST_MEMBERS).map((symbol) => checker.getTypeOfSymbol(symbol)),
    ...signatures.map((signature) => signature.getReturnType()),
    ...checker.getIndexInfosOfType(type).map((index) => index.type),
  ];
  return parts.length > 0 || (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Mapped ? parts : undefined;
}

const measured = new WeakMap<ts.Type, Vagueness[]>();

export function vaguenessOf(
  ts: TypeScript,
  checker: ts.TypeChecker,
  type: ts.Type,
  depth = DEEPEST,
): Vagueness {
  if (type.flags & ts.TypeFlags.Any) return { ...NONE, any: 1 };
  if (type.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive)) return { ...NONE, top: 1 };
  if (isEmpty(ts, type)) return { ...NONE, empty: 1 };
  if (depth === 0) return NONE;
  const byDepth = measured.get(type) ?? [];
  measured.set(type, byDepth);
  if (byDepth[depth]) return byDepth[depth];
  const parts = partsOf(ts, checker, type)?.map((part) => vaguenessOf(ts, checker, part, depth - 1));
  const sum = (key: keyof Vagueness): number => parts?.reduce((total, part) => total + part[key], 0) ?? 0;
  const any = isAsWritten(ts, type) && !type.aliasTypeArguments ? 0 : sum("any");
  return (byDepth[depth] = { any, top: parts ? sum("top") : 1, empty: sum("empty") });
}

/** How many type arguments some code leaves to a default that holds `any`, as `Iterable<T>` leaves two. */
export function defaultedAnys(ts: TypeScript, checker: ts.TypeChecker, root: ts.Node): number {
  return findNodes(root, ts.isTypeReferenceNode).flatMap(({ typeName, typeArguments }) => {
    const named = checker.getSymbolAtLocation(typeName);
    const symbol = named && named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
    return (symbol?.declarations ?? [])
      .flatMap((each) =>
        ts.isTypeAliasDeclaration(each) || ts.isInterfaceDeclaration(each) || ts.isClassLike(each)
          ? (each.typeParameters?.slice(typeArguments?.length ?? 0) ?? [])
          : [],
      )
      .filter(
        (each) => each.default && vaguenessOf(ts, checker, checker.getTypeFromTypeNode(each.default)).any > 0,
      );
  }).length;
}
