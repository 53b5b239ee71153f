import { readFileSync } from "node:fs";
import stock from "typescript";
import { describe, expect, test } from "vitest";
import { browserCompiler, bundleEngine, libPack } from "../../scripts/assets/compilers";
import { libraryPack } from "../../scripts/assets/libraries";
import { check } from "../compiler/check";
import { mayDeferDom, standsWithoutDom } from "../compiler/dom-deferral";
import { readLibs, sharedWorkspace } from "../compiler/installed";
import { readLibrary } from "../compiler/read-library";
import { DEFAULT_VERSION, snippetOf } from "../compiler/snippet";
import { createWorkspace } from "../compiler/workspace";
import { readCourse } from "../course/read";
import { ENGINE_QUESTIONS } from "./engine";
import { createHost } from "./host";
import { QUESTIONS } from "./questions";
import { topicOf } from "./topic";

// What the browser runs, with every shortcut, against the compiler and libs as they are published.
const script = String(await browserCompiler(DEFAULT_VERSION)).replace("export default ts", "return ts");
const shipped = new Function(`const module = undefined, process = undefined; ${script}`)();
const shippedEngine = new Function(`${await bundleEngine()}; return engine.ENGINE_QUESTIONS;`);
const libs = (pack, form) => libPack(DEFAULT_VERSION, pack, form);
const fetchLibs = async (pack, form) => libs(pack, form);
const fetchLibrary = async (library) => libraryPack(library);
const reference = createWorkspace(stock, readLibs(DEFAULT_VERSION), (library) => readLibrary(stock, library));

const samples = readCourse()
  .flatMap(({ lessons }) => lessons.flatMap((lesson) => [lesson, ...lesson.exercises]))
  .flatMap((page) => page.samples.map(({ snippet }) => snippet));
