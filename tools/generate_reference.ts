/**
 * Writes docs/reference/ from the doc comments, by manual page: the one that a source file's header comment names.
 * With `--check` it writes nothing, and fails if a page is stale. It always fails if an export is left out.
 * Usage: deno run -A tools/generate_reference.ts [--check]
 */
import { ROOT, scratchFolder } from "../tests/support/tools.ts";
import { codeList, entries, type Export, families } from "./reference/entries.ts";
import type { Declaration } from "./reference/signatures.ts";

const FOLDER = "docs/reference";
/** The index lists the constants and types of a file that has no routines, unless they are more than this. */
const MANY_NAMES = 12;

/** The pages, by the folders that they take from the main export. Every other subpath has a page of its own. */
const CORE_PAGES = [
  { name: "screens", title: "Screens and windows", folders: ["screen", "strict", "update", "tty", "dump"] },
  { name: "drawing", title: "Drawing and text", folders: ["draw", "text"] },
  { name: "input", title: "Input", folders: ["input", "decode"] },
  { name: "options", title: "Output options and kernel routines", folders: ["outopts", "kernel"] },
  { name: "constants", title: "Attributes, symbols and basic types", folders: ["base", "window"] },
  { name: "terminfo", title: "Terminfo and termcap", folders: ["terminfo"] },
];

const INTRODUCTION = `# Reference

Every export, under the ncurses manual page that it belongs to. \`tools/generate_reference.ts\` makes these pages from
the doc comments, which also have examples: \`deno doc --filter wrapper mod.ts\`.

- A routine is listed once, in its \`w\` form, with its other forms after "Also". The plain form leaves out the window
  and works on \`stdscr\`. The \`mv\` forms take \`y, x\` before the other arguments, but after the window.
- A parameter with no type is a \`number\`, unless it is named for a handle: \`win\` is a \`Window | null\`, \`menu\` a
  \`Menu | null\`, and so on.
- \`Status\` is \`OK\` or \`ERR\`.`;

/** The exports of one source file. */
type Source = { path: string; specifier: string; exports: Export[] };
type Section = { title: string; isManualPage: boolean; names: string[]; body: string };
type Page = { name: string; title: string; specifier: string; sources: Source[] };

function deno(...args: string[]): string {
  // `deno doc` colours the text of template types, even in JSON.
  const options = { args, cwd: ROOT, env: { NO_COLOR: "1" }, stderr: "inherit" } as const;
  const { success, stdout } = new Deno.Command(Deno.execPath(), options).outputSync();
  if (!success) throw new Error(`deno ${args[0]} failed.`);
  return new TextDecoder().decode(stdout);
}

const config: { name: string; exports: Record<string, string> } = JSON.parse(
  Deno.readTextFileSync(`${ROOT}/deno.json`),
);
const modules = Object.entries(config.exports).map(([subpath, path]) => (
  {
    subpath: subpath.slice(2),
    specifier: config.name + subpath.slice(1),
    url: new URL(`../${path}`, import.meta.url).href,
  }
));
const documented: Record<string, { symbols: Export[] }> =
  JSON.parse(deno("doc", "--json", ...modules.map(({ url }) => url))).nodes;

function pathOf({ location, def }: Declaration): string {
  return (def.target ?? location).filename.slice(new URL("..", import.meta.url).href.length);
}

function gatherPages(): Page[] {
  const pages: Page[] = CORE_PAGES.map((page) => ({ ...page, specifier: config.name, sources: [] }));
  const key = ({ name, declarations }: Export) => `${pathOf(declarations[0]!)}#${name}`;
  const inCore = new Set(documented[modules[0]!.url]!.symbols.map(key));
  for (const { subpath, specifier, url } of modules) {
    const own = documented[url]!.symbols.filter((each) => !subpath || !inCore.has(key(each)));
    for (const [path, exports] of Map.groupBy(own, ({ declarations }) => pathOf(declarations[0]!))) {
      const folder = subpath || path.split("/")[0]!;
      const name = CORE_PAGES.find(({ folders }) => folders.includes(folder))?.name ?? subpath;
      if (!name) throw new Error(`Add the folder of ${path} to CORE_PAGES.`);
      if (!pages.some((page) => page.name === name)) {
        pages.push({ name, title: name[0]!.toUpperCase() + name.slice(1), specifier, sources: [] });
      }
      exports.sort((a, b) => a.declarations[0]!.location.line - b.declarations[0]!.location.line);
      pages.find((page) => page.name === name)!.sources.push({ path, specifier, exports });
    }
  }
  return pages;
}

