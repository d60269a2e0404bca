/** A live log in a scrolling region, with a key for each output option. Run it with `npm start`. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import process from "node:process";
import {
  A_BOLD,
  A_NORMAL,
  A_REVERSE,
  ACS_HLINE,
  attrset,
  clearok,
  clrtoeol,
  COLOR_BLACK,
  COLOR_CYAN,
  COLOR_GREEN,
  COLOR_PAIR,
  COLOR_RED,
  COLOR_YELLOW,
  COLS,
  curs_set,
  endwin,
  erase,
  get_wch,
  getcurx,
  has_colors,
  idcok,
  idlok,
  immedok,
  init_pair,
  initscr,
  is_idcok,
  is_idlok,
  is_immedok,
  is_leaveok,
  is_scrollok,
  KEY_RESIZE,
  keypad,
  leaveok,
  LINES,
  move,
  mvhline,
  newterm,
  nl,
  noecho,
  nonl,
  refresh,
  rgb,
  ripoffline,
  scroll,
  scrollok,
  setscrreg,
  start_color,
  stdscr,
  suspend,
  timeout,
  truncateText,
  use_default_colors,
  waddstr,
  wattrset,
  wbkgd,
  werase,
  type Window,
  wnoutrefresh,
} from "../mod.ts";

const [BAR, ON, FAINT, ACCENT, INFO, WARN, FAIL] = [1, 2, 3, 4, 5, 6, 7];
const SERVICES = ["gateway", "billing", "search", "mailer", "storage", "auth"];
const MESSAGES = [
  ["INFO", INFO, "GET /orders/# answered in # ms"],
  ["INFO", INFO, "cache warmed with # entries from # shards"],
  ["INFO", INFO, "user # signed in from 東京"],
  ["INFO", INFO, "job # finished ✓ after # steps"],
  ["INFO", INFO, "replica caught up, # writes applied"],
  ["WARN", WARN, "slow query took # ms over # rows"],
  ["WARN", WARN, "queue is # messages deep"],
  ["FAIL", FAIL, "upstream timed out, retry in # ms"],
] as const;
const TIPS = "Turn idlok off, and watch the bytes jump: every line is sent again  ·  " +
  "With idcok, this line slides by deleting one character  ·  clearok repaints everything  ·  ";

let title!: Window, switches!: Window, status!: Window;
let [written, frameBytes, ticks] = [0, 0, 0];
let [showsCursor, translates, clears] = [false, true, false];

const OPTIONS: Record<string, { name: string; isOn(): boolean; set(on: boolean): unknown }> = {
  l: { name: "idlok", isOn: () => is_idlok(stdscr), set: (on) => idlok(stdscr, on) },
  c: { name: "idcok", isOn: () => is_idcok(stdscr), set: (on) => everyWindow((win) => idcok(win, on)) },
  s: { name: "scrollok", isOn: () => is_scrollok(stdscr), set: (on) => scrollok(stdscr, on) },
  i: { name: "immedok", isOn: () => is_immedok(stdscr), set: (on) => immedok(stdscr, on) },
  v: { name: "leaveok", isOn: () => is_leaveok(stdscr), set: (on) => leaveok(stdscr, on) },
  k: { name: "clearok", isOn: () => clears, set: (on) => clears = on },
  n: { name: "nl", isOn: () => translates, set: (on) => (translates = on, on ? nl() : nonl()) },
  u: { name: "cursor", isOn: () => showsCursor, set: (on) => curs_set(+(showsCursor = on)) },
};

function everyWindow(action: (win: Window) => void): void {
  for (const win of [title, switches, status, stdscr]) action(win);
}

function pick<T>(items: readonly T[]): T {
  return items[Math.floor(Math.random() * items.length)]!;
}

function say(win: Window, attrs: number, text: string): void {
  wattrset(win, attrs);
  waddstr(win, truncateText(text, COLS - 1 - getcurx(win)));
}

function startColors(): void {
  start_color();
  use_default_colors();
  const [night, paper] = [rgb(30, 60, 150), rgb(235, 235, 235)];
  init_pair(BAR, paper, night);
  init_pair(ON, COLOR_BLACK, COLOR_GREEN);
  const inks = [
    [FAINT, rgb(135, 135, 135)],
    [ACCENT, COLOR_CYAN],
    [INFO, COLOR_GREEN],
    [WARN, COLOR_YELLOW],
    [FAIL, COLOR_RED],
  ];
  for (const [pair, color] of inks) init_pair(pair!, color!, -1);
}

function layOut(): void {
  wbkgd(title, COLOR_PAIR(BAR));
  wbkgd(status, COLOR_PAIR(BAR));
  werase(title);
  say(title, A_BOLD, " curses for Deno");
  say(title, A_NORMAL, "   a live log, and what each output option costs");
  erase();
  say(stdscr, A_BOLD, " TIME      LEVEL SERVICE  MESSAGE");
  attrset(COLOR_PAIR(FAINT));
  mvhline(1, 0, ACS_HLINE, COLS);
  mvhline(LINES - 2, 0, ACS_HLINE, COLS);
  setscrreg(2, LINES - 3);
  for (let y = 2; y < LINES - 2; y++) log(y);
}

function log(y: number): void {
  const [level, pair, message] = pick(MESSAGES);
  move(y, 0);
  clrtoeol();
  say(stdscr, COLOR_PAIR(FAINT), ` ${new Date().toTimeString().slice(0, 8)}  `);
  say(stdscr, COLOR_PAIR(pair) | A_BOLD, `${level}  `);
  say(stdscr, COLOR_PAIR(ACCENT), pick(SERVICES).padEnd(9));
  say(
    stdscr,
    level === "FAIL" ? COLOR_PAIR(pair) : A_NORMAL,
    message.replace(/#/g, () => `${Math.ceil(Math.random() * 999)}`),
  );
}

function drawBars(): void {
  werase(switches);
  for (const [key, { name, isOn }] of Object.entries(OPTIONS)) {
    say(switches, COLOR_PAIR(ACCENT) | A_BOLD, ` ${key} `);
    say(switches, isOn() ? COLOR_PAIR(ON) | (has_colors() ? 0 : A_REVERSE) : A_NORMAL, name);
  }
  werase(status);
  say(status, A_BOLD, ` ${String(frameBytes).padStart(5)} bytes per frame `);
  say(status, A_NORMAL, "▪".repeat(Math.min(Math.ceil(frameBytes / 100), 24)).padEnd(25));
  say(status, A_NORMAL, "   ! shell   q quit");
  for (const win of [title, switches, status]) wnoutrefresh(win);
}

function drawFrame(): void {
  const before = written;
  drawBars();
  move(LINES - 1, 0);
  say(stdscr, COLOR_PAIR(FAINT), TIPS.repeat(2 + COLS / TIPS.length).slice(ticks++ % TIPS.length));
  // Without scrollok this fails, and the last line is written over.
  scroll(stdscr);
  log(LINES - 3);
  if (clears) clearok(stdscr, true);
  refresh();
  frameBytes = written - before;
}

async function runShell(): Promise<void> {
  console.log("Type exit to return to the demo.");
  const shell = spawn(process.env.SHELL || process.env.ComSpec || "sh", { stdio: "inherit" });
  await once(shell, "exit").catch((error) => console.error(`The shell did not start: ${error.message}`));
}

ripoffline(1, (win) => title = win);
ripoffline(-1, (win) => status = win);
ripoffline(-1, (win) => switches = win);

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
if (!newterm(null, counted, process.stdin)) initscr();
noecho();
keypad(stdscr, true);
curs_set(0);
timeout(200);
scrollok(stdscr, true);
idlok(stdscr, true);
startColors();
layOut();

for (let key: string | number = ""; key !== "q"; key = await get_wch().catch(() => "q")) {
  const option = OPTIONS[key];
  if (option) option.set(!option.isOn());
  else if (key === "!") await suspend(runShell);
  else if (key === KEY_RESIZE) layOut();
  drawFrame();
}
endwin();
