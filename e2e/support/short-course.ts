import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { lessonFolders, lessonsRoot } from "../../lib/course/read";

/** Writes a course of one real lesson to `folder`, for `LESSONS_DIR`. Its site has every kind of page. */
export function writeShortCourse(folder: string, slug: string) {
  const root = lessonsRoot();
  const lesson = path.relative(root, lessonFolders().find((found) => found.slug === slug)!.path);
  for (const name of [lesson, path.join(lesson, "../track.md"), "rules.md"])
    cpSync(path.join(root, name), path.join(folder, name), { recursive: true });

  for (const name of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    if (!name.endsWith(".mdx")) continue;
    const file = path.join(folder, name);
    const alone = readFileSync(file, "utf8")
      .replace(/^buildsOn: .*/m, "buildsOn: []")
      .replace(/^related: .*/m, `related: [${slug}]`);
    writeFileSync(file, alone);
  }

  // JSON is YAML too.
  const write = (name: string, data: unknown) => writeFileSync(path.join(folder, name), JSON.stringify(data));
  write("paths.yaml", [{ slug: "short", title: "A short path", summary: "One lesson.", lessons: [slug] }]);
  write("glossary.yaml", [
    {
      term: "candidate",
      definition: "A type that a type parameter may become.",
      lesson: slug,
      example: "[1].map(String);",
    },
  ]);
  write("error-codes.yaml", {});
}