/** A file that names no manual page is titled by its exports if they are few, or else by its header's first words. */
function sectionOf({ path, specifier, exports }: Source, page: Page): Section {
  const comment = Deno.readTextFileSync(`${ROOT}/${path}`).match(/^\/\*\*(.*?)\*\//s)?.[1] ?? "";
  const header = comment.replace(/\s*\n\s*\*?\s*/g, " ").trim();
  const [, pageNames, about = ""] = header.match(/^([a-z][^:.]*?)(?:: |\.$|(?=, and ))(.*)/) ?? [];
  const routines = families(exports).map(({ name, forms }) => forms[0] ?? name);
  const classes = exports.filter(({ declarations }) => declarations[0]!.kind === "class").map(({ name }) => name);
  const leading = classes.length + routines.length > 0 ? [...classes, ...routines] : exports.map(({ name }) => name);

  const [, opening = "", remark = ""] = header.match(/^(.*?)(?:\. (.*)|[,:] .*|\.)$/) ?? [];
  const isFew = leading.length <= 3 && exports.length <= 8;
  const title = pageNames ?? (isFew ? leading.join(", ") : opening);
  const text = pageNames ? about.replace(/^, and/, "Also").replace(/^\w/, (c) => c.toUpperCase()) : remark;
  const origin = specifier === page.specifier ? "" : `Import these from \`${specifier}\`.`;
  const body = [`${text} ${origin}`.trim(), entries(exports)].filter(Boolean).join("\n\n");
  return {
    title,
    isManualPage: pageNames !== undefined,
    names: leading.length > MANY_NAMES ? routines : leading,
    body,
  };
}

/** Manual pages come first. Files of one manual page share a section, with routines before constants. */
function sectionsOf(page: Page): Section[] {
  const sorted = page.sources.map((source) => sectionOf(source, page)).sort((a, b) =>
    +b.isManualPage - +a.isManualPage || a.title.localeCompare(b.title, "en") || b.names.length - a.names.length
  );
  return [...Map.groupBy(sorted, ({ title }) => title).values()].map((parts) => (
    { ...parts[0]!, names: parts.flatMap(({ names }) => names), body: parts.map(({ body }) => body).join("\n\n") }
  ));
}

/** The text of each file, before it is formatted. */
function render(pages: Page[]): Map<string, string> {
  const files = new Map<string, string>();
  const index = [INTRODUCTION];
  for (const page of pages) {
    const sections = sectionsOf(page);
    files.set(
      `${page.name}.md`,
      [
        `# ${page.title}`,
        `From \`${page.specifier}\`. This page is generated; the [index](README.md) says how to read it.`,
        ...sections.map(({ title, body }) => `## ${title}\n\n${body}`),
      ].join("\n\n"),
    );
    const links = sections.map(({ title, names }) => {
      const anchor = title.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-");
      const contents = names.length === 0 || names.join(", ") === title ? "" : `: ${codeList(names)}`;
      return `- [${title}](${page.name}.md#${anchor})${contents}`;
    });
    index.push(`## [${page.title}](${page.name}.md)`, links.join("\n"));
  }
  return files.set("README.md", index.join("\n\n"));
}

function formatted(files: Map<string, string>): Map<string, string> {
  using folder = scratchFolder();
  for (const [name, text] of files) Deno.writeTextFileSync(`${folder.path}/${name}`, text);
  deno("fmt", "-q", "--config", "deno.json", ...[...files.keys()].map((name) => `${folder.path}/${name}`));
  return readFolder(folder.path);
}

function readFolder(path: string): Map<string, string> {
  return new Map([...Deno.readDirSync(path)].map(({ name }) => [name, Deno.readTextFileSync(`${path}/${name}`)]));
}

/** What the modules export, by running them and by their types, that has no entry of its own. */
async function missingFrom(files: Map<string, string>): Promise<string[]> {
  const text = [...files].filter(([name]) => name !== "README.md").map(([, text]) => text).join("\n");
  const entry = /\*\*`\w+`\*\*|Also (`\w+`(, )?)+\.$|(^|, |names: )`\w+` [^\w\s]/gm;
  const listed = new Set(text.match(entry)!.flatMap((found) => found.match(/(?<=`)\w+(?=`)/g)!));
  const exported = await Promise.all(modules.map(async ({ url }) => [
    ...Object.keys(await import(url)),
    ...documented[url]!.symbols.map(({ name }) => name),
  ]));
  return [...new Set(exported.flat())].filter((name) => !listed.has(name));
}

function fail(problem: string): void {
  console.error(problem);
  Deno.exitCode = 1;
}

const drafts = render(gatherPages());
const missing = await missingFrom(drafts);
if (missing.length > 0) fail(`The reference leaves out ${missing.join(", ")}.`);

const files = formatted(drafts);
const target = `${ROOT}/${FOLDER}`;
Deno.mkdirSync(target, { recursive: true });
const present = readFolder(target);
for (const name of new Set([...files.keys(), ...present.keys()])) {
  const text = files.get(name);
  if (text === present.get(name)) continue;
  if (Deno.args.includes("--check")) fail(`${FOLDER}/${name} is stale. Run: deno run -A tools/generate_reference.ts`);
  else if (text === undefined) Deno.removeSync(`${target}/${name}`);
  else Deno.writeTextFileSync(`${target}/${name}`, text);
}
