/** A terminal's capabilities, prepared once so that each use is a few byte stores, and has a known cost. */
import type { Entry } from "../terminfo/entry.ts";
import { digits, type Output } from "./output.ts";

/** The cost of what a terminal cannot do. Sums of it stay small integers. */
export const NEVER = 1 << 24;

/** The cost of sending `sequence`, which is "" if the terminal lacks it. */
export function costOf(sequence: string): number {
  return sequence === "" ? NEVER : sequence.length;
}

/** A capability with one parameter, and perhaps a sibling without, which can be repeated instead. */
export class Counted {
  declare private readonly entry: Entry;
  declare private readonly name: string;
  declare private readonly once: string;
  private readonly onceCost: number = 0;
  declare private readonly available: boolean;
  /** The last byte if the capability is `CSI n final`, which needs no expanding; otherwise 0. */
  private readonly final: number = 0;
  /** 1 if the capability counts from one. */
  private readonly base: number = 0;
  private readonly expansions: string[] = [];
  private readonly costs: number[] = [];

  constructor(entry: Entry, name: string, once = "") {
    this.entry = entry;
    this.name = name;
    this.once = once;
    this.onceCost = costOf(once);
    this.available = entry.has(name);
    const [, fromOne, final] = /^\x1b\[(%i)?%p1%d([@-~])$/.exec(entry.sequence(name)) ?? [];
    this.base = fromOne ? 1 : 0;
    this.final = final?.charCodeAt(0) ?? 0;
  }

  cost(count: number): number {
    return this.costs[count] ??= this.workOutCost(count);
  }

  write(out: Output, count: number): void {
    const value = count + this.base;
    if (this.onceCost !== NEVER && count * this.onceCost === this.cost(count)) {
      out.repeatSequence(this.once, count);
    } else if (this.final !== 0) {
      out.command(value, 0, this.final);
    } else {
      out.sequence(this.expansion(count));
    }
  }

  private workOutCost(count: number): number {
    const { final, available, onceCost } = this;
    const cost = final !== 0 ? 3 + digits(count + this.base) : available ? this.expansion(count).length : NEVER;
    return onceCost !== NEVER && count * onceCost < cost ? count * onceCost : cost;
  }

  private expansion(count: number): string {
    return this.expansions[count] ??= this.entry.sequence(this.name, count);
  }
}

/** `cup` or `csr`: a capability with two positions. */
class Addressed {
  declare readonly isStandard: boolean;
  declare private readonly entry: Entry;
  declare private readonly name: string;
  /** The last byte if the capability is `CSI a ; b final`, which needs no expanding; otherwise 0. */
  private readonly final: number = 0;

  constructor(entry: Entry, name: string) {
    this.entry = entry;
    this.name = name;
    this.final = /^\x1b\[%i%p1%d;%p2%d([Hr])$/.exec(entry.sequence(name))?.[1]?.charCodeAt(0) ?? 0;
    this.isStandard = this.final !== 0;
  }

  cost(first: number, second: number): number {
    if (this.final === 0) return costOf(this.entry.sequence(this.name, first, second));
    return 4 + digits(first + 1) + digits(second + 1);
  }

  write(out: Output, first: number, second: number): void {
    if (this.final === 0) return out.sequence(this.entry.sequence(this.name, first, second));
    out.command(first + 1, second + 1, this.final);
  }
}

export class Controls {
  readonly entry: Entry;
  readonly address: Addressed;
  readonly margins: Addressed;
  readonly toColumn: Counted;
  readonly toLine: Counted;
  readonly up: Counted;
  /** Never a line feed, which on some ttys also returns the carriage. */
  readonly down: Counted;
  readonly left: Counted;
  readonly right: Counted;
  readonly home: string;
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

  constructor(entry: Entry) {
    this.entry = entry;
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
    this.home = entry.sequence("home");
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
