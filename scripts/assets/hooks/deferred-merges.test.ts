import stock from "typescript";
import { expect, test } from "vitest";
import { loadCompiler, readLibs } from "../../../lib/compiler/installed";
import { DEFAULT_VERSION } from "../../../lib/compiler/snippet";
import { LIB_FOLDER } from "../../../lib/compiler/workspace";

const hooked = loadCompiler();
const libs = readLibs(DEFAULT_VERSION);

/** Each program parses the libs again, so that all their members are waiting. */
function programOf(ts, code, lib = ["lib.esnext.d.ts"]) {
  const read = (name) => (name === "/a.ts" ? code : libs.get(name));
  return ts.createProgram(
    ["/a.ts"],
    { strict: true, lib, types: [] },
    {
      getSourceFile: (name, options) => ts.createSourceFile(name, read(name), options),
      getDefaultLibFileName: () => `${LIB_FOLDER}/lib.d.ts`,
      getCurrentDirectory: () => "/",
      getCanonicalFileName: (name) => name,
      useCaseSensitiveFileNames: () => true,
      fileExists: (name) => read(name) !== undefined,
      readFile: read,
    },
  );
}

const placeOf = (node) => `${node.getSourceFile().fileName}:${node.pos}`;
const describeSymbol = ({ escapedName, flags, declarations, valueDeclaration }) =>
  [escapedName, flags, declarations.map(placeOf), valueDeclaration && placeOf(valueDeclaration)].join(" ");
const interfacesOf = (ts, program) =>
  program.getSourceFiles().flatMap((file) => file.statements.filter(ts.isInterfaceDeclaration));
const errorsOf = (ts, program) =>
  ts
    .getPreEmitDiagnostics(program)
    .map(({ code, file, start, relatedInformation = [] }) => [
      code,
      file?.fileName,
      start,
      relatedInformation.length,
    ]);

test.each([
  ["merged table", (checker, node) => [...checker.getMergedSymbol(node.symbol).members.values()]],
  [
    "declarations",
    (checker, node) =>
      [...(node.typeParameters ?? []), ...node.members].map(({ symbol }) => checker.getMergedSymbol(symbol)),
  ],
])("every interface's members are the stock compiler's, when first read through its %s", (_, read) => {
  const [ours, expected] = [hooked, stock].map((ts) => {
    const program = programOf(ts, "", ["lib.esnext.full.d.ts"]);
    const checker = program.getTypeChecker();
    return interfacesOf(ts, program)
      .reverse()
      .flatMap((node) => read(checker, node).map(describeSymbol));
  });
  expect(ours.length).toBeGreaterThan(10_000);
  expect(ours).toEqual(expected);
});

test("an interface that the code does not use is left unparsed", () => {
  const program = programOf(hooked, "new Int8Array(1).at(0);");
  expect(program.getSemanticDiagnostics(program.getSourceFile("/a.ts"))).toEqual([]);
  const waiting = (name) =>
    interfacesOf(hooked, program)
      .filter((node) => node.name.text === name)
      .map((node) => !!Object.getOwnPropertyDescriptor(node, "members").get);
  expect(new Set(waiting("Int8Array"))).toEqual(new Set([false]));
  expect(new Set(waiting("Int16Array"))).toEqual(new Set([true]));
});

test("the ES libs have no conflict for a late merge to put off", () => {
  expect(errorsOf(stock, programOf(stock, ""))).toEqual([]);
});

test.each([
  ["a script", "interface Date { getTime: number }\ninterface Int8Array<U> { at: 1 }"],
  ["a module", "export {};\ndeclare global { interface Date { getTime: number; toJSON: 1 } }"],
])("%s that conflicts with a lib gets the stock compiler's errors", (_, code) => {
  const expected = errorsOf(stock, programOf(stock, code));
  expect(expected.length).toBeGreaterThan(1);
  expect(errorsOf(hooked, programOf(hooked, code))).toEqual(expected);
});
