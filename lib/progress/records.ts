import * as v from "valibot";
import { LIBRARIES } from "../compiler/libraries";
import { FILE_TYPES, VERSIONS, type Options } from "../compiler/snippet";

/** Of stored records. A change needs a migration and a fixture: see docs/progress.md. */
export const FORMAT_VERSION = 1;

export const PREFIX = "inference-lab:";

/** JSON can spell an infinite number, as `1e999`, and cannot write it back. */
const number = v.pipe(v.number(), v.finite());

const optionValue = v.union([v.boolean(), number, v.string(), v.array(v.string())]);

export const draftRecord = v.object({
  v: v.literal(FORMAT_VERSION),
  code: v.string(),
  fileType: v.picklist(FILE_TYPES),
  version: v.picklist(VERSIONS),
  options: v.pipe(
    v.custom<Options>((value) => !Array.isArray(value)),
    v.record(v.string(), optionValue),
  ),
  libraries: v.optional(v.array(v.picklist(LIBRARIES))),
  packages: v.optional(v.array(v.string())),
  savedAt: number,
  /** Identifies the page that wrote it, so that two tabs can tell their drafts apart. */
  writer: v.pipe(v.string(), v.regex(/^[\w-]+$/)),
});
export type Draft = v.InferOutput<typeof draftRecord>;

export const passRecord = v.object({ v: v.literal(FORMAT_VERSION), passedAt: number });
export type Pass = v.InferOutput<typeof passRecord>;

/** Later than any clock, and early enough that a date a year on is still a date. */
const LATEST_TIME = 1e14;

const answer = v.object({ at: v.pipe(number, v.minValue(0), v.maxValue(LATEST_TIME)), right: v.boolean() });
export type Answer = v.InferOutput<typeof answer>;

/** Every answer given to one prediction, oldest first. */
export const answersRecord = v.object({ v: v.literal(FORMAT_VERSION), answers: v.array(answer) });

export const planRecord = v.object({
  v: v.literal(FORMAT_VERSION),
  path: v.optional(v.string()),
  /** Lessons that the placement quiz let the reader skip. */
  skipped: v.array(v.string()),
  savedAt: number,
});
export type Plan = v.InferOutput<typeof planRecord>;

export const PLAN_KEY = `${PREFIX}plan`;

/** The slot that an editor opens with. Other slots hold drafts that were set aside. */
export const CURRENT = "current";

/** `place` is `play`, a lesson's slug, or `lesson/exercise`. Slugs carry no number prefix. */
export function draftKey(place: string, slot: string): string {
  return `${PREFIX}draft:${place}:${slot}`;
}

export function passKey(exercise: string): string {
  return `${PREFIX}pass:${exercise}`;
}

/** `prediction` is `lesson/sample`. */
export function answersKey(prediction: string): string {
  return `${PREFIX}answers:${prediction}`;
}
