import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    include: ["{lib,cli,eval,scripts,components}/**/*.test.{ts,tsx}"],
    // A process keeps the compilers that it has loaded and warmed. The project's own modules are new for each file.
    isolate: false,
    setupFiles: ["scripts/testing/each-test-file.ts"],
    globalSetup: ["scripts/testing/each-test-run.ts"],
    // `npm test` runs other steps beside this one.
    maxWorkers: "50%",
    // Only a guard against a hang: these tests run real compilers, on slow machines too.
    testTimeout: 240_000,
    hookTimeout: 240_000,
  },
});
