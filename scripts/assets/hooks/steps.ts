import type { Hook } from "./patch";

const CHECKER = `var $shouldPause;
function* $stepsOf(file) {
  const links = getNodeLinks(file);
  for (const statement of file.statements) yield checkSourceElement(statement);
  checkSourceElement(file.endOfFileToken);
  for (const node of links.deferredNodes ?? []) yield checkDeferredNode(node);
  links.deferredNodes = void 0;
}
function $checkUntil(file, shouldPause) {
  const links = getNodeLinks(file);
  if (links.flags & 1 /* TypeChecked */ || skipTypeChecking(file, compilerOptions, host)) return true;
  ensurePendingDiagnosticWorkComplete();
  links.$globalsBefore ??= diagnostics.getGlobalDiagnostics();
  const lazily = addLazyDiagnostic;
  addLazyDiagnostic = (add) => add();
  $shouldPause = shouldPause;
  checkSourceFileWorker(file);
  $shouldPause = void 0;
  addLazyDiagnostic = lazily;
  return !!(links.flags & 1 /* TypeChecked */);
}
`;

/**
 * Gives a checker `checkUntil`, which pauses a file's check between two statements or two deferred nodes. The next
 * call, or a request for the file's errors, goes on from there, so the checker meets everything in its usual order.
 */
export const STEP_HOOKS: Hook[] = [
  { inside: "checkSourceFileWorker", at: "function checkSourceFileWorker(", before: CHECKER },
  { inside: "createTypeChecker", at: "const checker = {", after: "checkUntil: $checkUntil," },
  { inside: "checkSourceFileWorker", at: "checkGrammarSourceFile(node);", before: "if (!links.$steps) { " },
  {
    inside: "checkSourceFileWorker",
    at: "clear(potentialUnusedRenamedBindingElementsInTypes);",
    after: " }",
  },
  {
    inside: "checkSourceFileWorker",
    at: "forEach(node.statements, checkSourceElement); checkSourceElement(node.endOfFileToken);",
    before: `if ($shouldPause) links.$steps ??= $stepsOf(node);
      if (links.$steps) { while (!links.$steps.next().done) if ($shouldPause?.()) return; } else { `,
    after: " }",
  },
  // An error with no place, such as a missing global type, goes to the file whose check came upon it.
  {
    inside: "getDiagnosticsWorker",
    at: "const previousGlobalDiagnostics =",
    after: " getNodeLinks(sourceFile).$globalsBefore ??",
  },
  {
    inside: "getDiagnosticsWorker",
    at: "const previousGlobalDiagnosticsSize",
    before: "getNodeLinks(sourceFile).$globalsBefore = void 0; ",
  },
];
