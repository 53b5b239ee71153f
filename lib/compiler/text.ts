/** UTF-16 offsets into a text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface TextEdit extends Span {
  text: string;
}

/** Both count from 1. */
export interface Position {
  line: number;
  column: number;
}

export function spanOf({ start, length }: { start: number; length: number }): Span {
  return { start, end: start + length };
}

export function startsIn(spans: readonly Span[], { start }: Span): boolean {
  return spans.some((span) => span.start <= start && start <= span.end);
}

export function positionAt(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split("\n");
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

/** A position past the end of its line, or of the text, lands on that end. */
export function offsetAt(text: string, { line, column }: Position): number {
  let start = 0;
  for (let passed = 1; passed < line; passed++) {
    const lineEnd = text.indexOf("\n", start);
    if (lineEnd < 0) return text.length;
    start = lineEnd + 1;
  }
  const lineEnd = text.indexOf("\n", start);
  return Math.min(start + Math.max(column - 1, 0), lineEnd < 0 ? text.length : lineEnd);
}

/** The one edit that turns `before` into `after`, leaving their common start and end alone. */
export function changeBetween(before: string, after: string): TextEdit {
  const shortest = Math.min(before.length, after.length);
  const splitsPair = (index: number): boolean => /[\uDC00-\uDFFF]/.test(before.charAt(index));
  let head = 0;
  while (head < shortest && before.charCodeAt(head) === after.charCodeAt(head)) head++;
  if (head > 0 && splitsPair(head)) head--;
  let tail = 0;
  while (
    tail < shortest - head &&
    before.charCodeAt(before.length - 1 - tail) === after.charCodeAt(after.length - 1 - tail)
  )
    tail++;
  if (tail > 0 && splitsPair(before.length - tail)) tail--;
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}

/** The edits must not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = "";
  let copied = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(copied, edit.start) + edit.text;
    copied = edit.end;
  }
  return result + text.slice(copied);
}

export function shorten(text: string, limit: number): string {
  if (text.length <= limit) return text;
  return `${text.slice(0, limit - 1).replace(/[\s\ud800-\udbff]+$/, "")}…`;
}
