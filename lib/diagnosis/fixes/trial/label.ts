import type ts from "typescript";
import { findNodes, type TypeScript } from "../../../compiler/typescript";
import type { Fix } from "../../types";
import { reject, type Copy } from "./copy";

type Test = (ts: TypeScript, node: ts.Node) => boolean;

/** Syntax that no fix may add, by what it is called. */
const FORBIDDEN: Record<string, Test> = {
  "`any`": (ts, { kind }) => kind === ts.SyntaxKind.AnyKeyword,
  "`!`": (ts, node) =>
    ts.isNonNullExpression(node) ||
    ((ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node)) &&
      node.exclamationToken !== undefined),
  "`never[]`": (ts, { kind, parent }) =>
    kind === ts.SyntaxKind.NeverKeyword &&
    // `(...args: never[]) => void` is how any function is written.
    !(ts.isParameter(parent.parent) && parent.parent.dotDotDotToken) &&
    (ts.isArrayTypeNode(parent) ||
      (ts.isTypeReferenceNode(parent) && /^(?:Readonly)?Array$/.test(parent.typeName.getText()))),
  "`as never`": (ts, node) => ts.isAssertionExpression(node) && node.type.kind === ts.SyntaxKind.NeverKeyword,
  "an `import()` type": (ts, node) => ts.isImportTypeNode(node),
};

const DIRECTIVE = /@ts-(?:ignore|expect-error|nocheck)/g;

function nodesOf(ts: TypeScript, file: ts.SourceFile, test: Test): ts.Node[] {
  return findNodes(file, (node): node is ts.Node => test(ts, node));
}

export function rejectForbiddenSyntax(copy: Copy): void {
  for (const fileName of copy.editedFiles) {
    const [before, after] = copy.versionsOf(fileName);
    const adds = (count: (file: ts.SourceFile) => number): boolean => count(after) > count(before);
    for (const [name, test] of Object.entries(FORBIDDEN)) {
      if (adds((file) => nodesOf(copy.ts, file, test).length)) reject(`it writes ${name}`);
    }
    if (adds(({ text }) => text.match(DIRECTIVE)?.length ?? 0)) reject("it writes a directive");
    if (after.text.split("@ts-check").length < before.text.split("@ts-check").length)
      reject("it turns checking off");
  }
}

function assertedTypes(ts: TypeScript, file: ts.SourceFile): string[] {
  return nodesOf(ts, file, () => true).flatMap((node) => {
    const type = ts.isAssertionExpression(node)
      ? node.type
      : ts.isParenthesizedExpression(node) && ts.getJSDocType(node);
    return type && !ts.isConstTypeReference(type) ? [type.getText()] : [];
  });
}

function addsAssertion(copy: Copy, fileName: string): boolean {
  const [before = [], after = []] = copy.versionsOf(fileName).map((file) => assertedTypes(copy.ts, file));
  const count = (types: string[], type: string): number => types.filter((each) => each === type).length;
  return after.some((type) => count(after, type) > count(before, type));
}

/** The syntax tree of the emitted JavaScript, as text. Spacing, quotes and spare parentheses leave no mark. */
export function emittedShape(ts: TypeScript, file: ts.SourceFile, options: ts.CompilerOptions): string {
  if (file.isDeclarationFile) return "";
  if (file.fileName.endsWith(".json")) return file.text;
  const { verbatimModuleSyntax, experimentalDecorators, emitDecoratorMetadata, useDefineForClassFields } =
    options;
  const { outputText } = ts.transpileModule(file.text, {
    fileName: file.fileName,
    compilerOptions: {
      target: ts.ScriptTarget.ESNext,
      module: ts.ModuleKind.Preserve,
      jsx: ts.JsxEmit.Preserve,
      verbatimModuleSyntax,
      experimentalDecorators,
      emitDecoratorMetadata,
      useDefineForClassFields,
    },
  });
  const emitted = ts.createSourceFile("emitted.jsx", outputText, ts.ScriptTarget.ESNext);
  return nodesOf(ts, emitted, (_, node) => node !== emitted && !ts.isParenthesizedExpression(node))
    .map((node) => {
      let children = 0;
      node.forEachChild(() => void children++);
      const { text, operator } = node as { text?: string; operator?: number };
      const flags = node.flags & (ts.NodeFlags.BlockScoped | ts.NodeFlags.OptionalChain);
      return JSON.stringify([node.kind, children, flags, text, operator]);
    })
    .join();
}

export function labelOf(copy: Copy): Fix["kind"] {
  const { ts, editedFiles } = copy;
  if (editedFiles.some((fileName) => addsAssertion(copy, fileName))) return "assertion";
  const options = copy.before.getCompilerOptions();
  const changesCode = editedFiles.some((fileName) => {
    const [before, after] = copy.versionsOf(fileName);
    return emittedShape(ts, before, options) !== emittedShape(ts, after, options);
  });
  return changesCode ? "code" : "types";
}
