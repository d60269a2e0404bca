/** Finds out what the terminal is, and passes on the questions of the libraries. */
import { traitsOfName } from "../screen/detect.ts";
import type { ScreenState } from "../screen/state.ts";
import type { Probe } from "./probe.ts";

const QUERY_FEATURES = "\x1b[>0q\x1b[?2026$p";
const QUERY_KITTY_KEYBOARD = "\x1b[?u";

/** What a terminal has said of itself. */
export interface Identity {
  /** Its name and version (XTVERSION), such as `kitty(0.41.1)` or `tmux 3.6a`, or "". */
  readonly name: string;
  /** The numbers of its primary device attributes (DA1). */
  readonly attributes: readonly number[];
}

interface Question {
  readonly queries: string;
  readonly answered: (replies: string[]) => void;
}

export class Inquiry {
  readonly #screen: ScreenState;
  readonly #probe: Probe;
  readonly #learned: () => void;
  readonly #unsent: Question[] = [{ queries: QUERY_FEATURES, answered: (replies) => this.#identify(replies) }];
  readonly #waitingForIdentity: ((identity: Identity) => void)[] = [];
  #identity: Identity | null = null;
  #isHearing = false;

  /** `learned` is called whenever the features may have changed. */
  constructor(screen: ScreenState, probe: Probe, learned: () => void) {
    this.#screen = screen;
    this.#probe = probe;
    this.#learned = learned;
  }

  get mayAsk(): boolean {
    const probe = this.#probe;
    return probe.canCollect && !probe.isMute && probe.understandsQueries;
  }

  get hasQuestions(): boolean {
    return this.#unsent.length > 0;
  }

  /** Calls `listener` once the terminal has said what it is, which it is asked when a read first finds no input. */
  whenIdentified(listener: (identity: Identity) => void): void {
    if (this.#identity) listener(this.#identity);
    else this.#waitingForIdentity.push(listener);
  }

  /**
   * Sends `queries` as soon as is safe, and gives `answered` every sequence that came back. The caller must know from
   * the identity that they leave no mark on this terminal.
   */
  ask(queries: string, answered: (replies: string[]) => void): void {
    this.#unsent.push({ queries, answered });
    // A read may be waiting already. One that has just been given replies is about to be idle again.
    if (this.#identity && !this.#isHearing && this.#probe.isReady && this.mayAsk) this.send();
  }

  askForKeyboard(): void {
    this.#unsent.push({
      queries: QUERY_KITTY_KEYBOARD,
      answered: (replies) => {
        if (replies.some((reply) => /^\x1b\[\?\d+u$/.test(reply))) this.#screen.learnFeatures({ kittyKeyboard: true });
      },
    });
  }

  /** Sends the questions that are due. With none, it still marks a place in the input. */
  send(): void {
    const questions = this.#unsent.splice(0);
    const replies: string[] = [];
    this.#probe.ask(questions.map(({ queries }) => queries).join(""), (reply) => {
      if (reply !== null) return void replies.push(reply);
      this.#isHearing = true;
      for (const { answered } of questions) answered(replies);
      this.#isHearing = false;
      this.#learned();
    });
  }

  #identify(replies: string[]): void {
    const screen = this.#screen;
    const find = (pattern: RegExp): string | undefined =>
      replies.map((reply) => pattern.exec(reply)?.[1]).find(Boolean);
    const name = find(/^\x1bP>\|([ -~]*)/) ?? "";
    const attributes = find(/^\x1b\[\?([\d;]*)c$/) ?? "";
    const mode = find(/^\x1b\[\?2026;(\d)\$y$/);
    const known = traitsOfName(name);
    if (known) {
      screen.learnFeatures(known.features);
      screen.display.quirks = known.quirks;
    }
    const synchronizes = mode === "1" || mode === "2";
    if (mode) screen.learnFeatures({ synchronizedOutput: synchronizes });
    // Only xterm.js answers so, and gives no name.
    if (synchronizes && name === "" && attributes === "1;2") {
      screen.display.quirks = { ...screen.display.quirks, rewraps: "from the end" };
    }
    const identity = this.#identity = { name, attributes: attributes.split(";").filter(Boolean).map(Number) };
    for (const listener of this.#waitingForIdentity.splice(0)) listener(identity);
  }
}
