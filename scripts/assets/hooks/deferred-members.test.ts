import stock from "typescript";
import { expect, test } from "vitest";
import { DEFERRAL_MARK, loadCompiler, readLibs } from "../../../lib/compiler/installed";
import { DEFAULT_VERSION } from "../../../lib/compiler/snippet";
import { stripComments } from "../strip-comments";

const hooked = loadCompiler();

function bound(ts, name, text) {
  const file = ts.createSourceFile(name, text, ts.ScriptTarget.Latest);
  ts.bindSourceFile(file, {});
  return file;
}

const waiting = (file) =>
  file.statements.filter((node) => Object.getOwnPropertyDescriptor(node, "members")?.get);

/** All that the parser and the binder leave on each node, with the order of every table. */
function describeTree(file) {
  const lines = [];
  const keys = (table) => table && [...table.keys()];
  (function visit(node) {
    const { kind, pos, end, flags, parent, symbol, locals, flowNode, jsDoc, members } = node;
    const declared = symbol && [
      symbol.escapedName,
      symbol.flags,
      symbol.parent?.escapedName,
      symbol.declarations.map((each) => each.pos),
      keys(symbol.members),
    ];
    const links = [parent?.pos, flowNode?.flags, keys(locals), members?.pos, members?.end];
    lines.push(JSON.stringify([kind, pos, end, flags, node.escapedText, jsDoc?.length, declared, links]));
    node.forEachChild(visit);
  })(file);
  return lines.join("\n");
}

test.each([
  ["with comments, read through declarations", (text) => text, (node) => node.members],
  ["without comments, read through symbols", stripComments, (node) => node.symbol.members],
])("every lib %s, has the stock compiler's tree and symbols", (_, form, read) => {
  let deferred = 0;
  for (const [name, whole] of readLibs(DEFAULT_VERSION)) {
    const text = form(whole);
    const file = bound(hooked, name, text);
    deferred += waiting(file).length;
    waiting(file).reverse().forEach(read);
    expect(describeTree(file) === describeTree(bound(stock, name, text)), name).toBe(true);
  }
  expect(deferred).toBeGreaterThan(1500);
});

test("only a marked declaration file is deferred", () => {
  const text = "interface Box {\n  size: number;\n}\n";
  expect(waiting(bound(hooked, "a.d.ts", text + DEFERRAL_MARK))).toHaveLength(1);
  expect(waiting(bound(hooked, "a.d.ts", text))).toHaveLength(0);
  expect(waiting(bound(hooked, "a.ts", text + DEFERRAL_MARK))).toHaveLength(0);
});
