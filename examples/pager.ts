/** A pager that follows a growing file, with search and colours. Usage: deno run -RE examples/pager.ts FILE */
import { format } from "@std/fmt/bytes";
import { bold, inverse, red, stripAnsiCode } from "@std/fmt/colors";
import { iterateReader } from "@std/io";
import {
  A_REVERSE,
  addansi,
  clrtoeol,
  COLS,
  copywin,
  echo,
  endwin,
  getevent,
  getnstr,
  idlok,
  LINES,
  move,
  mvaddch,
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
  truncateText,
  use_default_colors,
  waddansi,
  wrapper,
} from "../mod.ts";
import { TextFile } from "./text_file.ts";

const path = Deno.args[0] ?? fail("give the name of a file");
const file = await Deno.open(path).catch((error) => fail(reasonFor(error)));
let text = new TextFile();
let [size, top, drawnTop, left, follows, query, notice] = [0, 0, 0, 0, false, "", ""];

function fail(reason: string): never {
  endwin();
  console.error(red(`pager: ${reason}`));
  Deno.exit(1);
}

function reasonFor(error: Error): string {
  const known: Record<string, string> = { NotFound: "there is no such file", IsADirectory: "it is a folder" };
  return `cannot read ${path}: ${known[error.name] ?? error.message}`;
}

/** Reads what has been added to the file, and starts again if it has shrunk. */
async function readMore(): Promise<void> {
  try {
    const status = await file.stat();
    if (status.isFile && status.size < size) [text, size] = [new TextFile(), await file.seek(0, Deno.SeekMode.Start)];
    for await (const bytes of iterateReader(file)) {
      text.append(bytes);
      size += bytes.length;
    }
  } catch (error) {
    fail(reasonFor(error as Error));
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
  return (text.lines[index] ?? "") + (index === text.lines.length - 1 ? text.heldBack : "");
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
  const place = `${Math.min(top + height, lineCount())}/${lineCount()}  ${format(size)}  ${text.encoding}`;
  move(height, 0);
  clrtoeol();
  addansi(inverse(bold(truncateText(` ${place}  ${state}  ${stripAnsiCode(path)} `, COLS - 1))));
}

function findFrom(start: number): void {
  const found = text.lines.findIndex((line, i) => i >= start && stripAnsiCode(line).includes(query));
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

await readMore();
if (!Deno.stdout.isTerminal()) console.log(Array.from({ length: lineCount() }, (_, i) => lineAt(i)).join("\n"));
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
      await readMore();
    }
  });
}
