/** Each way in which the library shows text with sequences, beside xterm.js given the same text. */
import { assertEquals } from "@std/assert";
import * as c from "../../mod.ts";
import { Emulator } from "./emulator.ts";
import { Rig } from "./screen.ts";

export type Size = readonly [lines: number, columns: number];
/** Gives the look of every cell, one string for each line. */
export type Reader = (text: string, size: Size) => string[];

const ANSI = { ansi: true };
const FEATURES = { truecolor: true, hyperlinks: true };

function withEmulator<T>(text: string, [lines, columns]: Size, read: (emulator: Emulator) => T): T {
  const emulator = new Emulator(lines, columns, { onlcr: true });
  emulator.write(text);
  const result = read(emulator);
  emulator.terminal.dispose();
  return result;
}

/** Goes between the looks of two cells. */
export const BAR = "¦";

function looksOf(emulator: Emulator): string[] {
  const { rows, cols } = emulator.terminal;
  // When it inserts into a wide character, xterm.js leaves the second half as a cell of no width, which shows nothing.
  const isOrphan = (y: number, x: number) =>
    x > 0 && emulator.cell(y, x).getWidth() === 0 && emulator.cell(y, x - 1).getWidth() === 1;
  const line = (y: number) => Array.from({ length: cols }, (_, x) => emulator.look(y, isOrphan(y, x) ? x - 1 : x));
  return Array.from({ length: rows }, (_, y) => line(y).join(BAR));
}

export const xterm: Reader = (text, size) => withEmulator(text, size, looksOf);
export const xtermCursor = (text: string, size: Size) => withEmulator(text, size, (emulator) => emulator.cursor);

/** What the terminal of a screen shows after `draw`. */
export function drawn([lines, columns]: Size, draw: () => unknown, clusters = false): string[] {
  using rig = new Rig({ lines, columns, clusters, features: FEATURES });
  draw();
  c.refresh();
  return looksOf(rig.emulator);
}

/** What an inline screen of one empty line has above it after `print`. */
export function printed([lines, columns]: Size, print: () => unknown): string[] {
  using rig = new Rig({ lines: lines + 1, columns, inline: 1, features: FEATURES });
  // With the cursor on a line of its own, the screen would take the next.
  rig.emulator.write("\x1b[H\x1b[2J");
  print();
  return looksOf(rig.emulator).slice(0, lines);
}

/** The bytes of `text`, in chunks whose lengths go round `lengths`. */
export function chunksOf(text: string, lengths: readonly number[] = [1, 7, 2, 64, 3]): Uint8Array[] {
  const bytes = new TextEncoder().encode(text);
  const chunks = [];
  for (let at = 0; at < bytes.length;) chunks.push(bytes.subarray(at, at += lengths[chunks.length % lengths.length]));
  return chunks;
}

export function feed(stream: c.OutputStream | null, chunks: Iterable<string | Uint8Array>): void {
  for (const chunk of chunks) stream!.write(chunk);
  stream!.end();
}

/** These have a window's edges, and wrap at them as a terminal does. */
export const WRAPPING_READERS = {
  addansi: (text, size) => drawn(size, () => c.addansi(text)),
  ansi_stream: (text, size) => drawn(size, () => feed(c.ansi_stream(c.stdscr), chunksOf(text))),
} satisfies Record<string, Reader>;

/** All of them. They agree for lines that fit. */
export const READERS = {
  ...WRAPPING_READERS,
  print_above: (text, size) => printed(size, () => c.print_above(text)),
  above_stream: (text, size) => printed(size, () => feed(c.above_stream(), chunksOf(`${text}\n`))),
  addtext: (text, size) => drawn(size, () => c.addtext(text, { ...ANSI, height: size[0] })),
  wrapText: (text, size) => xterm(c.wrapText(text, size[1], ANSI).join("\n"), size),
} satisfies Record<string, Reader>;

/** Asserts that a reader shows for `text` what xterm.js shows for `judged`, in the first `columns` of each line. */
export function assertShows(
  name: keyof typeof READERS,
  text: string,
  size: Size,
  judged = text,
  columns = size[1],
): void {
  const [actual, expected] = [READERS[name](text, size), xterm(judged, size)].map((looks) =>
    looks.map((line) => line.split(BAR, columns).join(BAR))
  );
  assertEquals(actual, expected, `${name}: ${JSON.stringify(text)}`);
}

/** The text of each line of `looks`, without blanks at its end. */
export function textOf(looks: string[]): string[] {
  return looks.map((line) => line.split(BAR).map((look) => /^.[^ ]*|/su.exec(look)![0]).join("").trimEnd());
}
