/** Builds a `Tty` from the standard streams, or from any streams that a program gives. */
import {
  anyTerminalOutput,
  type Input,
  inputBehind,
  inputFor,
  mayPoll,
  type Output,
  outputFor,
  processInput,
  standardOutput,
} from "./_endpoints.ts";
import { builtIn } from "./_node_api.ts";
import type { Sink } from "./_sinks.ts";
import type { Demand, Receiver, Source } from "./_sources.ts";
import { terminalPoller } from "./_terminal_input.ts";
import { guard } from "./guard.ts";
import { attempt } from "./platform.ts";
import { runtime } from "./runtime.ts";
import { SignalKeys } from "./signal_keys.ts";
import { inBackground, nextTurn, sleep } from "./time.ts";
import type { DeviceMode, Poller, Size, Tty } from "./tty.ts";

const FIRST_LOOK_MS = 4;
/** How long type-ahead is left in the tty before it is searched for Ctrl+C. A program that quits is gone by then. */
const WATCH_DELAY_MS = 100;

/** The device of `initscr`. Throws an `Error` for users to read if there is none. */
export function processDevice(where = "stdout"): Tty {
  if (!runtime.hasProcess) {
    throw new Error(
      "There is no terminal here, as in a web page. Call newterm with the streams of a terminal emulator.",
    );
  }
  if (where === "stdout" || where === "stderr") {
    const output = standardOutput(where === "stdout" ? 1 : 2);
    return new Device(output, processInput(output), true);
  }
  if (where !== "tty") {
    throw new Error(`The output option is ${JSON.stringify(where)}. Give "stdout", "stderr" or "tty".`);
  }
  const output = anyTerminalOutput();
  const usual = output && processInput(output);
  const input = usual?.switchMode ? usual : output && inputBehind(output);
  if (output && input) return new Device(output, input, true);
  throw new Error(
    "There is no terminal to draw on and read keys from. " +
      "Run the program in one, and on Deno either leave standard error on it or grant --allow-all.",
  );
}

/** The device of `newterm`, or null if a stream is of no use. */
export function streamDevice(outputStream: unknown, inputStream: unknown): Tty | null {
  const output = outputFor(outputStream);
  const input = output && inputFor(inputStream, output);
  return input && new Device(output, input, output.isTerminal || input.switchMode !== null);
}

class Device implements Tty {
  readonly belongsToProcess: boolean;
  readonly isTerminal: boolean;
  readonly writesAtOnce: boolean;
  receiver: Receiver = (bytes) => this.unclaimed.push(bytes && Uint8Array.from(bytes));
  readonly unclaimed: (Uint8Array | null)[] = [];
  drained: () => void = () => {};

  readonly #output: Output;
  readonly #input: Input;
  readonly #sink: Sink;
  readonly #source: Source;
  readonly #signalKeys = new SignalKeys();
  #mode: DeviceMode = "cooked";
  #actualMode: DeviceMode = "cooked";
  #waiting = false;
  #keysEncoded = false;
  #lent = false;
  #ended = false;
  #discarding = false;
  #hasCaughtUp = false;
  /** The timer that starts the search for Ctrl+C, or whether it has. */
  #watch: ReturnType<typeof setTimeout> | boolean = false;

  constructor(output: Output, input: Input, belongsToProcess: boolean) {
    this.belongsToProcess = belongsToProcess;
    this.#output = output;
    this.#input = input;
    this.isTerminal = output.isTerminal;
    this.writesAtOnce = output.writesAtOnce;
    this.#sink = output.open(() => this.drained());
    this.#source = input.open((bytes) => this.#receive(bytes));
  }

  get full(): boolean {
    return this.#sink.full;
  }

  write(bytes: Uint8Array): boolean {
    return this.#sink.write(bytes);
  }

  shows(descriptor: number): boolean {
    const { place } = this.#output;
    if (place === descriptor) return true;
    if (place === "elsewhere" || !this.isTerminal || !runtime.isTerminal(descriptor)) return false;
    const deviceOf = (open: number): number => builtIn("node:fs").fstatSync(open).rdev;
    return place === "controlling" || attempt(() => deviceOf(place) === deviceOf(descriptor), true);
  }

  size(): Size | null {
    const size = this.#output.size();
    return size && size.lines > 0 && size.columns > 0 ? size : null;
  }

  setMode(mode: DeviceMode): boolean {
    const { switchMode } = this.#input;
    if (!switchMode || mode === this.#mode) return true;
    const actual = attempt(() => switchMode(mode), null);
    if (actual !== null || mode === "cooked") [this.#mode, this.#actualMode] = [mode, actual ?? mode];
    this.#updateDemand();
    if (mode === "cooked") this.#source.release?.();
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

  setLent(lent: boolean): void {
    this.#lent = lent;
    this.#updateDemand();
  }

  async catchUp(): Promise<void> {
    // Deno finds out that a stream it has just opened has input only when the event loop goes idle.
    if (!this.#hasCaughtUp && this.belongsToProcess) await sleep(FIRST_LOOK_MS);
    this.#hasCaughtUp = true;
    do await nextTurn(); while (this.#source.isMidKey);
  }

  discardInput(): void {
    if (this.#lent) return;
    this.#source.discard?.();
    if (!this.#input.isOwnTerminal || this.#discarding || this.#mode === "cooked") return;
    this.#discarding = true;
    this.#updateDemand();
    const look = (): Promise<void> => sleep(FIRST_LOOK_MS).then(nextTurn);
    // On a busy machine, the first timer can be due before the event loop has gone idle.
    look().then(look).then(() => {
      this.#discarding = false;
      this.#updateDemand();
    });
  }

  openPoller(): Poller | null {
    if (!this.isTerminal || !this.#input.isOwnTerminal || this.#lent || !mayPoll()) return null;
    this.#source.flush?.();
    return terminalPoller();
  }

  close(): void {
    this.#ended = true;
    this.#updateDemand();
    this.drained = () => {};
    this.#source.close?.();
    this.#sink.close();
  }

  /** Ctrl+C must work while nobody reads, so a device that cannot signal is watched. */
  get #signalsByHand(): boolean {
    return this.#mode === "cbreak" && (this.#actualMode === "raw" || this.#keysEncoded);
  }

  #updateDemand(): void {
    const isOurs = !this.#ended && !this.#lent;
    this.#setWatching(isOurs && !this.#waiting && this.#signalsByHand);
    const wantsAll = this.#discarding && this.#mode !== "cooked" || this.#watch === true;
    const demand: Demand = !isOurs ? "none" : wantsAll ? "background" : this.#waiting ? "waiting" : "none";
    this.#source.setDemand(demand);
  }

  #setWatching(watching: boolean): void {
    if (watching === (this.#watch !== false)) return;
    if (typeof this.#watch !== "boolean") clearTimeout(this.#watch);
    this.#watch = watching && inBackground(setTimeout(() => {
      this.#watch = true;
      this.#updateDemand();
    }, WATCH_DELAY_MS));
  }

  #receive(bytes: Uint8Array | null): void {
    if (bytes === null) {
      this.#ended = true;
      this.#updateDemand();
    } else if (this.#signalsByHand) {
      bytes = this.#signalKeys.filter(bytes, (signal) => guard.keyPressed(signal));
    }
    if (!this.#discarding || bytes === null) this.receiver(bytes);
  }
}
