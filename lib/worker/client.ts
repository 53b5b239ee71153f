import { proxy, type Remote } from "comlink";
import { sameSnippet, type Snippet, type Version } from "../compiler/snippet";
import type { Files } from "../compiler/workspace";
import type { FetchSettings } from "../packages/fetch-types";
import type { FetchedTypes, PackageRequest } from "../packages/types";
import { connect, type Connection } from "./connection";
import type { WorkerApi } from "./entry";
import type { Answer, Question, QuestionArguments } from "./questions";

/** After this long a job counts as stalled, and gives way to any job about other text. */
const STALL_MS = 3000;
/** A runaway check can take a gigabyte in this time. */
const LIMIT_MS = 20_000;

export class CompilerTrouble extends Error {
  constructor(
    readonly kind: "load" | "crash" | "stopped",
    message: string,
  ) {
    super(message);
  }
}

interface Job {
  question: Question;
  snippet: Snippet;
  args: unknown[];
  signal?: AbortSignal;
  /** In its steps so far. */
  spentMs: number;
  resolve(answer: unknown): void;
  reject(reason: unknown): void;
}

const NO_FILES: Files = new Map();

/** Runs questions on one compiler, one at a time, and replaces its worker when that hangs or throws. */
export class CompilerClient {
  private connection?: Connection;
  /** The latest types of packages. They outlive any one worker. */
  private fetched?: FetchedTypes;
  private fetches = 0;
  private installed = NO_FILES;
  private queue: Job[] = [];
  private running?: Job;
  private readonly listeners = new Set<() => void>();
  loaded = false;
  stalled = false;

  constructor(private readonly version: Version) {}

