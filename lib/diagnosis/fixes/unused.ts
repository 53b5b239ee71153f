import type ts from "typescript";
import { applyEdits, type Span } from "../../compiler/text";
import { findNodes, type TypeScript } from "../../compiler/typescript";
import type { Session } from "../evidence/trace/session";
import type { FileEdit } from "../types";
import { inOrder } from "./trial/copy";
import { emittedShape } from "./trial/label";

// What an edit leaves unused. Uses are found by name, so a namesake or a mention in a comment keeps a declaration.

function isMentioned(text: string, name: string, outside: readonly Span[]): boolean {
  const word = new RegExp(`(?<![\\w$])${name.replaceAll("$", "\\$")}(?![\\w$])`, "g");
  return [...text.matchAll(word)].some(
    ({ index }) => !outside.some(({ start, end }) => start <= index && index < end),
  );
}

function spanOf(node: ts.Node): Span {
  return { start: node.getStart(), end: node.end };
}

/** Some items of a list that keeps others, each with one comma. */
function itemSpans(items: readonly ts.Node[], gone: readonly ts.Node[]): Span[] {
  const lastKept = items.findLastIndex((item) => !gone.includes(item));
  return items.flatMap((item, index) => {
    const [previous, next] = [items[index - 1], items[index + 1]];
    if (!gone.includes(item)) return [];
    if (next && index < lastKept) return [{ start: item.getStart(), end: next.getStart() }];
    return previous ? [{ start: previous.end, end: item.end }] : [];
  });
}

/** For each function, in order, those of its type parameters that it does not mention. */
function idleTypeParameters(ts: TypeScript, file: ts.SourceFile): ts.TypeParameterDeclaration[] {
  const isGeneric = (node: ts.Node): node is ts.SignatureDeclaration =>
    ts.isFunctionLike(node) && !!node.typeParameters;
  return findNodes(file, isGeneric).flatMap((owner) =>
    (owner.typeParameters ?? []).filter(
      ({ name }) => !findNodes(owner, ts.isIdentifier).some((use) => use !== name && use.text === name.text),
    ),
  );
}

function typeParameterSpans(ts: TypeScript, before: ts.SourceFile, after: ts.SourceFile): Span[] {
  const keyOf = ({ name, parent }: ts.TypeParameterDeclaration): string =>
    `${ts.getNameOfDeclaration(parent as ts.SignatureDeclaration)?.getText()} ${name.text}`;
  const wereIdle = new Set(idleTypeParameters(ts, before).map(keyOf));
  const idle = idleTypeParameters(ts, after).filter((parameter) => !wereIdle.has(keyOf(parameter)));
  return [...new Set(idle.map(({ parent }) => parent as ts.SignatureDeclaration))].flatMap(
    ({ typeParameters: all }) => {
      if (!all) return [];
      if (all.every((each) => idle.includes(each)))
        return [{ start: all.pos - 1, end: after.text.indexOf(">", all.end) + 1 }];
      // With a default among the rest, a written type argument could pass to another parameter unnoticed.
      return all.some((each) => each.default) ? [] : itemSpans(all, idle);
    },
  );
}

/** The statement with its line, where it has that to itself. */
function lineOf(statement: ts.Node): Span {
  const { start, end } = spanOf(statement);
  const [rest = ""] = /^[ \t]*(?:\r?\n)?/.exec(statement.getSourceFile().text.slice(end)) ?? [];
  return { start, end: end + rest.length };
}

function importSpans(
  ts: TypeScript,
  declaration: ts.ImportDeclaration,
  isLeft: (name: ts.Identifier) => boolean,
): Span[] {
  const { name, namedBindings: bindings } = declaration.importClause ?? {};
  const items = !bindings ? [] : ts.isNamedImports(bindings) ? bindings.elements : [bindings];
  const gone = [...items].filter((item) => isLeft(item.name));
  const isNameGone = !!name && isLeft(name);
  if (!isNameGone && gone.length === 0) return [];
  if (!bindings || gone.length === items.length)
    return name && bindings && !isNameGone ? [{ start: name.end, end: bindings.end }] : [lineOf(declaration)];
  return [
    ...(isNameGone ? [{ start: name.getStart(), end: bindings.getStart() }] : []),
    ...itemSpans(items, gone),
  ];
}

