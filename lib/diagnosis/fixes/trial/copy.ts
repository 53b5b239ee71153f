import type ts from "typescript";
import { applyEdits, type Span } from "../../../compiler/text";
import type { TypeScript } from "../../../compiler/typescript";
import { isInLibrary } from "../../evidence/syntax";
import type { FileEdit } from "../../types";

/** Why a proposal is not shown. */
export class Rejection extends Error {}

export function reject(reason: string): never {
  throw new Rejection(reason);
}

/** The text of each edited file, after the edits. */
export function editedTexts(program: ts.Program, edits: readonly FileEdit[]): Map<string, string> {
  const texts = new Map<string, string>();
  for (const fileName of [...new Set(edits.map((edit) => edit.fileName))].sort()) {
    const file = program.getSourceFile(fileName) ?? reject("it edits a file outside the program");
    if (isInLibrary(program, file)) reject("it edits a package or a lib");
    const own = inOrder(edits).filter((edit) => edit.fileName === fileName);
    const isSound = own.every(
      ({ start, end }, index) =>
        (own[index - 1]?.end ?? 0) <= start && start <= end && end <= file.text.length,
    );
    if (!isSound) reject("its edits overlap, or lie outside the file");
    const text = applyEdits(file.text, own);
    if (text !== file.text) texts.set(fileName, text);
  }
  return texts.size > 0 ? texts : reject("it changes nothing");
}

/** By file and position. Edits that touch become one, so that every editor applies them the same way. */
export function inOrder(edits: readonly FileEdit[]): FileEdit[] {
  const sorted = edits.toSorted(
    (a, b) => a.fileName.localeCompare(b.fileName) || a.start - b.start || a.end - b.end,
  );
  const joined: FileEdit[] = [];
  for (const { fileName, start, end, text } of sorted) {
    const last = joined.at(-1);
    if (last?.fileName === fileName && last.end === start)
      Object.assign(last, { end, text: last.text + text });
    else joined.push({ fileName, start, end, text });
  }
  return joined;
}

/** The diagnosed program, its edited copy, and the way from a place in one to the same place in the other. */
export class Copy {
  constructor(
    readonly ts: TypeScript,
    readonly before: ts.Program,
    readonly after: ts.Program,
    /** As `inOrder` gives them. */
    readonly edits: FileEdit[],
  ) {}

  get editedFiles(): string[] {
    return [...new Set(this.edits.map(({ fileName }) => fileName))];
  }

  versionsOf(fileName: string): [before: ts.SourceFile, after: ts.SourceFile] {
    const [before, after] = [this.before.getSourceFile(fileName), this.after.getSourceFile(fileName)];
    return before && after ? [before, after] : reject("it takes a file out of the program");
  }

  /** Each edit of a file, with where its new text lies in the copy. */
  private placed(fileName: string): { edit: FileEdit; written: Span }[] {
    let shift = 0;
    return this.edits
      .filter((edit) => edit.fileName === fileName)
      .map((edit) => {
        const start = edit.start + shift;
        shift += edit.text.length - (edit.end - edit.start);
        return { edit, written: { start, end: start + edit.text.length } };
      });
  }

  /** Where the character at `offset` is in the copy. Nothing if it was replaced. */
  kept(fileName: string, offset: number): number | undefined {
    const last = this.placed(fileName).findLast(({ edit }) => edit.start <= offset);
    if (!last) return offset;
    return offset < last.edit.end ? undefined : offset - last.edit.end + last.written.end;
  }

  /** A span in the copy, with any new text that it holds or touches. */
  widened(fileName: string, { start, end }: Span): Span {
    const placed = this.placed(fileName);
    const touching = (offset: number): Span | undefined =>
      placed.find(({ edit }) => edit.start <= offset && offset <= edit.end)?.written;
    return {
      start: touching(start)?.start ?? this.kept(fileName, start) ?? start,
      end: touching(end)?.end ?? this.kept(fileName, end) ?? end,
    };
  }

  /** Whether the character at `offset` of the copy was written by an edit. */
  isNew(fileName: string, offset: number): boolean {
    return this.placed(fileName).some(({ written }) => written.start <= offset && offset < written.end);
  }
}
