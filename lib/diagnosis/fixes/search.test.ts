import { describe, expect, test } from "vitest";
import { problemsOf } from "../../compiler/problems";
import { spanOfNode } from "../evidence/syntax";
import { plainText } from "../render/prose";
import { amend, asConst, noInfer } from "./edits";
import { bench, type Bench } from "./fixtures/bench";
import { programHost } from "./host";
import type { Proposal } from "./proposal";
import { tryProposals, type Tried } from "./search";

function verdict({ passed, rejected, faults }: Tried): string {
  return [...passed.map(({ fix }) => fix.kind), ...rejected.map(({ reason }) => reason), ...faults].join(
    "; ",
  );
}

function titles({ passed }: Tried): string[] {
  return passed.map(({ fix }) => plainText(fix.title));
}

const REMOVES = { removesCheck: true };
const TAKES = "declare function take(v: string): void; declare const u: string | undefined;";

describe("the trial", () => {
  test.each<[string, string, string, string, string, Partial<Proposal>?]>([
    ["an error that stays", "let a: 1 = 2;", "2", "3", "the error stays"],
    ["an error that moves", "let a: 1 = 2; a = 1;", "1 = 2", "2 = 2", "it adds error 2322"],
    ["an error that changes its code", "let a: 1 = 2;", "2", "b", "it adds error 2304"],
    ["broken syntax", "let a: 1 = 2;", "2", "(1", "it adds error 1005"],
    ["other errors, which may stay", "let a: 1 = 2; let b: 1 = 3;", "1 = 2", "1 | 2 = 2", "types"],
    ["written any", "let a: 1 = 2;", "1", "any", "it writes `any`"],
    ["any by another name", "type L = any; function f(v) {}", "v", "v: L", "it brings in `any`"],
    ["any by default", "function f(v) {}", "v", "v: Iterable<1>", "it brings in `any`"],
    [
      "any inside a default",
      "type L<T = any[]> = { t: T }; function f(v) {}",
      "v",
      "v: L",
      "it brings in `any`",
    ],
    ["a default that was there", "let a: Iterable<1> = [2];", "Iterable<1>", "Iterable<2>", "types"],
    [
      "unknown for such a default",
      "let a = [1]; a = new Set([1]);",
      "a = [",
      "a: Iterable<number, unknown, unknown> = [",
      "types",
    ],
    ["inferred any", "let a: 1 = 2;", "2", 'JSON.parse("2")', "it brings in `any`"],
    ["hidden any", "const m = new Map<1, 1>(); m.set(1, 2);", "<1, 1>", "", "it brings in `any`", REMOVES],
    ["any that was there", 'const j = JSON.parse(""); let a: 1 = 2;', "2", "1", "code"],
    ["`!`", `${TAKES} take(u);`, "u", "u!", "it writes `!`"],
    ["a definite assignment", "class A { a: 1; }", "a:", "a!:", "it writes `!`"],
    ["a directive", "let a: 1 = 2;", "let", "// @ts-ignore\nlet", "it writes a directive"],
    ["never[]", "const a = []; () => a;", "a =", "a: never[] =", "it writes `never[]`"],
    ["an assertion", `${TAKES} take(u);`, "u", "u as string", "assertion"],
    ["a changed assertion", "const a: 1 = 0 as number as 2;", "as 2", "as 1", "assertion"],
    ["a deleted annotation", "const a: string = 2;", ": string", "", "it loses a check"],
    ["one that caught a mistake", "const a: string = 2;", ": string", "", "it loses a check", REMOVES],
    ["one that was the narrower", 'let a: "a" = "a"; a = "b";', ': "a"', "", "it loses a check", REMOVES],
    ["a rewritten declaration", "const a: string = 2;", "a: string = 2", "a = 2", "it loses a check"],
    ["a removal with no opt-in", "const a: object = { n: 1 }; a.n;", ": object", "", "it loses a check"],
    ["a removal with one", "const a: object = { n: 1 }; a.n;", ": object", "", "types", REMOVES],
    [
      "type arguments that caught a mistake",
      "Array.of<string>(1);",
      "<string>",
      "",
      "it loses a check",
      REMOVES,
    ],
    [
      "a deleted constraint",
      "function f<T extends 1>(v: T) {} f(2);",
      " extends 1",
      "",
      "it loses a check",
      REMOVES,
    ],
    ["a deleted satisfies", "const a = 1 satisfies 2;", " satisfies 2", "", "it loses a check"],
    ["a target widened to unknown", `${TAKES} take(u);`, "v: string", "v: unknown", "it loses a check"],
    ["a target widened to {}", "const a: string[] = [1];", "string", "{}", "it loses a check"],
    [
      "unknown inside what fills an empty array",
      "class A { a = []; } new A().a.push(new Set());",
      "a =",
      "a: Set<unknown>[] =",
      "types",
    ],
    [
      "any inside a type that was written",
      "interface C { f: (e: any) => void } const o = { f: null }; o.f = () => {};",
      "o =",
      "o: { f: C['f'] | null } =",
      "types",
    ],
    ["unknown for an implicit any", "function f(v) {}", "v", "v: unknown", "types"],
    [
      "unknown as the type argument",
      "declare function f<T>(a: T, b: T): void; f(1, '');",
      "f(",
      "f<unknown>(",
      "it loses a check",
    ],
    ["new formatting alone", "let a: 'a' = 'b';", "'a' = 'b'", '"b" =\n  ("b")', "types"],
    ["a changed operator", "let a: 1 = 2, n = +1;", "1 = 2, n = +1", "2 = 2, n = -1", "code"],
  ])("%s", (_, code, from, to, expected, about) => {
    const b = bench(code);
    expect(verdict(b.tried([b.rewrite(from, to, about)])).slice(0, expected.length)).toBe(expected);
  });

  test("checks the files that import an edited one, through a file that only passes the type on", () => {
    const files = (use: string): Bench =>
      bench(`// @filename: a.ts
export type Id = string;
export const id: Id = 1;
// @filename: b.ts
import type { Id } from "./a";
export interface Row { id: Id }
// @filename: c.ts
import type { Row } from "./b";
declare const row: Row;
${use}`);
    const broken = files("row.id.length;");
    expect(verdict(broken.tried([broken.rewrite("string", "number")]))).toMatch(/^it adds error 2339/);
    const cured = files("row.id.toFixed();");
    expect(cured.tried([cured.rewrite("string", "number")]).passed[0]?.cleared).toBe(2);
  });

  test("checks every file after an edit of a global", () => {
    const b = bench(`// @filename: a.ts
declare global { type Id = string }
export const id: Id = 1;
// @filename: b.ts
export const other: Id = "b";`);
    expect(verdict(b.tried([b.rewrite("string", "number")]))).toMatch(/^it adds error 2322/);
  });

  test("refuses an edit of a lib, edits that overlap, and syntax that the project lacks", () => {
    const b = bench("let a: 1 = 2;");
    const good = b.rewrite("2", "1", { since: "5.4" });
    const lib = {
      ...good,
      since: undefined,
      edits: [{ ...good.edits[0]!, fileName: b.program.getSourceFiles()[0]!.fileName }],
    };
    const overlapping = { title: [], edits: [...good.edits, ...b.rewrite("= 2", "= 1").edits] };
    expect(verdict(b.tried([lib, overlapping, good], b.error(), { version: "5.3.3" }))).toBe(
      "it edits a package or a lib; its edits overlap, or lie outside the file; it needs TypeScript 5.4",
    );
    expect(verdict(b.tried([good], b.error(), { version: "5.10.0" }))).toBe("code");
  });

  test("leaves the open program and its trees as they were", () => {
    const b = bench('const r = { k: "a" };\nconst v: { k: "a" } = r;');
    const last = b.node("r");
    const before = [last.pos, last.getSourceFile(), problemsOf(b)];
    expect(verdict(b.tried([asConst(b.s, b.node("{", "ObjectLiteralExpression"))]))).toBe("types");
    expect(b.service.getProgram()).toBe(b.program);
    expect([last.pos, last.getSourceFile(), problemsOf(b)]).toEqual(before);
  });
});

