/**
 * kitty's graphics protocol, with Unicode placeholders. A sheet is sent once. Each of its cells is then a character
 * that names it by a colour, and its own line and column by marks, so the terminal moves and erases it as text.
 */
import { toByteString } from "../terminfo/bytes.ts";
import { NEVER } from "../update/controls.ts";
import type { Scroll } from "../update/display.ts";
import { NO_STYLE } from "../update/pen.ts";
import { insertCells, insertionCost } from "../update/shift.ts";
import { NO_COLOR, TILE } from "../window/cell.ts";
import { encodePng } from "./_png.ts";
import { isTooLarge, type Protocol, type Stage, throughTmux } from "./_protocol.ts";
import { type CellSize, contains, type Sheet, type Tile } from "./_sheet.ts";

const PLACEHOLDER = 0x10eeee;
/** The marks that the protocol takes for 0 to 127, as ranges of code points. */
const MARK_RANGES = "305 30d-30e 310 312 33d-33f 346 34a-34c 350-352 357 35b 363-36f 483-487 592-595 597-599 59c-5a1 " +
  "5a8-5a9 5ab-5ac 5af 5c4 610-617 657-65b 65d-65e 6d6-6dc 6df-6e2 6e4 6e7-6e8 6eb-6ec 730 732-733 735-736 73a 73d " +
  "73f-741 743 745 747 749-74a 7eb-7f1 7f3 816-819 81b-823 825-827 829-82c";
/** An id's low byte is an indexed colour, which tmux never changes, and its high byte is a third mark. */
const [FIRST_COLOR, COLORS, HIGH_BYTES] = [16, 240, 127];
const ID_COUNT = COLORS * HIGH_BYTES;
/** What makes 4096 characters, the most for one command. */
const CHUNK_BYTES = 3072;
/** Past either, the sheets that are out of sight are deleted. A terminal that is full would drop some unasked. */
const [MOST_PIXELS_HELD, MOST_SHEETS_HELD] = [1 << 24, 4096];

interface Upload {
  readonly serial: number;
  readonly pixels: number;
}

const colorOf = (serial: number): number => FIRST_COLOR + serial % COLORS;
const highByteOf = (serial: number): number => 1 + Math.floor(serial / COLORS);
const idOf = (serial: number): number => highByteOf(serial) << 24 | colorOf(serial);

function marks(): number[] {
  return MARK_RANGES.split(" ").flatMap((range) => {
    const [first, last = first] = range.split("-").map((digits) => parseInt(digits, 16)) as [number, number?];
    return Array.from({ length: last - first + 1 }, (_, i) => first + i);
  });
}

export class Kitty implements Protocol {
  readonly #stage: Stage;
  readonly #cell: CellSize;
  readonly #isInTmux: boolean;
  readonly #marks = marks();
  readonly #uploads = new Map<Sheet, Upload>();
  /** All that the terminal has, with those that are to be deleted at the end of the frame. */
  readonly #serials = new Set<number>();
  readonly #obsolete: number[] = [];
  #nextSerial: number;
  #pixelsHeld = 0;
  #hasGrown = false;
  /** The style that the last placeholder of this frame was sent in, and the background that this gave. */
  #style = NO_STYLE;
  #background = NO_COLOR;

  /** Ids belong to the whole terminal, so where other programs may use it too, they start anywhere. */
  constructor(stage: Stage, cell: CellSize, isInTmux: boolean, isShared: boolean) {
    this.#stage = stage;
    this.#cell = cell;
    this.#isInTmux = isInTmux;
    this.#nextSerial = isShared ? Math.floor(Math.random() * ID_COUNT) : 0;
  }

