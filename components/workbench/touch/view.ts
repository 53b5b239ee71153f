import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { HighlightStyle, indentOnInput, syntaxHighlighting } from "@codemirror/language";
import { Compartment, StateEffect, StateField, type Extension, type Range } from "@codemirror/state";
import {
  Decoration,
  EditorView,
  keymap,
  lineNumbers,
  WidgetType,
  type DecorationSet,
} from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { changeBetween } from "@/lib/compiler/text";
import type { Session, SessionState } from "@/lib/worker/session";
import { squigglesOf, type Squiggles } from "@/lib/worker/squiggles";
import { METRICS } from "../editor";
import { completions } from "./completions";

const color = (token: string): string => `var(--color-${token})`;

const LOOK: Extension = [
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: [tags.keyword, tags.bool, tags.null], color: color("keyword") },
      { tag: [tags.string, tags.regexp], color: color("string") },
      { tag: tags.number, color: color("number") },
      { tag: [tags.typeName, tags.className], color: color("type") },
      { tag: tags.comment, color: color("comment") },
    ]),
  ),
  EditorView.theme({
    "&": { height: "100%", fontSize: `${METRICS.fontSize}px` },
    "&.cm-focused": { outline: `2px solid ${color("accent")}`, outlineOffset: "-2px" },
    ".cm-scroller": {
      fontFamily: "var(--font-mono)",
      lineHeight: `${METRICS.lineHeight}px`,
      fontVariantLigatures: "none",
    },
    ".cm-content": { padding: `${METRICS.padding}px 0`, caretColor: color("ink") },
    ".cm-gutters": { background: "none", border: "none", color: color("comment") },
    // Safari zooms the page in on any smaller field.
    "@supports (-webkit-touch-callout: none)": { "&": { fontSize: "16px" } },
  }),
];

class Annotation extends WidgetType {
  constructor(
    private readonly text: string,
    private readonly className: string,
  ) {
    super();
  }
  override eq(other: Annotation): boolean {
    return other.text === this.text && other.className === this.className;
  }
  toDOM(): HTMLElement {
    return Object.assign(document.createElement("span"), {
      className: this.className,
      textContent: this.text,
    });
  }
}

/** CodeMirror's own centring also scrolls the page, which would move the panels off the screen. */
function centre(view: EditorView, offset: number): void {
  view.requestMeasure({
    read() {
      const { top, height } = view.lineBlockAt(Math.min(offset, view.state.doc.length));
      return top + view.documentPadding.top - Math.max(0, view.scrollDOM.clientHeight - height) / 2;
    },
    write: (top) => view.scrollDOM.scrollTo({ top }),
  });
}

export function annotation(offset: number, text: string, className: string): Range<Decoration> {
  return Decoration.widget({ widget: new Annotation(text, className), side: 1 }).range(offset);
}

/** A set of decorations that moves with edits until it is replaced. */
function layer(): { field: Extension; show(view: EditorView, ranges: Range<Decoration>[]): void } {
  const replace = StateEffect.define<DecorationSet>();
  const field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (shown, { effects, changes }) =>
      effects.find((effect) => effect.is(replace))?.value ?? shown.map(changes),
    provide: (self) => EditorView.decorations.from(self),
  });
  return {
    field,
    show: (view, ranges) => view.dispatch({ effects: replace.of(Decoration.set(ranges, true)) }),
  };
}

const [squiggles, answers, highlight, places] = [layer(), layer(), layer(), layer()];
export const inlays = layer();
const undoHistory = new Compartment();

function marked(className: string, start: number, end: number): Range<Decoration>[] {
  return start < end ? [Decoration.mark({ class: className }).range(start, end)] : [];
}

/** CodeMirror edits the browser's own editable text, so selection, paste and the keyboard are the phone's. */
export function createView(parent: HTMLElement, session: Session): { view: EditorView; destroy(): void } {
  const { snippet, selection } = session.state;
  const within = (offset: number): number => Math.min(offset, session.state.snippet.code.length);
  let editing = false;

  const view = new EditorView({
    parent,
    doc: snippet.code,
    selection: { anchor: within(selection.anchor), head: within(selection.head) },
    extensions: [
      LOOK,
      lineNumbers(),
      undoHistory.of(history()),
      indentOnInput(),
      completions(session),
      javascript({ typescript: true, jsx: snippet.fileType === "tsx" }),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "Code editor", tabindex: "0" }),
      [squiggles.field, answers.field, highlight.field, places.field, inlays.field],
      EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
        editing = true;
        if (docChanged) session.edit({ code: state.doc.toString() });
        const { anchor, head } = state.selection.main;
        if (docChanged || selectionSet) session.set({ selection: { anchor, head } });
        editing = false;
      }),
    ],
  });

  const isStale = (result?: Squiggles): boolean => !!result && result.snippet !== session.state.snippet;

  function showSquiggles(result?: Squiggles): void {
    if (isStale(result)) return;
    const ranges = (result?.problems ?? []).flatMap(({ start, end }) =>
      marked("squiggle", start === end ? Math.max(start - 1, 0) : start, end),
    );
    squiggles.show(view, ranges);
  }
  showSquiggles(squigglesOf(session.state));

  function showAnswers(checked: SessionState["checked"]): void {
    if (isStale(checked)) return;
    const ranges = (checked?.queries ?? []).map(({ offset, answer = "nothing is above this caret" }) =>
      annotation(offset, ` ${answer}`, "query-answer"),
    );
    answers.show(view, ranges);
  }
  showAnswers(session.state.checked);

  function showMarks(marks: SessionState["marks"] = []): void {
    const ranges = marks.flatMap(({ start, end, role, note }) => [
      ...marked(`place place-${role}`, within(start), within(end)),
      annotation(view.state.doc.lineAt(within(end)).to, ` ← ${note}`, `place-note place-${role}`),
    ]);
    places.show(view, ranges);
  }
  showMarks(session.state.marks);

  const stops = [
    session.watch((state) => state.marks, showMarks),
    session.watch(
      (state) => state.scrolledTo,
      (to) => to && centre(view, within(to.offset)),
    ),
    session.watch(
      (state) => state.snippet.code,
      (code) => {
        if (editing) return;
        const { start, end, text } = changeBetween(view.state.doc.toString(), code);
        // A step of its own, so that one undo reverts it and nothing else.
        view.dispatch({
          changes: { from: start, to: end, insert: text },
          annotations: isolateHistory.of("full"),
        });
      },
    ),
    session.watch(
      (state) => state.opened,
      () =>
        [[], history()].forEach((extension) =>
          view.dispatch({ effects: undoHistory.reconfigure(extension) }),
        ),
    ),
    session.watch(squigglesOf, showSquiggles),
    session.watch((state) => state.checked, showAnswers),
    session.watch(
      (state) => state.highlight,
      (span) =>
        highlight.show(view, span ? marked("candidate-highlight", within(span.start), within(span.end)) : []),
    ),
    // Never takes the focus: the keyboard would cover the panel that was just used.
    session.watch(
      (state) => state.revealed,
      (revealed) =>
        revealed &&
        view.dispatch({
          selection: { anchor: within(revealed.anchor), head: within(revealed.head) },
          scrollIntoView: revealed.head > 0,
        }),
    ),
  ];
  return {
    view,
    destroy() {
      stops.forEach((stop) => stop());
      view.destroy();
    },
  };
}
