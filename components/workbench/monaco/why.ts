import type { editor, languages } from "monaco-editor/editor";
import { FIX_KINDS } from "@/lib/diagnosis/render/answer";
import { proseToMarkdown } from "@/lib/diagnosis/render/markdown-text";
import { plainText } from "@/lib/diagnosis/render/prose";
import type { Span } from "@/lib/compiler/text";
import type { Fix } from "@/lib/diagnosis/types";
import { answersTo, canDiagnose } from "@/lib/worker/answers";
import type { Session } from "@/lib/worker/session";
import { problemAt, topicOf, WHY_PANEL, type Topic } from "@/lib/worker/topic";
import type { Monaco } from "./api";
import { askAbout, LANGUAGE, rangeOf, sessions, spanIn, workspaceEdit } from "./model";

const OPEN_ANSWER = "inference-lab.open-answer";
/** A menu cannot grow once it is shown, so after this long it opens with the fixes that it has. */
const MENU_PATIENCE_MS = 1200;

/** The fixes for the menu that is about to open, so that Monaco's request for them does not wait. */
const gathered = new WeakMap<Session, Fix[]>();

function errorAt(session: Session | undefined, span: Span): (Topic & Span) | undefined {
  const { checked, snippet } = session?.state ?? {};
  const problem = checked && checked.snippet === snippet ? problemAt(checked.problems, span) : undefined;
  return problem && topicOf(problem);
}

async function fixesOf(session: Session, topic: Topic, isWanted: () => boolean): Promise<Fix[]> {
  if (!session.offersFixes || !canDiagnose(session)) return [];
  const deadline = performance.now() + MENU_PATIENCE_MS;
  let fixes: Fix[] = [];
  for await (const step of answersTo(session, topic)) {
    fixes = step?.fixes ?? [];
    if (!isWanted() || (fixes.length > 0 && performance.now() > deadline)) break;
  }
  return fixes;
}

/** The cause in an error's hover, and its checked fixes in the light bulb. */
export function registerWhy({ languages, editor }: Monaco): void {
  editor.registerCommand(OPEN_ANSWER, (_, open: () => void) => open());

  languages.registerHoverProvider(LANGUAGE, {
    async provideHover(model, position) {
      const [session, offset] = [sessions.get(model), model.getOffsetAt(position)];
      const topic = errorAt(session, { start: offset, end: offset });
      if (!session || !topic || !canDiagnose(session)) return undefined;
      const cause = (await askAbout(model, () => session.ask("why", topic)))?.diagnosis.cause;
      if (!cause) return undefined;
      const value = `**Why:** ${proseToMarkdown(cause.summary)}`;
      return { range: rangeOf(model, topic), contents: [{ value }] };
    },
  });

  languages.registerCodeActionProvider(LANGUAGE, {
    async provideCodeActions(model, range, { trigger }, token) {
      const session = sessions.get(model);
      const topic = errorAt(session, spanIn(model, range));
      if (!session || !topic) return undefined;
      // Monaco also asks by itself whenever the cursor rests, only to learn whether to show the bulb.
      const isAsked = trigger === languages.CodeActionTriggerType.Invoke;
      const isWanted = (): boolean => !token.isCancellationRequested;
      const fixes = isAsked
        ? (gathered.get(session) ?? (await askAbout(model, () => fixesOf(session, topic, isWanted))))
        : [];
      if (!fixes) return undefined;
      const open = (): void => session.set({ panel: "problems", asked: { ...topic } });
      const actions: languages.CodeAction[] = [
        ...fixes.map(({ title, kind, edits }) => ({
          title: `${plainText(title, String)} (${FIX_KINDS[kind]})`,
          kind: "quickfix",
          edit: workspaceEdit(model, edits),
        })),
        {
          title: "Why? Show the cause",
          kind: "quickfix",
          command: { id: OPEN_ANSWER, title: "Why?", arguments: [open] },
        },
      ];
      return { actions, dispose() {} };
    },
  });
}

/** Marks an answer's places, and gives the editor its own "Why?". Returns the ways to stop. */
export function bindWhy(
  monaco: Monaco,
  instance: editor.IStandaloneCodeEditor,
  session: Session,
): (() => void)[] {
  const marks = instance.createDecorationsCollection();
  function showMarks(): void {
    const model = instance.getModel();
    if (!model) return;
    marks.set(
      (session.state.marks ?? []).flatMap(({ role, note, ...span }) => {
        const range = rangeOf(model, span);
        const lineEnd = model.getLineMaxColumn(range.endLineNumber);
        const after = (content: string, inlineClassName?: string): editor.IModelDeltaDecoration => ({
          range: new monaco.Range(range.endLineNumber, lineEnd, range.endLineNumber, lineEnd),
          options: {
            showIfCollapsed: true,
            after: { content, inlineClassName, cursorStops: monaco.editor.InjectedTextCursorStops.Left },
          },
        });
        return [
          { range, options: { className: `place place-${role}` } },
          after(`  ← ${note.replace(/\s+/g, " ")}`, `place-note place-${role}`),
        ];
      }),
    );
  }
  showMarks();

  // Monaco cancels a slow request for its menu when it next asks by itself, so the trials run before that request.
  async function openMenu(): Promise<void> {
    const { snippet, selection } = session.state;
    const { anchor, head } = selection;
    const topic = errorAt(session, { start: Math.min(anchor, head), end: Math.max(anchor, head) });
    const isWanted = (): boolean =>
      session.state.snippet === snippet && session.state.selection.head === head && instance.hasTextFocus();
    const fixes = topic ? await fixesOf(session, topic, isWanted) : [];
    if (!isWanted()) return;
    gathered.set(session, fixes);
    instance.trigger("inference-lab", "editor.action.quickFix", undefined);
    setTimeout(() => gathered.delete(session));
  }
  const menuAction = instance.addAction({
    id: "inference-lab.fixes",
    label: "Checked Fixes",
    keybindings: [monaco.KeyMod.CtrlCmd | monaco.KeyCode.Period],
    run: openMenu,
  });

  // A click on the bulb would show what Monaco gathered unasked, which has no fixes in it.
  function askAtBulb(event: Event): void {
    if (!(event.target as Element).closest(".lightBulbWidget, [class*=gutter-lightbulb]")) return;
    event.preventDefault();
    event.stopPropagation();
    instance.focus();
    void openMenu();
  }
  instance.getContainerDomNode().addEventListener("pointerdown", askAtBulb, true);

  const action = instance.addAction({
    id: "inference-lab.why",
    label: "Why?",
    keybindings: [monaco.KeyMod.CtrlCmd | monaco.KeyMod.Shift | monaco.KeyCode.KeyY],
    contextMenuGroupId: "navigation",
    run: () => session.set({ panel: WHY_PANEL }),
  });
  return [
    () => action.dispose(),
    () => menuAction.dispose(),
    session.watch((state) => state.marks, showMarks),
  ];
}
