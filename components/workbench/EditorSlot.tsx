"use client";

import { useEffect, useRef, useState, type ComponentType, type ReactNode } from "react";
import { Button } from "@/components/ui/Button";
import { Notice } from "@/components/ui/Notice";
import type { Session } from "@/lib/worker/session";
import { METRICS, TOUCH_QUERY, type EditorProps } from "./editor";
import { loadMonacoEditor } from "./monaco/load";
import { useSession } from "./useSession";

function loadEditor(): Promise<ComponentType<EditorProps>> {
  if (!matchMedia(TOUCH_QUERY).matches) return loadMonacoEditor();
  return import("./touch/TouchEditor").then(({ TouchEditor }) => TouchEditor);
}

function StandIn({ session }: { session: Session }): ReactNode {
  const code = useSession(session, (state) => state.snippet.code);
  const { fontSize, lineHeight, gutter, padding } = METRICS;
  return (
    <pre
      className="absolute inset-0 overflow-hidden bg-surface font-mono text-muted"
      style={{ fontSize, lineHeight: `${lineHeight}px`, paddingLeft: gutter, paddingTop: padding }}
    >
      {code.slice(0, 4000)}
    </pre>
  );
}

export type EditorPhase = "loading" | "ready" | "failed";

interface Props extends Omit<EditorProps, "onReady"> {
  phase: EditorPhase;
  onPhase: (phase: EditorPhase) => void;
  /** Load at once, and not when the editor comes into view on a page that has finished loading. */
  eager: boolean;
}

/** Shows the code as plain text until an editor has loaded. The compiler starts loading at the same moment. */
export function EditorSlot({ phase, onPhase, eager, ...editor }: Props): ReactNode {
  const { session } = editor;
  const slot = useRef<HTMLDivElement>(null);
  const started = useSession(session, ({ status }) => status !== "idle");
  const [loaded, setLoaded] = useState<{ Editor: ComponentType<EditorProps> }>();

  // An effect would run only after the editor's script, which keeps this thread busy while nothing is fetched.
  useState(() => eager && typeof document !== "undefined" && loadEditor().catch(() => {}));

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const startWhenLoaded = (): void => {
      if (document.readyState === "complete") session.start();
      else timer = setTimeout(startWhenLoaded, 100);
    };
    const observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && startWhenLoaded(),
    );
    // After the other effects of this render, which may still load a draft or a link.
    if (eager) timer = setTimeout(() => session.start());
    else if (slot.current) observer.observe(slot.current);
    return () => {
      observer.disconnect();
      clearTimeout(timer);
      session.close();
    };
  }, [session, eager]);

  const wanted = (eager || started) && !loaded && phase === "loading";
  useEffect(() => {
    if (!wanted) return;
    loadEditor().then(
      (Editor) => setLoaded({ Editor }),
      () => onPhase("failed"),
    );
  }, [wanted, onPhase]);

  const retry = (
    <Button look="outline" onClick={() => onPhase("loading")}>
      Retry
    </Button>
  );
  return (
    <div ref={slot} className="relative min-h-0 min-w-0 grow">
      {loaded && <loaded.Editor {...editor} onReady={() => onPhase("ready")} />}
      {phase !== "ready" && <StandIn session={session} />}
      {phase === "failed" && (
        <div className="absolute inset-x-0 top-0">
          <Notice actions={retry}>The editor could not be loaded. Check your connection.</Notice>
        </div>
      )}
    </div>
  );
}