const domCode = readFileSync(new URL("fixtures/dom.txt", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => snippetOf(line.replaceAll("\\n", "\n")));

/** Offsets into a lib move when its comments go. Lines do not, and the page shows only those and columns. */
function shown(result) {
  return JSON.stringify(result, function (key, value) {
    return this.inSnippet === false && (key === "start" || key === "end") ? undefined : value;
  });
}

describe.each([
  ["every lesson sample", samples],
  ["code that uses the DOM", domCode],
])("%s", (_, snippets) => {
  const expected = snippets.map((snippet) => shown(check(reference.open(snippet))));

  test("gets the stock compiler's errors and types from the shipped one", async () => {
    const host = await createHost(shipped, fetchLibs, fetchLibrary);
    for (const [index, snippet] of snippets.entries()) {
      await host.prepare(snippet, true);
      expect(shown(host.ask("check", snippet, [])!.answer), snippet.code).toBe(expected[index]);
    }
  });

  test("gets the same wherever a first check may do without the DOM", () => {
    const withoutDom = createWorkspace(shipped, libs("es", "bare"));
    let deferred = 0;
    snippets.forEach((snippet, index) => {
      const result = mayDeferDom(snippet) && check(withoutDom.open(snippet));
      if (!result || !standsWithoutDom(result.problems)) return;
      deferred++;
      expect(shown(result), snippet.code).toBe(expected[index]);
    });
    expect(deferred).toBeGreaterThan(0);
  });
});

test("the DOM lib is fetched when a check turns out to need it", async () => {
  const fetched = [];
  const host = await createHost(shipped, (pack, form) => (fetched.push(pack), fetchLibs(pack, form)));
  const snippet = snippetOf("new Blob(1);");
  await host.prepare(snippet, false);
  expect([fetched, host.ask("check", snippet, [])]).toEqual([["es"], undefined]);
  await host.prepare(snippet, true);
  expect(host.ask("check", snippet, [])!.answer.problems).toMatchObject([{ code: 2345 }]);
});

test("a library is fetched for the snippets that name it, and no other snippet sees it", async () => {
  const fetched = [];
  const host = await createHost(shipped, fetchLibs, (name) => (fetched.push(name), fetchLibrary(name)));
  const code = 'import { z } from "zod";\nconst age: string = z.number().parse(1);';
  const [plain, withZod] = [snippetOf(code), snippetOf(code, { libraries: ["zod"] })];
  const codesOf = (snippet) => host.ask("check", snippet, [])?.answer.problems.map(({ code }) => code);
  await host.prepare(plain, true);
  expect([fetched, codesOf(withZod)]).toEqual([[], undefined]);
  await host.prepare(withZod, false);
  expect([fetched, codesOf(withZod), codesOf(plain)]).toEqual([["zod"], [2322], [2307]]);
  host.setPackages(new Map([["/node_modules/zod/index.d.ts", "export const z: any;"]]));
  expect([codesOf(withZod), codesOf(plain)]).toEqual([[2322], []]);
});

test("the slimmed compiler answers every other question as the whole one does", async () => {
  const host = await createHost(shipped, fetchLibs, fetchLibrary, shippedEngine);
  await host.loadDocumentation();
  const code =
    "type Item<T> = T extends (infer U)[] ? U : T;\nconst sizes=[1].map((n): Item<string[]> => n);\nsizse;";
  const [call, end] = [code.indexOf("map"), code.length - 1];
  const questions = [
    ["explain", call],
    ["explain", code.indexOf("Item<string")],
    ["lessons", call],
    ["hover", call],
    ["signatureHelp", call + 4],
    ["completions", call],
    ["completionsAside", call, "."],
    ["region", 0],
    ["completionDetail", call, "map"],
    ["inlayHints", { start: 0, end }],
    ["definitions", call],
    ["references", 5],
    ["rename", 5, "Part"],
    ["format"],
    ["emit"],
    ["runnable"],
    ["fileType"],
    ["packageRequest"],
  ];
  for (const [question, ...args] of questions) {
    await host.prepare(snippetOf(code), true, question);
    expect(host.ask(question, snippetOf(code), args)!.answer, question).toEqual(
      { ...QUESTIONS, ...ENGINE_QUESTIONS }[question](sharedWorkspace(), snippetOf(code), ...args),
    );
  }
});

test("the shipped engine and compiler give the causes and fixes that the whole ones do", async () => {
  const host = await createHost(shipped, fetchLibs, fetchLibrary, shippedEngine);
  await host.loadDocumentation();
  const finished = (tryFix) => {
    for (;;) {
      const step = tryFix();
      if (step.done) return step;
    }
  };
  const causes = new Set();
  let fixes = 0;
  for (const snippet of samples.filter(({ libraries }) => !libraries?.length)) {
    const [problem] = check(sharedWorkspace().open(snippet)).problems;
    if (!problem) continue;
    const topic = topicOf(problem);
    await host.prepare(snippet, true, "why");
    const cause = host.ask("why", snippet, [topic])!.answer!.diagnosis.cause?.id;
    if (causes.has(cause)) continue;
    causes.add(cause);
    const step = finished(() => host.ask("tryFix", snippet, [topic])!.answer);
    expect(step, snippet.code).toEqual(
      finished(() => ENGINE_QUESTIONS.tryFix(sharedWorkspace(), snippet, topic)),
    );
    fixes += step.fixes.length;
  }
  expect(causes.size).toBeGreaterThan(20);
  expect(fixes).toBeGreaterThan(10);
});

test("a check does not load the engine", async () => {
  let loads = 0;
  const host = await createHost(shipped, fetchLibs, fetchLibrary, () => (loads++, shippedEngine()));
  const snippet = snippetOf("[1].map(String);");
  await host.prepare(snippet, true, "check");
  expect([host.ask("explain", snippet, [5]), loads]).toEqual([undefined, 0]);
  await host.prepare(snippet, true, "explain");
  await host.prepare(snippet, true, "why");
  expect([host.ask("explain", snippet, [5])!.answer.kind, loads]).toEqual(["call", 1]);
});

test("documentation arrives on request, and a failed download is tried again", async () => {
  let online = false;
  const host = await createHost(shipped, async (pack, form) => {
    if (form === "documented" && !online) throw new Error("offline");
    return libs(pack, form);
  });
  const hover = () => host.ask("hover", snippetOf("[1].includes(1)"), [5])!.answer;
  await host.prepare(snippetOf(""), true);
  await host.loadDocumentation();
  expect(hover()).toMatchObject({ fromLib: true, documentation: { text: "" } });
  online = true;
  await host.loadDocumentation();
  expect(hover()!.documentation.text).toContain("Determines whether");
});
