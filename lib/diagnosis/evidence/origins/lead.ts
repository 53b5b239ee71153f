import type ts from "typescript";
import { has, overlaps } from "../parts/likeness";
import { keyOfPath, partOf, type Path, type Segment } from "../parts/path";
import type { Session } from "../trace/session";
import type { Fact, Origin, Side } from "./origin";

/** The four ways in which a node can have a type. */
export type Way = "value" | "declared" | "written" | "expected";
export type Follower = (lead: Lead, node: ts.Node) => void;

/** What all the leads of one side share. */
export interface Search {
  session: Session;
  side: Side;
  /** The type at the end of the path. Of several branches, only those that give it are followed. */
  sought?: ts.Type;
  /** On the side whose type had to fit: whether another type would, in place of the sought one. */
  fits?: (part: ts.Type) => boolean;
  /** Property names that matter, by which an input of a computed type is entered. */
  hints: string[];
  followers: Record<Way, Follower>;
  origins: Origin[];
  seen: Map<ts.Node, Set<string>>;
  visits: number;
}

export const MAX_VISITS = 400;
const MAX_BRANCHES = 8;
const MAX_PATH = 24;

/** A position in the search: the part that is sought, and the step that led here. */
export class Lead {
  constructor(
    readonly search: Search,
    readonly path: Path,
    readonly parent?: Origin,
    readonly indirect = false,
  ) {}

  get session(): Session {
    return this.search.session;
  }

  along(path: Path): Lead {
    return new Lead(this.search, path, this.parent, this.indirect);
  }

  /** The same part, seen from a type that holds this one. */
  within(...segments: Segment[]): Lead {
    return this.along([...segments, ...this.path]);
  }

  /** Goes on to an input of a computed type. */
  loosened(): Lead {
    const [first] = this.path;
    if (first?.kind === "property")
      this.search.hints.push(this.session.ts.unescapeLeadingUnderscores(first.name));
    return new Lead(this.search, [], this.parent, true);
  }

  follow(way: Way, node: ts.Node | undefined): void {
    const { search } = this;
    if (!node || this.path.length > MAX_PATH) return;
    const key = `${way} ${this.indirect} ${keyOfPath(this.path)}`;
    const seen = search.seen.get(node) ?? new Set<string>();
    if (seen.has(key) || ++search.visits > MAX_VISITS) return;
    search.seen.set(node, seen.add(key));
    search.followers[way](this, node);
  }

  /** Notes a step, and gives the lead that goes on behind it. */
  pass(fact: Fact, isEnd = false): Lead {
    const { search, path, parent, indirect } = this;
    const origin: Origin = { ...fact, side: search.side, path, parent, indirect, isEnd };
    search.origins.push(origin);
    return new Lead(search, path, origin, indirect);
  }

  end(fact: Fact): void {
    this.pass(fact, true);
  }

  /** Whether `attempt` got to where the type was made. */
  reaches(attempt: () => void): boolean {
    const known = this.search.origins.length;
    attempt();
    return this.search.origins.slice(known).some(({ isEnd }) => isEnd);
  }

  /** Whether a type has the sought type at the end of the path. */
  carries(type: ts.Type, path = this.path): boolean {
    const { session, sought } = this.search;
    const part = partOf(session, type, path);
    return !!part && (this.indirect || !sought || overlaps(session, part, sought));
  }

  /** Whether a type is known to fit at the end of the path. */
  fits(type: ts.Type): boolean {
    const { session, fits } = this.search;
    const part = fits && !this.indirect && partOf(session, type, this.path);
    return !!part && fits(part);
  }

  /**
   * The branches that give the sought type. A branch that does not is never followed, so it cannot be blamed.
   * One that fits can only have widened to that type, and is followed only where no other fails.
   */
  pick<T>(branches: readonly T[], typeOf: (branch: T) => ts.Type): T[] {
    if (branches.length < 2) return [...branches];
    const failing: T[] = [];
    const fitting: T[] = [];
    for (const branch of branches) {
      if (failing.length === MAX_BRANCHES) break;
      const type = typeOf(branch);
      if (this.carries(type)) (this.fits(type) ? fitting : failing).push(branch);
    }
    return failing.length > 0 ? failing : fitting.slice(0, MAX_BRANCHES);
  }

  /** Follows those of several expressions that give the sought type. False when none does alone. */
  branch(values: readonly ts.Node[]): boolean {
    const picked = this.pick(values, (value) => this.session.checker.getTypeAtLocation(value));
    for (const value of picked) this.follow("value", value);
    if (picked.length > 0) return true;
    // Among object literals, the compiler gives each the others' properties, as `undefined`.
    const { ts, checker } = this.session;
    const seeksAbsent = this.path.length === 1 && has(this.search.sought, ts.TypeFlags.Undefined);
    const lacking =
      seeksAbsent &&
      values.find(
        (value) =>
          ts.isObjectLiteralExpression(value) &&
          !partOf(this.session, checker.getTypeAtLocation(value), this.path),
      );
    if (lacking) this.end({ kind: "optional", node: lacking, by: "absent" });
    return !!lacking;
  }
}
