/** Fails if a link in a Markdown file leads to no file of the project, or to no heading there. */
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { projectFiles, ROOT } from "../tests/support/tools.ts";

const pages = projectFiles("*.md");

function proseOf(page: string): string {
  return readFileSync(join(ROOT, page), "utf8").replace(/^```.*?^```/gms, "");
}

function anchorsOf(page: string): string[] {
  const headings = proseOf(page).match(/(?<=^#+ ).*/gm) ?? [];
  return headings.map((heading) => heading.toLowerCase().replace(/[^\p{L}\d _-]/gu, "").replaceAll(" ", "-"));
}

function isBroken(page: string, link: string): boolean {
  const [path, anchor] = link.split("#");
  const target = path ? join(dirname(page), path) : page;
  return !existsSync(join(ROOT, target)) || anchor !== undefined && !anchorsOf(target).includes(anchor);
}

const broken = pages.flatMap((page) =>
  (proseOf(page).replace(/`[^`\n]*`/g, "").match(/(?<=\]\()(?!https?:)[^)]+/g) ?? [])
    .filter((link) => isBroken(page, link))
    .map((link) => `${page} links to ${link}, which is not there.`)
);
console.log(broken.join("\n") || `The links of ${pages.length} pages lead somewhere.`);
Deno.exit(broken.length === 0 ? 0 : 1);
