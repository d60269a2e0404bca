/** All that a screen's reads can be given, in its order: what was pushed back, what was posted, and what was sent. */
import { Clicks } from "../decode/clicks.ts";
import { type Decoder, isWhole, type Token, type Unfinished, unfinished, type Unit } from "../decode/decoder.ts";
import type { MouseInput, TerminalEvent } from "../decode/event_types.ts";
import { KEY_MOUSE, KEY_RESIZE } from "../decode/keys.ts";
import type { Reports } from "../query/reports.ts";

export const RESIZE: Token = { type: "code", code: KEY_RESIZE };
/** For each of the two queues that a program fills. */
const MAX_QUEUED = 65536;
/** After this many posted events in a row a key may go first, or a loop that feeds itself could never be ended. */
const POSTED_PER_KEY = 64;
/** Input can be all reports that nobody wants. After this many in a row, the read gets a chance to pause. */
const SKIPS_PER_TAKE = 32;

export class Inbox {
  readonly clicks = new Clicks();
  /** No more bytes will come. */
  hasEnded = false;
  readonly #decoder: Decoder;
  readonly #reports: Reports;
  /** The last one is read first. */
  readonly #pushedBack: Token[] = [];
  /** Events that are no input, oldest first. */
  readonly #posted: TerminalEvent[] = [];
  /** How many of them have been read. Taking each from the front would move all the others. */
  #postedRead = 0;
  #postedInARow = 0;
  /** A token that has to wait for the mouse events that it settled. */
  #held: Token | null = null;
  /** A mouse report that waits for the terminal to say where the inline screen is. */
  #unplaced: MouseInput | null = null;

  constructor(decoder: Decoder, reports: Reports) {
    this.#decoder = decoder;
    this.#reports = reports;
  }

  /** Whether no input is left. Posted events are none. */
  get isEmpty(): boolean {
    return this.#decoder.queue.length === 0 && !this.lastPushedBack && !this.#held && this.clicks.ready.length === 0;
  }

  get lastPushedBack(): Token | undefined {
    return this.#pushedBack.at(-1);
  }

  get hasPosted(): boolean {
    return this.#posted.length > this.#postedRead;
  }

  /** Whether posted events have kept reads from the keyboard for long enough. */
  get isKeyDue(): boolean {
    return this.hasPosted && this.#postedInARow >= POSTED_PER_KEY;
  }

  /** False if there is no room. */
  pushBack(token: Token): boolean {
    return this.#pushedBack.length < MAX_QUEUED && this.#pushedBack.push(token) > 0;
  }

  /** Queues `event` for reads of events. False if there is no room. */
  post(event: TerminalEvent): boolean {
    return this.#posted.length - this.#postedRead < MAX_QUEUED && this.#posted.push(event) > 0;
  }

  /** Posts `event` in place of an unread one of its type. */
  announce(event: TerminalEvent): void {
    const earlier = this.#posted.findIndex(({ type }, i) => i >= this.#postedRead && type === event.type);
    this.#posted[earlier < 0 ? this.#posted.length : earlier] = event;
  }

  discard(): void {
    this.#decoder.discard();
    this.clicks.settle();
    this.#pushedBack.length = this.clicks.ready.length = 0;
    this.#held = this.#unplaced = null;
  }

  /** The next token, or null if there is none. `final` says that no more is coming for what is unfinished. */
  take(unit: Unit, decodeKeys: boolean, final: boolean): Token | Unfinished | null {
    if (this.#pushedBack.length > 0) return this.#takePushedBack(unit);
    const givesPosted = unit === "event" && this.hasPosted;
    if (givesPosted && this.#postedInARow++ < POSTED_PER_KEY) return this.#takePosted();
    this.#postedInARow = 0;
    const token = this.#takeInput(unit, decodeKeys, final);
    return givesPosted && !isWhole(token) ? this.#takePosted() : token;
  }

  #takePosted(): Token {
    const event = this.#posted[this.#postedRead++]!;
    if (2 * this.#postedRead >= this.#posted.length) {
      this.#posted.splice(0, this.#postedRead);
      this.#postedRead = 0;
    }
    return event;
  }

  #takePushedBack(unit: Unit): Token {
    const token = this.#pushedBack.pop()!;
    // An event carries the size that the screen has now, so more of them would say nothing.
    while (unit === "event" && token === RESIZE && this.lastPushedBack === RESIZE) this.#pushedBack.pop();
    if (unit !== "byte" || token.type !== "text" || !token.isCharacter) return token;
    for (const code of new TextEncoder().encode(String.fromCodePoint(token.code)).reverse()) {
      this.#pushedBack.push({ type: "text", code, isPushedBack: true });
    }
    return this.#pushedBack.pop()!;
  }

  #takeInput(unit: Unit, decodeKeys: boolean, final: boolean): Token | Unfinished | null {
    const { clicks } = this;
    for (let skips = 0; clicks.ready.length === 0; skips++) {
      if (skips === SKIPS_PER_TAKE) return unfinished("work");
      const token = this.#held ?? this.#decode(unit, decodeKeys, final);
      this.#held = null;
      if (token === undefined) continue;
      if (token?.type === "mouse" && unit !== "event") clicks.add(token);
      else if (!clicks.undecided || !isWhole(token) && !final) return token;
      else {
        clicks.settle();
        if (isWhole(token)) this.#held = token;
      }
    }
    return { type: "code", code: KEY_MOUSE, mouse: clicks.ready.shift()! };
  }

  /** What the decoder gives next, with the mouse by the screen's own lines. */
  #decode(unit: Unit, decodeKeys: boolean, final: boolean): Token | Unfinished | null | undefined {
    const { inlineMouse } = this.#reports;
    const token = this.#unplaced ?? this.#decoder.next(unit, decodeKeys, final);
    if (!inlineMouse || token?.type !== "mouse") return token;
    // Only once for each report, or a screen that moves faster than replies come would hold it back for ever.
    if (!this.#unplaced) inlineMouse.locate();
    this.#unplaced = inlineMouse.isAwaiting && !this.hasEnded ? token : null;
    return this.#unplaced ? unfinished("position") : inlineMouse.translate(token) ?? undefined;
  }
}
