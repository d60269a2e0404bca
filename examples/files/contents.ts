/** Fills a pane with a list of files or with a preview. */
import { mvwaddimage } from "../../image/mod.ts";
import * as c from "../../mod.ts";
import { formatBytes } from "../shared/format.ts";
import type { Entry, Folder } from "./folder.ts";
import { printable } from "./names.ts";
import type { Preview } from "./preview.ts";

/** Of the usual 256 colours. They can be read on black and on white, which the basic green and yellow cannot. */
export const INKS = { blue: 32, green: 64, orange: 166, purple: 134, grey: 244 };

const SIZE_COLUMNS = 9;
/** Coloured output is drawn into a pad, of this many lines at most. */
const OUTPUT_LINES = 5000;
const MUTED = { foreground: INKS.grey };

function colorOf({ name, isFolder, isLink, stats }: Entry): number | undefined {
  if (isFolder) return INKS.blue;
  if (/\.(png|jpe?g)$/i.test(name)) return INKS.purple;
  return isLink ? INKS.orange : stats && stats.mode & 0o111 ? INKS.green : undefined;
}

function drawNote(win: c.Window, text: string): void {
  const [lines, columns] = c.getmaxyx(win);
  c.mvwaddtext(win, (lines - 1) / 2, 0, text, { width: columns, height: lines, align: "center", ...MUTED });
}

export function drawFolder(win: c.Window, folder: Folder, isActive: boolean): void {
  const [lines, width] = c.getmaxyx(win);
  if (folder.entries.length === 0) return drawNote(win, folder.problem || "Nothing here");
  for (const [y, entry] of folder.view(lines).entries()) {
    const isChosen = entry === folder.chosen;
    const attrs = (isChosen ? c.A_REVERSE : 0) | (entry.isFolder ? c.A_BOLD : 0);
    const style = { attrs, foreground: isChosen && !isActive ? INKS.grey : colorOf(entry) };
    const hasSize = isActive && width > 3 * SIZE_COLUMNS && !entry.isFolder;
    const room = width - 2 - (hasSize ? SIZE_COLUMNS : 0);
    // The end of a long name says what kind of file it is.
    const name = c.truncateText(printable(entry.name) + (entry.isFolder ? "/" : ""), Math.max(room, 0), "…", {
      cut: "middle",
    });
    c.mvwaddtext(win, y, 0, ` ${name}`, { width, ...style });
    if (!hasSize || !entry.stats) continue;
    const size = formatBytes(entry.stats.size).padStart(SIZE_COLUMNS);
    c.mvwaddtext(win, y, width - 1 - SIZE_COLUMNS, size, isChosen ? style : MUTED);
  }
}

/** The latest first line at or before `scroll` that leaves no room at the bottom. */
function fitScroll(win: c.Window, scroll: number, total: number): number {
  return Math.max(Math.min(scroll, total - c.getmaxy(win)), 0);
}

/** Draws `count` rows, each with a label in the margin. */
function drawRows(win: c.Window, scroll: number, count: number, row: (index: number) => [string, string]): number {
  const first = fitScroll(win, scroll, count);
  for (let y = 0; y < c.getmaxy(win) && first + y < count; y++) {
    const [label, text] = row(first + y);
    c.mvwaddtext(win, y, 1, label, MUTED);
    c.mvwaddtext(win, y, label.length + 3, text, { ellipsis: true, tabSize: 4 });
  }
  return first;
}

function drawBytes(win: c.Window, bytes: Uint8Array, scroll: number): number {
  const perRow = [16, 8].find((count) => 4 * count + 9 <= c.getmaxx(win)) ?? 4;
  const hex = (value: number, digits: number): string => value.toString(16).padStart(digits, "0");
  return drawRows(win, scroll, Math.ceil(bytes.length / perRow), (index) => {
    const row = [...bytes.subarray(index * perRow, (index + 1) * perRow)];
    const text = String.fromCharCode(...row).replace(/[^ -~]/g, ".");
    return [hex(index * perRow, 5), `${row.map((byte) => hex(byte, 2)).join(" ").padEnd(3 * perRow)} ${text}`];
  });
}

function drawOutput(win: c.Window, text: string, scroll: number): number {
  const [lines, columns] = c.getmaxyx(win);
  const margin = columns > 2 ? 1 : 0;
  const needed = text.split("\n").length + Math.ceil(2 * text.length / columns);
  using pad = c.newpad(Math.max(Math.min(needed, OUTPUT_LINES), lines), columns - 2 * margin)!;
  const stream = c.ansi_stream(pad)!;
  for (const line of text.split(/(?<=\n)/)) if (c.getcury(pad) < OUTPUT_LINES - 1) stream.write(line);
  stream.end();
  const first = fitScroll(win, scroll, c.getcury(pad) + (c.getcurx(pad) > 0 ? 1 : 0));
  c.copywin(pad, win, first, 0, 0, margin, lines - 1, columns - 1 - margin, false);
  return first;
}

/** Returns how far it has scrolled, which is less than `scroll` at its end. */
export function drawPreview(win: c.Window, preview: Preview, scroll: number): number {
  if (preview.kind === "bytes") return drawBytes(win, preview.bytes, scroll);
  if (preview.kind === "output") return drawOutput(win, preview.text, scroll);
  if (preview.kind === "text") {
    const { lines } = preview;
    const digits = String(lines.length).length;
    return drawRows(win, scroll, lines.length, (index) => [String(index + 1).padStart(digits), lines[index]!]);
  }
  if (preview.kind === "picture") mvwaddimage(win, 0, 0, preview.pixels);
  else if (preview.kind === "folder") drawFolder(win, preview.folder, false);
  else drawNote(win, preview.text);
  return 0;
}
