/** A terminal's capabilities, prepared once so that each use is a few byte stores, and has a known cost. */
import type { Entry } from "../terminfo/entry.ts";
import { digits, type Output } from "./output.ts";

/** The cost of what a terminal cannot do. Sums of it stay small integers. */
export const NEVER = 1 << 24;

const KEPT_COSTS = 256;

/** The cost of sending `sequence`, which is "" if the terminal lacks it. */
export function costOf(sequence: string): number {
  return sequence === "" ? NEVER : sequence.length;
}

/** A capability with one parameter, and perhaps a sibling without, which can be repeated instead. */
export class Counted {
  readonly #entry: Entry;
  readonly #name: string;
  readonly #once: string;
  readonly #onceCost: number = 0;
  readonly #available: boolean;
  /** The last byte if the capability is `CSI n final`, where an `n` of 1 can be left out; otherwise 0. */
  readonly #final: number = 0;
  /** 1 if the capability counts from one. */
  readonly #base: number = 0;
  readonly #expansions: string[] = [];
  /** 0 until it is first asked for. */
  readonly #costs = new Int32Array(KEPT_COSTS);

  constructor(entry: Entry, name: string, once = "") {
    this.#entry = entry;
    this.#name = name;
    this.#once = once;
    this.#onceCost = costOf(once);
    this.#available = entry.has(name);
    const [, fromOne, final] = /^\x1b\[(%i)?%p1%d([@-~])$/.exec(entry.sequence(name)) ?? [];
    this.#base = fromOne ? 1 : 0;
    this.#final = final?.charCodeAt(0) ?? 0;
  }

  cost(count: number): number {
    return count < KEPT_COSTS && this.#costs[count] || this.#findCost(count);
  }

  write(out: Output, count: number): void {
    if (this.#repeatCost(count) === this.cost(count)) {
      for (let i = 0; i < count; i++) out.sequence(this.#once);
    } else if (this.#final !== 0) {
      out.command(count + this.#base === 1 ? 0 : count + this.#base, 0, this.#final);
    } else {
      out.sequence(this.#expansion(count));
    }
  }

  #findCost(count: number): number {
    const cost = Math.min(this.#parameterCost(count), this.#repeatCost(count));
    if (count < KEPT_COSTS) this.#costs[count] = cost;
    return cost;
  }

  #repeatCost(count: number): number {
    return this.#onceCost === NEVER ? NEVER : count * this.#onceCost;
  }

  #parameterCost(count: number): number {
    if (this.#final !== 0) return count + this.#base === 1 ? 3 : 3 + digits(count + this.#base);
    return this.#available ? this.#expansion(count).length : NEVER;
  }

  #expansion(count: number): string {
    return this.#expansions[count] ??= this.#entry.sequence(this.#name, count);
  }
}

/** `cup` or `csr`: a capability with two positions. */
class Addressed {
  readonly #entry: Entry;
  readonly #name: string;
  /** The last byte if the capability is `CSI a ; b final`, where a first or last position can be left out. */
  readonly #final: number = 0;

  constructor(entry: Entry, name: string) {
    this.#entry = entry;
    this.#name = name;
    this.#final = /^\x1b\[%i%p1%d;%p2%d([Hr])$/.exec(entry.sequence(name))?.[1]?.charCodeAt(0) ?? 0;
  }

  get isStandard(): boolean {
    return this.#final !== 0;
  }

  cost(first: number, second: number): number {
    if (this.#final === 0) return costOf(this.#entry.sequence(this.#name, first, second));
    return 3 + (first === 0 ? 0 : digits(first + 1)) + (second === 0 ? 0 : 1 + digits(second + 1));
  }

  write(out: Output, first: number, second: number): void {
    if (this.#final === 0) return out.sequence(this.#entry.sequence(this.#name, first, second));
    out.command(first && first + 1, second && second + 1, this.#final);
  }
}

export class Controls {
  readonly address: Addressed;
  readonly margins: Addressed;
  readonly toColumn: Counted;
  readonly toLine: Counted;
  readonly up: Counted;
  /** Never a line feed, which on some ttys also returns the carriage. */
  readonly down: Counted;
  readonly left: Counted;
  readonly right: Counted;
  readonly carriageReturn: string;
  readonly hasLineFeed: boolean;

  readonly eraseCharacters: Counted;
  readonly eraseToEnd: string;
  readonly eraseToStart: string;
  readonly eraseBelow: string;
  readonly clear: string;
  readonly insertCharacters: Counted;
  readonly deleteCharacters: Counted;
  readonly insertMode: readonly [on: string, off: string];
  readonly insertLines: Counted;
  readonly deleteLines: Counted;
  /** These scroll wherever the cursor is. */
  readonly scrollUp: Counted;
  readonly scrollDown: Counted;
  /** These scroll only with the cursor on the margin. */
  readonly index: string;
  readonly reverseIndex: string;

  /** Writing the last column moves on to the next line, at once or with the next character. */
  readonly wraps: boolean;
  /** It does so at once, so writing the bottom-right cell would scroll. */
  readonly wrapsAtOnce: boolean;
  readonly wrapMode: readonly [on: string, off: string];
  /** Lines that scroll in can hold old text. */
  readonly keepsScrolledLines: boolean;
  readonly movesWithAttributes: boolean;

  constructor(readonly entry: Entry) {
    const counted = (name: string, once = ""): Counted => new Counted(entry, name, entry.sequence(once));
    this.address = new Addressed(entry, "cup");
    this.margins = new Addressed(entry, "csr");
    this.toColumn = counted("hpa");
    this.toLine = counted("vpa");
    this.up = counted("cuu", "cuu1");
    this.hasLineFeed = entry.sequence("cud1") === "\n";
    this.down = counted("cud", this.hasLineFeed ? "" : "cud1");
    this.left = counted("cub", "cub1");
    this.right = counted("cuf", "cuf1");
    this.carriageReturn = entry.sequence("cr");

    this.eraseCharacters = counted("ech");
    this.eraseToEnd = entry.sequence("el");
    this.eraseToStart = entry.sequence("el1");
    this.eraseBelow = entry.sequence("ed");
    this.clear = entry.sequence("clear");
    this.insertMode = [entry.sequence("smir"), entry.sequence("rmir")];
    // Beside an insert mode, `ich1` is a prefix for each character rather than a command of its own.
    this.insertCharacters = counted("ich", entry.has("smir") ? "" : "ich1");
    this.deleteCharacters = counted(entry.has("smdc") ? "" : "dch", entry.has("smdc") ? "" : "dch1");
    this.insertLines = counted("il", "il1");
    this.deleteLines = counted("dl", "dl1");
    this.scrollUp = counted(entry.sequence("indn") === "\x1b[%p1%dS" ? "indn" : "");
    this.scrollDown = counted(entry.sequence("rin") === "\x1b[%p1%dT" ? "rin" : "");
    this.index = entry.sequence("ind");
    this.reverseIndex = entry.sequence("ri");

    this.wraps = entry.flag("am");
    this.wrapsAtOnce = this.wraps && !entry.flag("xenl");
    this.wrapMode = [entry.sequence("smam"), entry.sequence("rmam")];
    this.keepsScrolledLines = entry.flag("da") || entry.flag("db") || entry.flag("ndscr");
    this.movesWithAttributes = entry.flag("msgr");
  }
}
