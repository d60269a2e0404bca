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
import { Search } from "./search.ts";
import { band, BLUE, ink, INKS } from "../shared/styles.ts";
import { latin1, TextFile } from "../shared/text_file.ts";

const HEIGHT = 12;
/** While lines pour in, the list is drawn this often. */
const FRAME_MS = 50;
/** A longer search shows what it has so far, and lets keys in. */
const SLICE_MS = 15;
const SAMPLES = ["apple", "apricot", "banana", "cherry", "mango", "桃", "plum"];
/** A byte that is not UTF-8 travels as half of a surrogate pair, so that a file's name is printed as it came. */
const [STRAY_BASE, STRAY] = [0xdc00, /([\udc80-\udcff])/gu];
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
  const plain = isSelected ? band(BLUE, c.A_BOLD) : {};
  const marked = isSelected ? band(BLUE, c.A_BOLD | c.A_UNDERLINE) : ink(INKS.orange, c.A_BOLD);
  const text = line.replaceAll("\t", " ").replace(STRAY, (half) => latin1(half.charCodeAt(0) - STRAY_BASE));
  const room = c.COLS - 4;
  // A long line loses its start, if that brings the last match into sight.
  const seen = text.slice(0, Math.max(...places, 0) + 8);
  const isFar = c.textWidth(seen.slice(-2 * room)) > room;
  let at = 0;
  if (isFar) {
    const backwards = c.textClusters(seen.slice(-2 * room)).reverse().join("");
    at = seen.length - c.truncateText(backwards, room - 2).length;
  }
  c.mvaddtext(y, 0, "", { ...plain, width: c.COLS });
  c.mvaddtext(y, 0, (isSelected ? "> " : "  ") + (isFar ? "…" : ""), plain);
  for (const cluster of c.textClusters(c.truncateText(text.slice(at), isFar ? room : room + 1, "…"))) {
    c.addtext(cluster, places.some((place) => place >= at && place < at + cluster.length) ? marked : plain);
    at += cluster.length;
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
  c.mvaddtext(0, 0, ">", ink(INKS.orange, c.A_BOLD));
  c.mvaddtext(
    1,
    2,
    `${search.count}/${search.lines.length}${isReading || !search.isDone ? "…" : ""} ${"─".repeat(c.COLS)}`,
    ink(INKS.grey),
  );
  for (let y = 2; y < c.LINES; y++) {
    const match = search.at(first + y - 2);
    if (match) drawMatch(y, match, first + y - 2 === selected);
  }
  c.wnoutrefresh(c.stdscr);
  c.wresize(box.win, 1, Math.max(c.COLS - 2, 1));
  box.draw();
  c.touchwin(box.win);
  c.wrefresh(box.win);
}

/** Returns the line, or the status to exit with. */
async function pick(): Promise<string | number> {
  c.use_default_colors();
  c.raw();
  c.bracketed_paste(true);
  const box = new Textbox(c.newwin(1, 0, 0, Math.min(2, c.COLS - 1)), { placeholder: "Type to search" });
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
      const key = event.type === "key" ? (event.ctrl ? "^" : "") + event.name : "";
      const page = Math.max(c.LINES - 2, 1);
      const step = { up: -1, "^p": -1, down: 1, "^n": 1, pageup: -page, pagedown: page }[key];
      if (key === "escape" || key === "^c") return key === "escape" ? CANCELLED : INTERRUPTED;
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
