import { useEffect, useState, useSyncExternalStore } from "react";
import type { Session, SessionState } from "@/lib/worker/session";

/** A panel inside `Suspense` hydrates late, when the session may have moved on from what the HTML shows. */
const statesInHtml = new WeakMap<Session, SessionState>();

function stateInHtml(session: Session): SessionState {
  const state = statesInHtml.get(session) ?? session.state;
  statesInHtml.set(session, state);
  return state;
}

/** `select` must return a part of the state or a primitive, not a new object. */
export function useSession<T>(session: Session, select: (state: SessionState) => T): T {
  return useSyncExternalStore(
    session.subscribe,
    () => select(session.state),
    () => select(stateInHtml(session)),
  );
}

interface Answered<T> {
  answer?: T;
  /** False while the answer is about older text. */
  current: boolean;
  /** The compiler threw, was stopped, or could not load what it needed. */
  failed: boolean;
}

/** The latest answer of `ask`, which runs whenever the session has checked new text or `ask` changes. */
export function useAnswer<T>(
  session: Session,
  ask: (signal: AbortSignal) => Promise<T | undefined>,
): Answered<T> {
  const checked = useSession(session, (state) => state.checked);
  const snippet = useSession(session, (state) => state.snippet);
  const [latest, setLatest] = useState<{ answer?: T; checked?: typeof checked }>({});
  useEffect(() => {
    const isCurrent = (): boolean =>
      checked !== undefined && session.state.checked === checked && checked.snippet === session.state.snippet;
    if (!isCurrent()) return;
    const wanted = new AbortController();
    void ask(wanted.signal).then(
      (answer) => !wanted.signal.aborted && isCurrent() && setLatest({ answer, checked }),
    );
    return () => wanted.abort();
  }, [session, checked, ask]);
  const current = latest.checked?.snippet === snippet;
  return {
    answer: checked && latest.answer,
    current,
    failed: current && latest.checked === checked && latest.answer === undefined,
  };
}
