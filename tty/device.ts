/** Builds a `Tty` from the standard streams, or from any writer and reader. */
import { denoModeSwitch } from "./deno.ts";
import { attempt, type Descriptor, type ModeSwitch, type Platform } from "./platform.ts";
import { SignalKeys } from "./signal_keys.ts";
import {
  controllingTerminalSource,
  openTerminalPoller,
  ReaderSource,
  type Receiver,
  type Source,
  standardInputSource,
} from "./sources.ts";
import { nextTurn, sleep } from "./time.ts";
import { writeAll } from "./transfer.ts";
import type { DeviceMode, Poller, Reader, Size, Tty, WriterSync } from "./tty.ts";

/** The streams of `initscr`. */
export const STANDARD_OUTPUT = Symbol("standard output");
export const STANDARD_INPUT = Symbol("standard input");

const FIRST_LOOK_MS = 4;

/** A `Deno.FsFile` can be a terminal. */
type MaybeTerminal = Partial<{ isTerminal(): boolean; setRaw(raw: boolean): void }>;

function isOpenTerminal(stream: unknown): boolean {
  return attempt(() => (stream as MaybeTerminal | null)?.isTerminal?.() === true, false);
}

/** Programs cannot close it, so one is shared rather than leaking one for each screen. */
let controllingTerminal: ModeSwitch | null | undefined;

export class Device implements Tty {
  readonly belongsToProcess: boolean;
  readonly isTerminal: boolean;
  receiver: Receiver = (bytes) => this.unclaimed.push(bytes && Uint8Array.from(bytes));
  readonly unclaimed: (Uint8Array | null)[] = [];

  readonly #platform: Platform;
  readonly #descriptor: Descriptor | null;
  readonly #writer: WriterSync;
  readonly #source: Source;
  readonly #reader: ReaderSource | null = null;
  readonly #switchMode: ModeSwitch | null = null;
  readonly #readsOwnTerminal: boolean = false;
  readonly #signalKeys = new SignalKeys();
  #mode: DeviceMode = "cooked";
  #actualMode: DeviceMode = "cooked";
  #waiting = false;
  #keysEncoded = false;
  #ended = false;
  #discarding = false;
  #hasCaughtUp = false;

  constructor(
    platform: Platform,
    output: WriterSync | typeof STANDARD_OUTPUT,
    input: Reader | typeof STANDARD_INPUT | null,
  ) {
    const descriptor = output === STANDARD_OUTPUT ? 1 : platform.descriptorOf(output);
    const receive: Receiver = (bytes) => this.#receive(bytes);
    this.#platform = platform;
    this.#descriptor = descriptor;
    this.#writer = descriptor ? { writeSync: (bytes) => platform.write(descriptor, bytes) } : output as WriterSync;
    this.isTerminal = descriptor ? platform.isTerminal(descriptor) : isOpenTerminal(output);

    if (input !== STANDARD_INPUT && (input === null || platform.descriptorOf(input) !== 0)) {
      this.#reader = new ReaderSource(input, receive);
      this.#source = this.#reader.source;
      if (isOpenTerminal(input)) this.#switchMode = denoModeSwitch(input as Required<MaybeTerminal> & Reader);
    } else if (platform.isTerminal(0)) {
      this.#source = standardInputSource(receive);
      this.#switchMode = platform.switchInputMode;
      this.#readsOwnTerminal = true;
    } else if (this.isTerminal && (controllingTerminal ??= platform.openControllingTerminal())) {
      this.#source = controllingTerminalSource(platform, receive);
      this.#switchMode = controllingTerminal;
      this.#readsOwnTerminal = true;
    } else {
      this.#source = standardInputSource(receive);
    }
    this.belongsToProcess = output === STANDARD_OUTPUT || this.isTerminal || this.#switchMode !== null;
  }

  write(bytes: Uint8Array): boolean {
    return writeAll(this.#writer, bytes);
  }

  size(): Size | null {
    const size = this.isTerminal ? this.#platform.size(this.#descriptor ?? 1) : null;
    return size && size.lines > 0 && size.columns > 0 ? size : null;
  }

  setMode(mode: DeviceMode): boolean {
    const switchMode = this.#switchMode;
    if (!switchMode || mode === this.#mode) return true;
    const actual = attempt(() => switchMode(mode), null);
    if (actual !== null || mode === "cooked") [this.#mode, this.#actualMode] = [mode, actual ?? mode];
    this.#updateDemand();
    return actual !== null;
  }

  setWaiting(waiting: boolean): void {
    this.#waiting = waiting;
    this.#updateDemand();
  }

  setKeysEncoded(encoded: boolean): void {
    this.#keysEncoded = encoded;
    this.#updateDemand();
  }

  async catchUp(): Promise<void> {
    // Deno finds out that a stream it has just opened has input only when the event loop goes idle.
    if (!this.#hasCaughtUp && !this.#reader) await sleep(FIRST_LOOK_MS);
    this.#hasCaughtUp = true;
    await nextTurn();
  }

  discardInput(): void {
    this.#reader?.discard();
    if (!this.#readsOwnTerminal || this.#discarding || this.#mode === "cooked") return;
    this.#discarding = true;
    this.#updateDemand();
    this.catchUp().then(() => {
      this.#discarding = false;
      this.#updateDemand();
    });
  }

  openPoller(): Poller | null {
    return this.isTerminal && this.#readsOwnTerminal ? openTerminalPoller(this.#platform) : null;
  }

  /** Ctrl+C must work while nobody reads, so a device that cannot signal is watched all the time. */
  get #signalsByHand(): boolean {
    return this.#mode === "cbreak" && (this.#actualMode === "raw" || this.#keysEncoded);
  }

  #updateDemand(): void {
    const waiting = this.#waiting || this.#discarding && this.#mode !== "cooked";
    this.#source(this.#ended ? "none" : waiting ? "waiting" : this.#signalsByHand ? "background" : "none");
  }

  #receive(bytes: Uint8Array | null): void {
    if (bytes === null) {
      this.#ended = true;
      this.#updateDemand();
    } else if (this.#signalsByHand) {
      bytes = this.#signalKeys.filter(bytes, (signal) => this.#platform.raise(signal, true));
    }
    if (!this.#discarding || bytes === null) this.receiver(bytes);
  }
}
