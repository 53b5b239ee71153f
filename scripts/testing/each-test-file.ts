// Test files share a process. This keeps them from sharing a workspace, a store, a mock or a variable of the environment.
import { afterAll, vi } from "vitest";

vi.resetModules();

const environment = { ...process.env };

afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  for (const name of Object.keys(process.env)) if (!(name in environment)) delete process.env[name];
  Object.assign(process.env, environment);
});