  /** Hears of changes to `loaded` and `stalled`. */
  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  }

  /** Rejects with a `CompilerTrouble`. A job whose signal aborts before its turn is dropped. */
  ask<Q extends Question>(
    question: Q,
    snippet: Snippet,
    args: QuestionArguments<Q>,
    signal?: AbortSignal,
  ): Promise<Answer<Q>> {
    return new Promise((resolve, reject) => {
      const job = { question, snippet, args, signal, spentMs: 0, resolve: resolve as Job["resolve"], reject };
      if (question === "completionsAside") this.queue.unshift(job);
      else this.queue.push(job);
      this.giveWayIfStalled();
      void this.drain();
    });
  }

  /** Outside the queue, so that a slow download never holds up a check. */
  async loadDocumentation(): Promise<void> {
    await this.connection?.call((api) => api.loadDocumentation()).catch(() => {});
  }

  /** Outside the queue too. The types serve any snippet that records their versions. */
  async fetchTypes(
    request: PackageRequest,
    {
      recorded = [],
      onProgress = () => {},
      signal,
    }: Pick<FetchSettings, "recorded" | "onProgress" | "signal">,
  ): Promise<FetchedTypes> {
    signal?.throwIfAborted();
    const id = ++this.fetches;
    const cancel = (): void => void this.connection?.call((api) => api.cancelFetch(id)).catch(() => {});
    signal?.addEventListener("abort", cancel);
    const fetched = await this.call("load", (api) =>
      api.fetchTypes(id, request, recorded, proxy(onProgress)),
    );
    signal?.throwIfAborted();
    return (this.fetched = fetched);
  }

  typesFor({ packages = [] }: Snippet): FetchedTypes | undefined {
    return this.fetched?.releases.every((release) => packages.includes(release)) ? this.fetched : undefined;
  }

  stop(message = "The check was stopped."): void {
    this.discard(new CompilerTrouble("stopped", message));
  }

  private set(state: { loaded?: boolean; stalled?: boolean }): void {
    const { loaded = this.loaded, stalled = this.stalled } = state;
    if (loaded === this.loaded && stalled === this.stalled) return;
    Object.assign(this, { loaded, stalled });
    this.listeners.forEach((listener) => listener());
  }

  private discard(reason: CompilerTrouble): void {
    this.connection?.end(reason);
    this.connection = undefined;
    this.installed = NO_FILES;
    this.set({ loaded: false, stalled: false });
  }

  private giveWayIfStalled(): void {
    const { running, stalled, queue } = this;
    if (running && stalled && queue.some(({ snippet }) => !sameSnippet(snippet, running.snippet)))
      this.stop();
  }

  private async drain(): Promise<void> {
    if (this.running) return;
    while ((this.running = this.queue.shift())) {
      const job = this.running;
      if (job.signal?.aborted) job.reject(job.signal.reason);
      else
        await this.answer(job).then(
          (answer) => this.settle(job, answer),
          (trouble: CompilerTrouble) => this.fail(job, trouble),
        );
      if (!this.queue.includes(job)) this.set({ stalled: false });
    }
  }

  /** Between two steps of a check, only a question that has a checker of its own can be answered. */
  private settle(job: Job, answer: unknown): void {
    if (job.question !== "step" || answer) return job.resolve(answer);
    this.queue.splice(
      this.queue.findLastIndex(({ question }) => question === "completionsAside") + 1,
      0,
      job,
    );
  }

  /** Jobs about the same text would only meet the same end, though a check may outlive a question that crashed. */
  private fail(job: Job, trouble: CompilerTrouble): void {
    this.discard(trouble);
    const spared = (queued: Job): boolean =>
      trouble.kind === "crash" && queued.question === "check" && job.question !== "check";
    const doomed = this.queue.filter((queued) => sameSnippet(queued.snippet, job.snippet) && !spared(queued));
    this.queue = this.queue.filter((queued) => !doomed.includes(queued));
    [job, ...doomed].forEach(({ reject }) => reject(trouble));
  }

  private async answer(job: Job): Promise<unknown> {
    const files = this.typesFor(job.snippet)?.files ?? NO_FILES;
    // A package's types can name the DOM's without leaving an error in the snippet.
    const everyLib = job.question !== "check" || files.size > 0;
    const isPrepared = this.loaded && this.installed === files;
    const first = await this.compute(job, isPrepared ? undefined : this.prepare(job, files, everyLib));
    return (first ?? (await this.compute(job, this.prepare(job, files, true))))?.answer;
  }

  private async call<T>(
    failure: CompilerTrouble["kind"],
    use: (api: Remote<WorkerApi>) => Promise<T>,
  ): Promise<T> {
    try {
      return await (this.connection ??= connect(this.version)).call(use);
    } catch (error) {
      throw error instanceof CompilerTrouble ? error : new CompilerTrouble(failure, (error as Error).message);
    }
  }

  private async prepare({ snippet, question }: Job, files: Files, everyLib: boolean): Promise<void> {
    const packages = this.installed === files ? undefined : files;
    await this.call("load", (api) => api.prepare(snippet, everyLib, question, packages));
    this.installed = files;
    this.set({ loaded: true });
  }

  /** Asks before the worker is prepared, since a round trip would wait for a page that is busy starting its editor. */
  private async compute(job: Job, prepared?: Promise<void>): Promise<{ answer: unknown } | undefined> {
    const asked = this.call("crash", (api) => api.ask(job.question, job.snippet, job.args));
    // If the worker cannot load, that is the failure to report.
    asked.catch(() => {});
    await prepared;
    const began = performance.now();
    const timers = [
      setTimeout(() => (this.set({ stalled: true }), this.giveWayIfStalled()), STALL_MS - job.spentMs),
      setTimeout(
        () => this.stop(`The check was stopped after ${LIMIT_MS / 1000} seconds.`),
        LIMIT_MS - job.spentMs,
      ),
    ];
    try {
      return await asked;
    } finally {
      timers.forEach(clearTimeout);
      job.spentMs += performance.now() - began;
    }
  }
}

const clients = new Map<Version, CompilerClient>();

/** One for each version and page, so that moving between lessons keeps the worker and its parsed libs. */
export function compilerFor(version: Version): CompilerClient {
  const client = clients.get(version) ?? new CompilerClient(version);
  clients.set(version, client);
  return client;
}
