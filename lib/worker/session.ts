import type { CheckResult } from "../compiler/check";
import type { Hover } from "../compiler/hover";
import {
  MAX_CODE_LABEL,
  MAX_CODE_LENGTH,
  normalizeCode,
  sameSnippet,
  type Snippet,
} from "../compiler/snippet";
import { changeBetween, type Span } from "../compiler/text";
import type { Place } from "../diagnosis/types";
import { compilerFor, CompilerTrouble } from "./client";
import { MemberLookAhead } from "./members";
import type { Answer, Question, QuestionArguments } from "./questions";
import { squigglesOf, withRegion, type Squiggles } from "./squiggles";
import { followTopic, type OpenTopic } from "./topic";

export type Status = "idle" | "loading" | "checking" | "ready" | "stalled" | "failed";

export interface Selection {
  anchor: number;
  head: number;
}

/** A place of the open answer, as the editor shows it. */
export interface Mark extends Span, Pick<Place, "role"> {
  note: string;
}

export interface SessionState {
  snippet: Snippet;
  status: Status;
  /** The latest result, which is about older text while `status` is not `ready`. */
  checked?: CheckResult & { snippet: Snippet; isPreview?: true };
  /** While a long text is being checked: the errors near the last edit, and the earlier ones elsewhere. */
  provisional?: Squiggles;
  /** The text asks for a prediction, so there is no result and no answer to any question. An edit ends this. */
  concealed?: boolean;
  /** Why there is no result and none is coming. */
  trouble?: CompilerTrouble | { kind: "too-large"; message: string };
  selection: Selection;
  /** Set anew to make the editor select something and scroll to it. */
  revealed?: Selection & { focus: boolean };
  /** Set anew to make the editor scroll, and leave the cursor where it is. */
  scrolledTo?: { offset: number };
  highlight?: Span;
  /** What "Why?" is open on. Its offsets are into the text of `checked`. */
  asked?: OpenTopic;
  marks?: Mark[];
  panel: string;
  /** Goes up when another document has been opened. Undo must not reach back into the one before. */
  opened: number;
}

/** More work on each checked text, such as grading. The session is `ready` once it settles. */
export type FollowUp = (snippet: Snippet, signal: AbortSignal) => Promise<void>;

const DOCUMENTATION_WAIT_MS = 4000;

/** About 250 lines. A shorter text is checked whole in less time than a second checker would save. */
const LONG_TEXT = 12_000;

/** The text of one workbench and what the compiler says about it. Editors and panels all follow this. */
export class Session {
  private readonly listeners = new Set<() => void>();
  private run?: AbortController;
  private stopWatching?: () => void;
  private followUp?: FollowUp;
  private readonly members = new MemberLookAhead();
  private withheld?: SessionState["checked"];
  state: SessionState;

  /** False in an exercise, where the fix is the learner's work. */
  readonly offersFixes: boolean;

  constructor(snippet: Snippet, { offersFixes = true } = {}) {
    this.offersFixes = offersFixes;
    this.state = { snippet, status: "idle", selection: { anchor: 0, head: 0 }, panel: "problems", opened: 0 };
  }

  subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  /** Calls `listener` whenever the part that `select` picks is a different value. */
  watch<T>(select: (state: SessionState) => T, listener: (value: T) => void): () => void {
    let last = select(this.state);
    return this.subscribe(() => {
      const next = select(this.state);
      if (next !== last) listener((last = next));
    });
  }

  set(change: Partial<Omit<SessionState, "snippet">>): void {
    this.publish(change);
  }

  follow(followUp: FollowUp | undefined): void {
    this.followUp = followUp;
  }

  edit(change: Partial<Snippet>): void {
    const snippet = { ...this.state.snippet, ...change };
    snippet.code = normalizeCode(snippet.code);
    if (sameSnippet(snippet, this.state.snippet)) return;
    // Set without a word to the listeners, which hear of it with the new text.
    const { checked } = this.state;
    this.state = { ...this.state, concealed: false, checked: checked?.isPreview ? undefined : checked };
    this.withheld = undefined;
    if (this.state.status === "idle") return this.publish({ snippet, highlight: undefined });
    const { start, text } = changeBetween(this.state.snippet.code, snippet.code);
    const cursor = start + text.length;
    // After a dot, the members are wanted sooner than the errors.
    if (text === "." && ["ready", "checking"].includes(this.state.status))
      this.members.request(snippet, cursor);
    this.check(snippet, cursor);
  }

  /** Takes a result for the present text from the build or the last visit, to show until the compiler has its own or the text is edited. */
  preview(result: CheckResult): void {
    const { snippet, checked = this.withheld } = this.state;
    if (checked?.snippet !== snippet) this.publish({ checked: { ...result, snippet, isPreview: true } });
  }

  conceal(concealed: boolean): void {
    if (concealed !== !!this.state.concealed)
      this.publish({ concealed, checked: this.state.checked ?? this.withheld });
  }

  forgetHistory(): void {
    this.publish({ opened: this.state.opened + 1, asked: undefined });
  }

  reveal({ start, end }: Span, focus = true): void {
    const selection = { anchor: end, head: start };
    this.publish({ selection, revealed: { ...selection, focus } });
  }

