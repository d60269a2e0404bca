/** Tests that need a program from the system. */

import { fileURLToPath } from "node:url";

/** With forward slashes on Windows too, so that it fits into a script or a URL. */
export const ROOT: string = fileURLToPath(new URL("../..", import.meta.url)).replaceAll("\\", "/").slice(0, -1);

/** Deno's flags that give a child the import map of this run, if that has the stand-ins for `@std`. */
export const IMPORT_MAP_FLAGS: string[] = import.meta.resolve("@std/assert").startsWith("file:")
  ? ["--import-map", `${ROOT}/tests/offline/import_map.json`]
  : [];

/** A shell command that succeeds if the tool is there, for each that is not simply a program of that name. */
const CHECKS: Record<string, string> = {
  ncurses: "printf '#include <form.h>\\nint main(void) {}' | cc -x c - -o /dev/null -lformw -lncursesw -ltinfo",
  root: 'test "$(id -u)" = 0 && command -v setpriv',
  wine:
    'test "$(uname -m)" = x86_64 && command -v wine && command -v Xvfb && command -v xdotool && ld -V | grep i386pep',
  "ncurses-term": "command -v tput && test -e /usr/share/terminfo/w/wy60",
};
export type Tool = string;

const found = new Map<Tool, boolean>();

function isInstalled(tool: Tool): boolean {
  if (!found.has(tool)) {
    found.set(
      tool,
      Deno.build.os !== "windows" &&
        new Deno.Command("sh", { args: ["-c", CHECKS[tool] ?? `command -v ${tool}`] }).outputSync().success,
    );
    if (!found.get(tool)) console.log(`Skipping the tests that need ${tool}, which is not installed.`);
  }
  return found.get(tool)!;
}

/** `Deno.test` for a test that needs system tools. It is skipped where one is missing, except in CI. */
export function testWith(tools: Tool[], name: string, body: (test: Deno.TestContext) => void | Promise<void>): void {
  Deno.test({ name, ignore: !tools.every(isInstalled) && !Deno.env.get("CI"), fn: body });
}

/** The paths from the root of the files that match one of the patterns, less those that git ignores. */
export function projectFiles(...patterns: string[]): string[] {
  const listed = new Deno.Command("git", { args: ["ls-files", "-co", "--exclude-standard", ...patterns], cwd: ROOT });
  return new TextDecoder().decode(listed.outputSync().stdout).trim().split("\n");
}

/** A folder that `using` removes. */
export function scratchFolder(): { path: string } & Disposable {
  const path = Deno.makeTempDirSync();
  return { path, [Symbol.dispose]: () => Deno.removeSync(path, { recursive: true }) };
}

/** Compiles a C file against the system's ncurses, and returns the program's path. */
export function compileC(source: string, folder: string, libraries: string[] = []): string {
  const program = `${folder}/${source.replace(/^.*\/|\.c$/g, "")}`;
  const args = ["-O2", source, "-o", program, ...[...libraries, "ncursesw", "tinfo", "dl"].map((name) => `-l${name}`)];
  const { success, stderr } = new Deno.Command("cc", { args }).outputSync();
  if (!success) throw new Error(new TextDecoder().decode(stderr));
  return program;
}

/** Makes a folder that test files share, and waits to have it alone. The lock lies beside it, so it may be removed. */
export function lockFolder(path: string): Disposable {
  Deno.mkdirSync(path, { recursive: true });
  const lock = Deno.openSync(`${path}.lock`, { create: true, write: true });
  lock.lockSync(true);
  return lock;
}
