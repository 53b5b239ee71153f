import fc from "fast-check";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { diagnose, diagnoseSurprises, programHost, subjectOf } from ".";
import { diagnosisOf, findCauses } from "./answer";
import { CAUSES } from "./causes";
import type { Cause } from "./causes/cause";
import { confirm } from "./confirm";
import { sessionFor } from "./evidence/trace/session";
import { open } from "./fixtures/open";
import { plainText } from "./render/prose";

function diagnosesOf(code: string) {
  const { ts, program, problems } = open(code);
  return problems.map((problem) => diagnose(ts, program, subjectOf(problem)));
}

test("a fault in one cause is reported, and the other causes still answer", () => {
  const { ts, program, problems } = open(`const size = { unit: "cm" }; const unit: "cm" = size.unit;`);
  const broken = { id: "broken", lessons: [], claims: () => JSON.parse("{") };
  const subject = subjectOf(problems[0]!);
  const found = findCauses(sessionFor(ts, program), program.getSourceFile(subject.fileName)!, subject, [
    broken,
    ...CAUSES,
  ]);
  const { cause, faults } = diagnosisOf(found);
  expect(cause?.id).toBe("literal-widened");
  expect(faults).toEqual([expect.stringMatching(/^broken: /)]);
});

test("errors of one cause share a group, and other errors do not", () => {
  const groups = diagnosesOf(`
    const bag = { items: [] };
    bag.items.push(1);
    bag.items.push(2);
    const name: string = 3;
    name.map((letter) => letter);`).map(({ group }) => group);
  expect(groups.map((group) => groups.indexOf(group))).toEqual([0, 0, 2, 3, 3]);
});

test.each([
  ["a wide union", `const id: ${Array.from({ length: 2000 }, (_, n) => `"id${n}"`).join(" | ")} = "none";`],
  [
    "a deep object",
    `const given = ${"{ inner: ".repeat(40)}1${" }".repeat(40)}; const wanted: ${"{ inner: ".repeat(40)}string${" }".repeat(40)} = given;`,
  ],
  [
    "an endless type",
    `type Tree<T> = { value: T; next: Tree<[T, T]> }; declare const tree: Tree<1>; const n: 0 = tree${".next".repeat(16)}.value;`,
  ],
  [
    "a long chain of variables",
    `const v0 = "a";${Array.from({ length: 300 }, (_, n) => `const v${n + 1} = v${n};`).join("\n")} const n: number = v300;`,
  ],
])("%s gives a short answer that says so", (_, code) => {
  const [{ cause, shortened, faults, mismatch }] = diagnosesOf(code);
  expect({ shortened, faults }).toEqual({ shortened: true, faults: [] });
  expect(plainText(cause!.summary).length).toBeLessThan(400);
  expect(mismatch!.given.lines.length).toBeLessThan(30);
});

test("trying fixes leaves the answer as it was, though a fix's title cuts a type short", () => {
  const { ts, program, problems } = open(`const size: 1 = 2;`);
  const subject = subjectOf(problems[0]!);
  const session = sessionFor(ts, program);
  const long = session.checker.getStringLiteralType("long".repeat(40));
  const cause: Cause = {
    id: "long-title",
    lessons: [],
    claims: (inquiry) => [
      { strength: "certain", reason: [], marks: [], fixes: () => [{ title: inquiry.show(long), edits: [] }] },
    ],
  };
  const found = findCauses(session, program.getSourceFile(subject.fileName)!, subject, [cause]);
  const before = diagnosisOf(found);
  const { value } = confirm(found, before.group, programHost(ts, program)).next();
  expect([value.diagnosis, diagnosisOf(found)]).toEqual([before, before]);
});

test("two overloads' arguments are compared with the one that was meant", () => {
  const [{ mismatch }] = diagnosesOf(`
    declare function on(type: "tap", handler: (event: { x: number }) => void): void;
    declare function on(type: "key", handler: (event: { key: string }) => void): void;
    declare function on(types: string[]): void;
    on("tap", (event: { x: string }) => {});`);
  expect(mismatch).toMatchObject({
    path: "(event).x",
    reversed: true,
    given: { type: "string" },
    wanted: { type: "number" },
  });
});

test("code with a piece cut out never causes a fault, and every place lies in its file", () => {
  const folder = path.join(import.meta.dirname, "causes");
  const sources = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) =>
      /^(?:literal-widened|no-|check-|narrow|overload-|missing-|plain-).*cases.*\.ts$/.test(name),
    )
    .sort()
    .map((name) => readFileSync(path.join(folder, name), "utf8"));
  const cut = fc
    .tuple(fc.constantFrom(...sources), fc.nat(), fc.integer({ min: 1, max: 3 }))
    .map(([code, at, count]) => {
      const tokens = code.match(/\w+\s*|\S\s*/g)!;
      return tokens.toSpliced(at % tokens.length, count).join("");
    });
  fc.assert(
    fc.property(cut, (code) => {
      for (const { faults, places } of diagnosesOf(code)) {
        expect(faults).toEqual([]);
        for (const { start, end, inLibrary } of places)
          expect(start <= end && (inLibrary || end <= code.length)).toBe(true);
      }
    }),
    { seed: 11, numRuns: Number(process.env.RUNS ?? 80) },
  );
});

test("a cursor on a type's name asks about the whole reference", () => {
  const code = `type Boxed<T> = T extends unknown ? { value: T } : never; type All = [Boxed<1 | 2>];`;
  const { ts, program, files } = open(code);
  const [answer] = diagnoseSurprises(ts, program, {
    fileName: files[0]!.name,
    offset: code.lastIndexOf("Boxed"),
  });
  expect(plainText(answer!.cause!.summary)).toMatch(
    /^`Boxed<1 \| 2>` is `\{ value: 1; \} \| \{ value: 2; \}`/,
  );
});
