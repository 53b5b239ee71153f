import type { ReactNode } from "react";
import type { Session, Status } from "@/lib/worker/session";
import type { EditorPhase } from "./EditorSlot";
import { useSession } from "./useSession";

// These change at every keystroke. As components of their own, they render without the rest of the workbench.

const STATUS_WORDS: Partial<Record<Status, string>> = {
  loading: "Loading…",
  checking: "Checking…",
  stalled: "Stalled",
  failed: "Not checked",
};

interface Props {
  session: Session;
  phase: EditorPhase;
}

function useStatus({ session, phase }: Props): Status {
  const status = useSession(session, (state) => state.status);
  const editorDecides =
    phase === "failed" || (phase === "loading" && (status === "ready" || status === "checking"));
  return editorDecides ? phase : status;
}

export function StatusFrame({ children, ...props }: Props & { children: ReactNode }): ReactNode {
  const status = useStatus(props);
  const isPreview = useSession(props.session, (state) => state.checked?.isPreview);
  return (
    <section
      aria-label="Workbench"
      data-testid="workbench"
      data-state={status}
      data-preview={isPreview}
      className="group/workbench flex h-full min-h-0 min-w-0 flex-col bg-surface"
    >
      {children}
    </section>
  );
}

export function StatusWord(props: Props): ReactNode {
  const status = useStatus(props);
  return (
    <span key={status} className="appear-late shrink-0 text-xs text-muted">
      {STATUS_WORDS[status]}
    </span>
  );
}

export function ProblemCount({ session }: { session: Session }): ReactNode {
  const count = useSession(session, (state) => state.checked?.problems.length ?? 0);
  const colors = count > 0 ? "bg-bad-soft text-bad" : "bg-sunken text-muted";
  return (
    <span aria-hidden className={`min-w-5 rounded-full px-1.5 text-xs leading-5 ${colors}`}>
      {count}
    </span>
  );
}
