import type { Problem } from "../compiler/problems";
import type { Region } from "../compiler/region";
import { changeBetween, startsIn } from "../compiler/text";

/** What an editor draws of an error. */
export type Squiggle = Pick<Problem, "start" | "end" | "code" | "message">;

/** The errors to draw on one text. */
export interface Squiggles {
  snippet: { code: string };
  problems: Squiggle[];
}

export function squigglesOf(state: { provisional?: Squiggles; checked?: Squiggles }): Squiggles | undefined {
  return state.provisional ?? state.checked;
}

/** An unused name or `@ts-expect-error`, which only a check of the whole file finds. */
const WHOLE_FILE_CODES = [2578, 6133, 6138, 6192, 6196, 6198, 6199, 6205];

/** Those that the edit touched are dropped. */
function movedTo(code: string, { snippet, problems }: Squiggles): Squiggle[] {
  const change = changeBetween(snippet.code, code);
  const growth = code.length - snippet.code.length;
  return problems.flatMap((problem) => {
    if (problem.end <= change.start) return [problem];
    if (problem.start < change.end) return [];
    return [{ ...problem, start: problem.start + growth, end: problem.end + growth }];
  });
}

/** The region's errors, and the earlier ones of which it can say nothing. */
export function withRegion(earlier: Squiggles | undefined, code: string, region: Region): Squiggle[] {
  const kept = (earlier ? movedTo(code, earlier) : []).filter(
    (problem) => WHOLE_FILE_CODES.includes(problem.code) || !startsIn(region.spans, problem),
  );
  return [...kept, ...region.problems];
}
