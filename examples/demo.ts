/** A live log in a scrolling region, with a key for each output option. Run it with `npm start`. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import process from "node:process";
import * as c from "../mod.ts";

const BAR = { foreground: c.rgb(235, 235, 235), background: c.rgb(30, 60, 150) };
/** Black on green. It is made by reversing, which is what remains of it without colours. */
const ON = { attrs: c.A_REVERSE, foreground: c.COLOR_GREEN, background: c.COLOR_BLACK };
const FAINT = { foreground: c.rgb(135, 135, 135) };
const ACCENT = { foreground: c.COLOR_CYAN };
const LEVELS = { INFO: c.COLOR_GREEN, WARN: c.COLOR_YELLOW, FAIL: c.COLOR_RED };
const SERVICES = ["gateway", "billing", "search", "mailer", "storage", "auth"];
const MESSAGES = [
  ["INFO", "GET /orders/# answered in # ms"],
  ["INFO", "cache warmed with # entries from # shards"],
  ["INFO", "user # signed in from 東京"],
  ["INFO", "job # finished ✓ after # steps"],
  ["INFO", "replica caught up, # writes applied"],
  ["WARN", "slow query took # ms over # rows"],
  ["WARN", "queue is # messages deep"],
  ["FAIL", "upstream timed out, retry in # ms"],
] as const;
const TIPS = "Turn idlok off, and watch the bytes jump: every line is sent again  ·  " +
  "With idcok, this line slides by deleting one character  ·  clearok repaints everything  ·  ";

let title!: c.Window, switches!: c.Window, status!: c.Window;
let [written, frameBytes, ticks] = [0, 0, 0];
let [showsCursor, translates, clears] = [false, true, false];

const OPTIONS: Record<string, { name: string; isOn(): boolean; set(on: boolean): unknown }> = {
  l: { name: "idlok", isOn: () => c.is_idlok(c.stdscr), set: (on) => c.idlok(c.stdscr, on) },
  c: { name: "idcok", isOn: () => c.is_idcok(c.stdscr), set: (on) => everyWindow((win) => c.idcok(win, on)) },
  s: { name: "scrollok", isOn: () => c.is_scrollok(c.stdscr), set: (on) => c.scrollok(c.stdscr, on) },
  i: { name: "immedok", isOn: () => c.is_immedok(c.stdscr), set: (on) => c.immedok(c.stdscr, on) },
  v: { name: "leaveok", isOn: () => c.is_leaveok(c.stdscr), set: (on) => c.leaveok(c.stdscr, on) },
  k: { name: "clearok", isOn: () => clears, set: (on) => clears = on },
  n: { name: "nl", isOn: () => translates, set: (on) => (translates = on, on ? c.nl() : c.nonl()) },
  u: { name: "cursor", isOn: () => showsCursor, set: (on) => c.curs_set(+(showsCursor = on)) },
};

function everyWindow(action: (win: c.Window) => void): void {
  for (const win of [title, switches, status, c.stdscr]) action(win);
}

function pick<T>(items: readonly T[]): T {
  return items[Math.floor(Math.random() * items.length)]!;
}

/** Adds to a line, and leaves out what does not fit. */
function say(win: c.Window, text: string, style: c.AddTextOptions = {}): void {
  c.waddtext(win, c.truncateText(text, c.COLS - 1 - c.getcurx(win)), style);
}

function drawBar(win: c.Window, bold: string, rest: string): void {
  c.werase(win);
  say(win, bold, { attrs: c.A_BOLD });
  say(win, rest);
  c.mvwrestyle(win, 0, 0, -1, BAR);
}

function layOut(): void {
  drawBar(title, " curses for Deno", "   a live log, and what each output option costs");
  c.erase();
  say(c.stdscr, " TIME      LEVEL SERVICE  MESSAGE", { attrs: c.A_BOLD });
  for (const y of [1, c.LINES - 2]) {
    c.mvhline(y, 0, c.ACS_HLINE, c.COLS);
    c.mvrestyle(y, 0, -1, FAINT);
  }
  c.setscrreg(2, c.LINES - 3);
  for (let y = 2; y < c.LINES - 2; y++) log(y);
}

function log(y: number): void {
  const [level, message] = pick(MESSAGES);
  const foreground = LEVELS[level];
  c.move(y, 0);
  c.clrtoeol();
  say(c.stdscr, ` ${new Date().toTimeString().slice(0, 8)}  `, FAINT);
  say(c.stdscr, `${level}  `, { foreground, attrs: c.A_BOLD });
  say(c.stdscr, pick(SERVICES).padEnd(9), ACCENT);
  const text = message.replace(/#/g, () => `${Math.ceil(Math.random() * 999)}`);
  say(c.stdscr, text, level === "FAIL" ? { foreground } : {});
}

function drawBars(): void {
  c.werase(switches);
  for (const [key, { name, isOn }] of Object.entries(OPTIONS)) {
    say(switches, ` ${key} `, { ...ACCENT, attrs: c.A_BOLD });
    say(switches, name, isOn() ? ON : {});
  }
  const gauge = "▪".repeat(Math.min(Math.ceil(frameBytes / 100), 24)).padEnd(25);
  drawBar(status, ` ${String(frameBytes).padStart(5)} bytes per frame `, `${gauge}   ! shell   q quit`);
  for (const win of [title, switches, status]) c.wnoutrefresh(win);
}

function drawFrame(): void {
  const before = written;
  drawBars();
  c.move(c.LINES - 1, 0);
  say(c.stdscr, TIPS.repeat(2 + c.COLS / TIPS.length).slice(ticks++ % TIPS.length), FAINT);
  // Without scrollok this fails, and the last line is written over.
  c.scroll(c.stdscr);
  log(c.LINES - 3);
  if (clears) c.clearok(c.stdscr, true);
  c.refresh();
  frameBytes = written - before;
}

async function runShell(): Promise<void> {
  console.log("Type exit to return to the demo.");
  const shell = spawn(process.env.SHELL || process.env.ComSpec || "sh", { stdio: "inherit" });
  await once(shell, "exit").catch((error) => console.error(`The shell did not start: ${error.message}`));
}

c.ripoffline(1, (win) => title = win);
c.ripoffline(-1, (win) => status = win);
c.ripoffline(-1, (win) => switches = win);

// Standard output, counted. `isTerminal` tells curses that it is still the process's terminal.
const counted = {
  isTerminal: () => process.stdout.isTTY === true,
  writeSync(bytes: Uint8Array): number {
    process.stdout.write(bytes.slice());
    written += bytes.length;
    return bytes.length;
  },
};
// Where newterm fails, initscr throws the reason.
if (!c.newterm(null, counted, process.stdin)) c.initscr();
c.noecho();
c.keypad(c.stdscr, true);
c.curs_set(0);
c.timeout(200);
c.scrollok(c.stdscr, true);
c.idlok(c.stdscr, true);
layOut();

for (let key: string | number = ""; key !== "q"; key = await c.get_wch().catch(() => "q")) {
  const option = OPTIONS[key];
  if (option) option.set(!option.isOn());
  else if (key === "!") await c.suspend(runShell);
  else if (key === c.KEY_RESIZE) layOut();
  drawFrame();
}
c.endwin();
