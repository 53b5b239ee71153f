import { CALL_HOOKS } from "./hooks/calls";
import { CANDIDATE_HOOKS } from "./hooks/candidates";
import { COMPARISON_HOOKS } from "./hooks/comparisons";
import { CONDITIONAL_HOOKS } from "./hooks/conditionals";
import { DECISION_HOOKS } from "./hooks/decisions";
import { DEFERRED_MEMBER_HOOKS } from "./hooks/deferred-members";
import { DEFERRED_MERGE_HOOKS } from "./hooks/deferred-merges";
import { NARROWING_HOOKS } from "./hooks/narrowing";
import { applyHooks } from "./hooks/patch";
import { setupHooks } from "./hooks/setup";
import { STEP_HOOKS } from "./hooks/steps";

/** Adds the hooks to the text of the pinned compiler's `typescript.js`. See docs/compiler-hooks.md. */
export function hookCompiler(source: string): string {
  return applyHooks(source, [
    ...setupHooks(),
    ...CALL_HOOKS,
    ...CANDIDATE_HOOKS,
    ...DECISION_HOOKS,
    ...CONDITIONAL_HOOKS,
    ...COMPARISON_HOOKS,
    ...NARROWING_HOOKS,
    ...STEP_HOOKS,
    ...DEFERRED_MEMBER_HOOKS,
    ...DEFERRED_MERGE_HOOKS,
  ]);
}
