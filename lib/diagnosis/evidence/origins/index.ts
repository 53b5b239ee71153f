import type ts from "typescript";
import type { Path } from "../parts/path";
import type { Session } from "../trace/session";
import { followDeclared } from "./declared";
import { followExpected } from "./expected";
import { Lead, MAX_VISITS, type Search, type Way } from "./lead";
import type { Origin, Side } from "./origin";
import { followValue } from "./value";
import { followWritten } from "./written";

export { chainOf, type Holder, type Origin, type Side } from "./origin";

/** Where a search begins. */
export interface Start {
  way: Way;
  node: ts.Node;
  path: Path;
  sought?: ts.Type;
  fits?: Search["fits"];
  hints?: readonly string[];
}

const followers = {
  value: followValue,
  declared: followDeclared,
  written: followWritten,
  expected: followExpected,
};

/** The steps that made one part of a type, depth first from the error. `cut`: there were too many to follow. */
export function originsOf(
  session: Session,
  side: Side,
  { way, node, path, sought, fits, hints = [] }: Start,
): { origins: Origin[]; cut: boolean } {
  const search: Search = {
    session,
    side,
    sought,
    fits,
    hints: [...hints],
    followers,
    origins: [],
    seen: new Map(),
    visits: 0,
  };
  new Lead(search, path).follow(way, node);
  return { origins: search.origins, cut: search.visits > MAX_VISITS };
}
