import type ts from "typescript";
import { memberName } from "../inference/descend";
import { withoutUndefined } from "../parts/likeness";
import { membersOf, partOf } from "../parts/path";
import type { Lead } from "./lead";
import { followMember, toElements } from "./members";

export function followArray(lead: Lead, node: ts.ArrayLiteralExpression): void {
  const { ts, checker } = lead.session;
  if (lead.indirect && lead.path.length === 0 && node.elements.length > 0)
    return void lead.pass({ kind: "list", node }).branch(node.elements);
  if (lead.path.length === 0) return lead.end({ kind: "value", node });
  const path = toElements(lead);
  const [segment, ...rest] = path ?? [];
  if (!path || segment?.kind !== "element") return void followMember(lead, checker.getTypeAtLocation(node));
  const isTuple =
    checker.isTupleType(checker.getTypeAtLocation(node)) && !node.elements.some(ts.isSpreadElement);
  const only = isTuple && segment.index !== undefined ? node.elements[segment.index] : undefined;
  // A spread element has the type of the elements that it spreads.
  const list = lead.along(path).pass({ kind: "list", node });
  if (!list.along(rest).branch(only ? [only] : node.elements)) list.end({ kind: "value", node });
}

function childrenOf({ session: { ts } }: Lead, { parent: { parent } }: ts.JsxAttributes): ts.Node[] {
  return ts.isJsxElement(parent) ? parent.children.filter((child) => child.getText().trim() !== "") : [];
}

export function followObject(lead: Lead, node: ts.ObjectLiteralExpression | ts.JsxAttributes): void {
  const { session } = lead;
  const { ts, checker } = session;
  const members: readonly ts.Node[] = node.properties;
  const [segment, ...rest] = lead.path;
  const inner = lead.along(rest);
  if (!segment) {
    const hinted =
      lead.indirect && members.find((member) => lead.search.hints.includes(memberName(member) ?? ""));
    return lead.end({ kind: "value", node: hinted || node });
  }
  if (segment.kind === "index") {
    const named = members.filter((member) => memberName(member) !== undefined);
    for (const member of inner.pick(named, (next) => checker.getTypeAtLocation(next)))
      inner.follow("declared", member);
    return;
  }
  if (segment.kind !== "property") return lead.end({ kind: "value", node });
  const name = ts.unescapeLeadingUnderscores(segment.name);
  let harmless: ts.Node | undefined;
  for (const member of members.toReversed()) {
    if (memberName(member) === name) return inner.follow("declared", member);
    if (!ts.isSpreadAssignment(member) && !ts.isJsxSpreadAttribute(member)) continue;
    const spread = checker.getTypeAtLocation(member.expression);
    const part = partOf(session, spread, [segment]);
    if (!part || !lead.carries(spread)) continue;
    // An optional property of a spread leaves an earlier one in play.
    const isOptional = membersOf(spread).some((type) => {
      const symbol = type.getProperty(name);
      return !symbol || symbol.flags & ts.SymbolFlags.Optional;
    });
    if (!isOptional || !inner.fits(withoutUndefined(session, part)))
      return lead.follow("value", member.expression);
    harmless ??= member.expression;
  }
  if (harmless) return lead.follow("value", harmless);
  const children = ts.isJsxAttributes(node) && name === "children" ? childrenOf(lead, node) : [];
  if (!inner.branch(children)) lead.end({ kind: "value", node });
}
