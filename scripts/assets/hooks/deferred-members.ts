import { DEFERRAL_MARK } from "../../../lib/compiler/installed";
import type { Hook } from "./patch";

/** The binder flags an interface that uses the type `this`, and cannot wait. A parameter's name and a comment do not count. */
const THIS_TYPE = /^(?![ \t]*(?:\/[/*]|\*)).*\bthis\b(?!:)/m;

const PARSER = `var $lib;
function $skipMembers() {
  const start = scanner2.getTokenStart();
  const atTopLevel = parsingContext === 1;
  if (!$lib || !atTopLevel || !sourceText.startsWith("{\\n", start)) return;
  const end = sourceText.indexOf("\\n}", start) + 2;
  scanner2.resetTokenState(end);
  nextToken();
  const lib = $lib;
  return Object.assign(createNodeArray([], start, end), { $parse: () => $parseMembers(lib, start) });
}
function $parseMembers(lib, start) {
  initializeState(lib.fileName, lib.sourceText, lib.languageVersion, void 0, lib.scriptKind, lib.jsDocParsingMode);
  ({ identifiers, contextFlags } = lib);
  scanner2.resetTokenState(start);
  nextToken();
  const members = parseObjectTypeMembers();
  clearState();
  return members;
}
`;

const BINDER = `function $parseMixed(f) {
  const interfaces = f.statements.filter(isInterfaceDeclaration);
  if (!interfaces.some((node) => node.members.$parse)) return;
  const parsed = new Set(interfaces.filter((node) => !node.members.$parse).map((node) => node.name.escapedText));
  for (const node of interfaces)
    if (node.members.$parse && parsed.has(node.name.escapedText)) node.members = node.members.$parse();
}
function $bindWhenRead(f, opts) {
  const skipped = f.statements.filter((node) => isInterfaceDeclaration(node) && node.members.$parse);
  for (const node of skipped)
    if (${THIS_TYPE}.test(f.text.slice(node.members.pos, node.end))) node.flags |= NodeFlags.ContainsThis;
  for (const [symbol, nodes] of arrayToMultiMap(skipped, (node) => node.symbol)) {
    const holders = [symbol, ...nodes];
    const before = holders.map((holder) => holder.members);
    const complete = () => {
      holders.forEach((holder, index) => {
        const value = index === 0 ? before[0] : before[index].$parse();
        Object.defineProperty(holder, "members", { value, writable: true });
      });
      bindSourceFile2(f, opts, () => {
        classifiableNames = f.classifiableNames;
        thisParentContainer = f;
        currentFlow = f.endFlowNode;
        for (const node of nodes) {
          parent2 = container = blockScopeContainer = node;
          bindEach(node.members);
        }
      });
    };
    for (const holder of holders) Object.defineProperty(holder, "members", { get: () => (complete(), holder.members) });
  }
}
`;

/**
 * In a marked lib, the members of a top-level interface are parsed and bound when they are first read, through its
 * symbol or through any of its declarations. All the declarations of one name wait, or none does, so that its members
 * keep their order.
 */
export const DEFERRED_MEMBER_HOOKS: Hook[] = [
  { inside: "parseObjectTypeMembers", at: "function parseObjectTypeMembers(", before: PARSER },
  {
    inside: "parseSourceFileWorker",
    at: "sourceFlags = contextFlags;",
    after: `$lib = isDeclarationFile && !setParentNodes && !syntaxCursor && sourceText.endsWith(${JSON.stringify(DEFERRAL_MARK)})
      ? { fileName, sourceText, languageVersion, scriptKind, jsDocParsingMode, identifiers, contextFlags } : void 0;`,
  },
  { inside: "parseInterfaceDeclaration", at: "parseObjectTypeMembers()", before: "$skipMembers() ?? " },
  {
    inside: "bindSourceFile2",
    at: "function bindSourceFile2(f, opts",
    before: BINDER,
    after: ", $bindMembers",
  },
  {
    inside: "bindSourceFile2",
    at: "if (!file.locals) {",
    before: "$bindMembers?.(); ",
    after: "$parseMixed(f);",
  },
  { inside: "bindSourceFile2", at: "bindJSDocImports();", after: "$bindWhenRead(f, opts);" },
];
