/** A pager that follows a growing file, with search and colours. Usage: deno run -RE examples/pager.ts FILE */
import { open } from "node:fs/promises";
import process from "node:process";
import { stripVTControlCharacters as unstyled } from "node:util";
import {
  A_BOLD,
  A_REVERSE,
  clrtoeol,
  COLS,
  copywin,
  echo,
  getevent,
  getnstr,
  idlok,
  LINES,
  mvaddch,
  mvaddtext,
  mvwchgat,
  mvwinstr,
  newpad,
  noecho,
  scrl,
  scrollok,
  setscrreg,
  stdscr,
  textWidth,
  timeout,
  use_default_colors,
  waddansi,
  wrapper,
} from "../mod.ts";
import { fail, reasonFor } from "./shared/errors.ts";
import { formatBytes } from "./shared/format.ts";
import { band, BLUE } from "./shared/styles.ts";
import { TextFile } from "./shared/text_file.ts";

/** A longer line is shown as several, so that all of it can be reached. */
const LONGEST_LINE = 10_000;

const path = process.argv[2] ?? fail("pager: give the name of a file");
const cannotRead = (error: unknown): never => fail(`pager: cannot read ${path}: ${reasonFor(error)}`);
const file = await open(path).catch(cannotRead);
const buffer = new Uint8Array(1 << 16);
let text = new TextFile(LONGEST_LINE);
let [size, top, drawnTop, left, follows, query, notice] = [0, 0, 0, 0, false, "", ""];

/** Reads what has been added to the file, and starts again if it has shrunk. */
async function readMore(): Promise<void> {
  const status = await file.stat();
  if (status.isFile() && status.size < size) [text, size] = [new TextFile(LONGEST_LINE), 0];
  while (true) {
    const { bytesRead } = await file.read(buffer, 0, buffer.length, status.isFile() ? size : null);
    if (bytesRead === 0) return;
    text.append(buffer.subarray(0, bytesRead));
    size += bytesRead;
  }
}

/** Lays a line out on a pad first, so that tabs, colours and wide characters scroll sideways correctly. */
function drawLine(y: number, line: string): void {
  using row = newpad(1, left + COLS + 2);
  waddansi(row, line);
  const shown = mvwinstr(row, 0, 0) ?? "";
  for (let at = query ? shown.indexOf(query) : -1; at >= 0; at = shown.indexOf(query, at + query.length)) {
    mvwchgat(row, 0, textWidth(shown.slice(0, at)), textWidth(query), A_REVERSE, 0);
  }
  copywin(row, stdscr, 0, left, y, 0, y, COLS - 1, false);
}

function lineAt(index: number): string {
  return index === text.lines.length - 1 ? text.openLine : text.lines[index] ?? "";
}

function lineCount(): number {
  return text.lines.length - (lineAt(text.lines.length - 1) === "" ? 1 : 0);
}

function draw(): void {
  const height = LINES - 1;
  const lastTop = Math.max(lineCount() - height, 0);
  const previous = drawnTop;
  drawnTop = top = follows ? lastTop : Math.max(Math.min(top, lastTop), 0);
  // The status line is outside the region, so it stays while the text moves.
  setscrreg(0, height - 1);
  scrl(top - previous);
  for (let y = 0; y < height; y++) drawLine(y, lineAt(top + y));
  const state = notice || (follows ? "following" : "/ search  n next  F follow  q quit");
  const place = `${Math.min(top + height, lineCount())}/${lineCount()}  ${formatBytes(size)}  ${text.encoding}`;
  mvaddtext(height, 0, ` ${place}  ${state}  ${path}`, { ...band(BLUE, A_BOLD), width: COLS, ellipsis: true });
}

function findFrom(start: number): void {
  const found = text.lines.findIndex((line, i) => i >= start && unstyled(line).includes(query));
  if (found >= 0) top = found;
  else notice = "Not found";
}

async function askQuery(): Promise<void> {
  mvaddch(LINES - 1, 0, "/");
  clrtoeol();
  timeout(-1);
  echo();
  query = await getnstr(COLS - 2) ?? "";
  noecho();
  findFrom(top);
}

const COMMANDS: Record<string, () => unknown> = {
  down: () => top++,
  enter: () => top++,
  up: () => top--,
  pagedown: () => top += LINES - 1,
  space: () => top += LINES - 1,
  pageup: () => top -= LINES - 1,
  home: () => top = 0,
  end: () => top = Infinity,
  right: () => left = Math.min(left + (COLS >> 1), 30_000),
  left: () => left = Math.max(left - (COLS >> 1), 0),
  f: () => follows = true,
  "/": askQuery,
  n: () => findFrom(top + 1),
};

await readMore().catch(cannotRead);
if (!process.stdout.isTTY) console.log(Array.from({ length: lineCount() }, (_, i) => lineAt(i)).join("\n"));
else {
  await wrapper(async () => {
    use_default_colors();
    scrollok(stdscr, true);
    idlok(stdscr, true);
    while (true) {
      draw();
      timeout(200);
      const event = await getevent();
      if (event?.type === "key") {
        if (event.name === "q") return;
        [follows, notice] = [false, ""];
        await COMMANDS[event.name]?.();
      }
      await readMore().catch(cannotRead);
    }
  });
}
