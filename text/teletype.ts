/**
 * What text and sequences do to a line: returns, backspaces, overstriking, tabs, motion and erasing. The rules are here
 * alone. A subclass has the cells that they act on, which are a window's or those of a line in memory.
 */
import {
  BACK,
  BACK_TABS,
  COLUMN,
  DELETE,
  ERASE,
  ERASE_LINE,
  ERASE_PAGE,
  FORWARD,
  INSERT,
  REPEAT,
  SequenceReader,
  TABS,
  type Token,
} from "./sequences.ts";
import { BOLD, type Rendition, type StyleKeeper, UNDERLINE } from "./sgr.ts";
import {
  clusterEnd,
  extendCluster,
  FIRST_COMBINING,
  LONGEST_CLUSTER,
  marksEnd,
  shortened,
  tabColumns,
  traitsOf,
  ZERO_WIDTH,
} from "./unicode.ts";

/** No terminal is wider, so no tool means a longer step or run. It keeps a few bytes from costing much. */
export const WIDEST_TERMINAL = 1024;

const SPACE = 0x20;
const UNDERSCORE = 0x5f;

export abstract class Teletype {
  protected readonly styles: StyleKeeper;
  protected readonly reader: SequenceReader;
  /** The cursor's column. It equals `columns` once the line is full, until more text comes. */
  protected x = 0;
  protected columns = 0;
  protected tabSize = 0;
  /** Set by a subclass that has no room for the rest of the chunk. */
  protected isFull = false;
  /** The last cluster, if a subclass had no room for it. What continues it in the next chunk is left out too. */
  protected omitted = "";
  /** The last token; `"strike"` for a backspace straight after the character in column `struckX`. */
  #previous: Token | "strike" = "none";
  #struckX = 0;
  /** The attributes that overstriking gave the last character, and the last that it gave to any in this line. */
  #struckAttributes = 0;
  #lastStrike = BOLD;
  #savedX = 0;

  constructor(styles: StyleKeeper) {
    this.styles = styles;
    this.reader = new SequenceReader(styles);
  }

  /** Writes whole clusters at the cursor and moves it on, into the next line if need be. */
  protected abstract print(text: string, start: number, end: number, rendition: Rendition, isAscii: boolean): void;
  /** Writes a cluster at the cursor in the style that the cell there has. */
  protected abstract reprint(cluster: string): void;
  /** The text of a cell; "" for the second half of a wide one. */
  protected abstract clusterAt(x: number): string;
  /** Blanks columns `from` to `to - 1`. */
  protected abstract erase(from: number, to: number, blank: Rendition): void;
  /** Inserts blanks at the cursor, or deletes cells if `count` is negative. */
  protected abstract shift(count: number, blank: Rendition): void;
  /** Ends the line. The caller then returns the cursor. */
  protected abstract feedLine(): void;

  /** Moves the cursor within its line. */
  protected moveTo(x: number): void {
    this.x = Math.max(Math.min(x, this.columns - 1), 0);
  }

  protected tabTo(x: number): void {
    this.moveTo(x);
  }

  /** Forgets all that has been read. */
  restart(): void {
    this.reader.reset();
    this.#previous = "none";
    this.omitted = "";
    this.#lastStrike = BOLD;
    this.#savedX = this.#struckAttributes = 0;
  }

  read(chunk: string): void {
    const { reader } = this;
    this.isFull = false;
    reader.feed(chunk);
    for (let token = reader.next(); token !== "end" && !this.isFull; token = reader.next()) {
      if (token === "text") this.type();
      else if (token !== "none") {
        this.omitted = "";
        this.obey(token);
      }
      if (token !== "backspace") this.#previous = token;
    }
    reader.feed("");
  }

