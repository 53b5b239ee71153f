import { ensureChromium } from "./browser.mjs";
import { ensureOtherBrowsers } from "./other-browsers.mjs";

await ensureChromium();
ensureOtherBrowsers();
