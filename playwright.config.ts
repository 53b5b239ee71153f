import { defineConfig } from "@playwright/test";
import { launchOptions } from "./scripts/setup/browser.mjs";

const PATIENCE_MS = Number(process.env.E2E_PATIENCE_MS ?? 45_000);

export default defineConfig({
  testDir: "e2e",
  fullyParallel: true,
  // Each page runs a compiler and an editor, which fills two cores.
  workers: "50%",
  retries: 0,
  forbidOnly: Boolean(process.env.CI),
  // Guards against a hang only. Speed is the benchmark's business.
  timeout: 180_000,
  expect: { timeout: PATIENCE_MS },
  reporter: "list",
  use: {
    launchOptions: await launchOptions(),
    viewport: { width: 1360, height: 860 },
    permissions: ["clipboard-read", "clipboard-write"],
    // The offline tests allow it; elsewhere it would hide requests from the tests' routes.
    serviceWorkers: "block",
    actionTimeout: PATIENCE_MS,
  },
});
