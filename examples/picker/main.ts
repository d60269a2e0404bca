/**
 * A fuzzy finder below the prompt. It prints the one of its arguments, or of the lines piped to it, that is picked.
 * Usage: x=$(ls | deno run -A examples/picker/main.ts), or deno run -E examples/picker/main.ts A B
 */
import { Buffer } from "node:buffer";
import process from "node:process";
import { isatty } from "node:tty";
import * as c from "../../mod.ts";
import { Textbox } from "../../textpad/mod.ts";
import { fail, reasonFor } from "../shared/errors.ts";
import { latin1, TextFile } from "../shared/text_file.ts";
import { Search } from "./search.ts";

const HEIGHT = 12;
/** While lines pour in, the list is drawn this often. */
const FRAME_MS = 50;
/** A longer search shows what it has so far, and lets keys in. */
const SLICE_MS = 15;
const SAMPLES = ["apple", "apricot", "banana", "cherry", "mango", "桃", "plum"];
/** A byte that is not UTF-8 travels as half of a surrogate pair, so that a file's name is printed as it came. */
const [STRAY_BASE, STRAY] = [0xdc00, /([\udc80-\udcff])/gu];
/** Among the usual 256 colours. They can be read on a light terminal as on a dark one. */
const [ORANGE, GREY] = [166, 244];
/** White on blue. It is made by reversing, which is what remains of it without colours. */
const SELECTED = { attrs: c.A_BOLD | c.A_REVERSE, foreground: 25, background: 231 };
const [CANCELLED, INTERRUPTED] = [1, 130];

const given = process.argv.slice(2);
const search = new Search();
let [isReading, selected, first] = [given.length === 0 && !isatty(0), 0, 0];
if (!isReading) (given.length > 0 ? given : SAMPLES).forEach((line) => search.add(line));

async function readLines(onMore: () => void): Promise<void> {
  const text = new TextFile(Infinity, (byte) => String.fromCharCode(STRAY_BASE + byte));
  for await (const bytes of process.stdin) {
    text.append(bytes);
    for (const line of text.lines.splice(0, text.lines.length - 1)) if (line !== "") search.add(line);
    onMore();
  }
  if (text.openLine !== "") search.add(text.openLine);
  isReading = false;
  onMore();
}

function bytesOf(line: string): Buffer {
  const pieces = line.split(STRAY);
  return Buffer.concat(pieces.map((text, i) => i % 2 ? Buffer.of(text.charCodeAt(0) - STRAY_BASE) : Buffer.from(text)));
}

function drawMatch(y: number, { line, places }: { line: string; places: number[] }, isSelected: boolean): void {
  const text = line.replaceAll("\t", " ").replace(STRAY, (half) => latin1(half.charCodeAt(0) - STRAY_BASE));
  const style = isSelected ? SELECTED : {};
  const metrics = { ambiguousWide: c.term_features()?.ambiguousWide };
  const width = Math.max(c.COLS - 3, 2);
  // A long line loses its start, if that brings the last match into sight.
  const seen = text.slice(0, Math.max(...places, 0) + 8);
  const hidden = seen.length - c.truncateText(seen, width - 2, { ...metrics, cut: "start" }).length;
  const lead = hidden > 0 ? "…" : "";
  c.mvaddtext(y, 0, isSelected ? ">" : "", { ...style, width: c.COLS });
  c.mvaddtext(y, 2, lead + text.slice(hidden), { ...style, width, ellipsis: true });
  const mark = isSelected ? { on: c.A_UNDERLINE } : { on: c.A_BOLD, foreground: ORANGE };
  for (const place of places.filter((place) => place >= hidden)) {
    c.mvrestyle(y, 1 + c.textWidth(lead + text.slice(hidden, place + 1), metrics), 1, mark);
  }
}

function select(rank: number): void {
  selected = Math.max(Math.min(rank, search.count - 1), 0);
  first = Math.min(Math.max(first, selected - (c.LINES - 2) + 1), selected);
}

function draw(box: Textbox): void {
  search.update(box.value, SLICE_MS);
  select(selected);
  c.erase();
  c.mvaddtext(0, 0, ">", { attrs: c.A_BOLD, foreground: ORANGE });
  const count = `${search.count}/${search.lines.length}${isReading || !search.isDone ? "…" : ""}`;
  c.mvaddtext(1, 2, `${count} ${"─".repeat(c.COLS)}`, { foreground: GREY });
  for (let y = 2; y < c.LINES; y++) {
    const match = search.at(first + y - 2);
    if (match) drawMatch(y, match, first + y - 2 === selected);
  }
  c.wnoutrefresh(c.stdscr);
  c.wplace(box.win, 1, 0, 0, Math.min(2, c.COLS - 1));
  box.draw();
  c.touchwin(box.win);
  c.wrefresh(box.win);
}

/** Returns the line, or the status to exit with. */
async function pick(): Promise<string | number> {
  c.raw();
  c.bracketed_paste(true);
  const box = new Textbox(c.newwin(1, 1, 0, 0), { placeholder: "Type to search" });
  // Keys and lines that come together cost one search.
  let [timer, isOpen]: [ReturnType<typeof setTimeout> | undefined, boolean] = [undefined, true];
  const drawIn = (ms: number): void => {
    timer ??= setTimeout(() => {
      timer = undefined;
      if (!isOpen) return;
      draw(box);
      if (!search.isDone) drawIn(0);
    }, ms);
  };
  if (isReading) readLines(() => drawIn(FRAME_MS)).catch((error) => fail(`picker: cannot read: ${reasonFor(error)}`));
  draw(box);
  if (!search.isDone) drawIn(0);
  try {
    for await (const event of c.events(box.win)) {
      const key = c.keyChord(event);
      const page = Math.max(c.LINES - 2, 1);
      const step = ({ up: -1, "ctrl+p": -1, down: 1, "ctrl+n": 1, pageup: -page, pagedown: page })[key as string];
      if (key === "escape" || key === "ctrl+c") return key === "escape" ? CANCELLED : INTERRUPTED;
      // A key that was typed ahead acts on the whole result.
      if (key === "enter" || step) search.update(box.value);
      if (key === "enter") return search.at(selected)?.line ?? CANCELLED;
      if (step) select(selected + step);
      else if (box.handle(event) === "changed") selected = 0;
      drawIn(0);
    }
    return CANCELLED;
  } finally {
    isOpen = false;
    // What an inline screen shows last stays in the scrollback.
    c.erase();
    c.refresh();
  }
}

const inline = isReading ? HEIGHT : Math.min(search.lines.length + 2, HEIGHT);
const result = await c.wrapper(pick, { inline, output: "tty" }).catch((error) => fail(`picker: ${error.message}`));
// Whatever feeds the pipe may never finish.
if (typeof result === "number") process.exit(result);
process.stdout.write(bytesOf(`${result}\n`), () => process.exit(0));
