import { expect, type Page } from "@playwright/test";
import lz from "lz-string";
import { readCourse } from "../../lib/course/read";
import { openWarm, warmPages } from "./warm-page";

export const TASK_GRAPH = "/learn/no-infer/task-graph/";

export const lessons = readCourse().flatMap((track) => track.lessons);

export function exerciseAt(path: string) {
  const [, , lesson, exercise] = path.split("/");
  return lessons.find(({ slug }) => slug === lesson)!.exercises.find(({ slug }) => slug === exercise)!;
}

export const fragment = (code: string) => `#code/${lz.compressToEncodedURIComponent(code)}`;

export const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });
export const notice = (page: Page, text: string | RegExp) =>
  page.getByTestId("notice").filter({ hasText: text });
export const openPanel = (page: Page, name: string) => page.getByRole("tab", { name }).click();

export const expectState = (page: Page, state: string) =>
  expect(page.getByTestId("workbench")).toHaveAttribute("data-state", state);
export const ready = (page: Page) => expectState(page, "ready");
export const expectVerdict = (page: Page, result: string) =>
  expect(page.getByTestId("verdict")).toHaveAttribute("data-result", result);

/** A page without a running workbench gives no other sign that its buttons work. A click before then is lost. */
export const hydrated = (page: Page) =>
  expect
    .poll(() => button(page, /theme/).evaluate((element) => Object.keys(element).join()))
    .toContain("__reactProps");

/** Opens an address anew, even if only its fragment differs. On a warm page that takes no page load. */
export async function open(page: Page, address: string) {
  if (warmPages.has(page)) return openWarm(page, address);
  if (page.url() !== "about:blank" && address.includes("#")) await page.goto("about:blank");
  await page.goto(address);
}

export async function visit(page: Page, address: string) {
  await open(page, address);
  await ready(page);
}

/** Opens a link as this site writes them. Any other can bring a notice about the official Playground. */
export function play(page: Page, code: string, query = "") {
  const all = new URLSearchParams("ts=6.0.3&filetype=ts&jsx=0");
  for (const [name, value] of new URLSearchParams(query)) all.set(name, value);
  return visit(page, `/play/?${all}${fragment(code)}`);
}

export async function errorCodes(page: Page) {
  await ready(page);
  return page.getByTestId("problem").evaluateAll((rows) => rows.map((row) => Number(row.dataset.code)));
}

export async function copied(page: Page, name: string) {
  await page.bringToFront();
  await page.evaluate(() => navigator.clipboard.writeText("\0"));
  await button(page, name).click();
  const read = () => page.evaluate(() => navigator.clipboard.readText());
  await expect.poll(read).not.toBe("\0");
  return read();
}

export const codeIn = (page: Page) => copied(page, "Copy code");

export const focusEditor = (page: Page) =>
  page.locator(".monaco-editor textarea.inputarea, .cm-content").first().focus();

/** Selects all and pastes, as a person would. */
export async function replaceCode(page: Page, code: string) {
  await page.bringToFront();
  await page.evaluate((text) => navigator.clipboard.writeText(text), code);
  await focusEditor(page);
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press(code ? "ControlOrMeta+v" : "Delete");
}

/** The middle of the first character of `text` in the editor. */
export async function pointOf(page: Page, text: string) {
  // In one step: `evaluateAll` takes two, and a line that the editor redraws between them has no position.
  const find = () =>
    page.evaluate((wanted) => {
      for (const line of document.querySelectorAll(".view-line, .cm-line")) {
        let index = line.textContent.replaceAll("\u00a0", " ").indexOf(wanted);
        const texts = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
        while (index >= 0 && texts.nextNode()) {
          const node = texts.currentNode as Text;
          if (index < node.length) {
            const range = new Range();
            range.setStart(node, index);
            range.setEnd(node, index + 1);
            const { x, y, width, height } = range.getBoundingClientRect();
            return { x: x + width / 2, y: y + height / 2 };
          }
          index -= node.length;
        }
      }
    }, text);
  await expect.poll(find).toBeDefined();
  // Monaco starts some of its parts, such as the light bulb, when the page is first idle. They miss a click before then.
  await page.evaluate(
    () => new Promise((resolve) => requestIdleCallback(() => resolve(null), { timeout: 5000 })),
  );
  return (await find())!;
}

export async function clickOn(page: Page, text: string) {
  const { x, y } = await pointOf(page, text);
  await page.mouse.click(x, y);
}

export async function hoverOn(page: Page, text: string) {
  const { x, y } = await pointOf(page, text);
  await page.mouse.move(x - 1, y);
  await page.mouse.move(x, y);
  return page.locator(".monaco-hover:not(.hidden)").first();
}