/** The spans of the edited text that hold what the edits left unused. */
function unusedSpans(
  session: Session,
  before: ts.SourceFile,
  text: string,
  withTypeParameters: boolean,
): Span[] {
  const { ts, program } = session;
  const options = program.getCompilerOptions();
  const parse = (source: string): ts.SourceFile =>
    ts.createSourceFile(before.fileName, source, ts.ScriptTarget.ESNext, true);
  const after = parse(text);
  const importsOf = (file: ts.SourceFile): ts.ImportDeclaration[] =>
    file.statements.filter(ts.isImportDeclaration);
  const spans = withTypeParameters ? typeParameterSpans(ts, before, after) : [];
  const ignored = [...spans, ...importsOf(after).map(spanOf)];
  const isLeft = ({ text: name }: ts.Identifier): boolean =>
    !isMentioned(text, name, ignored) && isMentioned(before.text, name, importsOf(before).map(spanOf));
  for (const declaration of importsOf(after)) {
    const own = importSpans(ts, declaration, isLeft);
    if (own.length === 0) continue;
    const rest = parse(
      applyEdits(
        text,
        [...spans, ...own].map((span) => ({ ...span, text: "" })),
      ),
    );
    const shape = (file: ts.SourceFile): string => emittedShape(ts, file, options);
    const isWhole = importsOf(rest).length < importsOf(after).length;
    // An import that is emitted loads its module, and only a fix that changes the code anyway may shorten one.
    if (
      ts.isExternalModule(rest) &&
      (shape(rest) === shape(after) || (!isWhole && shape(before) !== shape(after)))
    )
      spans.push(...own);
  }
  return spans;
}

/** Edits of one file, as `inOrder` gives them, that also leave out some spans of their result. */
function leavingOut(file: ts.SourceFile, edits: readonly FileEdit[], spans: readonly Span[]): FileEdit[] {
  const {
    fileName,
    text: { length },
  } = file;
  const result: FileEdit[] = [];
  let [from, shift] = [0, 0];
  for (const edit of [...edits, { fileName, start: length, end: length, text: "" }]) {
    for (const span of spans) {
      const [start, end] = [Math.max(span.start - shift, from), Math.min(span.end - shift, edit.start)];
      if (start < end) result.push({ fileName, start, end, text: "" });
    }
    const at = edit.start + shift;
    const isKept = (index: number): boolean =>
      !spans.some(({ start, end }) => start <= at + index && at + index < end);
    const text = edit.text
      .split("")
      .filter((_, index) => isKept(index))
      .join("");
    if (text || edit.start < edit.end) result.push({ ...edit, text });
    from = edit.end;
    shift += edit.text.length - (edit.end - edit.start);
  }
  return result;
}

/** The edits, also removing the imports and type parameters that they leave unused; then only the imports. Nothing if there are none. */
export function withoutUnused(
  session: Session,
  edits: readonly FileEdit[],
  texts: ReadonlyMap<string, string>,
): FileEdit[][] {
  const ordered = inOrder(edits);
  const variants = [true, false].map((withTypeParameters) =>
    inOrder(
      [...new Set(ordered.map(({ fileName }) => fileName))].flatMap((fileName) => {
        const [file, text] = [session.program.getSourceFile(fileName), texts.get(fileName)];
        const own = ordered.filter((edit) => edit.fileName === fileName);
        return file && text
          ? leavingOut(file, own, unusedSpans(session, file, text, withTypeParameters))
          : own;
      }),
    ),
  );
  const keys = [...variants, ordered].map((each) => JSON.stringify(each));
  return variants.filter((_, index) => keys[index] !== keys[index + 1]);
}
