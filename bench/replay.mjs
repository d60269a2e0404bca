/**
 * Plays a tape RUNS times into the null device, and prints the milliseconds of each run. It is JavaScript so that every
 * runtime takes it as it is. Usage: replay.mjs LIBRARY TAPE RUNS
 */
import { openSync, readFileSync, writeSync } from "node:fs";
import process from "node:process";
import { pathToFileURL } from "node:url";

const [library, path, runs] = process.argv.slice(2);
const curses = await import(pathToFileURL(library).href);
const { term, size, routines, statements, tape } = JSON.parse(readFileSync(path, "utf8"));

// Each statement gets a call site of its own, as in a real program.
const cases = statements.map((statement, n) => `case ${n}: ${statement}; break;`).join("\n");
const loop = `for (let i = 0; i < tape.length;) switch (tape[i++]) { ${cases} }`;
const play = new Function(`{ ${routines} }`, "tape", `return (windows) => { ${loop} };`)(curses, tape);

const file = globalThis.Deno?.openSync("/dev/null", { write: true }) ?? openSync("/dev/null", "w");
const output = { writeSync: (bytes) => typeof file === "number" ? writeSync(file, bytes) : file.writeSync(bytes) };

const times = Array.from({ length: Number(runs) }, () => {
  const screen = curses.newterm(term, output, null, size);
  const start = performance.now();
  play([curses.newscr, curses.curscr, curses.stdscr]);
  const time = performance.now() - start;
  curses.endwin();
  curses.delscreen(screen);
  return time;
});
console.log(JSON.stringify(times));
