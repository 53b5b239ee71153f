import type { Page } from "@playwright/test";
import { expect, test, warmTest } from "./support/test";
import {
  button,
  clickOn,
  codeIn,
  copied,
  errorCodes,
  exerciseAt,
  focusEditor,
  fragment,
  hoverOn,
  notice,
  open,
  openPanel,
  play,
  ready,
  replaceCode,
  TASK_GRAPH,
  visit,
} from "./support/workbench";

const WIDENED = `declare function send(request: { verb: "GET" | "POST" }): void;
const request = { verb: "GET" };
send(request);
`;
const TYPOS = `declare function tabs<Id extends string>(all: Id[], open: Id): Id;
const open = tabs(["home", "help"], "hlep");
declare function sort<Key extends string>(all: Key[], by: Key): Key;
const by = sort(["name", "size"], "szie");
`;

const answer = (page: Page) => page.getByTestId("diagnosis");
const fixes = (page: Page) => page.getByTestId("fix");
const searched = (page: Page) => expect(page.getByTestId("fixes")).toHaveAttribute("data-done", "true");
const lesson = (page: Page, slug: string) =>
  page.locator(`a[data-testid=lesson-suggestion][href$="/learn/${slug}/"]`);
const marks = (page: Page) => page.locator(".monaco-editor .place");
const menu = (page: Page) => page.locator(".action-widget").first();

warmTest(
  "the home page's error opens with its cause, places and fixes, and one undo reverts a fix",
  async ({ page }) => {
    await open(page, "/");
    const example = page.getByTestId("hero-example");
    await expect(example.locator("ins")).toHaveText(": ApiRequest");
    const sentence = await example.locator("dd").nth(1).textContent();
    await example.getByRole("link").click();
    await expect(answer(page)).toHaveAttribute("data-cause", "literal-widened");
    await expect(answer(page)).toContainText(sentence);
    await expect(page.getByTestId("mismatch").locator("mark")).toHaveText([/string/, /"GET" \| "POST"/]);
    await expect(lesson(page, "literal-widening")).toBeVisible();
    await expect(marks(page)).toHaveCount(2);
    await searched(page);
    await expect(fixes(page).first()).toHaveAttribute("data-kind", "types");

    await button(page, "Why?").focus();
    await page.keyboard.press("Tab");
    await expect(page.locator(".candidate-highlight")).toHaveCount(1);
    await page.keyboard.press("Enter");
    await page.keyboard.type("7");
    const edited = await codeIn(page);
    expect(edited).toContain("verb: 7, path");
    await replaceCode(page, WIDENED);
    // The text still ends in the same error, so its answer stays open.
    await expect(page.getByTestId("place").first()).toHaveAttribute("data-line", "2");
    await searched(page);
    await focusEditor(page);
    await page.keyboard.press("ControlOrMeta+Home");
    await page.keyboard.press("Enter");
    await expect(page.getByTestId("place").first()).toHaveAttribute("data-line", "3");
    const link = await copied(page, "Share");
    await button(page, "Apply").first().click();
    expect(await errorCodes(page)).toEqual([]);
    await expect(marks(page)).toHaveCount(0);
    await page.keyboard.press("ControlOrMeta+z");
    expect(await codeIn(page)).toBe(`\n${WIDENED}`);

    await visit(page, link);
    await expect(answer(page)).toHaveAttribute("data-cause", "literal-widened");
  },
);

