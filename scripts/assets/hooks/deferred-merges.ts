import type { Hook } from "./patch";

/** `amalgamatedDuplicates` is set only while the checker merges the globals. */
const CHECKER = `var $sourcesOf, $mergeOf;
function $mergeLater(target, source, isClone) {
  if (!amalgamatedDuplicates || !Object.getOwnPropertyDescriptor(source, "members")?.get) return false;
  if (!/\\/lib\\.es[^/]*$/.test(getSourceFileOfNode(source.declarations[0]).fileName)) return false;
  if (isClone) $waitForMerge(target);
  const waiting = $sourcesOf?.get(target);
  if (!waiting) return false;
  waiting.push(source);
  $mergeOf.set(source, target);
  return true;
}
function $waitForMerge(target) {
  ($sourcesOf ??= new Map()).set(target, []);
  $mergeOf ??= new Map();
  Object.defineProperty(target, "members", { configurable: true, get: () => ($mergeNow(target), target.members) });
}
function $mergeNow(target) {
  const sources = $sourcesOf.get(target);
  $sourcesOf.delete(target);
  for (const source of sources) $mergeOf.delete(source);
  Object.defineProperty(target, "members", { value: new Map(sources[0].members), writable: true });
  for (const source of sources.slice(1)) mergeSymbolTable(target.members, source.members);
}
`;

/**
 * The ES libs declare most interfaces in several files, and merging those would read every deferred member. So their
 * members are merged when the merged table is first read, or when one of them is first asked for its merged symbol.
 * Those libs do not conflict, so no error is put off. A declaration from any other file is merged at once.
 */
export const DEFERRED_MERGE_HOOKS: Hook[] = [
  { inside: "cloneSymbol", at: "function cloneSymbol(", before: CHECKER },
  { inside: "cloneSymbol", at: "if (symbol.members)", before: "if (!$mergeLater(result, symbol, true)) " },
  { inside: "mergeSymbol", at: "if (source.members) {", before: "if (!$mergeLater(target, source, false)) " },
  {
    inside: "getMergedSymbol",
    at: "let merged;",
    before:
      "if (symbol?.parent?.mergeId && $mergeOf?.has(symbol.parent)) $mergeNow($mergeOf.get(symbol.parent)); ",
  },
];