  erasing(): void {
    // A program repaints because the terminal may have lost anything. An inline screen also does for each line above it.
    if (!this.#stage.display.inline) this.remove();
  }

  begin(): void {
    const { display } = this.#stage;
    this.#style = NO_STYLE;
    // Placeholders are not known to be safe to shift sideways.
    const showsPictures = this.#uploads.size > 0 && display.shown.glyphs.some((glyph) => glyph & TILE);
    if (showsPictures) display.mayShiftCharacters = false;
    if (this.#isInTmux && !this.#stage.gallery.isEmpty) this.#uploadAhead();
  }

  /** What kitty scrolls off the bottom of the whole screen comes back with the next scroll up, without its cells. */
  mayScroll({ top, bottom, count, by }: Scroll): boolean {
    const losesBottom = by === "margins" && count < 0 && top === 0 && bottom === this.#stage.display.shown.lines;
    return !losesBottom || this.#uploads.size === 0;
  }

  send(y: number, x: number, tile: Tile, style: number): boolean {
    const { display: { cursor, wanted, quirks, controls }, blocks } = this.#stage;
    const reach = tile.sheet.reach(this.#cell);
    if (!contains(reach, tile.y, tile.x)) {
      blocks.sendBlank(y, x, style);
      return true;
    }
    const upload = this.#uploads.get(tile.sheet) ?? this.#upload(tile.sheet);
    if (!upload) return false;
    if (x === wanted.columns - 1 && (quirks.failsAtLastMark || controls.wrapsAtOnce)) {
      // The last cell is written in its neighbour's place, and pushed on. That must be one that can be sent again here.
      const at = wanted.index(y, x);
      const follows = x > 0 && tile.x > 0 && wanted.glyphs[at - 1] === wanted.glyphs[at]! - 1;
      if (!follows || insertionCost(controls, 1) >= NEVER) return false;
      cursor.moveTo(y, --x);
      this.#write(upload, tile, style);
      cursor.advanceTo(x + 1);
      insertCells(this.#stage.display, y, x, 1);
      return this.send(y, x, { ...tile, x: tile.x - 1 }, wanted.styles[at - 1]!);
    }
    cursor.moveTo(y, x);
    this.#write(upload, tile, style);
    cursor.advanceTo(x + 1);
    return true;
  }

  finish(): void {
    const isCrowded = this.#pixelsHeld > MOST_PIXELS_HELD || this.#uploads.size > MOST_SHEETS_HELD;
    if (this.#hasGrown && isCrowded) this.#forgetUnseen();
    this.#hasGrown = false;
    while (this.#obsolete.length > 0) {
      const serial = this.#obsolete.pop()!;
      this.#command(`a=d,d=I,i=${idOf(serial)},q=2`);
      this.#serials.delete(serial);
    }
  }

  forget(sheet: Sheet): void {
    const upload = this.#uploads.get(sheet);
    if (!upload) return;
    this.#uploads.delete(sheet);
    this.#pixelsHeld -= upload.pixels;
    this.#obsolete.push(upload.serial);
  }

  remove(): void {
    for (const sheet of this.#uploads.keys()) this.forget(sheet);
    this.finish();
  }

  #write({ serial }: Upload, { y, x }: Tile, style: number): void {
    const { pen, out } = this.#stage.display;
    const color = colorOf(serial);
    if (style !== this.#style || pen.foreground !== color || pen.background !== this.#background || pen.hasModes) {
      // The pen would give the nearest colour that the entry lists, and this one is a number.
      pen.selectColors(style, NO_COLOR, NO_COLOR);
      out.sequence(`\x1b[38;5;${color}m`);
      pen.noteColors(NO_STYLE, color, pen.background);
      this.#style = style;
      this.#background = pen.background;
    }
    // The protocol can infer the marks from the cell before, but text may come to cover that.
    out.codePoint(PLACEHOLDER);
    out.codePoint(this.#marks[y]!);
    out.codePoint(this.#marks[x]!);
    out.codePoint(this.#marks[highByteOf(serial)]!);
  }

  /**
   * tmux drops what it should pass on while it has a pane to redraw, as after a scroll, or after text has come faster
   * than its terminal took it. So the sheets go first. Even an empty passthrough makes it keep the text that follows.
   */
  #uploadAhead(): void {
    const { display, gallery } = this.#stage;
    const { glyphs, damage, columns } = display.wanted;
    const sheets = new Set<Sheet>();
    for (let y = damage.top; y < damage.bottom; y++) {
      for (let at = y * columns + damage.from[y]!; at < y * columns + damage.to[y]!; at++) {
        if (glyphs[at]! & TILE && !display.isUpToDate(at)) sheets.add(gallery.tile(glyphs[at]!).sheet);
      }
    }
    if (sheets.size > 0) display.out.sequence(throughTmux(""));
    for (const sheet of sheets) if (!this.#uploads.has(sheet)) this.#upload(sheet);
  }

  #forgetUnseen(): void {
    const { display, gallery } = this.#stage;
    const unseen = new Set(this.#uploads.keys());
    for (const glyph of display.shown.glyphs) if (glyph & TILE) unseen.delete(gallery.tile(glyph).sheet);
    for (const sheet of unseen) this.forget(sheet);
  }

  #upload(sheet: Sheet): Upload | null {
    const cell = this.#cell;
    if (isTooLarge(sheet, cell) || this.#serials.size === ID_COUNT) return null;
    let serial = this.#nextSerial;
    while (this.#serials.has(serial)) serial = (serial + 1) % ID_COUNT;
    this.#nextSerial = (serial + 1) % ID_COUNT;

    const { height: lines, width: columns } = sheet.area;
    const [height, width] = [lines * cell[0], columns * cell[1]];
    const png = encodePng(sheet.pixels(cell), height, width);
    for (let at = 0; at < png.length; at += CHUNK_BYTES) {
      const keys = at === 0 ? `a=T,U=1,f=100,i=${idOf(serial)},c=${columns},r=${lines},` : "";
      const data = btoa(toByteString(png.subarray(at, at + CHUNK_BYTES)));
      this.#command(`${keys}q=2,m=${at + CHUNK_BYTES < png.length ? 1 : 0};${data}`);
    }
    const upload = { serial, pixels: height * width };
    this.#uploads.set(sheet, upload);
    this.#serials.add(serial);
    this.#pixelsHeld += upload.pixels;
    this.#hasGrown = true;
    return upload;
  }

  #command(text: string): void {
    const sequence = `\x1b_G${text}\x1b\\`;
    this.#stage.display.out.sequence(this.#isInTmux ? throughTmux(sequence) : sequence);
  }
}
