import * as v from "valibot";
import { PREFIX } from "./records";

export type KeyValueStorage = Pick<Storage, "getItem" | "setItem" | "removeItem" | "key" | "length">;

export type StorageTrouble = "blocked" | "full" | "unreadable";

/** One record for each key, so that tabs which work on different things never write over each other. */
export interface Store {
  read<T>(key: string, schema: v.GenericSchema<T>): T | undefined;
  /** False when it could not be saved. It can then still be read until the page closes. */
  write<T>(key: string, schema: v.GenericSchema<T>, record: T): boolean;
  /** Lets a record be read until the page closes, and leaves what is stored under its key. */
  hold(key: string, record: unknown): void;
  remove(key: string): void;
  keys(prefix: string): string[];
  trouble(): StorageTrouble | undefined;
  subscribe(listener: () => void): () => void;
  /** Tells subscribers of a change that another tab made. */
  notify(): void;
}

function parse<T>(text: string, schema: v.GenericSchema<T>): T | undefined {
  try {
    return v.parse(schema, JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** `open` is called at each use, because even reaching for `localStorage` throws where it is blocked. */
export function createStore(open: () => KeyValueStorage): Store {
  const unsaved = new Map<string, string>();
  const listeners = new Set<() => void>();
  let trouble: StorageTrouble | undefined;
  // Deferred: a read during rendering may be what finds the trouble.
  const notify = (): void => queueMicrotask(() => listeners.forEach((listener) => listener()));
  const report = (next: StorageTrouble | undefined): void => {
    if (trouble !== next) notify();
    trouble = next;
  };
  function guarded<T>(action: (storage: KeyValueStorage) => T): T | undefined {
    try {
      return action(open());
    } catch (error) {
      report((error as Error).name === "QuotaExceededError" ? "full" : "blocked");
      return undefined;
    }
  }

  return {
    notify,
    trouble: () => trouble,
    subscribe: (listener) => (listeners.add(listener), () => void listeners.delete(listener)),
    read(key, schema) {
      const text = unsaved.get(key) ?? guarded((storage) => storage.getItem(key));
      if (text === null || text === undefined) return undefined;
      const record = parse(text, schema);
      if (record === undefined) report(trouble ?? "unreadable");
      return record;
    },
    write(key, schema, record) {
      const text = JSON.stringify(record);
      const saved = guarded((storage) => {
        const old = storage.getItem(key);
        // It may be damaged, or from a later version of the site. Either way it is someone's work.
        if (old !== null && parse(old, schema) === undefined)
          storage.setItem(`${PREFIX}unreadable:${Date.now()}:${key}`, old);
        storage.setItem(key, text);
        return true;
      });
      if (saved) unsaved.delete(key);
      else unsaved.set(key, text);
      if (unsaved.size === 0 && trouble === "full") report(undefined);
      notify();
      return saved ?? false;
    },
    hold: (key, record) => void unsaved.set(key, JSON.stringify(record)),
    remove(key) {
      unsaved.delete(key);
      guarded((storage) => storage.removeItem(key));
      notify();
    },
    keys(prefix) {
      const stored = guarded((storage) =>
        Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? ""),
      );
      return [...new Set([...(stored ?? []), ...unsaved.keys()])]
        .filter((key) => key.startsWith(prefix))
        .sort();
    },
  };
}
