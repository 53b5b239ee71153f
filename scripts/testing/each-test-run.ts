import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import type { TestProject } from "vitest/node";

declare module "vitest" {
  interface ProvidedContext {
    /** For what several test files use. It is removed when the run ends. */
    runFolder: string;
  }
}

export default function setup(project: TestProject): () => void {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), "inference-lab-")));
  project.provide("runFolder", folder);
  return () => rmSync(folder, { recursive: true, maxRetries: 3 });
}
