import * as v from "valibot";
import { sameSnippet } from "../compiler/snippet";
import { decodeText, FileFault } from "../input/decode";
import { answersTo, joinAnswers } from "./answers";
import { uniqueId } from "./drafts";
import { planOf } from "./plan";
import {
  answersKey,
  answersRecord,
  CURRENT,
  draftKey,
  draftRecord,
  passKey,
  passRecord,
  PLAN_KEY,
  planRecord,
  PREFIX,
  type Draft,
} from "./records";
import type { Store } from "./store";

export const MAX_IMPORT_BYTES = 50 * 2 ** 20;
export const EXPORT_FILE_NAME = "inference-lab-progress.json";
const FORMAT = "inference-lab-progress";
/** Format 2 added `predictions` and `plan`. An older site refuses it, where it would have dropped them unseen. */
const FILE_VERSION = 2;

const name = v.pipe(v.string(), v.regex(/^[\w/-]+$/));
const exportFile = v.object({
  format: v.literal(FORMAT),
  v: v.literal(FILE_VERSION),
  passes: v.array(v.object({ ...passRecord.entries, exercise: name })),
  drafts: v.array(v.object({ ...draftRecord.entries, place: name, slot: name })),
  predictions: v.array(v.object({ ...answersRecord.entries, prediction: name })),
  plan: v.optional(planRecord),
});
type ExportFile = v.InferOutput<typeof exportFile>;

export function exportProgress(store: Store): string {
  const file: ExportFile = {
    format: FORMAT,
    v: FILE_VERSION,
    passes: [],
    drafts: [],
    predictions: [],
    plan: planOf(store),
  };
  for (const key of store.keys(PREFIX)) {
    const [, kind, place = "", slot = ""] = key.split(":");
    const pass = kind === "pass" ? store.read(key, passRecord) : undefined;
    const draft = kind === "draft" ? store.read(key, draftRecord) : undefined;
    const answers = kind === "answers" ? store.read(key, answersRecord) : undefined;
    if (answers) file.predictions.push({ prediction: place, ...answers });
    if (pass) file.passes.push({ exercise: place, ...pass });
    if (draft) file.drafts.push({ place, slot, ...draft });
  }
  return `${JSON.stringify(file, null, 2)}\n`;
}

function parseExport(text: string, fileName: string): ExportFile {
  let data: { format?: unknown; v?: unknown } | null;
  try {
    data = JSON.parse(text);
  } catch {
    throw new FileFault(
      text.includes(FORMAT)
        ? `${fileName} is damaged or cut off: it is not valid JSON.`
        : `${fileName} is not an Inference Lab progress file.`,
    );
  }
  if (data?.format !== FORMAT) throw new FileFault(`${fileName} is not an Inference Lab progress file.`);
  if (typeof data.v === "number" && data.v > FILE_VERSION) {
    throw new FileFault(
      `${fileName} comes from a newer version of this site (format ${data.v}). Reload the page and try again.`,
    );
  }
  const parsed = v.safeParse(exportFile, data.v === 1 ? { ...data, v: FILE_VERSION, predictions: [] } : data);
  if (parsed.success) return parsed.output;
  throw new FileFault(
    `${fileName} is damaged: ${v.getDotPath(parsed.issues[0])} is missing or has the wrong form.`,
  );
}

export interface Imported {
  passes: number;
  drafts: number;
  /** Those that got answers which were not here. */
  predictions: number;
  plan: boolean;
}

/** Merges a file in. Where drafts differ the newer one opens and the other is kept. On a `FileFault` nothing has changed. */
export function importProgress(store: Store, bytes: Uint8Array, fileName: string): Imported {
  const file = parseExport(decodeText(bytes, fileName), fileName);
  const undo: (() => void)[] = [];
  function put<T>(key: string, schema: v.GenericSchema<T>, record: T): void {
    const old = store.read(key, schema);
    undo.unshift(() => (old === undefined ? store.remove(key) : void store.write(key, schema, old)));
    if (store.write(key, schema, record)) return;
    undo.forEach((step) => step());
    throw new FileFault(`${fileName} does not fit: this browser's storage is full or blocked.`);
  }

  const imported: Imported = { passes: 0, drafts: 0, predictions: 0, plan: false };
  for (const { exercise, ...pass } of file.passes) {
    if (store.read(passKey(exercise), passRecord)) continue;
    put(passKey(exercise), passRecord, pass);
    imported.passes++;
  }
  for (const { place, slot, ...draft } of file.drafts) {
    const known = store
      .keys(draftKey(place, ""))
      .flatMap((key): Draft | [] => store.read(key, draftRecord) ?? []);
    const local = store.read(draftKey(place, slot), draftRecord);
    const opensHere = slot === CURRENT && !local;
    if (!opensHere && known.some((other) => sameSnippet(other, draft))) continue;
    const [older, newer] = local && local.savedAt >= draft.savedAt ? [draft, local] : [local, draft];
    if (older) put(draftKey(place, uniqueId()), draftRecord, older);
    put(draftKey(place, slot), draftRecord, newer);
    imported.drafts++;
  }
  for (const { prediction, ...record } of file.predictions) {
    const local = answersTo(store, prediction);
    const answers = joinAnswers(local, record.answers);
    if (answers.length === local.length) continue;
    put(answersKey(prediction), answersRecord, { ...record, answers });
    imported.predictions++;
  }
  if (file.plan && file.plan.savedAt > (planOf(store)?.savedAt ?? -Infinity)) {
    put(PLAN_KEY, planRecord, file.plan);
    imported.plan = true;
  }
  return imported;
}
