/**
 * The pictures of one screen, and the glyphs of their cells. Each line of a sheet has a number, and a glyph holds that
 * number and a column. So the cells of a picture go wherever glyphs go, and it lives as long as a window has one.
 */
import { CLUSTER, GLYPH_NUMBER, TILE } from "../window/cell.ts";
import type { Surface, SurfaceOwner } from "../window/surface.ts";
import { copyOf, fingerprint, haveSamePixels } from "./_pixels.ts";
import { type Picture, Sheet, SHEET_BITS, SHEET_SIDE, type Tile } from "./_sheet.ts";

const MOST_LINES = GLYPH_NUMBER + 1 >> SHEET_BITS;
/** Between refreshes, a sweep is due after this many bytes of new pictures, or as many as the last one kept. */
const SWEEP_BYTES = 4 << 20;
/** About what a sheet takes beside its picture's pixels. */
const SHEET_BYTES = 4096;

interface Exhibit {
  readonly key: string;
  readonly picture: Picture;
  /** By `placeOf`. Those that no window holds are missing. */
  readonly sheets: Map<number, Entry>;
}

interface Entry {
  readonly exhibit: Exhibit;
  readonly sheet: Sheet;
  /** The number of each of its lines. */
  readonly numbers: number[];
  /** Where one of its cells was last seen. Looking there first spares most sweeps a search of all windows. */
  witness: { readonly win: Surface; readonly y: number; readonly x: number } | null;
}

function placeOf(top: number, left: number): number {
  return top << 15 | left;
}

export class Gallery {
  readonly #screen: SurfaceOwner;
  readonly #freed: (sheet: Sheet) => void;
  readonly #exhibits = new Map<string, Exhibit[]>();
  readonly #entries = new Set<Entry>();
  /** By number. */
  readonly #lines: ({ readonly entry: Entry; readonly y: number } | null)[] = [];
  readonly #freeNumbers: number[] = [];
  #bytes = 0;
  #sweepAt = SWEEP_BYTES;

  constructor(screen: SurfaceOwner, freed: (sheet: Sheet) => void) {
    this.#screen = screen;
    this.#freed = freed;
  }

  get isEmpty(): boolean {
    return this.#entries.size === 0;
  }

  tile(glyph: number): Tile {
    const { entry, y } = this.#lines[(glyph & GLYPH_NUMBER) >> SHEET_BITS]!;
    return { sheet: entry.sheet, y, x: glyph & SHEET_SIDE - 1 };
  }

