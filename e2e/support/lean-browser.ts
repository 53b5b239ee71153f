import type { BrowserType, LaunchOptions } from "@playwright/test";

/** Only the numeric loopback address can be reached. */
const NO_NETWORK = ["--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"];

/** A page here is closed before optimised code has paid for its making, which takes a quarter of the processor time. */
const NO_OPTIMISER = "--js-flags=--no-turbofan --no-maglev";

/** Each context is a window, for which Chromium would load the address bar's popups and start a spare process. */
const UNUSED_FEATURES = ["WebUIOmniboxPopup", "WebUIOmniboxAimPopup", "SpareRendererForSitePerProcess"];
const DISABLE = "--disable-features=";

/** Chromium reads only the last such list, so Playwright's own has to be repeated. */
async function disabledByPlaywright(chromium: BrowserType, options: LaunchOptions) {
  const server = await chromium.launchServer({ ...options, host: "127.0.0.1" });
  const { spawnargs } = server.process();
  await server.close();
  return spawnargs.filter((arg) => arg.startsWith(DISABLE)).map((arg) => arg.slice(DISABLE.length));
}

export async function leanArguments(chromium: BrowserType, options: LaunchOptions) {
  const args = [...(options.args ?? []), ...NO_NETWORK];
  const disabled = await disabledByPlaywright(chromium, { ...options, args });
  return [...args, DISABLE + [...disabled, ...UNUSED_FEATURES].join(), NO_OPTIMISER];
}
