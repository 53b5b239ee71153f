import type ts from "typescript";
import { isNullish } from "../parts/likeness";
import { membersOf } from "../parts/path";
import { FlowReplay, type FlowNode } from "../trace/flow";
import type { Session } from "../trace/session";

// The binder's `FlowFlags`, which the compiler does not export.
const ASSIGNMENT = 16;
const TRUE_CONDITION = 32;
const FALSE_CONDITION = 64;
const SWITCH_CLAUSE = 128;
const ARRAY_MUTATION = 256;
const CALL = 512;

export interface FlowEvent {
  /** "reset": something that holds the reference was assigned, which ends its narrowing. */
  kind: "check" | "assignment" | "reset" | "mutation";
  /** The condition, the switch's subject, the asserting call, or what was assigned to. */
  node: ts.Node;
  before?: ts.Type;
  after: ts.Type;
}

/** What the control flow did to one reference. */
export interface Flow {
  declared: ts.Type;
  type: ts.Type;
  evolves: boolean;
  /** Only those that changed the type, earliest first. */
  events: FlowEvent[];
}

function eventsOf({ ts }: Session, { points, reference }: FlowReplay): FlowEvent[] {
  const isAccess = ts.isPropertyAccessExpression(reference) || ts.isElementAccessExpression(reference);
  const events = points.flatMap(({ flow, type: after }, index): FlowEvent[] => {
    if (!flow?.node) return [];
    const node = "switchStatement" in flow.node ? flow.node.switchStatement.expression : flow.node;
    if (flow.flags & ASSIGNMENT) {
      const isReset = isAccess && (node.kind !== reference.kind || node.getText() !== reference.getText());
      return [{ kind: isReset ? "reset" : "assignment", node, after }];
    }
    const before = points[index - 1]?.type;
    if (before === after) return [];
    if (flow.flags & ARRAY_MUTATION) return [{ kind: "mutation", node, before, after }];
    const isCheck = flow.flags & (TRUE_CONDITION | FALSE_CONDITION | SWITCH_CLAUSE | CALL);
    return isCheck ? [{ kind: "check", node, before, after }] : [];
  });
  return events.sort((a, b) => a.node.pos - b.node.pos);
}

const flows = new WeakMap<Session, Map<ts.Node, Flow | undefined>>();

/** Has the checker narrow a reference again, and notes each step. Nothing for what cannot be narrowed. */
export function flowOf(session: Session, reference: ts.Node): Flow | undefined {
  const known = flows.get(session) ?? new Map<ts.Node, Flow | undefined>();
  flows.set(session, known);
  if (known.has(reference)) return known.get(reference);
  const replay = (session.tracer.flow = new FlowReplay(reference));
  try {
    const type = session.internals.checkExpression(reference);
    const { declared, evolves } = replay;
    known.set(reference, declared && { declared, type, evolves, events: eventsOf(session, replay) });
  } finally {
    session.tracer.flow = undefined;
  }
  return known.get(reference);
}

/** The type that a reference would have if it stood where `place` does. */
export function typeAtPlace(session: Session, reference: ts.Node, place: ts.Node): ts.Type | undefined {
  const { ts, checker, internals } = session;
  const flow = flowOf(session, reference);
  const pointOf = (node: ts.Node): FlowNode | undefined => (node as { flowNode?: FlowNode }).flowNode;
  const holder = ts.findAncestor(place, (node) => !!pointOf(node));
  if (!flow || !holder) return undefined;
  const { declared } = flow;
  const type = internals.getFlowTypeOfReference(reference, declared, declared, undefined, pointOf(holder));
  if (!ts.isOptionalChain(reference)) return type;
  // The `undefined` of a `?.` is added after narrowing, unless the value before it is known to be there.
  const receiver =
    typeAtPlace(session, reference.expression, place) ?? checker.getTypeAtLocation(reference.expression);
  return membersOf(receiver).some((member) => isNullish(session, member))
    ? internals.getUnionType([type, checker.getUndefinedType()])
    : type;
}
