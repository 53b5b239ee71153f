import { spawn } from "node:child_process";
import { availableParallelism } from "node:os";

/**
 * @typedef {object} Step
 * @property {string} name
 * @property {string[]} args For Node.
 * @property {string[]} [after] The steps that must have passed first.
 * @property {boolean} [attached] Has the terminal, to ask for a password, and is never interrupted.
 */

/** @typedef {{ step: Step, failure?: string, output: string, took: string }} Result */

/** A step starts processes of its own, and only a signal to its group reaches them. */
const HAS_GROUPS = process.platform !== "win32";
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

/** @param {number} start @returns {string} */
function since(start) {
  return `${Math.round((performance.now() - start) / 1000)} s`;
}

/** @param {Step} step @returns {{ ended: Promise<Result>, interrupt(): void }} */
function start(step) {
  const startedAt = performance.now();
  const child = spawn(process.execPath, step.args, {
    stdio: step.attached ? "inherit" : ["ignore", "pipe", "pipe"],
    detached: HAS_GROUPS && !step.attached,
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr])
    stream?.setEncoding("utf8").on("data", (text) => (output += text));
  function interrupt() {
    if (step.attached || child.pid === undefined) return;
    try {
      process.kill(HAS_GROUPS ? -child.pid : child.pid, "SIGINT");
    } catch {
      // Nothing of it is left.
    }
  }
  // A process that it left behind would hold its output open.
  if (HAS_GROUPS) child.on("exit", interrupt);
  /** @type {Promise<Result>} */
  const ended = new Promise((resolve) => {
    /** @param {string} [failure] */
    const end = (failure) => resolve({ step, failure, output, took: since(startedAt) });
    child.on("error", ({ message }) => end(message));
    child.on("close", (status, signal) => end(status === 0 ? undefined : (signal ?? `status ${status}`)));
  });
  return { ended, interrupt };
}

/** @param {Result} result @param {string} outcome @returns {string} */
function report({ step, output, took }, outcome) {
  return `\n== ${step.name}: ${outcome} after ${took}\n${output}`.trimEnd();
}

/**
 * Runs steps side by side, earlier ones first, and prints the output of each whole when it ends.
 * The first failure interrupts the others and ends this process.
 * @param {Step[]} steps @param {number} [atOnce] @returns {Promise<void>}
 */
export async function runSteps(steps, atOnce = availableParallelism()) {
  const startedAt = performance.now();
  const waiting = new Set(steps);
  /** @type {Map<Step, ReturnType<typeof start>>} */
  const running = new Map();
  const passed = new Set();
  const interruptAll = () => running.forEach(({ interrupt }) => interrupt());
  const allEnded = () => Promise.all([...running.values()].map(({ ended }) => ended));
  /** @type {(signal: string) => void} */
  let onSignal = () => {};
  /** @type {Promise<string>} */
  const signalled = new Promise((resolve) => (onSignal = resolve));
  for (const signal of SIGNALS) process.once(signal, onSignal);

  /** @param {string} text @returns {Promise<never>} */
  async function fail(text) {
    // A pipe takes long output in parts, and exiting would cut it off.
    await new Promise((resolve) => process.stdout.write(`${text}\n`, resolve));
    process.exit(1);
  }

  while (passed.size < steps.length) {
    for (const step of waiting) {
      if (running.size >= atOnce || step.after?.some((name) => !passed.has(name))) continue;
      console.log(`\n-- ${step.name}: started`);
      waiting.delete(step);
      running.set(step, start(step));
    }
    const unstarted = [...waiting].map(({ name }) => name).join(", ");
    if (running.size === 0) throw new Error(`These wait for a step that never runs: ${unstarted}.`);

    const result = await Promise.race([signalled, ...[...running.values()].map(({ ended }) => ended)]);
    if (typeof result === "string") {
      interruptAll();
      // If a step hung, its output so far says where.
      const reports = (await allEnded()).map((ended) => report(ended, "interrupted"));
      return fail([...reports, `\nStopped by ${result}.`].join("\n"));
    }
    running.delete(result.step);
    if (result.failure) {
      interruptAll();
      await allEnded();
      const unfinished = [...running.keys(), ...waiting].map(({ name }) => name).join(", ");
      const summary = `Failed: ${result.step.name} (${result.failure}).${unfinished && ` Not finished: ${unfinished}.`}`;
      return fail(`${report(result, "failed")}\n\n${summary}`);
    }
    passed.add(result.step.name);
    console.log(report(result, "passed"));
  }
  for (const signal of SIGNALS) process.off(signal, onSignal);
  console.log(`\nAll steps passed in ${since(startedAt)}.`);
}
