/** Runs a trace on the system's ncurses, through replay.c. */
import { type Argument, has, parts, type Run, type Trace, type WideChar } from "./trace.ts";
import { compileC } from "../support/tools.ts";

const NO_WINDOW = -9;
const scratch = Deno.makeTempDirSync();
addEventListener("unload", () => Deno.removeSync(scratch, { recursive: true }));
let compiled = false;

const list = (items: ArrayLike<number>) => `${items.length} ${Array.from(items).join(" ")}`;
const codePoints = (text: string) => list([...text].map((c) => c.codePointAt(0)!));
const wideChars = (chars: WideChar[]) =>
  `c ${chars.length} ${chars.map((c) => `${c.attrs} ${c.pair} ${codePoints(c.text)}`).join(" ")}`;

function encode(routine: string, arg: Argument): string {
  if (typeof arg === "string") {
    return routine.endsWith("wstr") ? `l ${codePoints(arg)}` : `b ${list(new TextEncoder().encode(arg))}`;
  }
  if (typeof arg !== "object" || arg === null) return `i ${Number(arg)}`;
  if (has(arg, "win")) return `w ${arg.win}`;
  if (has(arg, "panel")) return `p ${arg.panel}`;
  if (!Array.isArray(arg)) return wideChars([arg as WideChar]);
  return /wchn?str$/.test(routine) ? wideChars(arg as WideChar[]) : `l ${list(arg as number[])}`;
}

/** Writes the trace in replay.c's input form, for the calls below. */
export function load(trace: Trace): void {
  const lines = trace.calls.map(parts).map(({ name, args, creates }) =>
    `${name} ${creates ?? NO_WINDOW} ${args.length} ${args.map((a) => encode(name, a)).join(" ")}\n`
  );
  Deno.writeTextFileSync(`${scratch}/calls`, `${lines.length}\n${lines.join("")}`);
}

function replay(trace: Trace, ...args: string[]): string {
  compiled ||= Boolean(compileC(`${import.meta.dirname}/replay.c`, scratch, ["panelw"]));
  const labels: Record<string, string> = trace.softLabels === undefined ? {} : { SOFT_LABELS: `${trace.softLabels}` };
  const { success, code, stdout } = new Deno.Command("sh", {
    args: ["-c", 'exec ./replay "$@" <calls', "sh", ...args],
    cwd: scratch,
    env: { LINES: `${trace.lines}`, COLUMNS: `${trace.columns}`, ...labels },
    stderr: "inherit",
  }).outputSync();
  if (!success) throw new Error(`ncurses could not replay ${trace.name} (exit ${code})`);
  return new TextDecoder().decode(stdout).trim();
}

export function observe(trace: Trace, term: string): Run & { leaveok: boolean[] } {
  load(trace);
  const lines = replay(trace, term, "output", "observe").split("\n");
  const rows = lines.filter((line) => line[0] !== "=").map((row) => row.split(" ").map(Number));
  return {
    descriptions: lines.filter((line) => line[0] === "=").map((line) => line.slice(2)),
    steps: rows.map(([result = 0, bytes = 0, y = 0, x = 0]) => ({ result, bytes, y, x })),
    leaveok: rows.map((row) => row[4] === 1),
    output: Deno.readFileSync(`${scratch}/output`),
  };
}

export function milliseconds(trace: Trace, term: string): number {
  return Number(replay(trace, term, "/dev/null", "time"));
}
