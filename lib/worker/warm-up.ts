import { resolveOptions } from "../compiler/options";
import { fileProblems } from "../compiler/problems";
import type { Workspace } from "../compiler/workspace";

const FILE = "/warm-up.ts";
const CODE = `type Keys<T> = T extends object ? keyof T : never;
class Index<T extends { id: number }> extends Map<Keys<T>, T[]> {
  async sorted(items: readonly T[]) { return [...new Set(items)].filter(({ id }) => id > 0).map((item) => [item.id, item] as const); }
}
for (const [key, items] of new Index<{ id: 1 }>()) { const wrong: string = items.reduce((sum, { id }) => sum + id, key.length); }`;

const ROUNDS = 40;
const QUIET_MS = 500;
/** The page is still starting its editor when the first answer is ready. */
const FIRST_QUIET_MS = 1500;

export function warmUpOnce(workspace: Workspace, round = 0): void {
  const { ts } = workspace;
  const { options } = resolveOptions(ts, { code: "", options: {} });
  fileProblems(ts, workspace.compile(new Map([[FILE, `${CODE}// ${round}`]]), options), FILE);
}

/**
 * A JavaScript engine optimises the compiler only after some dozens of checks, which take twice as long until then.
 * This spends those on a throwaway program while the reader is not typing. Call the result at each question.
 */
export function warmUpWhenQuiet(workspace: Workspace): () => void {
  let round = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  function step(): void {
    warmUpOnce(workspace, round);
    if (++round < ROUNDS) timer = setTimeout(step);
  }
  return () => {
    clearTimeout(timer);
    if (round < ROUNDS) timer = setTimeout(step, round === 0 ? FIRST_QUIET_MS : QUIET_MS);
  };
}
