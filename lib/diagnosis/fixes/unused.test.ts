import { expect, test } from "vitest";
import { bench } from "./fixtures/bench";

const MODEL = `// @filename: model.ts
export type A = 1; export type B = 2; export class C { c = 1 } export default interface D { d: 1 }
// @filename: main.ts
`;

/** The main file after a fix that replaces the last of each text, and the fix's kind. */
function fixed(main: string, changes: [from: string, to: string][], header = ""): [string, string] {
  const b = bench(`${header}${MODEL}${main}`);
  const edits = changes.flatMap(([from, to]) => b.rewrite(from, to).edits);
  const { passed, rejected, faults } = b.tried([{ title: [], edits }]);
  expect([...rejected.map(({ reason }) => reason), ...faults]).toEqual([]);
  return [b.applied(passed[0]!.fix).split("main.ts\n")[1]!, passed[0]!.fix.kind];
}

const FROM = ' from "./model";\n';

test.each([
  ["the only name", `import type { A }${FROM}`, ""],
  ["the first name", `import type { A, B }${FROM}`, `import type { B }${FROM}`],
  ["the last name", `import { C, type A }${FROM}`, `import { C }${FROM}`],
  ["a line of a list", `import {\n  B,\n  A,\n}${FROM}`, `import {\n  B,\n}${FROM}`],
  ["the list after a default", `import D, { A }${FROM}`, `import D${FROM}`],
  ["a default before a list", `import A, { B }${FROM}`, `import { B }${FROM}`],
  [
    "not one that a comment names",
    `import { A }${FROM}/** {@link A} */\n`,
    `import { A }${FROM}/** {@link A} */\n`,
  ],
])("a fix removes the import that it leaves unused: %s", (_, before, after) =>
  expect(fixed(`${before}export let a: A = 3;`, [["A =", "3 ="]])).toEqual([
    `${after}export let a: 3 = 3;`,
    "types",
  ]),
);

test("a name that the fix imports takes the place of the one that goes", () => {
  const main = `import type { A }${FROM}export let a: A = 2;`;
  expect(
    fixed(
      main,
      [
        ["A }", "A, B }"],
        ["A =", "B ="],
      ],
      "// @noUnusedLocals: true\n",
    )[0],
  ).toBe(main.replaceAll("A", "B"));
});

test("the import that makes a file a module stays", () => {
  const head = `import type { A }${FROM}`;
  expect(fixed(`${head}let a: A = 3;`, [["A =", "3 ="]])).toEqual([`${head}let a: 3 = 3;`, "types"]);
});

test("an import that is emitted stays, so that the fix changes types only", () => {
  const header = "// @verbatimModuleSyntax: true\n";
  for (const head of [`import { type A }${FROM}`, `import { C as A, type B }${FROM}`])
    expect(fixed(`${head}export let a: A = 3;`, [["A =", "3 ="]], header)).toEqual([
      `${head}export let a: 3 = 3;`,
      "types",
    ]);
});

test.each([
  ["the only one", "function f<T>(v: T = 1) {}", "function f(v: 1 = 1) {}"],
  ["one of two", "function f<T, U>(u: U, v: T = 1) {}", "function f<U>(u: U, v: 1 = 1) {}"],
  [
    "with its constraint's import",
    `import { A }${FROM}export function f<T extends A>(v: T = 1) {}`,
    "export function f(v: 1 = 1) {}",
  ],
  ["not one that a call writes", "f<1>(); function f<T>(v: T = 1) {}", "f<1>(); function f<T>(v: 1 = 1) {}"],
  [
    "not one that was unused",
    "function g<U>() {} function f<T>(v: T = 1) {}",
    "function g<U>() {} function f(v: 1 = 1) {}",
  ],
])("a fix removes the type parameter that it leaves unused: %s", (_, before, after) =>
  expect(fixed(before, [["T =", "1 ="]])).toEqual([after, "types"]),
);
