import type ts from "typescript";
import type { Session } from "../../evidence/trace/session";
import type { FileEdit } from "../../types";
import { membersOf } from "../symbols";
import { mergeEdits } from "./imports";
import { namedTypesAt, writeName, type Use, type Written } from "./names";
import { writeObject } from "./object";
import { BINDS, whole, type Piece } from "./piece";
import { isJavaScript, quoted, styleOf, type Style } from "./style";

/** No one would write a longer type in place. */
const LONGEST = 160;
const MOST_PARTS = 300;

class Unwritable extends Error {}

/** Writes types for one place, and gathers the imports that they need. */
export class TypeWriter {
  readonly edits: FileEdit[] = [];
  readonly style: Style;
  /** Declared by a signature that is being written. */
  readonly bound = new Set<ts.Type>();
  private readonly open = new Set<ts.Type>();
  private named?: ReturnType<typeof namedTypesAt>;
  private parts = 0;

  constructor(
    readonly session: Session,
    private readonly at: ts.Node,
  ) {
    this.style = styleOf(session.ts, at);
  }

  refuse(): never {
    throw new Unwritable();
  }

  /** A way that fails leaves no import behind. */
  attempt<T>(way: () => T): T | undefined {
    const count = this.edits.length;
    try {
      return way();
    } catch (error) {
      if (!(error instanceof Unwritable)) throw error;
      this.edits.length = count;
      return undefined;
    }
  }

  /** In parentheses if it holds together less tightly than `binds`. */
  text(type: ts.Type, binds: number = BINDS.function): string {
    if (this.open.has(type) || ++this.parts > MOST_PARTS) this.refuse();
    this.open.add(type);
    try {
      const piece = this.piece(type);
      return piece.binds < binds ? `(${piece.text})` : piece.text;
    } finally {
      this.open.delete(type);
    }
  }

  name(symbol: ts.Symbol, use: Use): string {
    const written = writeName(this.session, symbol, this.at, use) ?? this.refuse();
    this.edits.push(...written.edits);
    return written.text;
  }

  /** `Name<A, B>`, without the last arguments where they are the defaults. A default of `any` is written `unknown`. */
  generic(symbol: ts.Symbol, parameters: readonly ts.Type[], given: readonly ts.Type[]): Piece {
    const { ts, checker, internals } = this.session;
    const mapper = internals.createTypeMapper(parameters, given);
    const isDefault = (type: ts.Type, index: number): boolean => {
      const fallback = parameters[index] && checker.getDefaultFromTypeParameter(parameters[index]);
      return !!fallback && internals.isTypeIdenticalTo(internals.instantiateType(fallback, mapper), type);
    };
    const types = given.map((type, index) =>
      type.flags & ts.TypeFlags.Any && isDefault(type, index) ? checker.getUnknownType() : type,
    );
    const needed = types.slice(0, types.findLastIndex((type, index) => !isDefault(type, index)) + 1);
    const name = this.name(symbol, "type");
    return whole(needed.length > 0 ? `${name}<${needed.map((type) => this.text(type)).join(", ")}>` : name);
  }

  private piece(type: ts.Type): Piece {
    const { ts, checker } = this.session;
    const { TypeFlags } = ts;
    if (type.flags & TypeFlags.Any) this.refuse();
    if (type.flags & TypeFlags.EnumLike) return whole(this.name(type.symbol, "type"));
    if (type.isStringLiteral()) return whole(quoted(type.value, this.style));
    if (type.flags & TypeFlags.UniqueESSymbol) {
      return { text: `typeof ${this.name(type.symbol, "typeof")}`, binds: BINDS.operator };
    }
    if ("intrinsicName" in type || type.flags & (TypeFlags.Literal | TypeFlags.Boolean)) {
      return whole(checker.typeToString(type));
    }
    if (type.flags & TypeFlags.TypeParameter) return whole(this.typeParameter(type));
    return this.attempt(() => this.alias(type)) ?? this.twin(type) ?? this.expansion(type);
  }

  private typeParameter(type: ts.Type): string {
    const { ts, checker } = this.session;
    if ("isThisType" in type && type.isThisType) return "this";
    const { name, declarations } = type.symbol;
    const found = checker.resolveName(name, this.at, ts.SymbolFlags.Type, false);
    return this.bound.has(type) || (found && found.declarations?.[0] === declarations?.[0])
      ? name
      : this.refuse();
  }

  private alias({ aliasSymbol, aliasTypeArguments = [] }: ts.Type): Piece {
    const { ts, checker } = this.session;
    const declaration = aliasSymbol?.declarations?.find(ts.isTypeAliasDeclaration);
    if (!aliasSymbol || !declaration) this.refuse();
    const parameters = (declaration.typeParameters ?? []).map((each) => checker.getTypeAtLocation(each));
    return this.generic(aliasSymbol, parameters, aliasTypeArguments);
  }

