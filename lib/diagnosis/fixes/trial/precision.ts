import type ts from "typescript";
import { findNodes } from "../../../compiler/typescript";
import { isCallNode } from "../../evidence/syntax";
import type { Subject } from "../../types";
import { reject, type Copy } from "./copy";
import { reread } from "./reread";
import { pairSites, typeOfSite, type Site, type SitePair } from "./sites";
import { defaultedAnys, vaguenessOf } from "./vagueness";

const LOSES_CHECK = "it loses a check";
const BRINGS_ANY = "it brings in `any`";

function rejectVaguer(copy: Copy, { before, after }: SitePair, subject: Subject): void {
  const { ts } = copy;
  const [oldChecker, checker] = [copy.before.getTypeChecker(), copy.after.getTypeChecker()];
  const type = typeOfSite(ts, checker, after);
  const now = type && vaguenessOf(ts, checker, type);
  if (!now || now.any + now.top === 0) return;
  const oldType = before && typeOfSite(ts, oldChecker, before);
  if (!oldType) return now.any > 0 ? reject(BRINGS_ANY) : undefined;
  if (oldType.flags & ts.TypeFlags.Any) {
    // An implicit `any` is not cured by one that the compiler does not report.
    const isSubject =
      before.getSourceFile().fileName === subject.fileName && before.getStart() === subject.start;
    return isSubject && ts.isParameter(before) && now.any > 0 ? reject(BRINGS_ANY) : undefined;
  }
  const was = vaguenessOf(ts, oldChecker, oldType);
  if (now.any > was.any) reject(BRINGS_ANY);
  // An empty value checked nothing, so the type that fills its place may hold an `unknown`.
  const fillsEmpty = now.empty < was.empty && !(type.flags & ts.TypeFlags.Unknown);
  if (now.any + now.top > was.any + was.top && !fillsEmpty) reject(LOSES_CHECK);
}

function writtenTypes({ ts }: Copy, site: Site): readonly ts.TypeNode[] {
  if (isCallNode(ts, site)) return site.typeArguments ?? [];
  const type = ts.isTypeParameterDeclaration(site)
    ? site.constraint
    : ts.isBindingElement(site)
      ? undefined
      : site.type;
  return type ? [type] : [];
}

/** What the compiler now infers in the place of each type that was written. */
function inferredTypes({ ts, after }: Copy, site: Site): readonly (ts.Type | undefined)[] {
  const checker = after.getTypeChecker();
  if (ts.isTypeParameterDeclaration(site)) return [checker.getUnknownType()];
  if (!isCallNode(ts, site)) return [typeOfSite(ts, checker, site)];
  const signature = checker.getResolvedSignature(site);
  return (signature && checker.getTypeArgumentsForResolvedSignature(signature)) ?? [];
}

function rejectRemoval(copy: Copy, { before, after }: SitePair, mayRemove: boolean): void {
  const { ts } = copy;
  const removed = before && writtenTypes(copy, after).length === 0 ? writtenTypes(copy, before) : [];
  if (removed.length === 0) return;
  const checker = copy.after.getTypeChecker();
  const inferred = inferredTypes(copy, after);
  // What takes no type arguments was not checked by them.
  if (inferred.length === 0 && !ts.isNewExpression(after)) return;
  if (!mayRemove) reject(LOSES_CHECK);
  removed.slice(0, inferred.length).forEach((node, index) => {
    const written = reread(copy, node.getText(), ("body" in after && after.body) || after);
    const type = inferred[index];
    if (!written || !type || !checker.isTypeAssignableTo(type, written)) reject(LOSES_CHECK);
    if (vaguenessOf(ts, checker, type).any > vaguenessOf(ts, checker, written).any) reject(BRINGS_ANY);
  });
}

/** Types that the edit wrote: a name that stands for `any` or defaults to it, or a type argument that everything fits. */
function rejectVagueWriting(copy: Copy, fileName: string): void {
  const { ts } = copy;
  const checker = copy.after.getTypeChecker();
  const [before, after] = copy.versionsOf(fileName);
  for (const node of findNodes(after, ts.isTypeReferenceNode)) {
    if (!copy.isNew(fileName, node.getStart()) || ts.isConstTypeReference(node)) continue;
    if (checker.getTypeFromTypeNode(node).flags & ts.TypeFlags.Any) reject(BRINGS_ANY);
  }
  if (defaultedAnys(ts, checker, after) > defaultedAnys(ts, copy.before.getTypeChecker(), before))
    reject(BRINGS_ANY);
  const unknownArguments = (file: ts.SourceFile): number =>
    findNodes(file, (node) => isCallNode(ts, node))
      .map(({ typeArguments }) => typeArguments?.map(({ kind }) => kind) ?? [])
      .filter((kinds) => kinds.length > 0 && kinds.every((kind) => kind === ts.SyntaxKind.UnknownKeyword))
      .length;
  if (unknownArguments(after) > unknownArguments(before)) reject(LOSES_CHECK);
}

/** `satisfies` and `implements` do nothing but check, so taking one away cures nothing. */
function rejectDroppedClauses(copy: Copy, fileName: string): void {
  const { ts } = copy;
  const isClause = (node: ts.Node): node is ts.Node =>
    ts.isSatisfiesExpression(node) ||
    (ts.isExpressionWithTypeArguments(node) &&
      ts.isHeritageClause(node.parent) &&
      node.parent.token === ts.SyntaxKind.ImplementsKeyword);
  const [before, after] = copy.versionsOf(fileName);
  if (findNodes(after, isClause).length < findNodes(before, isClause).length) reject(LOSES_CHECK);
}

/** Rejects an edit that compiles because the compiler now knows less about a file. */
export function rejectLostPrecision(
  copy: Copy,
  fileName: string,
  subject: Subject,
  mayRemove: boolean,
): void {
  const isEdited = copy.editedFiles.includes(fileName);
  for (const pair of pairSites(copy, fileName)) {
    rejectVaguer(copy, pair, subject);
    if (isEdited) rejectRemoval(copy, pair, mayRemove);
  }
  if (!isEdited) return;
  rejectVagueWriting(copy, fileName);
  rejectDroppedClauses(copy, fileName);
}
