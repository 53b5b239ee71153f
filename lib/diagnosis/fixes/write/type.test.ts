import { describe, expect, test } from "vitest";
import { bench } from "../fixtures/bench";
import { annotate, combine } from "../edits";
import { writeType } from "./type";

/** The type of `x`, as written at `here`. */
function written(code: string): string | undefined {
  const b = bench(`${code}\nlet here;`);
  return writeType(b.s, b.type("x"), b.node("here"))?.text;
}

describe("a type is written as its author would", () => {
  test.each([
    "boolean[]",
    "string | boolean | null | undefined",
    "(string | number)[]",
    "readonly (readonly string[])[]",
    "[a: string, b?: number, ...rest: boolean[]]",
    "readonly [1, -2, 3n, string?]",
    "(() => void) | null",
    "<T extends string>(value: T, count?: number, ...rest: T[]) => T",
    "(value: unknown) => value is string",
    "new () => Date",
    '{ readonly a: string; "b-c"?: boolean }',
    "Record<string, number>",
    "Map<string, Set<number>>",
    "Partial<{ a: 1 }>",
    "`id-${number}`",
    "Intl.Collator",
    "({ a: 1 } & { b: 2 }) | null",
  ])("%s", (type) => expect(written(`declare const x: ${type};`)).toBe(type));

  test.each([
    [
      "a sub-union by its alias",
      'type Mode = "a" | "b"; declare const x: "a" | "b" | false;',
      "Mode | false",
    ],
    ["a structure by its name", "interface Point { n: number } const x = [{ n: 1 }];", "Point[]"],
    ["no repeats", "const x = [{ n: 1 }, null, [{ n: 2 }][0]!];", "({ n: number } | null)[]"],
    ["a whole enum", "enum E { A, B } declare const x: E.A | E.B | undefined;", "E | undefined"],
    ["no default of `any`", "declare const x: Iterable<number>;", "Iterable<number, unknown, unknown>"],
    ["no other default", "interface Box<T, N = 1> { t: T; n: N } declare const x: Box<2, 1>;", "Box<2>"],
    ["an enum member", "enum E { A, B } declare const x: E.A;", "E.A"],
    ["a class itself", "class Box {} const x = Box;", "typeof Box"],
    ["what `as const` made", "const x = { a: [1] } as const;", "{ readonly a: readonly [1] }"],
    ["the file's quotes", `const a = 'a', b = 'b'; declare const x: "it's";`, "'it\\'s'"],
    [
      "an alias out of scope, expanded",
      "function f() { type L = { a: 1 }; return {} as L; } const x = f();",
      "{ a: 1 }",
    ],
  ])("%s", (_, code, expected) => expect(written(code)).toBe(expected));

  test.each([
    ["any", "const x = new Map();"],
    ["an error", "declare const x: Missing[];"],
    ["a type parameter out of scope", "function f<T>(x: T) {}"],
    ["a class out of scope", "function f() { class L {} return new L(); } const x = f();"],
    [
      "too long a type",
      `declare const x: { ${Array.from({ length: 30 }, (_, n) => `key${n}: 1`).join("; ")} };`,
    ],
  ])("nothing for %s", (_, code) => expect(written(code)).toBeUndefined());

  test("nothing for a type parameter that another hides, or in JavaScript", () => {
    const b = bench("function f<T>(x: T) { let near; function g<T>() { let far; } }");
    expect(["near", "far"].map((at) => writeType(b.s, b.type("x"), b.node(at))?.text)).toEqual([
      "T",
      undefined,
    ]);
    const js = bench("const x = [1];", { fileType: "js" });
    expect(writeType(js.s, js.type("x"), js.node("x"))).toBeUndefined();
  });
});

describe("imports", () => {
  const MODEL = `// @filename: model.ts
export interface User { id: number }
export interface Team { size: number }
export default interface Plan { cost: number }
export declare const user: User, both: Map<User, Team>, plan: Plan;
// @filename: middle.ts
export { user, both, plan } from "./model";
`;
  function annotated(main: string): string {
    const b = bench(`${MODEL}// @filename: main.ts\n${main}`);
    const proposal = annotate(b.s, b.node("x", "VariableDeclaration"), b.type("x"))!;
    const code = b.applied(proposal);
    expect(bench(code).problems).toEqual([]);
    return code.split("main.ts\n")[1]!;
  }

  test.each([
    [
      'import { user } from "./model";\nconst x = user;',
      'import { user, type User } from "./model";\nconst x: User = user;',
    ],
    [
      'import {\n  Team,\n  user,\n} from "./model";\nconst x = user;',
      'import {\n  Team,\n  user,\n  User,\n} from "./model";\nconst x: User = user;',
    ],
    [
      'import * as m from "./model";\nconst x = m.user;',
      'import * as m from "./model";\nconst x: m.User = m.user;',
    ],
    [
      'import { user, type User as U } from "./model";\nconst x = user;',
      'import { user, type User as U } from "./model";\nconst x: U = user;',
    ],
    [
      "import { both } from './middle.js'\r\nconst x = both\r\nconst y = 'y'",
      "import { both } from './middle.js'\r\nimport type { User, Team } from './model.js'\r\nconst x: Map<User, Team> = both\r\nconst y = 'y'",
    ],
    [
      'import { plan } from "./middle";\nconst x = plan;',
      'import { plan } from "./middle";\nimport type Plan from "./model";\nconst x: Plan = plan;',
    ],
  ])("%j", (before, after) => expect(annotated(before)).toBe(after));

  test("a first import goes below the file's name and above the statement's comment, once for two edits", () => {
    const b = bench(`${MODEL}// @filename: main.ts\n/** One. */\nlet a;\nlet c;`);
    const both = ["a", "c"].map((name) => annotate(b.s, b.node(name, "VariableDeclaration"), b.type("user")));
    expect(b.applied(combine(both)!).split("main.ts\n")[1]).toBe(
      'import type { User } from "./model";\n/** One. */\nlet a: User;\nlet c: User;',
    );
  });

  test("nothing where the name is taken", () => {
    const b = bench(
      `${MODEL}// @filename: main.ts\nimport { user } from "./model";\nclass User {}\nconst x = user;`,
    );
    expect(writeType(b.s, b.type("x"), b.node("x"))).toBeUndefined();
  });

  test("a package's type comes from the entry that the file uses", () => {
    const b = bench('import { string } from "zod";\nconst x = string();', { libraries: ["zod"] });
    expect(b.applied(annotate(b.s, b.node("x", "VariableDeclaration"), b.type("x"))!)).toBe(
      'import { string, type ZodString } from "zod";\nconst x: ZodString = string();',
    );
  });
});
