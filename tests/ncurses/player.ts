/** Runs a trace on this library, through its public API alone. */
import * as curses from "../../mod.ts";
import * as panels from "../../panel/mod.ts";
import { has, parts, type Run, type Step, type Trace } from "./trace.ts";

type Player = (handles: unknown[], afterEach?: (result: unknown) => void) => void;

const FIRST_ID = -2;

/** The same text as `describe` in replay.c. */
function describe(win: curses.Window | null): string {
  if (!win) return "";
  const [lines, columns] = curses.getmaxyx(win);
  const touched = Array.from({ length: lines }, (_, y) => +curses.is_linetouched(win, y)).join("");
  using copy = curses.dupwin(win);
  const cells = Array.from({ length: lines * columns }, (_, i) => {
    const { text, attrs, pair } = curses.mvwin_wch(copy, i / columns, i % columns)!;
    const pictured = text.replace(/[\x01-\x1f]/, (control) => String.fromCharCode(0x2400 + control.charCodeAt(0)));
    return `|${pictured} ${(attrs >>> 16).toString(16)} ${pair}`;
  });
  return [...curses.getbegyx(win), lines, columns, ...curses.wgetscrreg(win)!, touched].join(" ") + cells.join("");
}

function handleOf(arg: unknown): number | null {
  return has(arg, "win") ? arg.win - FIRST_ID : has(arg, "panel") ? arg.panel - FIRST_ID : null;
}

/** Compiles the trace to a loop with one direct call site per routine, as a real program has. */
function compile(trace: Trace): Player {
  const library: Record<string, unknown> = { ...curses, ...panels, describe };
  const cases = new Map<string, number>();
  const tape: unknown[] = [];
  for (const { name, args, creates } of trace.calls.map(parts)) {
    if (!Object.hasOwn(library, name)) throw new Error(`${name} is not a routine`);
    const call = `${name}(${args.map((arg) => handleOf(arg) === null ? "tape[i++]" : "handles[tape[i++]]")})`;
    const code = creates === undefined ? `result = ${call}` : `result = (handles[tape[i++]] = ${call}) !== null`;
    if (!cases.has(code)) cases.set(code, cases.size);
    tape.push(cases.get(code));
    if (creates !== undefined) tape.push(creates - FIRST_ID);
    for (const arg of args) tape.push(handleOf(arg) ?? arg);
  }
  const source = `
    const { ${[...new Set(trace.calls.map(([name]) => name))]} } = library;
    return (handles, afterEach) => {
      for (let i = 0, result; i < tape.length;) {
        switch (tape[i++]) { ${[...cases].map(([code, n]) => `case ${n}: ${code}; break;`).join("\n")} }
        afterEach?.(result);
      }
    };`;
  return new Function("library", "tape", source)(library, tape);
}

function onScreen<T>(trace: Trace, term: string, output: curses.WriterSync, body: (handles: unknown[]) => T): T {
  if (trace.softLabels !== undefined) curses.slk_init(trace.softLabels);
  using _screen = curses.newterm(term, output, null, { lines: trace.lines, columns: trace.columns });
  return body([curses.newscr, curses.curscr, curses.stdscr]);
}

export function observe(trace: Trace, term: string): Run {
  const play = compile(trace);
  const chunks: Uint8Array[] = [];
  const steps: Step[] = [];
  const descriptions: string[] = [];
  let bytes = 0;
  const writeSync = (chunk: Uint8Array) => (chunks.push(chunk.slice()), bytes += chunk.length, chunk.length);
  onScreen(trace, term, { writeSync }, (handles) =>
    play(handles, (result) => {
      const [name, first] = trace.calls[steps.length]!;
      const [y, x] = curses.getyx(has(first, "win") ? handles[first.win - FIRST_ID] as curses.Window : null);
      if (name === "describe") descriptions.push(result as string);
      steps.push({ result: Number(result) | 0, bytes, y, x });
    }));
  const output = new Uint8Array(bytes);
  chunks.reduce((at, chunk) => (output.set(chunk, at), at + chunk.length), 0);
  return { steps, output, descriptions };
}