  /** Draws a picture with its corner at (top, left) of `win`. False, with nothing drawn, if there are too many. */
  draw(picture: Picture, win: Surface, top: number, left: number): boolean {
    const { lines, columns } = picture;
    const needed = lines * Math.ceil(columns / SHEET_SIDE);
    if (this.#bytes > this.#sweepAt || needed > this.#room) this.sweep();
    if (needed > this.#room) return false;
    const exhibit = this.#exhibitOf(picture);
    for (let y = 0; y < lines; y++) {
      const start = win.claim(top + y, left, left + columns);
      for (let x = 0; x < columns; x += SHEET_SIDE) {
        const first = this.#glyphOf(exhibit, y, x);
        for (let i = 0; i < SHEET_SIDE && x + i < columns; i++) win.glyphs[start + x + i] = first + i;
      }
      win.styles.fill(win.backgroundStyle, start, start + columns);
    }
    return true;
  }

  /** The glyph here of a cell of another screen's picture, or 0 if there are too many. */
  import({ sheet: { picture, area }, y, x }: Tile): number {
    if (area.height > this.#room) return 0;
    return this.#glyphOf(this.#exhibitOf(picture, picture), area.top + y, area.left) + x;
  }

  /** Frees the sheets of which no window has a cell. Call it only between operations. */
  sweep(): void {
    const missing = new Set<Entry>();
    for (const entry of this.#entries) if (!this.#isWitnessed(entry)) missing.add(entry);
    // `curscr` and `newscr` come first, and have most of what is sought.
    for (const win of this.#screen.windows) if (missing.size > 0 && !win.parent) this.#search(win, missing);
    for (const entry of missing) this.#free(entry);
    this.#sweepAt = this.#bytes + Math.max(this.#bytes, SWEEP_BYTES);
  }

  get #room(): number {
    return MOST_LINES - this.#lines.length + this.#freeNumbers.length;
  }

  #entryOf(glyph: number): Entry | undefined {
    return glyph & TILE ? this.#lines[(glyph & GLYPH_NUMBER) >> SHEET_BITS]?.entry : undefined;
  }

  /** The exhibit that equals `picture`. A new one takes `kept`, or else a copy, since the program may change its own. */
  #exhibitOf(picture: Picture, kept?: Picture): Exhibit {
    const key = `${fingerprint(picture.image)} ${picture.fit} ${picture.lines} ${picture.columns}`;
    const similar = this.#exhibits.get(key) ?? [];
    let exhibit = similar.find((other) => haveSamePixels(other.picture.image, picture.image));
    if (exhibit) return exhibit;
    exhibit = { key, picture: kept ?? { ...picture, image: copyOf(picture.image) }, sheets: new Map() };
    this.#exhibits.set(key, [...similar, exhibit]);
    this.#bytes += picture.image.data.length;
    return exhibit;
  }

  /** The glyph of line `y` of a picture's box, at the column `left` where a sheet starts. */
  #glyphOf(exhibit: Exhibit, y: number, left: number): number {
    const top = y - y % SHEET_SIDE;
    const entry = exhibit.sheets.get(placeOf(top, left)) ?? this.#add(exhibit, top, left);
    return TILE | CLUSTER | entry.numbers[y - top]! << SHEET_BITS;
  }

  #add(exhibit: Exhibit, top: number, left: number): Entry {
    const entry: Entry = { exhibit, sheet: new Sheet(exhibit.picture, top, left), numbers: [], witness: null };
    for (let y = 0; y < entry.sheet.area.height; y++) {
      const number = entry.numbers[y] = this.#freeNumbers.pop() ?? this.#lines.length;
      this.#lines[number] = { entry, y };
    }
    exhibit.sheets.set(placeOf(top, left), entry);
    this.#entries.add(entry);
    this.#bytes += SHEET_BYTES;
    return entry;
  }

  #isWitnessed(entry: Entry): boolean {
    if (!entry.witness) return false;
    const { win, y, x } = entry.witness;
    return win.isOpenWindow && y < win.lines && x < win.columns &&
      this.#entryOf(win.glyphs[win.index(y, x)]!) === entry;
  }

  #search(win: Surface, missing: Set<Entry>): void {
    const { glyphs, columns } = win;
    for (let y = 0; y < win.lines && missing.size > 0; y++) {
      for (let x = 0, at = win.index(y, 0); x < columns; x++, at++) {
        const glyph = glyphs[at]!;
        if (!(glyph & TILE) || x > 0 && glyph >> SHEET_BITS === glyphs[at - 1]! >> SHEET_BITS) continue;
        const entry = this.#entryOf(glyph)!;
        if (missing.delete(entry)) entry.witness = { win, y, x };
      }
    }
  }

  #free(entry: Entry): void {
    const { exhibit, sheet, numbers } = entry;
    for (const number of numbers) this.#lines[number] = null;
    this.#freeNumbers.push(...numbers);
    this.#entries.delete(entry);
    this.#bytes -= SHEET_BYTES;
    this.#freed(sheet);
    exhibit.sheets.delete(placeOf(sheet.area.top, sheet.area.left));
    if (exhibit.sheets.size > 0) return;
    this.#bytes -= exhibit.picture.image.data.length;
    const others = this.#exhibits.get(exhibit.key)!.filter((other) => other !== exhibit);
    if (others.length > 0) this.#exhibits.set(exhibit.key, others);
    else this.#exhibits.delete(exhibit.key);
  }
}
