/** Finds out how a terminal shows pictures. Each question goes only to a terminal whose answers so far make it safe. */
import { keyboardOf } from "../input/keyboard.ts";
import type { Identity, Inquiry } from "../query/inquiry.ts";
import type { ScreenState } from "../screen/state.ts";
import { runtime } from "../tty/runtime.ts";
import type { Features } from "../update/features.ts";
import { UNKNOWN_BACKDROP } from "./_sheet.ts";

const SIXEL_ATTRIBUTE = 4;
const [ASK_CELL, ASK_WINDOW, ASK_BACKGROUND] = ["\x1b[16t", "\x1b[14t", "\x1b]11;?\x07"];
const [ASK_REGISTERS, ASK_SIXEL_SIZE] = ["\x1b[?1;1;0S", "\x1b[?2;1;0S"];
const MOST_REGISTERS = 256;
/** The size of a sixel that xterm reports for any window that is larger. */
const SIXEL_SIZE_CAP = 1000;
const LARGEST_CELL = 512;

/** What is known of a terminal beyond its features. */
export interface Findings {
  /** The name that it gives, else its device attributes; and before it has answered, what the environment says. */
  readonly name: string;
  /** How many colours a sixel may have. */
  readonly registers: number;
  /** As 0xRRGGBB. */
  readonly background: number;
}

/** Taking the protocol is not enough: Konsole and older kitties do, and draw no placeholders. */
function hasPlaceholders(name: string): boolean {
  const [major = 0, minor = 0] = /^kitty\((\d+)\.(\d+)/.exec(name)?.slice(1).map(Number) ?? [];
  return major > 0 || minor >= 28 || /^ghostty/i.test(name);
}

function nameInEnvironment({ parts, terminal }: ScreenState): string {
  if (!terminal.tty.isTerminal) return parts.name;
  return runtime.env("TMUX") ? "tmux" : runtime.env("KONSOLE_VERSION") ? "konsole" : parts.name;
}

function fieldsIn(replies: string[], pattern: RegExp): string[] {
  return replies.map((reply) => pattern.exec(reply)).find(Boolean)?.slice(1) ?? [];
}

function backgroundIn(replies: string[]): number {
  const levels = fieldsIn(replies, /^\x1b\]11;rgba?:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})/i);
  if (levels.length === 0) return UNKNOWN_BACKDROP;
  return levels.reduce((color, hex) => color << 8 | Math.round(255 * parseInt(hex, 16) / (16 ** hex.length - 1)), 0);
}

/** A window's size tells a cell's only where the cells fill it exactly. */
function cellIn(replies: string[], screen: ScreenState): Features["cellPixels"] {
  const numbers = (pattern: RegExp): number[] => fieldsIn(replies, pattern).map(Number);
  const { lines = 0, columns = 0 } = screen.terminal.tty.size() ?? {};
  const perCell = ([height = 0, width = 0]: number[]): [number, number] => [height / lines, width / columns];
  const [height = 0, width = 0] = numbers(/^\x1b\[6;(\d+);(\d+)t$/);
  const candidates: [number, number][] = [
    [height, width],
    perCell(numbers(/^\x1b\[4;(\d+);(\d+)t$/)),
    perCell(numbers(/^\x1b\[\?2;0;(\d+);(\d+)S$/).reverse().map((side) => side < SIXEL_SIZE_CAP ? side : 0)),
  ];
  const isSide = (side: number): boolean => Number.isInteger(side) && side > 0 && side <= LARGEST_CELL;
  return candidates.find((cell) => cell.every(isSide)) ?? null;
}

export class Detection {
  findings: Findings;
  readonly #screen: ScreenState;
  readonly #inquiry: Inquiry;
  readonly #learned: () => void;
  #identity: Identity | null = null;
  #state: "settled" | "asking" | "outdated while asking" = "settled";

  /** `learned` is called after each round of answers. */
  constructor(screen: ScreenState, learned: () => void) {
    this.findings = { name: nameInEnvironment(screen), registers: MOST_REGISTERS, background: UNKNOWN_BACKDROP };
    this.#screen = screen;
    this.#inquiry = keyboardOf(screen).reports.inquiry;
    this.#learned = learned;
    this.#inquiry.whenIdentified((identity) => {
      this.#identity = identity;
      this.findings = { ...this.findings, name: identity.name || identity.attributes.join(";") };
      this.review();
    });
  }

  /** Whether answers are on their way that may differ from the last. */
  get isAsking(): boolean {
    return this.#state !== "settled";
  }

  get isInTmux(): boolean {
    return this.findings.name.startsWith("tmux");
  }

  /** Asks again, since the font may have changed, or the terminal that tmux is in. */
  review(): void {
    const identity = this.#identity;
    // One with neither a name nor sixel may be any old terminal, and print what it does not know.
    if (!identity || identity.name === "" && !identity.attributes.includes(SIXEL_ATTRIBUTE)) return;
    if (this.isAsking) return void (this.#state = "outdated while asking");
    this.#state = "asking";
    // This may be the middle of a frame.
    queueMicrotask(() => this.#screen.deleted || this.#ask(identity));
  }

  #ask({ name, attributes }: Identity): void {
    const hasSixel = attributes.includes(SIXEL_ATTRIBUTE);
    const queries = ASK_CELL + ASK_WINDOW + ASK_BACKGROUND + (hasSixel ? ASK_REGISTERS + ASK_SIXEL_SIZE : "");
    this.#inquiry.ask(queries, (replies) => {
      const cellPixels = cellIn(replies, this.#screen);
      const registers = Math.min(Number(fieldsIn(replies, /^\x1b\[\?1;0;(\d+)S$/)[0]) || Infinity, MOST_REGISTERS);
      this.findings = { ...this.findings, registers: Math.max(registers, 2), background: backgroundIn(replies) };
      const learnGraphics = (outside: Identity): void => {
        // zellij claims sixel whatever it runs in, and passes no question on.
        const showsSixel = hasSixel && outside.attributes.includes(SIXEL_ATTRIBUTE) && !/^zellij/i.test(outside.name);
        this.#screen.learnFeatures({
          graphics: hasPlaceholders(outside.name) ? "kitty" : showsSixel ? "sixel" : "none",
        });
        this.#learned();
      };
      const isOutdated = this.#state === "outdated while asking";
      this.#state = "settled";
      if (isOutdated) return this.review();
      this.#screen.learnFeatures({ cellPixels });
      if (!this.isInTmux) return learnGraphics({ name, attributes });
      // tmux claims sixel whatever it runs in. Where it passes nothing on, this is never answered.
      this.#inquiry.askOutside(learnGraphics);
      this.#learned();
    });
  }
}