  private namedTypes(): ReturnType<typeof namedTypesAt> {
    return (this.named ??= namedTypesAt(this.session, this.at));
  }

  /** A name in scope for the very same structure. */
  private twin(type: ts.Type): Piece | undefined {
    const { ts, checker, internals } = this.session;
    const hasName = type.symbol?.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
    const isEmpty =
      type.flags & ts.TypeFlags.Object &&
      checker.getPropertiesOfType(type).length + type.getCallSignatures().length === 0;
    if (hasName || isEmpty) return undefined;
    const twin = this.namedTypes().find((named) => internals.isTypeIdenticalTo(named.type, type));
    return twin && whole(twin.name);
  }

  private expansion(type: ts.Type): Piece {
    const { TypeFlags } = this.session.ts;
    if (type.isUnion()) {
      const { origin } = type as { origin?: ts.Type };
      const asWritten = origin?.isIndexType() && this.attempt(() => this.expansion(origin));
      return asWritten || this.union(type.types, origin?.isUnion() ? origin.types : []);
    }
    if (type.isIntersection()) {
      const text = type.types.map((part) => this.text(part, BINDS.operator)).join(" & ");
      return { text, binds: BINDS.intersection };
    }
    if (type.flags & TypeFlags.Object) return writeObject(this, type as ts.ObjectType);
    if (type.flags & TypeFlags.Index) {
      return {
        text: `keyof ${this.text((type as ts.IndexType).type, BINDS.operator)}`,
        binds: BINDS.operator,
      };
    }
    if (type.flags & TypeFlags.IndexedAccess) {
      const { objectType, indexType } = type as ts.IndexedAccessType;
      return whole(`${this.text(objectType, BINDS.whole)}[${this.text(indexType)}]`);
    }
    if (type.flags & TypeFlags.TemplateLiteral) {
      const { texts, types } = type as ts.TemplateLiteralType;
      const escaped = texts.map((text) =>
        JSON.stringify(text)
          .slice(1, -1)
          .replace(/`|\$\{/g, "\\$&"),
      );
      const rest = types.map((part, index) => `\${${this.text(part)}}${escaped[index + 1]}`);
      return whole(`\`${escaped[0]}${rest.join("")}\``);
    }
    if (type.flags & TypeFlags.StringMapping) {
      return whole(`${type.symbol.name}<${this.text((type as ts.StringMappingType).type)}>`);
    }
    if (type.flags & TypeFlags.Substitution) return this.piece((type as ts.SubstitutionType).baseType);
    return this.refuse();
  }

  /** Members that make up a named union are written as that name. `groups` are the unions it was made from. */
  union(members: readonly ts.Type[], groups: readonly ts.Type[] = []): Piece {
    const { ts, checker, internals } = this.session;
    const regular = members.map((member) => internals.getRegularTypeOfLiteralType(member));
    const enums = regular
      .filter(({ flags }) => flags & ts.TypeFlags.EnumLike)
      .map((member) => checker.getBaseTypeOfLiteralType(member));
    const unions = [
      ...groups,
      ...enums,
      ...this.namedTypes().map(({ type }) => type),
      checker.getBooleanType(),
    ]
      .filter((group) => group.isUnion() && !this.open.has(group))
      .toSorted((a, b) => membersOf(b).length - membersOf(a).length);
    const left = new Set(regular);
    const texts = new Map<ts.Type, string>();
    for (const group of unions) {
      const parts = membersOf(group).map((member) => internals.getRegularTypeOfLiteralType(member));
      if (!parts[0] || !parts.every((part) => left.has(part))) continue;
      texts.set(parts.at(-1) ?? parts[0], this.text(group, BINDS.union));
      for (const part of parts) left.delete(part);
    }
    const alone = texts.size + left.size === 1;
    for (const member of left) texts.set(member, this.text(member, alone ? BINDS.function : BINDS.operator));
    const rank = (text: string): number => ["true", "false", "null", "undefined"].indexOf(text);
    const ordered = [...new Set(regular.flatMap((member) => texts.get(member) ?? []))];
    const text = ordered.toSorted((a, b) => rank(a) - rank(b)).join(" | ");
    return { text, binds: text === "boolean" ? BINDS.whole : BINDS.union };
  }
}

/** A type as the author would write it at `at`. Nothing if it holds `any`, cannot be named there, or is too long. */
export function writeType(session: Session, type: ts.Type, at: ts.Node): Written | undefined {
  if (isJavaScript(at)) return undefined;
  const writer = new TypeWriter(session, at);
  const text = writer.attempt(() => writer.text(type));
  return text && text.length <= LONGEST ? { text, edits: mergeEdits(writer.edits) } : undefined;
}
