/**
 * A pager for coloured output and manual pages, with search. It follows a file that grows.
 * Usage: deno run -RE examples/pager.ts FILE, or git log -p --color | deno run -RE examples/pager.ts
 */
import { open } from "node:fs/promises";
import process from "node:process";
import { setTimeout as sleep } from "node:timers/promises";
import { isatty } from "node:tty";
import * as c from "../mod.ts";
import { fail, reasonFor } from "./shared/errors.ts";
import { formatBytes } from "./shared/format.ts";
import { latin1, TextFile } from "./shared/text_file.ts";

/** A longer line is shown as several, so that all of it can be reached. */
const LONGEST_LINE = 10_000;
/** A pipe may never end, so it is read only this many lines past the screen. */
const READ_AHEAD = 10_000;
const POLL_MS = 200;
const ANSI = { ansi: true };
const STATUS_STYLE = { attrs: c.A_BOLD | c.A_REVERSE, foreground: 25, background: 231 };

const path = process.argv[2] ?? (isatty(0) ? fail("pager: give the name of a file, or pipe text in") : "-");
const cannotRead = (error: unknown): never => fail(`pager: cannot read ${path}: ${reasonFor(error)}`);
const file = path === "-" ? null : await open(path).catch(cannotRead);
const isPipe = !(await file?.stat())?.isFile();
// A carriage return by itself is how a progress bar starts its line again.
const newText = (): TextFile => new TextFile(LONGEST_LINE, latin1, isPipe ? "never" : "if no LF");
let text = newText();
let [size, top, drawnTop, left, follows, isAllRead, query, notice] = [0, 0, 0, 0, false, false, "", ""];
/** The next line to look at, while a search waits for more text. */
let searchAt: number | null = null;

/** What has not been read yet. A file that has shrunk is read from its start again. */
async function* chunks(): AsyncGenerator<Uint8Array> {
  if (!file) return yield* process.stdin;
  if (!isPipe && (await file.stat()).size < size) [text, size] = [newText(), 0];
  const buffer = new Uint8Array(1 << 16);
  while (true) {
    const { bytesRead } = await file.read(buffer, 0, buffer.length, isPipe ? null : size);
    if (bytesRead === 0) return;
    yield buffer.subarray(0, bytesRead);
  }
}

async function readAll(afterChunk?: () => Promise<void>): Promise<void> {
  for await (const bytes of chunks()) {
    text.append(bytes);
    size += bytes.length;
    await afterChunk?.();
  }
  isAllRead = true;
}

/** Reads in the background, and wakes the main loop whenever there is more to show. */
async function keepReading(): Promise<void> {
  const wantsMore = (): boolean => !isPipe || follows || searchAt !== null || lineCount() < top + READ_AHEAD;
  do {
    await readAll(async () => {
      c.post_event();
      while (!wantsMore()) await sleep(POLL_MS / 10);
    });
    c.post_event();
  } while (!isPipe && await sleep(POLL_MS, true));
}

/** A form feed would start a new line, which a row of the screen has no room for. */
function lineAt(index: number): string {
  return (index === text.lines.length - 1 ? text.openLine : text.lines[index] ?? "").replace(/[\f\v]/g, " ");
}

function lineCount(): number {
  return text.lines.length - (text.openLine === "" ? 1 : 0);
}

function drawLine(y: number, line: string): void {
  c.mvaddtext(y, 0, line, { ...ANSI, width: c.COLS, skip: left });
  if (query === "") return;
  const shown = c.stripAnsi(line);
  for (let at = shown.indexOf(query); at >= 0; at = shown.indexOf(query, at + query.length)) {
    const from = Math.max(c.textWidth(shown.slice(0, at)) - left, 0);
    const to = c.textWidth(shown.slice(0, at + query.length)) - left;
    if (from >= c.COLS) break;
    if (to > from) c.mvrestyle(y, from, to - from, { on: c.A_REVERSE });
  }
}

function draw(): void {
  const height = c.LINES - 1;
  const lastTop = Math.max(lineCount() - height, 0);
  const previous = drawnTop;
  drawnTop = follows ? lastTop : Math.max(Math.min(top, lastTop), 0);
  // A match goes on up to the top as the lines after it arrive.
  if (isAllRead || follows) top = drawnTop;
  // The status line is outside the region, so it stays while the text moves.
  if (height > 1) c.setscrreg(0, height - 1);
  c.scrl(drawnTop - previous);
  for (let y = 0; y < height; y++) drawLine(y, lineAt(drawnTop + y));
  const state = notice ||
    (searchAt !== null ? "searching" : follows ? "following" : "/ search  n next  F follow  q quit");
  const place = `${Math.min(drawnTop + height, lineCount())}/${lineCount()}${isAllRead ? "" : "+"}`;
  const status = ` ${place}  ${formatBytes(size)}  ${text.encoding}  ${state}  ${file ? path : ""}`;
  c.mvaddtext(height, 0, status, { ...STATUS_STYLE, width: c.COLS, ellipsis: true });
}

/** Takes a search as far as the text that has come. */
function search(): void {
  if (searchAt === null) return;
  const end = lineCount();
  while (searchAt < end && !c.stripAnsi(lineAt(searchAt)).includes(query)) searchAt++;
  if (searchAt < end) [top, searchAt] = [searchAt, null];
  else if (isAllRead) [notice, searchAt] = ["Not found", null];
  // The last line may not be whole yet.
  else searchAt = Math.max(Math.min(searchAt, text.lines.length - 1), 0);
}

async function askQuery(): Promise<void> {
  c.mvaddch(c.LINES - 1, 0, "/");
  c.clrtoeol();
  c.echo();
  query = await c.getnstr(Math.max(c.COLS - 2, 1)) ?? "";
  c.noecho();
  searchAt = top;
}

const COMMANDS: Record<string, () => unknown> = {
  down: () => top++,
  enter: () => top++,
  up: () => top--,
  pagedown: () => top += c.LINES - 1,
  space: () => top += c.LINES - 1,
  pageup: () => top -= c.LINES - 1,
  home: () => top = 0,
  end: () => isAllRead ? top = Infinity : follows = true,
  right: () => left = Math.min(left + (c.COLS >> 1), 30_000),
  left: () => left = Math.max(left - (c.COLS >> 1), 0),
  f: () => follows = true,
  "/": askQuery,
  n: () => searchAt = top + 1,
};

async function page(stdscr: c.Window): Promise<void> {
  c.use_default_colors();
  c.scrollok(stdscr, true);
  c.idlok(stdscr, true);
  keepReading().catch(cannotRead);
  draw();
  for await (const event of c.events(stdscr)) {
    if (event.type === "key") {
      if (event.name === "q") return;
      [top, follows, searchAt, notice] = [drawnTop, false, null, ""];
      await COMMANDS[event.name]?.();
    }
    search();
    draw();
  }
}

if (isatty(1)) {
  await c.wrapper(page);
  // Whatever feeds the pipe may never finish.
  process.exit(0);
}
await readAll().catch(cannotRead);
if (size > 0) console.log([...text.lines.slice(0, -1), text.openLine].slice(0, lineCount()).join("\n"));
