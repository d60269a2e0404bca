/** The colours of each pair: as the program gave them, and as the terminal will show them. */
import type { Entry } from "../terminfo/entry.ts";
import { PAIR_LIMIT } from "../window/cell.ts";
import type { Features } from "./features.ts";
import {
  BLACK,
  DEFAULT_COLOR,
  indexedColorCount,
  isRgb,
  legibleInk,
  nearestIndex,
  numberInEntry,
  RGB_FLAG,
  rgbOfIndex,
  WHITE,
} from "./rgb.ts";

/** The colours of a pair that the terminal does not have. */
export const MISSING_COLOR = -4;

/** Before `start_color`, only `COLOR_PAIR` can put a pair on the screen. */
const HIGHEST_PAIR_IN_ATTRIBUTES = 255;
/** Each pair has five numbers in the table, at these offsets. */
const [SHOWN_FOREGROUND, SHOWN_BACKGROUND, GIVEN_FOREGROUND, GIVEN_BACKGROUND, CHANGED_IN] = [0, 1, 2, 3, 4];
const PAIR_SIZE = 5;

export class Palette {
  /** Both are 0 on a terminal without colours. */
  readonly colorCount: number = 0;
  readonly pairCount: number = 0;
  /** One more than the highest pair. As in ncurses, there is room above `pairCount` for pairs with default colours. */
  readonly pairLimit: number = 0;
  /** Until `start_color`, every pair shows the terminal's own colours. */
  started = false;
  /** Whether -1 is accepted as a colour. */
  allowsDefault = false;
  /** Whether any pair looks different now than at the last update. */
  hasChanges = false;

  declare private readonly entry: Entry;
  declare private readonly features: Features;
  /** Undefined pairs are black on black, as in ncurses. */
  private table = new Int32Array(64 * PAIR_SIZE);
  /** The pairs below this show just what the table says. */
  private pairsAtHand = 0;
  private highestDefined = 0;
  /** Changes are stamped with this, so moving it on forgets them all. */
  private round = 1;
  private startedIn = 0;
  /** What -1 stands for. As in ncurses, pair 0 shows these whatever `init_pair` says. */
  private assumed: [number, number] = [WHITE, BLACK];

  constructor(entry: Entry, features: Features, colorless: boolean) {
    this.entry = entry;
    this.features = features;
    const settable = entry.has("setaf") && entry.has("setab") || entry.has("setf") && entry.has("setb");
    if (!colorless && settable && entry.number("colors") > 0 && entry.number("pairs") > 0) {
      this.colorCount = Math.min(entry.number("colors"), RGB_FLAG);
      this.pairCount = Math.min(entry.number("pairs"), PAIR_LIMIT);
      this.pairLimit = Math.min(this.pairCount + 1 + 2 * this.colorCount, PAIR_LIMIT);
    }
    this.define(0, WHITE, BLACK);
  }

  /** `start_color`. What is on the terminal already was drawn in its own colours, which few pairs keep. */
  start(): void {
    if (this.started || this.colorCount === 0) return;
    this.started = true;
    this.useTable(this.table);
    this.startedIn = this.round;
    this.hasChanges = true;
    if (this.foreground(0) !== DEFAULT_COLOR || this.background(0) !== DEFAULT_COLOR) this.noteChange(0);
  }

  /** Whether `pair` looks different now than at the last update. */
  hasChanged(pair: number): boolean {
    if (this.startedIn === this.round && pair > 0 && pair <= HIGHEST_PAIR_IN_ATTRIBUTES) return true;
    return pair <= this.highestDefined && this.table[pair * PAIR_SIZE + CHANGED_IN] === this.round;
  }

  /** Call when the update has taken account of the changes. */
  forgetChanges(): void {
    if (this.hasChanges) this.round = this.round + 1 | 0;
    this.hasChanges = false;
  }

  foreground(pair: number): number {
    if (pair < this.pairsAtHand) return this.table[pair * PAIR_SIZE + SHOWN_FOREGROUND]!;
    return this.started ? this.read(pair, SHOWN_FOREGROUND) : DEFAULT_COLOR;
  }

