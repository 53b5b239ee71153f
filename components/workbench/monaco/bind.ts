import type { editor } from "monaco-editor/editor";
import { messageText } from "@/lib/compiler/problems";
import { changeBetween } from "@/lib/compiler/text";
import type { Session, SessionState } from "@/lib/worker/session";
import { squigglesOf, type Squiggles } from "@/lib/worker/squiggles";
import type { Monaco } from "./api";
import { rangeOf, sessions } from "./model";
import { bindWhy } from "./why";

type Editor = editor.IStandaloneCodeEditor;

/** Tab passes through until the reader clicks or types here, and again after Escape. */
function letTabPass(monaco: Monaco, instance: Editor): void {
  const pass = (tabFocusMode: boolean): void => instance.updateOptions({ tabFocusMode });
  pass(true);
  instance.onDidBlurEditorWidget(() => pass(true));
  instance.onMouseDown(() => pass(false));
  instance.onKeyDown(({ keyCode }) => {
    if (keyCode !== monaco.KeyCode.Tab && keyCode !== monaco.KeyCode.Shift)
      pass(keyCode === monaco.KeyCode.Escape);
  });
}

/** Joins an editor to a session until the editor is disposed. It bypasses React, so a result is painted as it arrives. */
export function bindSession(monaco: Monaco, instance: Editor, session: Session): void {
  const model = instance.getModel();
  if (!model) return;
  sessions.set(model, session);
  const answers = instance.createDecorationsCollection();
  const highlight = instance.createDecorationsCollection();
  let typing = false;

  function showCode(code: string): void {
    if (typing || !model || code === model.getValue()) return;
    const change = changeBetween(model.getValue(), code);
    // As an edit, so that Undo brings the old text back.
    model.pushStackElement();
    model.pushEditOperations(
      instance.getSelections(),
      [{ range: rangeOf(model, change), text: change.text }],
      () => null,
    );
    model.pushStackElement();
  }

  const isStale = (result?: Squiggles): boolean => !!result && result.snippet !== session.state.snippet;

  function showSquiggles(squiggles?: Squiggles): void {
    if (!model || isStale(squiggles)) return;
    const markers = (squiggles?.problems ?? []).map((problem) => ({
      ...rangeOf(model, problem),
      severity: monaco.MarkerSeverity.Error,
      message: messageText(problem.message),
      code: String(problem.code),
      source: "ts",
    }));
    monaco.editor.setModelMarkers(model, "inference-lab", markers);
  }

  function showAnswers(checked: SessionState["checked"]): void {
    if (!model || isStale(checked)) return;
    answers.set(
      (checked?.queries ?? []).map(({ offset, answer = "nothing is above this caret" }) => ({
        range: rangeOf(model, { start: offset, end: offset }),
        options: {
          showIfCollapsed: true,
          after: {
            content: ` ${answer.slice(0, 5000)}`,
            inlineClassName: "query-answer",
            cursorStops: monaco.editor.InjectedTextCursorStops.Left,
          },
        },
      })),
    );
  }

  function select({ anchor, head, focus }: NonNullable<SessionState["revealed"]>): void {
    if (!model) return;
    instance.setSelection(
      monaco.Selection.fromPositions(model.getPositionAt(anchor), model.getPositionAt(head)),
    );
    instance.revealPositionInCenterIfOutsideViewport(model.getPositionAt(head));
    if (focus) instance.focus();
  }

  // On Windows a text of one line would get CRLF, and every later offset would be wrong.
  const keepLineFeeds = (): void => model.setEOL(monaco.editor.EndOfLineSequence.LF);
  keepLineFeeds();
  showCode(session.state.snippet.code);
  showSquiggles(squigglesOf(session.state));
  showAnswers(session.state.checked);
  select({ ...session.state.selection, focus: false });
  letTabPass(monaco, instance);

  instance.onDidChangeModelContent(() => {
    typing = true;
    session.edit({ code: model.getValue() });
    typing = false;
    // A pasted byte-order mark is dropped by the session, and the model must follow.
    if (model.getValueLength() !== session.state.snippet.code.length)
      queueMicrotask(() => showCode(session.state.snippet.code));
  });
  instance.onDidChangeCursorSelection(({ selection }) => {
    const [anchor, head] = [
      model.getOffsetAt(selection.getSelectionStart()),
      model.getOffsetAt(selection.getPosition()),
    ];
    session.set({ selection: { anchor, head } });
  });
  const action = instance.addAction({
    id: "inference-lab.explain",
    label: "Explain Inference",
    keybindings: [monaco.KeyMod.CtrlCmd | monaco.KeyMod.Shift | monaco.KeyCode.KeyE],
    contextMenuGroupId: "navigation",
    run: () => session.set({ panel: "explain" }),
  });

  const stops = [
    // Monaco registers an action globally, where it would keep the editor alive.
    () => action.dispose(),
    ...bindWhy(monaco, instance, session),
    session.watch(
      (state) => state.scrolledTo,
      (to) => to && instance.revealPositionInCenterIfOutsideViewport(model.getPositionAt(to.offset)),
    ),
    session.watch((state) => state.snippet.code, showCode),
    session.watch(
      (state) => state.opened,
      () => {
        model.setValue(session.state.snippet.code);
        keepLineFeeds();
      },
    ),
    session.watch(squigglesOf, showSquiggles),
    session.watch((state) => state.checked, showAnswers),
    session.watch(
      (state) => state.revealed,
      (revealed) => revealed && select(revealed),
    ),
    session.watch(
      (state) => state.highlight,
      (span) =>
        highlight.set(
          span ? [{ range: rangeOf(model, span), options: { className: "candidate-highlight" } }] : [],
        ),
    ),
  ];
  model.onWillDispose(() => stops.forEach((stop) => stop()));
}
