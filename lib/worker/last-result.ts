import type { CheckResult } from "../compiler/check";
import { sameSnippet, type Snippet } from "../compiler/snippet";
import { ASSETS } from "./asset-url";
import type { Session } from "./session";

/** Apart from the reader's own records: it is not exported, and losing it costs only time. */
const KEY = "inference-lab-cache:last-result";

/** In characters. The room in storage is for drafts. */
const MAX_SIZE = 40_000;

interface LastResult {
  /** The worker's hashed name, which changes with the compiler, its libs and this format. */
  worker: string;
  snippet: Snippet;
  result: CheckResult;
}

function recall(snippet: Snippet): CheckResult | undefined {
  try {
    const last: LastResult | null = JSON.parse(localStorage.getItem(KEY) ?? "null");
    const applies = last?.worker === ASSETS.workers[snippet.version] && sameSnippet(last.snippet, snippet);
    return applies ? last.result : undefined;
  } catch {
    return undefined;
  }
}

function remember({ state: { checked, status } }: Session): void {
  // A package's types are not part of the snippet, and the next visit starts without them.
  if (status !== "ready" || !checked || checked.snippet.packages) return;
  const { snippet, ...result } = checked;
  const text = JSON.stringify({
    worker: ASSETS.workers[snippet.version],
    snippet,
    result,
  } satisfies LastResult);
  try {
    if (text.length <= MAX_SIZE) localStorage.setItem(KEY, text);
  } catch {
    // Storage is full or blocked, which the draft reports.
  }
}

/**
 * If the session's text is the one that the last visit ended on, shows what the compiler said then until it has said it
 * again. Returns the way to stop keeping this visit's result.
 */
export function resumeLastResult(session: Session): () => void {
  const result = recall(session.state.snippet);
  if (result) session.preview(result);
  const keep = (): void => remember(session);
  document.addEventListener("visibilitychange", keep);
  return () => document.removeEventListener("visibilitychange", keep);
}