  background(pair: number): number {
    if (pair < this.pairsAtHand) return this.table[pair * PAIR_SIZE + SHOWN_BACKGROUND]!;
    return this.started ? this.read(pair, SHOWN_BACKGROUND) : DEFAULT_COLOR;
  }

  /** A pair as numbers that `setaf` and `setab` accept. */
  indexes(pair: number): [foreground: number, background: number] {
    const index = (color: number): number => numberInEntry(Math.max(color, DEFAULT_COLOR), this.entry);
    return [index(this.foreground(pair)), index(this.background(pair))];
  }

  given(pair: number): [foreground: number, background: number] {
    return [this.read(pair, GIVEN_FOREGROUND), this.read(pair, GIVEN_BACKGROUND)];
  }

  define(pair: number, foreground: number, background: number): void {
    if (pair > this.highestDefined) this.makeRoom(pair);
    const { table, assumed } = this;
    const at = pair * PAIR_SIZE;
    const back = pair === 0 || background < 0 ? assumed[1] : background;
    const ink = this.shownInk(pair === 0 || foreground < 0 ? assumed[0] : foreground, back);
    const paper = this.shown(back);
    const isNew = ink !== table[at + SHOWN_FOREGROUND] || paper !== table[at + SHOWN_BACKGROUND];
    if (isNew && this.started) this.noteChange(pair);
    table[at + SHOWN_FOREGROUND] = ink;
    table[at + SHOWN_BACKGROUND] = paper;
    table[at + GIVEN_FOREGROUND] = foreground;
    table[at + GIVEN_BACKGROUND] = background;
  }

  /** Sets pair 0, and what -1 means in the others. */
  assume(foreground: number, background: number): void {
    this.allowsDefault = true;
    this.assumed = [foreground, background];
    this.define(0, foreground, background);
    this.review();
  }

  /** Works out again how each pair is shown. */
  review(): void {
    for (let pair = 0; pair <= this.highestDefined && pair < this.pairLimit; pair++) {
      this.define(pair, this.read(pair, GIVEN_FOREGROUND), this.read(pair, GIVEN_BACKGROUND));
    }
  }

  /** The nearest that the terminal has to a colour number or an `rgb` colour. */
  shown(color: number): number {
    if (color < 0 || this.colorCount === 0) return DEFAULT_COLOR;
    if (color < this.colorCount) return color;
    const exact = isRgb(color) ? color : rgbOfIndex(color & 0xff);
    // The bright colours are the theme's, so one of its first eight is nearer than any fixed value.
    return this.features.truecolor && color >= 16 ? exact : nearestIndex(exact, this.colorCount);
  }

  /** The same for text on `background`, which stays readable. */
  shownInk(foreground: number, background: number): number {
    const ink = this.shown(foreground);
    return this.colorCount >= 256 ? ink : legibleInk(ink, this.shown(background), foreground, background);
  }

  /** `shown` for one of the usual 256 colours, which on a direct-colour or 88-colour terminal have other numbers. */
  shownIndexed(color: number): number {
    const isRenumbered = this.colorCount > 16 && color < 256 && color >= indexedColorCount(this.entry);
    return this.shown(isRenumbered ? rgbOfIndex(color) : color);
  }

  private read(pair: number, field: number): number {
    const at = pair * PAIR_SIZE + field;
    if (pair >= this.pairLimit) return field < GIVEN_FOREGROUND ? MISSING_COLOR : DEFAULT_COLOR;
    return at < this.table.length ? this.table[at]! : BLACK;
  }

  private useTable(table: Int32Array<ArrayBuffer>): void {
    this.table = table;
    if (this.started) this.pairsAtHand = Math.min(table.length / PAIR_SIZE | 0, this.pairLimit);
  }

  private makeRoom(pair: number): void {
    this.highestDefined = pair;
    if (pair * PAIR_SIZE < this.table.length) return;
    const larger = new Int32Array(Math.min(2 * pair, PAIR_LIMIT) * PAIR_SIZE);
    larger.set(this.table);
    this.useTable(larger);
  }

  private noteChange(pair: number): void {
    this.table[pair * PAIR_SIZE + CHANGED_IN] = this.round;
    this.hasChanges = true;
  }
}
