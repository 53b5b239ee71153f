import type { Completion } from "../compiler/assist";
import { sameSnippet, type Snippet } from "../compiler/snippet";
import { compilerFor } from "./client";

type Members = Promise<Completion[] | undefined>;

/** A name, a call or an index ends here, and no dot follows yet. */
const MAY_TAKE_DOT = /^[\p{ID_Continue}$)\]](?![\p{ID_Continue}$.])/u;

/** The completions after a dot, asked for before the editor wants them, so that they can be painted with the dot. */
export class MemberLookAhead {
  private latest?: { snippet: Snippet; offset: number; members: Members };

  /** Only for the very text and place that were asked about. */
  find(snippet: Snippet, offset: number): Members | undefined {
    const { latest } = this;
    return latest?.offset === offset && sameSnippet(latest.snippet, snippet) ? latest.members : undefined;
  }

  /** `offset` is just after the dot. */
  request(snippet: Snippet, offset: number): void {
    if (this.find(snippet, offset)) return;
    const members: Members = compilerFor(snippet.version)
      .ask("completionsAside", snippet, [offset, "."])
      .catch(() => {
        if (this.latest?.members === members) this.latest = undefined;
        return undefined;
      });
    this.latest = { snippet, offset, members };
  }

  /** For the text as it would be if the next key were a dot. */
  anticipate(snippet: Snippet, cursor: number): void {
    const { code } = snippet;
    if (!MAY_TAKE_DOT.test(code.slice(cursor - 1, cursor + 1))) return;
    this.request({ ...snippet, code: `${code.slice(0, cursor)}.${code.slice(cursor)}` }, cursor + 1);
  }
}
