/**
 * Finds out what the terminal is, and passes on the questions of the libraries. Some terminals print or misread a query
 * that they do not know, so each round of replies must earn the next round of queries.
 */
import { detectTraits, type Replies, rowOfReplies } from "../screen/detect.ts";
import type { ScreenState } from "../screen/state.ts";
import type { Features } from "../update/features.ts";
import { CLUSTER } from "../window/cell.ts";
import { type Probe, QUERY_IDENTITY, QUERY_MODEL, type ReplyListener } from "./probe.ts";

const QUERY_NAME = "\x1b[>0q";
const QUERY_SYNCHRONIZING = "\x1b[?2026$p";
const QUERY_KITTY_KEYBOARD = "\x1b[?u";
/** The first primary attribute of a terminal that claims to parse all that a VT220 does is at least this. */
const VT220_CLASS = 61;
/** Terminals that claim to be a VT102 may answer the query for their model as if it ended a batch, or not at all. */
const VT102 = "6";
/** Keys and reports arrive among the replies, and a client may send either without end. */
const REPLY = /^\x1b([P\]_]|\[[?>]|\[[\d;]+[tn]$)/;
const MOST_REPLIES = 256;

/** What a terminal has said of itself. */
export interface Identity {
  /** Its name and version (XTVERSION), such as `kitty(0.41.1)` or `tmux 3.6a`, or "". */
  readonly name: string;
  /** The numbers of its primary device attributes (DA1). */
  readonly attributes: readonly number[];
}

interface Question {
  readonly queries: string;
  readonly answered?: (replies: string[]) => void;
}

/** The part in brackets of the first reply that matches, or "". */
function find(replies: string[], pattern: RegExp): string {
  return replies.map((reply) => pattern.exec(reply)?.[1]).find(Boolean) ?? "";
}

function readReplies(replies: string[]): Replies {
  return {
    attributes: find(replies, /^\x1b\[\?([\d;]*)c$/),
    model: find(replies, /^\x1b\[>([\d;]*)c$/),
    name: find(replies, /^\x1bP>\|([ -~]*)/),
  };
}

function identityOf({ name, attributes }: Replies): Identity {
  return { name, attributes: attributes.split(";").filter(Boolean).map(Number) };
}

/** A listener that gives `answered` all its replies at their end. */
function gathering(answered: (replies: string[]) => void): ReplyListener {
  const replies: string[] = [];
  return (reply) => {
    if (reply === null) answered(replies);
    else if (REPLY.test(reply) && replies.length < MOST_REPLIES) replies.push(reply);
  };
}

export class Inquiry {
  readonly #screen: ScreenState;
  readonly #probe: Probe;
  readonly #learned: () => void;
  /** The first batch needs no query but the one that ends it. */
  readonly #unsent: Question[] = [{ queries: "" }];
  #unsentAside: Question | null = null;
  /** The queries that have been earned, whether they have gone out or not. */
  readonly #earned = new Set<string>();
  readonly #said: Replies = { attributes: "", model: "", name: "" };
  /** The features that the terminal was asked about by name. */
  readonly #reported: Partial<Features> = {};
  readonly #waitingForIdentity: ((identity: Identity) => void)[] = [];
  #identity: Identity | null = null;
  #isHearing = false;

  /** `learned` is called whenever the features may have changed. */
  constructor(screen: ScreenState, probe: Probe, learned: () => void) {
    this.#screen = screen;
    this.#probe = probe;
    this.#learned = learned;
  }

  /**
   * Replies on a stream cannot be taken back from its next reader. So it is asked only how it rewraps, once the width of
   * an inline screen has changed.
   */
  get mayAsk(): boolean {
    const { display, terminal } = this.#screen;
    const isWorthAsking = this.#probe.canCollect || this.#mayHaveRewrapped && !terminal.tty.isTerminal;
    return isWorthAsking && !this.#probe.isMute && display.quirks.queries !== "none";
  }

  get hasQuestions(): boolean {
    return this.#unsent.length > 0 || this.#unsentAside !== null;
  }

  /** Calls `listener` once the terminal has said what it is, which it is asked when a read first finds no input. */
  whenIdentified(listener: (identity: Identity) => void): void {
    if (this.#identity) listener(this.#identity);
    else this.#waitingForIdentity.push(listener);
  }

  /**
   * Sends `queries` as soon as is safe, and gives `answered` the replies. The caller must know from
   * the identity that they leave no mark on this terminal.
   */
  ask(queries: string, answered: (replies: string[]) => void): void {
    this.#unsent.push({ queries, answered });
    this.#sendUnlessHearing();
  }

  /** Asks the terminal around tmux what it is. Unless tmux allows passthrough, `answered` is never called. */
  askOutside(answered: (identity: Identity) => void): void {
    this.#unsentAside = {
      queries: `\x1bPtmux;\x1b${QUERY_NAME}\x1b${QUERY_IDENTITY}\x1b\\`,
      answered: (replies) => answered(identityOf(readReplies(replies.reverse()))),
    };
    this.#sendUnlessHearing();
  }

  askForKeyboard(): void {
    const isSafe = this.#probe.canCollect && this.#screen.display.quirks.queries === undefined;
    if (isSafe) this.#unsent.push({ queries: QUERY_KITTY_KEYBOARD });
  }

  /** Sends the questions that are due. With none, it still marks a place in the input. */
  send(): void {
    const [questions, aside] = [this.#unsent.splice(0), this.#unsentAside];
    this.#unsentAside = null;
    if (questions.length > 0 || !aside) {
      const queries = questions.map(({ queries }) => queries).join("");
      this.#probe.ask(queries, gathering((replies) => this.#hear(questions, replies, replies)));
    }
    if (aside) this.#probe.askAside(aside.queries, gathering((replies) => this.#hear([aside], replies, [])));
  }

  get #mayHaveRewrapped(): boolean {
    const { display, columns, parts } = this.#screen;
    return display.inline && columns !== parts.size.columns;
  }

  /** A read may be waiting already. One that has just been given replies is about to be idle again. */
  #sendUnlessHearing(): void {
    if (this.#identity && !this.#isHearing && this.#probe.isReady && this.mayAsk) this.send();
  }

  /** `own` are those of the replies that are known to be this terminal's. */
  #hear(questions: Question[], replies: string[], own: string[]): void {
    this.#isHearing = true;
    for (const { answered } of questions) answered?.(replies);
    if (this.#note(own)) this.#takeUp();
    this.#earn();
    if (!this.#identity && this.#said.attributes !== "" && this.#unsent.length === 0 && this.#probe.canCollect) {
      const identity = this.#identity = identityOf(this.#said);
      for (const listener of this.#waitingForIdentity.splice(0)) listener(identity);
    }
    this.#isHearing = false;
    this.#learned();
  }

  /** True if the replies say anything new. */
  #note(replies: string[]): boolean {
    const [said, reported] = [this.#said, this.#reported];
    const before = JSON.stringify([said, reported]);
    const fresh = readReplies(replies);
    for (const key of ["attributes", "model", "name"] as const) said[key] ||= fresh[key];
    const mode = find(replies, /^\x1b\[\?2026;(\d)\$y$/);
    if (mode) reported.synchronizedOutput = mode === "1" || mode === "2";
    if (find(replies, /^\x1b\[\?(\d+)u$/)) reported.kittyKeyboard = true;
    return JSON.stringify([said, reported]) !== before;
  }

  #takeUp(): void {
    const screen = this.#screen;
    const { display, parts: { entry, name, tty, options } } = screen;
    const { features, quirks } = detectTraits(entry, name, tty, options, this.#said);
    const { graphics, cellPixels } = screen.features;
    if (tty.isTerminal) screen.learnFeatures({ ...features, ...this.#reported, graphics, cellPixels });
    if (JSON.stringify(quirks) === JSON.stringify(display.quirks)) return;
    // The next frame removes the copy that a narrowing has left, now that its rows can be counted.
    if (this.#mayHaveRewrapped && quirks.rewraps && !display.quirks.rewraps) {
      queueMicrotask(() => screen.terminal.active && screen.update());
    }
    display.quirks = quirks;
    // Clusters may have been sent in a form that this terminal gets wrong, or cut short for a fault that it lacks.
    const { shown } = display;
    for (let y = 0; y < shown.lines; y++) {
      const line = shown.glyphs.subarray(shown.index(y, 0), shown.index(y + 1, 0));
      if (line.some((glyph) => (glyph & CLUSTER) !== 0)) screen.updater.distrust(y, 0, shown.columns);
    }
  }

  /** Queues the queries that the replies so far show to be harmless. */
  #earn(): void {
    const said = this.#said;
    const isNew = (query: string): boolean => !this.#earned.has(query) && Boolean(this.#earned.add(query));
    if (said.attributes === "") return;
    if (isNew(QUERY_MODEL)) {
      if (said.attributes !== VT102) this.#unsent.push({ queries: QUERY_MODEL });
      else this.#unsentAside = { queries: QUERY_MODEL, answered: (replies) => this.#noteModel(replies) };
    }
    const row = rowOfReplies(said);
    const parsesAll = row
      ? row.quirks.queries === undefined
      : parseInt(said.attributes) >= VT220_CLASS || this.#reported.kittyKeyboard;
    if (parsesAll && isNew(QUERY_NAME)) this.#unsent.push({ queries: QUERY_NAME + QUERY_SYNCHRONIZING });
  }

  /** The last reply is the model, whichever form it has. */
  #noteModel(replies: string[]): void {
    this.#said.model = find(replies.slice(-1), /([\d;]*)c$/);
    this.#takeUp();
  }
}
