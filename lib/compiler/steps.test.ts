import fc from "fast-check";
import stock from "typescript";
import { expect, test } from "vitest";
import { readCourse } from "../course/read";
import { check } from "./check";
import { readLibs, sharedWorkspace } from "./installed";
import { regionAround } from "./region";
import { DEFAULT_VERSION, snippetOf } from "./snippet";
import { checkUntil } from "./steps";
import { createWorkspace } from "./workspace";

const workspace = sharedWorkspace();
const reference = createWorkspace(stock, readLibs(DEFAULT_VERSION));
const GAP = "void 0;\n".repeat(100);
const messages = (problems) => problems.map(({ message }) => message[0].text);

/** As the editor does it: a region, at most `steps` steps, then the result. */
function inSteps(snippet, { offset = snippet.code.length, steps = Infinity } = {}) {
  workspace.open(snippetOf(""));
  regionAround(workspace.openAside(snippet), offset);
  let taken = 0;
  while (taken < steps && !checkUntil(workspace.open(snippet), () => true)) taken++;
  return { result: check(workspace.open(snippet)), taken };
}

test("a region meets types in another order, and the result does not", () => {
  const code = `let first: "beta" | "alpha";\n${GAP}declare const last: "alpha" | "beta";\nconst wrong: 1 = last;\n`;
  const snippet = snippetOf(code);
  const region = regionAround(workspace.openAside(snippet), code.length);
  expect(messages(region.problems)[0]).toContain('"alpha" | "beta"');
  const { result, taken } = inSteps(snippet);
  expect(messages(result.problems)[0]).toContain('"beta" | "alpha"');
  expect(taken).toBeGreaterThan(100);
});

test.each([
  [
    "a function's body comes after later statements",
    'const f = () => { let a: "x" | "y"; };\ndeclare const b: "y" | "x";\nconst c: 1 = b;',
    {},
  ],
  [
    "a global type is missing",
    "function* f() {}\nasync function* g() {}\nlet a = 1;\nlet b = 2;",
    { lib: ["es5"] },
  ],
  [
    "unreachable statements share one error",
    "throw 1;\nf();\nf();\nfunction f() {}",
    { allowUnreachableCode: false },
  ],
  [
    "names and directives are unused",
    "const a = 1;\n// @ts-expect-error\nconst b = a;\ntype F = ({ a: c }: { a: 1 }) => void;",
    { noUnusedLocals: true },
  ],
  [
    "a declaration cannot be written",
    "export const A = class { private a = 1 };\nlet b: 1 = 2;",
    { declaration: true },
  ],
  [
    "files import each other",
    '// @filename: a.ts\nimport { b } from "./b";\nexport const a = b;\n// @filename: b.ts\nimport { a } from "./a";\nexport const b = a;',
    {},
  ],
  ["a type is circular", "const a = () => b();\nconst b = () => a();\nconst c = [c];", {}],
])("the errors are a whole check's when %s, wherever the steps end", (_, code, options) => {
  const snippet = snippetOf(code, { options });
  const expected = check(reference.open(snippet));
  expect(expected.problems).not.toEqual([]);
  for (const steps of [1, 2, 3, Infinity]) expect(inSteps(snippet, { steps }).result).toEqual(expected);
});

test("lesson samples joined into long texts get the stock compiler's errors and types", () => {
  const samples = readCourse()
    .flatMap(({ lessons }) => lessons.flatMap((lesson) => lesson.samples.map(({ snippet }) => snippet)))
    .filter(
      ({ libraries, fileType, code }) => !libraries?.length && fileType === "ts" && !/^\/\/ ?@/m.test(code),
    )
    .map(({ code }) => code);
  const texts = fc
    .shuffledSubarray(samples, { minLength: 20, maxLength: 30 })
    .map((parts) => parts.join("\n"));
  fc.assert(
    fc.property(texts, fc.nat(), fc.nat(400), (code, offset, steps) => {
      const snippet = snippetOf(code);
      const { result } = inSteps(snippet, { offset: offset % code.length, steps });
      expect(result).toEqual(check(reference.open(snippet)));
    }),
    { seed: 1, numRuns: 12, endOnFailure: true },
  );
});

test("a region has the errors near its place, in its own file, and obeys directives", () => {
  const near = "// @ts-expect-error\nlet hidden: 1 = 2;\nlet shown: 1 = 3;\nlet broken = ;\n";
  const code = `// @filename: a.ts\nlet other: 1 = 4;\n// @filename: b.ts\n${near}${GAP}let far: 1 = 5;\n`;
  const { problems } = regionAround(workspace.openAside(snippetOf(code)), code.indexOf("shown"));
  expect(problems.map(({ line, code }) => [line, code])).toEqual([
    [6, 2322],
    [7, 1109],
  ]);
});

test("an older compiler has no region and no steps, and still checks", () => {
  const old = sharedWorkspace("5.3.3");
  const snippet = snippetOf(`${GAP}let a: 1 = 2;`, { version: "5.3.3" });
  expect(regionAround(old.openAside(snippet), 0)).toBeUndefined();
  expect(checkUntil(old.open(snippet), () => true)).toBe(true);
  expect(check(old.open(snippet)).problems).toMatchObject([{ code: 2322 }]);
});