  start(): void {
    if (this.state.status === "idle") this.check();
  }

  /** Leaves the worker running for the next session. */
  close(): void {
    this.run?.abort();
    this.stopWatching?.();
    this.publish({ status: "idle" });
  }

  stop(): void {
    compilerFor(this.state.snippet.version).stop();
  }

  /** Undefined when the text changed meanwhile, or the compiler cannot cope with it. */
  async ask<Q extends Question>(question: Q, ...args: QuestionArguments<Q>): Promise<Answer<Q> | undefined> {
    const { snippet } = this.state;
    const answer = await this.request(question, args, this.run?.signal);
    return this.state.snippet === snippet ? answer : undefined;
  }

  /** Answered for the text as it is now, even if typing goes on: an editor filters a list of completions by itself. */
  completions(offset: number, trigger?: string): Promise<Answer<"completions"> | undefined> {
    const { snippet } = this.state;
    const question = snippet.code.length >= LONG_TEXT ? "completionsAside" : "completions";
    return this.members.find(snippet, offset) ?? this.request(question, [offset, trigger]);
  }

  /** The libs' comments are fetched when they are first wanted. On a slow network an answer does not wait for them. */
  async loadDocumentation(): Promise<void> {
    const patience = new Promise((resolve) => setTimeout(resolve, DOCUMENTATION_WAIT_MS));
    await Promise.race([compilerFor(this.state.snippet.version).loadDocumentation(), patience]);
  }

  async hover(offset: number, level = 0): Promise<Hover | undefined> {
    const { snippet } = this.state;
    const hover = await this.ask("hover", offset, level);
    if (!hover?.fromLib) return hover;
    await this.loadDocumentation();
    return this.state.snippet === snippet ? this.ask("hover", offset, level) : undefined;
  }

  /** Checks at once. Earlier checks that have not begun are dropped, and a late answer is ignored. */
  check(snippet = this.state.snippet, editedAt?: number): void {
    this.run?.abort();
    this.stopWatching?.();
    const { signal } = (this.run = new AbortController());
    const cleared = { snippet, highlight: undefined, trouble: undefined };
    if (snippet.code.length > MAX_CODE_LENGTH) {
      const message = `This text is longer than ${MAX_CODE_LABEL}, which is the limit, so it is not checked or shared.`;
      return this.publish({
        ...cleared,
        status: "failed",
        checked: undefined,
        trouble: { kind: "too-large", message },
      });
    }

    const client = compilerFor(snippet.version);
    const isLong = snippet.code.length >= LONG_TEXT;
    let done = false;
    const status = (): Status =>
      client.stalled ? "stalled" : done ? "ready" : client.loaded ? "checking" : "loading";
    const finish = async (result: CheckResult): Promise<void> => {
      if (signal.aborted) return;
      done = !this.followUp;
      this.publish({ checked: { ...result, snippet }, status: status() });
      await this.followUp?.(snippet, signal);
      done = true;
      if (signal.aborted) return;
      this.publish({ status: status() });
      // In a long text or a graded one, the guess would hold up the next key's work.
      if (editedAt && !isLong && !this.followUp) this.members.anticipate(snippet, editedAt);
    };
    if (isLong) this.checkAhead(snippet, editedAt ?? this.state.selection.head, signal);
    client
      .ask("check", snippet, [], signal)
      .then(finish)
      .catch((trouble: unknown) => {
        if (signal.aborted) return;
        if (!(trouble instanceof CompilerTrouble)) throw trouble;
        this.stopWatching?.();
        this.publish({
          status: trouble.kind === "stopped" ? "stalled" : "failed",
          checked: undefined,
          trouble,
        });
      });
    this.stopWatching = client.subscribe(() => this.publish({ status: status() }));
    this.publish({ ...cleared, status: status() });
  }

  /** The lines around an edit, then the whole in steps. The check that follows gives the result, or the failure. */
  private checkAhead(snippet: Snippet, editedAt: number, signal: AbortSignal): void {
    const client = compilerFor(snippet.version);
    client.ask("region", snippet, [editedAt], signal).then(
      (region) => {
        if (!region || signal.aborted || this.state.concealed) return;
        const problems = withRegion(squigglesOf(this.state), snippet.code, region);
        this.publish({ provisional: { snippet, problems } });
      },
      () => {},
    );
    client.ask("step", snippet, [], signal).catch(() => {});
  }

  private async request<Q extends Question>(
    question: Q,
    args: QuestionArguments<Q>,
    signal?: AbortSignal,
  ): Promise<Answer<Q> | undefined> {
    const { snippet, status, trouble, concealed } = this.state;
    if (status === "idle" || trouble || concealed) return undefined;
    return compilerFor(snippet.version)
      .ask(question, snippet, args, signal)
      .catch(() => undefined);
  }

  private publish(change: Partial<SessionState>): void {
    const before = this.state.checked;
    const state = { ...this.state, ...change };
    if ("checked" in change) {
      this.withheld = state.concealed ? change.checked : undefined;
      state.provisional = undefined;
    }
    this.state = state.concealed ? { ...state, checked: undefined } : state;
    const { asked, checked } = this.state;
    if (asked) this.state.asked = followTopic(asked, before, checked);
    this.listeners.forEach((listener) => listener());
  }
}
