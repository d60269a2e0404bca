/** Random scenarios of typing, modes and reads, and how this library plays them. */
import * as fc from "npm:fast-check@4.11.1";
import * as c from "../../../mod.ts";
import { encode } from "../../support/bytes.ts";
import { Rig } from "../../support/screen.ts";

export type Step = [routine: string, ...args: number[]];

const KEYS = [..."ab \r\r\n\x7f\x15\x01\t", "\x1bOA", "\x1bOD", "\x1bOP", "\x1b[3~"];
const between = (min: number, max: number) => fc.integer({ min, max });
const step = (routine: string, ...args: fc.Arbitrary<number>[]) =>
  fc.tuple(fc.constant(routine), ...args) as fc.Arbitrary<Step>;

/** Wide text is read only by whole characters: what half of one gives is nobody's promise. */
function anyStep(isWide: boolean): fc.Arbitrary<Step> {
  const keys = fc.array(fc.constantFrom(...KEYS, ...isWide ? "é日" : "\b"), { minLength: 1, maxLength: 6 });
  const modes = fc.constantFrom("echo", "noecho", "nl", "nonl", "raw", "cbreak");
  return fc.oneof(
    { weight: 6, arbitrary: keys.map((typed): Step => ["type", ...encode(typed.join(""))]) },
    { weight: 6, arbitrary: step(isWide ? "get_wch" : "getch") },
    { weight: 3, arbitrary: step("get_wch") },
    { weight: 3, arbitrary: step("getn_wstr", between(1, 8)) },
    { weight: 5, arbitrary: modes.map((mode): Step => [mode]) },
    { weight: 2, arbitrary: step("keypad", between(0, 1)) },
    { weight: 2, arbitrary: step("ungetch", fc.constantFrom(115, 13, 10, 127, c.KEY_UP, c.KEY_BACKSPACE)) },
    { weight: 2, arbitrary: step("addch", between(48, 57)) },
    { weight: 2, arbitrary: step("move", between(0, 3), between(0, isWide ? 0 : 11)) },
    step("unget_wch", fc.constantFrom(117, 13, isWide ? 0x65e5 : 10)),
    step("scrollok", between(0, 1)),
  );
}

/** Resizes among pushed-back keys. All are read at once, since `getstr` meets a resize differently on purpose. */
const resizing = fc.array(
  fc.oneof(step("resizeterm", between(3, 5), between(10, 14)), step("ungetch", between(97, 99))),
  {
    maxLength: 3,
  },
).map((steps) => [...steps, ...steps.map((): Step => ["get_wch"])]);

export function randomScenarios(seed: number, count: number): Step[][] {
  const scenario = fc.boolean().chain((isWide) => {
    const group = fc.oneof({ weight: 12, arbitrary: anyStep(isWide).map((one) => [one]) }, resizing);
    return fc.array(group, { minLength: 10, maxLength: 40, size: "max" });
  });
  return fc.sample(scenario, { seed, numRuns: count }).map((groups) => [["start", 4, 12], ...groups.flat()]);
}

async function call(rig: Rig, [routine, ...args]: Step): Promise<string> {
  if (routine === "start") {
    c.nodelay(c.stdscr, true);
    c.set_escdelay(0);
    // Here Ctrl+H is KEY_BACKSPACE on every terminal, on purpose.
    c.define_key("\b", 0);
    return "";
  }
  if (routine === "type") return rig.type(Uint8Array.from(args)), "";
  const isOfWindow = routine === "keypad" || routine === "scrollok";
  const result = await Reflect.get(c, routine)(...isOfWindow ? [c.stdscr, args[0] === 1] : args);
  if (typeof result !== "string") return String(result);
  return routine === "get_wch" ? `U+${result.codePointAt(0)}` : `"${result}"`;
}

/** For each step: the result, the cursor and the text of `stdscr`. */
export async function play(scenario: Step[]): Promise<string[]> {
  using rig = new Rig({ lines: scenario[0]![1], columns: scenario[0]![2] });
  const seen = [];
  for (const step of scenario) {
    const result = await call(rig, step);
    const copy = c.dupwin(c.stdscr);
    const lines = Array.from({ length: c.LINES }, (_, y) => `|${c.mvwinwstr(copy, y, 0)}`);
    c.delwin(copy);
    seen.push(`${result} at ${c.getyx(c.stdscr)} ${lines.join("")}`);
  }
  return seen;
}