test("the engine loads only when asked, and answers in the hover, the light bulb and by a key", async ({
  page,
}) => {
  const loaded = [];
  page.on("request", (request) => request.url().includes("/engine-") && loaded.push(request.url()));
  const code = WIDENED.replaceAll('"GET"', '"[a](//b)<img>"');
  await play(page, code);
  await clickOn(page, "equest);");
  await page.mouse.move(0, 0);
  const bulb = page.locator(".lightBulbWidget, [class*=gutter-lightbulb]").filter({ visible: true });
  await expect(bulb).toHaveCount(1);
  expect(loaded).toEqual([]);

  await bulb.click();
  await expect(menu(page)).toContainText("(types only)");
  expect(loaded).toHaveLength(1);
  await page.keyboard.press("Enter");
  await expect(page.getByTestId("problem")).toHaveCount(0);
  await page.keyboard.press("ControlOrMeta+z");
  expect(await codeIn(page)).toBe(code);
  await ready(page);

  const hover = await hoverOn(page, "equest);");
  await expect(hover).toContainText(/Why:.*\[a\]\(\/\/b\)<img>/);
  await expect(hover.locator("img, a[data-href]")).toHaveCount(0);

  await clickOn(page, "send(request);");
  await page.keyboard.press("ControlOrMeta+Shift+y");
  await expect(answer(page)).toHaveAttribute("data-cause", "literal-widened");
  await expect(button(page, "Why?")).toBeFocused();
});

warmTest(
  "a surprise with no error has a cause, a trace, a lesson, and a fix with its effect",
  async ({ page }) => {
    await play(page, TYPOS);
    await button(page, "Look for surprises").click();
    await expect(lesson(page, "no-infer")).toBeVisible();
    await button(page, "Next surprise").click();
    await expect(answer(page)).toContainText("szie");
    await expect(fixes(page).first()).toContainText(/Before\s*No error\s*After\s*Error/);
    await button(page, "Apply").first().click();
    await expect(page.getByTestId("problem")).toHaveAttribute("data-line", "4");

    await replaceCode(page, 'const sizes = { small: "s" };\nconst { small } = sizes;\n//      ^?\n');
    await expect(page.getByTestId("asked-type")).toContainText("small: string");
    await button(page, "Why this type?").click();
    await expect(answer(page)).toHaveAttribute("data-cause", "literal-widened");
    await expect(fixes(page).first()).toContainText(/Before\s*string\s*After\s*"s"/);

    await replaceCode(page, "declare function state<T>(initial: T): T[];\nstate(null).push(1);\n");
    await button(page, "Why?").click();
    await answer(page).getByText("How the compiler got there").click();
    await expect(answer(page).locator("details").first()).toContainText("T is null");
    await openPanel(page, "Explain");
    await lesson(page, "empty-initial-values").click();
    await expect(page).toHaveURL(/\/learn\/empty-initial-values\/$/);
  },
);

warmTest("an older compiler, a library's place, and an error with nothing to add", async ({ page }) => {
  await play(page, "const first: number = [1].at(0);\nfrist;\n", "?ts=5.3.3&target=99");
  await button(page, "Why?").first().click();
  await notice(page, "runs on TypeScript").getByRole("button").click();
  const given = page.getByTestId("mismatch").locator("dt").first();
  await expect(given).toContainText("lib.es2022.array.d.ts");
  await expect(given.getByRole("button")).toHaveCount(0);

  await button(page, "Why?").last().click();
  await expect(answer(page)).toContainText("nothing to add");
  await expect(answer(page)).not.toHaveAttribute("data-cause");
  await expect(fixes(page).locator("ins")).toHaveText("first");
});

warmTest(
  "an exercise gives the cause of an error and of a failing check, and never a fix",
  async ({ page }) => {
    await visit(page, TASK_GRAPH + fragment(WIDENED + exerciseAt(TASK_GRAPH).snippet.code));
    await button(page, "Why?").first().click();
    await expect(answer(page)).toHaveAttribute("data-cause", "literal-widened");
    await expect(page.getByTestId("fixes")).toHaveCount(0);
    await clickOn(page, "equest);");
    await page.keyboard.press("ControlOrMeta+.");
    await expect(menu(page).locator(".monaco-list-row.action")).toHaveText([/^Why\?/]);
    await page.keyboard.press("Escape");

    await button(page, "Why does this check fail?").first().click();
    const ofCheck = page.getByTestId("check").getByTestId("diagnosis");
    await expect(ofCheck).toHaveAttribute("data-cause", /./);
    await expect(ofCheck).toContainText("in the checks");
    await expect(answer(page)).toHaveCount(1);
    await expect(page.getByTestId("fixes")).toHaveCount(0);
    await expect(lesson(page, "no-infer")).toHaveCount(0);
  },
);