describe("a surprise with no error", () => {
  const PICK = "declare function pick<T extends string>(all: T[], first: T): void;\n";
  const effects = ({ passed }: Tried): string[] =>
    passed.flatMap(({ fix: { effect } }) =>
      effect ? [plainText(effect.before), plainText(effect.after)] : [],
    );
  const ERROR = `Error: Argument of type '"b"' is not assignable to parameter of type '"a"'.`;

  test("an error must appear where it is expected, and nowhere else", () => {
    const b = bench(`${PICK}pick(["a"], "b");`);
    const at = (text: string) =>
      amend(noInfer(b.s, b.node("T")), { expects: { kind: "error-appears", at: spanOfNode(b.node(text)) } });
    const tried = b.tried([at('"a"'), at('"b"')], b.surprise('"b"', "quiet"));
    expect(verdict(tried)).toMatch(/^types; it adds error 2345/);
    expect(effects(tried)).toEqual(["No error", ERROR]);
  });

  test("an unused directive must become used, not go", () => {
    const b = bench(`${PICK}// @ts-expect-error\npick(["a"], "b");`);
    const tried = b.tried([b.rewrite("// @ts-expect-error", ""), noInfer(b.s, b.node("T"))], {
      ...b.error(),
      kind: "expect-error",
    });
    expect(verdict(tried)).toBe("types; it removes the directive");
    expect(effects(tried)).toEqual(["No error", ERROR]);
  });

  test("a type must change, or become narrower", () => {
    const b = bench('const all = ["a"];');
    const expects = { kind: "type-narrows" } as const;
    const proposals = [
      b.rewrite('"a"', '"b"'),
      b.rewrite('"a"', '"a", 1', { expects }),
      amend(asConst(b.s, b.node('["a"]')), { expects }),
    ];
    const tried = b.tried(proposals, b.surprise("all"));
    expect(verdict(tried)).toBe("types; the type stays the same; the type does not become narrower");
    expect(effects(tried)).toEqual(["`string[]`", '`readonly ["a"]`']);
  });

  test("at the name of what is called, the call is compared", () => {
    const b = bench('declare function id<T>(v: T): T; id(["a"]);');
    expect(effects(b.tried([b.rewrite("<T>", "<const T>")], b.surprise("id", "cursor")))).toEqual([
      "`string[]`",
      '`readonly ["a"]`',
    ]);
  });
});

