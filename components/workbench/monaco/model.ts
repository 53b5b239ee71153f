import type { editor, IMarkdownString, IRange, languages } from "monaco-editor/editor";
import type { Documentation } from "@/lib/compiler/hover";
import type { Span, TextEdit } from "@/lib/compiler/text";
import { codeBlock } from "@/lib/permalink/markdown";
import type { Session } from "@/lib/worker/session";

export const LANGUAGE = "typescript";

/** Providers are global to Monaco; this tells them whose text a model holds. */
export const sessions = new WeakMap<editor.ITextModel, Session>();

/** Undefined if the editor has gone by the time of the answer, since a disposed model throws when it is read. */
export async function askAbout<T>(
  model: editor.ITextModel,
  ask: (session: Session) => Promise<T>,
): Promise<T | undefined> {
  const session = sessions.get(model);
  if (!session || model.isDisposed()) return undefined;
  const answer = await ask(session);
  return model.isDisposed() ? undefined : answer;
}

export function rangeOf(model: editor.ITextModel, { start, end }: Span): IRange {
  const [from, to] = [model.getPositionAt(start), model.getPositionAt(end)];
  return {
    startLineNumber: from.lineNumber,
    startColumn: from.column,
    endLineNumber: to.lineNumber,
    endColumn: to.column,
  };
}

export function spanIn(model: editor.ITextModel, range: IRange): Span {
  return {
    start: model.getOffsetAt({ lineNumber: range.startLineNumber, column: range.startColumn }),
    end: model.getOffsetAt({ lineNumber: range.endLineNumber, column: range.endColumn }),
  };
}

export function textEdit(model: editor.ITextModel, edit: TextEdit): languages.TextEdit {
  return { range: rangeOf(model, edit), text: edit.text };
}

export function workspaceEdit(model: editor.ITextModel, edits: TextEdit[]): languages.WorkspaceEdit {
  return {
    edits: edits.map((edit) => ({
      resource: model.uri,
      versionId: model.getVersionId(),
      textEdit: textEdit(model, edit),
    })),
  };
}

export function documentationText({ text, tags }: Documentation): string {
  return [text, ...tags.map((tag) => `@${tag.name} ${tag.text}`)].filter(Boolean).join("\n");
}

/** A hover takes only Markdown. Inside a fence nothing is markup, whoever wrote it. */
export function asCode(text: string, language = LANGUAGE): IMarkdownString {
  return { value: codeBlock(text, language) };
}
