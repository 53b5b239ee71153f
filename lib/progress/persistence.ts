import * as v from "valibot";
import { draftRecord, FORMAT_VERSION, PREFIX } from "./records";
import type { Store } from "./store";

/** A prompt that the reader leaves open counts as a refusal after this long. */
const PROMPT_MS = 30_000;
const DAY_MS = 24 * 60 * 60 * 1000;
const [DRAFTS, PASSES] = [`${PREFIX}draft:`, `${PREFIX}pass:`];
const WARNED = `${PREFIX}warned-of-deletion`;
const warnedRecord = v.object({ v: v.literal(FORMAT_VERSION) });

function hasWork(store: Store): boolean {
  return [DRAFTS, PASSES].some((prefix) => store.keys(prefix).length > 0);
}

/** Whether to interrupt the reader: for a pass or a draft that they came back to, and until they have answered once. */
export function shouldWarn(store: Store, openedAt: number): boolean {
  if (store.read(WARNED, warnedRecord)) return false;
  const isOld = (key: string): boolean =>
    (store.read(key, draftRecord)?.savedAt ?? openedAt) < openedAt - DAY_MS;
  return store.keys(PASSES).length > 0 || store.keys(DRAFTS).some(isOld);
}

export function recordWarned(store: Store): void {
  store.write(WARNED, warnedRecord, { v: FORMAT_VERSION });
}

/** Asks the browser to keep the site's storage, once there is work to lose: Firefox puts the question to the reader. */
export function askToPersist(
  store: Store,
  manager: Pick<StorageManager, "persist" | "persisted"> | undefined,
): Promise<boolean> {
  const ask = async (): Promise<boolean> =>
    Boolean((await manager?.persisted()) || (await manager?.persist()));
  return new Promise((resolve) => {
    const look = (): void => {
      if (!hasWork(store)) return;
      stop();
      setTimeout(resolve, PROMPT_MS, false);
      ask().then(resolve, () => resolve(false));
    };
    const stop = store.subscribe(look);
    look();
  });
}