  /** Follows a token as far as it concerns the cursor's line. */
  protected obey(token: Token): void {
    const { reader, x, columns, tabSize } = this;
    const count = reader.parameter(0) || 1;
    // Most commands first bring a cursor that is past the edge back to the last column.
    const inside = Math.min(x, columns - 1);
    switch (token) {
      case "new line":
        this.feedLine();
        this.#lastStrike = BOLD;
        this.#struckAttributes = 0;
        if (!this.isFull) this.x = 0;
        return;
      case "return":
        return this.moveTo(0);
      case "backspace":
        return this.#backspace();
      case "tab":
        return this.#tab();
      case TABS:
      case BACK_TABS:
        if (x < columns) {
          this.moveTo(tabSize * (token === TABS ? (x / tabSize | 0) + count : Math.ceil(x / tabSize) - count));
        }
        return;
      case FORWARD:
        return this.moveTo(inside + count);
      case BACK:
        return this.moveTo(inside - count);
      case COLUMN:
        return this.moveTo(count - 1);
      case "save":
        this.#savedX = x;
        return this.styles.recall(token);
      case "restore":
        this.styles.recall(token);
        return this.moveTo(this.#savedX);
      case ERASE_LINE:
        return this.eraseLine(reader.parameter(0));
      case ERASE_PAGE:
        // Tools that redraw one line erase it with all that is below.
        if (reader.parameter(0) === 0) this.eraseLine(0);
        return;
      case ERASE:
        this.moveTo(x);
        return this.erase(inside, Math.min(inside + count, columns), this.styles.blank);
      case INSERT:
      case DELETE:
        this.moveTo(x);
        return this.shift(token === INSERT ? count : -count, this.styles.blank);
      case REPEAT:
        return this.#repeat(Math.min(count, WIDEST_TERMINAL - x));
    }
  }

  /** Part 0 is from the cursor on, 1 is up to it, and 2 is all. So many columns at either edge are `spared`. */
  protected eraseLine(part: number, spared = 0): void {
    const from = part === 0 ? this.x : spared;
    const to = Math.min(part === 1 ? this.x + 1 : this.columns, this.columns - spared);
    if (part <= 2 && from < to) this.erase(from, to, this.styles.blank);
  }

  /** Takes a `"text"` token. */
  protected type(): void {
    const { text, start, end, isAscii } = this.reader;
    const rest = this.#previous === "strike" ? this.#overstrike(text, start, end) : this.#join(text, start, end);
    if (rest === end) return;
    this.#struckAttributes = 0;
    this.omitted = "";
    this.print(text, rest, end, this.styles.rendition, isAscii);
  }

  /** The column of the character before the cursor. */
  #previousColumn(): number {
    return this.x > 1 && this.clusterAt(this.x - 1) === "" ? this.x - 2 : this.x - 1;
  }

  /** Adds to the character before the cursor what continues it. Returns where the rest of the text starts. */
  #join(text: string, start: number, end: number): number {
    if (start === end || text.charCodeAt(start) < FIRST_COMBINING) return start;
    // A mark with nothing to sit on takes no room.
    if (this.x === 0 && this.omitted === "") return marksEnd(text, start, end);
    const x = this.#previousColumn();
    const before = this.omitted || this.clusterAt(x) || " ";
    const joined = before + text.slice(start, end);
    const length = extendCluster(joined, 0, before.length);
    if (this.omitted !== "") this.omitted = shortened(joined.slice(0, length));
    else if (length > before.length && before.length < LONGEST_CLUSTER) {
      this.x = x;
      this.reprint(shortened(joined.slice(0, length)));
    }
    return start + length - before.length;
  }

  #tab(): void {
    if (this.x < this.columns) this.tabTo(this.x + tabColumns(this.x, this.tabSize));
  }

  #backspace(): void {
    const { x } = this;
    const followsText = this.#previous === "text" && x > 0;
    if (followsText) this.#struckX = this.#previousColumn();
    // Some formatters go back over a wide character with one backspace, and some with two.
    this.#previous = followsText || this.#previous === "strike" && x > this.#struckX ? "strike" : "none";
    this.moveTo(Math.min(x, this.columns - 1) - 1);
  }

  /**
   * As in a manual page, a character struck twice is bold, and one struck with an underscore is underlined. Returns
   * where the rest of the text starts.
   */
  #overstrike(text: string, start: number, end: number): number {
    const under = this.clusterAt(this.#struckX) || " ";
    const first = under.codePointAt(0)!;
    const second = text.codePointAt(start)!;
    const isStruck = first === second || first === UNDERSCORE || second === UNDERSCORE;
    if (!isStruck || first === SPACE || second === SPACE || traitsOf(second) & ZERO_WIDTH) {
      return this.#join(text, start, end);
    }
    // Two underscores could mean either, so they look like what came before.
    if (first !== second) this.#lastStrike = UNDERLINE;
    else if (first !== UNDERSCORE || this.#struckAttributes === UNDERLINE) this.#lastStrike = BOLD;
    this.#struckAttributes |= this.#lastStrike;
    const stop = Math.min(clusterEnd(text, start), end);
    const cluster = second === UNDERSCORE ? under + text.slice(start + 1, stop) : text.slice(start, stop);
    this.x = this.#struckX;
    this.print(cluster, 0, cluster.length, this.styles.with(this.#struckAttributes), false);
    return stop;
  }

  #repeat(count: number): void {
    if (this.#previous !== "text" || this.x === 0) return;
    const cluster = this.clusterAt(this.#previousColumn());
    for (let i = 0; i < count && !this.isFull; i++) {
      this.print(cluster, 0, cluster.length, this.styles.rendition, false);
    }
  }

  /** Writes text that has no sequences, but may have tabs, as if it had been read in this rendition. */
  protected replay(text: string, rendition: Rendition): void {
    for (const [i, part] of text.split("\t").entries()) {
      if (i > 0) this.#tab();
      this.print(part, this.#join(part, 0, part.length), part.length, rendition, false);
    }
  }
}
