import { expect, test } from "vitest";
import { check } from "../compiler/check";
import { sharedWorkspace } from "../compiler/installed";
import { regionAround } from "../compiler/region";
import { snippetOf } from "../compiler/snippet";
import { withRegion } from "./squiggles";

const GAP = "void 0;\n".repeat(100);
const around = (middle) => `export let top: 1 = 2;\n${GAP}${middle}\n${GAP}export let bottom: 1 = 2;\n`;

test.each([
  ["a new error", "export let mid: 1 = 1;", "export let mid: 1 = 1234;", ["top", "mid", "bottom"]],
  ["a mended one", "export let mid: 1 = 1234;", "export let mid: 1 = 1;", ["top", "bottom"]],
  ["an unused name", "let idle = 1;", "let idle = 12;", ["top", "idle", "bottom"]],
  ["a deleted one", "let idle = 1;", "", ["top", "bottom"]],
])("after %s, the errors elsewhere stay on their text", (_, before, after, expected) => {
  const workspace = sharedWorkspace();
  const [old, next] = [before, after].map((middle) =>
    snippetOf(around(middle), { options: { noUnusedLocals: true } }),
  );
  const earlier = { ...check(workspace.open(old)), snippet: old };
  const region = regionAround(workspace.openAside(next), next.code.length / 2);
  const shown = withRegion(earlier, next.code, region).sort((a, b) => a.start - b.start);
  expect(shown.map(({ start, end }) => next.code.slice(start, end))).toEqual(expected);
});