describe("the search", () => {
  const CODE = "type N = 1; declare const n: number; let a: N = n; let c: N = n;";

  test("ranks by errors cleared, then by order, with assertions last and no duplicates", () => {
    const b = bench(CODE);
    const proposals = [
      b.rewrite("a: N = n", "a: N = n as N"),
      b.rewrite("a: N = n", "a: N = 1"),
      b.rewrite("N = n; let", "N = 1; let"),
      b.rewrite("N = 1", "N = number"),
    ];
    expect(titles(b.tried(proposals))).toEqual(["N = number", "a: N = 1", "a: N = n as N"]);
  });

  test("takes proposals one at a time, yields after each trial, and stops at three", () => {
    const b = bench(CODE);
    let taken = 0;
    function* endless(): Generator<Proposal> {
      for (;;) yield b.rewrite("N = 1", `N = number | "${taken++}"`);
    }
    const steps = [...tryProposals(b.s, b.error(), endless(), programHost(b.ts, b.program))];
    expect([taken, ...steps.map(({ passed }) => passed.length)]).toEqual([3, 1, 2, 3]);
  });

  test("says when the budget left edits untried", () => {
    const b = bench(CODE);
    const proposals = [b.rewrite("N = 1", "N = 2"), b.rewrite("N = 1", "N = number")];
    const exhausted = (budget: object): boolean => b.tried(proposals, b.error(), { budget }).exhausted;
    expect([{ trials: 1 }, { trials: 2 }, { milliseconds: 0 }].map(exhausted)).toEqual([true, false, true]);
  });

  test("reports a fault in one trial, and goes on", () => {
    const b = bench(CODE);
    const host = programHost(b.ts, b.program);
    let calls = 0;
    const programWith: typeof host.programWith = (texts) =>
      calls++ ? host.programWith(texts) : JSON.parse("{");
    const steps = [
      ...tryProposals(b.s, b.error(), [b.rewrite("N = 1", "N = 2"), b.rewrite("N = 1", "N = number")], {
        programWith,
      }),
    ];
    expect([steps.at(-1)?.faults.length, steps.at(-1)?.passed.length]).toEqual([1, 1]);
  });

  test("tries the compiler's quick fixes, in the file's style and inside its own section", () => {
    const b = bench(
      "// @filename: a.ts\nexport const total = 1\n// @filename: b.ts\nconst v = total + 'a'\n",
    );
    const tried = b.tried([], b.error(), { service: b.service });
    expect(titles(tried)).toEqual(['Add import from "./a"']);
    expect(b.applied(tried.passed[0]!.fix)).toMatch(/b\.ts\nimport \{ total \} from '\.\/a'\n+const v/);
  });

  test.each([
    ["const p: { a: string } = {};", []],
    ["class A { a: string; }", ["Add `undefined` type to property `a`"]],
    ["const o = { name: 1 }; o.nme;", ["Change spelling to `name`"]],
  ])("offers no quick fix that invents a value or hides the error: %s", (code, expected) => {
    const b = bench(code);
    expect(titles(b.tried([], b.error(), { service: b.service }))).toEqual(expected);
  });
});
