import { warmTest } from "./support/test";
import { expectVerdict, lessons, ready, replaceCode, visit } from "./support/workbench";

// Verification proves every exercise in Node. This proves that the browser's compiler and sandbox agree on the largest.
for (const { slug, exercises } of lessons) {
  for (const exercise of exercises.filter(({ meta }) => meta.capstone)) {
    warmTest(
      `the capstone ${slug}/${exercise.slug} fails, and then passes with each solution`,
      async ({ page }) => {
        await visit(page, `/learn/${slug}/${exercise.slug}/`);
        for (const { text } of exercise.solutions) {
          await replaceCode(page, exercise.starter.text);
          await ready(page);
          await expectVerdict(page, "fail");
          await replaceCode(page, text);
          await expectVerdict(page, "pass");
        }
      },
    );
  }
}
