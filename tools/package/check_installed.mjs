/** Checks the npm package as it is installed in the current folder. Usage: node check_installed.mjs ESBUILD */
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import process from "node:process";

const NAME = "@tscurses/curses";
const require = createRequire(resolve("main.js"));
const folder = dirname(require.resolve(`${NAME}/package.json`));

for (const [, link] of readFileSync(`${folder}/README.md`, "utf8").matchAll(/\]\((?!https?:)([^)#]+)/g)) {
  assert(existsSync(`${folder}/${link}`), `The README links to ${link}, which is not in the package.`);
}

if (process.features.require_module) assert.equal(require(NAME).textWidth("日本"), 4);

/** Bundles a program as a user would, and runs it. */
function bundledSize(program, expected) {
  const flags = ["--bundle", "--minify", "--format=esm", "--log-level=error"];
  const code = execFileSync(process.argv[2], flags, { input: program });
  const { stdout } = spawnSync("node", ["--input-type=module"], { input: code, encoding: "utf8" });
  assert(stdout.includes(expected), `Once bundled, this wrote ${JSON.stringify(stdout)}: ${program}`);
  return code.length;
}
const sizes = {
  bare: bundledSize(`import "${NAME}"; console.log("1");`, "1"),
  textWidth: bundledSize(`import { textWidth } from "${NAME}"; console.log(String(textWidth("日本")));`, "4"),
  hello: bundledSize(
    `import { addstr, getch, wrapper } from "${NAME}"; await wrapper(() => (addstr("Hello"), getch()));`,
    "Hello",
  ),
};
assert(sizes.bare < 100 && sizes.textWidth < 15_000, `Bundles are too large: ${JSON.stringify(sizes)}`);
console.log(`ok: bundled, textWidth takes ${sizes.textWidth} bytes and a first program ${sizes.hello}`);

const failing = `import { initscr } from "${NAME}"; initscr();`;
const traceWith = (...flags) =>
  spawnSync("node", [...flags, "--input-type=module"], {
    input: failing,
    encoding: "utf8",
    env: { ...process.env, TERM: "no-such-terminal" },
  }).stderr;
assert.match(traceWith(), /^ +at initscr \(.*\.js:/m);
assert(traceWith().length < 3000, "Without the map, an uncaught error prints too much of the bundle.");
const [, line] = /^ +at .*screen.initscr\.ts:(\d+):\d+\)\n +at file:.*eval/m.exec(traceWith("--enable-source-maps"));
const source = readFileSync(new URL("../../screen/initscr.ts", import.meta.url), "utf8").split("\n");
assert.match(source.slice(0, line).findLast((text) => /^(export )?function/.test(text)), /function initscr\(/);
