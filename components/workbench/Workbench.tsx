"use client";

import { Baseline } from "lucide-react";
import { lazy, useEffect, useState, type CSSProperties, type ReactNode } from "react";
import { StorageNotice } from "@/components/progress/StorageNotice";
import { Button } from "@/components/ui/Button";
import { Deferred } from "@/components/ui/Deferred";
import { Divider } from "@/components/ui/Divider";
import { Tabs, type Tab } from "@/components/ui/Tabs";
import { useNotices, type Notices } from "@/components/ui/useNotices";
import type { Session } from "@/lib/worker/session";
import { CompilerNotices } from "./CompilerNotices";
import { EditorSlot, type EditorPhase } from "./EditorSlot";
import { ProblemsPanel } from "./ProblemsPanel";
import { ShareButtons } from "./ShareButtons";
import { ProblemCount, StatusFrame, StatusWord } from "./Status";
import { useSession } from "./useSession";

const ExplainPanel = lazy(() => import("./ExplainPanel"));

const HEIGHT_ABOVE_ANSWER = 44;

interface Props {
  session: Session;
  /** The route that Share links to. */
  sharePath: string;
  /** At the start and at the end of the toolbar. */
  tools?: ReactNode;
  moreTools?: ReactNode;
  /** Between the toolbar and the editor. */
  banners?: ReactNode;
  /** Between the editor and the panels. */
  footer?: ReactNode;
  notices?: Notices;
  morePanels?: Tab[];
  /** Stands in every panel while the results are concealed. */
  panelCover?: ReactNode;
  /** A page that is all workbench: it has its panels at the side when there is room. */
  standalone?: boolean;
  /** Load at once, and not when the workbench comes into view. */
  eager?: boolean;
}

export function Workbench({ session, standalone = false, eager = standalone, ...props }: Props): ReactNode {
  const panel = useSession(session, (state) => state.panel);
  const [phase, setPhase] = useState<EditorPhase>("loading");
  const [inlayHints, setInlayHints] = useState(false);
  const [width, setWidth] = useState(58);
  const [height, setHeight] = useState(props.footer ? 68 : 58);
  // Under the editor, an answer needs more room than a list of errors does.
  useEffect(
    () =>
      session.watch(
        ({ asked }) => asked !== undefined && asked.kind !== "check",
        (isOpen) => isOpen && setHeight((now) => Math.min(now, HEIGHT_ABOVE_ANSWER)),
      ),
    [session],
  );
  const ownNotices = useNotices();
  const notices = props.notices ?? ownNotices;

  const tabs: Tab[] = [
    {
      id: "problems",
      label: "Problems",
      badge: !props.panelCover && <ProblemCount session={session} />,
      content: <ProblemsPanel session={session} />,
    },
    { id: "explain", label: "Explain", content: <ExplainPanel session={session} /> },
    ...(props.morePanels ?? []),
  ].map((tab) => ({ ...tab, content: props.panelCover ?? <Deferred>{tab.content}</Deferred> }));

  return (
    <StatusFrame session={session} phase={phase}>
      <div className="@container relative z-20 flex min-h-11 shrink-0 flex-wrap items-center border-b border-line px-1 py-1 sm:gap-1 sm:px-2">
        {props.tools}
        <div className="ml-auto flex items-center sm:gap-1">
          <Button
            icon={Baseline}
            collapse="narrow"
            aria-pressed={inlayHints}
            onClick={() => setInlayHints(!inlayHints)}
          >
            Inlay hints
          </Button>
          <ShareButtons session={session} path={props.sharePath} notify={notices.add} />
          {props.moreTools}
        </div>
      </div>
      <div className="max-h-[35%] shrink-0 overflow-y-auto">
        {notices.list}
        <StorageNotice />
        <CompilerNotices session={session} />
        {props.banners}
      </div>
      <div
        style={{ "--height": `${height}%`, "--width": `${width}%` } as CSSProperties}
        className={`grid min-h-0 grow grid-cols-[minmax(0,1fr)] grid-rows-[var(--height)_auto_minmax(0,1fr)] ${standalone ? "lg:grid-cols-[var(--width)_auto_minmax(0,1fr)] lg:grid-rows-[minmax(0,1fr)]" : ""}`}
      >
        <div className="flex min-h-0 min-w-0 flex-col">
          <EditorSlot
            session={session}
            eager={eager}
            inlayHints={inlayHints && !props.panelCover}
            phase={phase}
            onPhase={setPhase}
          />
          {props.footer}
        </div>
        <Divider
          label="Editor height"
          orientation="horizontal"
          value={height}
          onChange={setHeight}
          className={standalone ? "lg:hidden" : ""}
        />
        {standalone && (
          <Divider
            label="Editor width"
            orientation="vertical"
            value={width}
            onChange={setWidth}
            className="max-lg:hidden"
          />
        )}
        <Tabs
          label="Panels"
          tabs={tabs}
          selected={panel}
          onSelect={(id) => session.set({ panel: id })}
          aside={<StatusWord session={session} phase={phase} />}
        />
      </div>
    </StatusFrame>
  );
}
