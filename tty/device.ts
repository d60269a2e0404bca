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
import { LineByLine } from "./_line_by_line.ts";
import { builtIn } from "./_node_api.ts";
import { SignalWatch } from "./_signal_watch.ts";
import type { Sink } from "./_sinks.ts";
import type { Demand, Receiver, Source } from "./_sources.ts";
import { readArrived, terminalPoller } from "./_terminal_input.ts";
import { uncaptured } from "./capture.ts";
import { startError } from "./errors.ts";
import { processGuard } from "./guard.ts";
import { attempt } from "./platform.ts";
import { runtime } from "./runtime.ts";
import { SignalKeys } from "./signal_keys.ts";
import { nextTurn, sleep } from "./time.ts";
import type { DeviceMode, InputUse, Poller, Size, Tty } from "./tty.ts";

const FIRST_LOOK_MS = 4;

/** Says how a screen uses its input, given whether its output is a terminal. */
export type ChooseUse = (isTerminal: boolean) => InputUse;

/** The device of `initscr`. Throws an `Error` for users to read if there is none. */
export function processDevice(where = "stdout", chooseUse: ChooseUse): Tty {
  if (!runtime.hasProcess) {
    throw startError(
      "TERMINAL",
      "There is no terminal here, as in a web page. Call newterm with the streams of a terminal emulator.",
    );
  }
  if (where !== "stdout" && where !== "stderr" && where !== "tty") {
    throw startError("OPTION", `The output option is ${JSON.stringify(where)}. Give "stdout", "stderr" or "tty".`);
  }
  const output = where === "tty" ? anyTerminalOutput() : standardOutput(where === "stdout" ? 1 : 2);
  if (output) {
    const use = chooseUse(output.isTerminal);
    const usual = use === "none" ? inputFor(null, output)! : processInput(output);
    const input = where !== "tty" || use === "none" || usual.switchMode ? usual : inputBehind(output);
    if (input) return new Device(output, input, use, true);
  }
  const remedy = runtime.hasPermissions ? ", and either leave standard error on it or grant --allow-all" : "";
  throw startError("TERMINAL", `There is no terminal to draw on and read keys from. Run the program in one${remedy}.`);
}

/** The device of `newterm`, or null if a stream is of no use. */
export function streamDevice(outputStream: unknown, inputStream: unknown, chooseUse: ChooseUse): Tty | null {
  const output = outputFor(outputStream);
  if (!output) return null;
  const use = chooseUse(output.isTerminal);
  const input = inputFor(use === "none" ? null : inputStream, output);
  return input && new Device(output, input, use, output.isTerminal || input.switchMode !== null);
}

class Device implements Tty {
  readonly belongsToProcess: boolean;
  readonly isTerminal: boolean;
  readonly isElsewhere: boolean;
  readonly inputUse: InputUse;
  readonly echoes: boolean;
  readonly writesAtOnce: boolean;
  receiver: Receiver = (bytes) => this.unclaimed.push(bytes && Uint8Array.from(bytes));
  readonly unclaimed: (Uint8Array | null)[] = [];
  drained: () => void = () => {};
  lineRead: (line: Uint8Array) => void = () => {};

  readonly #output: Output;
  readonly #input: Input;
  readonly #sink: Sink;
  readonly #source: Source;
  readonly #signalKeys = new SignalKeys();
  readonly #watch = new SignalWatch(() => this.#updateDemand());
  #mode: DeviceMode = "cooked";
  #actualMode: DeviceMode = "cooked";
  #waiting = false;
  #keysEncoded = false;
  #lent = false;
  #ended = false;
  #discarding = false;
  #hasCaughtUp = false;

  constructor(output: Output, input: Input, use: InputUse, belongsToProcess: boolean) {
    this.belongsToProcess = belongsToProcess;
    this.#output = output;
    this.#input = use === "keys" ? input : { switchMode: null, open: input.open };
    this.inputUse = use;
    this.isTerminal = output.isTerminal;
    this.isElsewhere = output.place === "elsewhere";
    this.echoes = output.isTerminal && input.switchMode !== null;
    this.writesAtOnce = output.writesAtOnce;
    this.#sink = output.open(() => this.drained());
    const receive: Receiver = (bytes) => this.#receive(bytes);
    this.#source = use === "lines"
      ? new LineByLine(input.open, receive, input.switchMode !== null)
      : input.open(receive);
  }

  get full(): boolean {
    return this.#sink.full;
  }

  write(bytes: Uint8Array): boolean {
    return uncaptured(() => this.#sink.write(bytes));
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
    if (this.#watch.isLagging && !this.#source.holdsInput) this.#takeArrived();
  }

  setKeysEncoded(encoded: boolean): void {
    this.#keysEncoded = encoded;
    this.#updateDemand();
  }

  setLent(lent: boolean): void {
    this.#lent = lent;
    this.#updateDemand();
  }

  noticeSignalKeys(isLastChance: boolean): void {
    if (this.#watch.isUnread && (isLastChance || !this.#source.holdsInput)) this.#takeArrived();
  }

  async catchUp(): Promise<void> {
    // Deno finds out that a stream it has just opened has input only when the event loop goes idle.
    if (!this.#hasCaughtUp && this.belongsToProcess) await sleep(FIRST_LOOK_MS);
    this.#hasCaughtUp = true;
    const start = performance.now();
    do await nextTurn(); while (this.#source.isMidKey);
    this.#watch.lookedSince(start);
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
    const poller = terminalPoller();
    const read = (limit: number): Uint8Array | null => {
      const bytes = poller.read(limit);
      return bytes && this.#raiseSignals(bytes);
    };
    return { read, close: poller.close };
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
    this.#watch.update(isOurs && this.#signalsByHand, this.#waiting);
    const wantsAll = this.#discarding && this.#mode !== "cooked" || this.#watch.wantsAll;
    const demand: Demand = !isOurs ? "none" : wantsAll ? "background" : this.#waiting ? "waiting" : "none";
    this.#source.setDemand(demand);
  }

  /** Takes in all that is in the terminal, without the event loop. */
  #takeArrived(): void {
    this.#watch.emptied();
    if (!this.#input.isOwnTerminal || this.#watch.isFull || !mayPoll()) return;
    this.#source.flush?.();
    const bytes = readArrived();
    if (bytes?.length) this.#receive(bytes);
  }

  /** Returns `bytes` without the keys that it has turned into signals. */
  #raiseSignals(bytes: Uint8Array): Uint8Array {
    return this.#signalsByHand ? this.#signalKeys.filter(bytes, (signal) => processGuard().keyPressed(signal)) : bytes;
  }

  #receive(bytes: Uint8Array | null): void {
    if (bytes === null) {
      this.#ended = true;
      this.#updateDemand();
      return this.receiver(null);
    }
    this.#watch.received(this.#discarding ? 0 : bytes.length);
    if (this.#watch.isFull) this.#updateDemand();
    if (this.inputUse === "lines") this.lineRead(bytes);
    const keys = this.#raiseSignals(bytes);
    if (!this.#discarding) this.receiver(keys);
  }
}
