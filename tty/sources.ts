/** The places that input comes from. */
import { node } from "./node_api.ts";
import { attempt, type Platform } from "./platform.ts";
import { repeatInBackground, sleep } from "./time.ts";
import { wouldBlock } from "./transfer.ts";
import type { Poller, Reader } from "./tty.ts";

/** `background` reads as `waiting` does, but lets the process exit. */
export type Demand = "none" | "background" | "waiting";
export type Receiver = (bytes: Uint8Array | null) => void;
/** Starts and stops the flow of input to a receiver. */
export type Source = (demand: Demand) => void;

const READ_SIZE = 16384;
const NOT_IN_UTF8 = 0xff;
const POLL_INTERVAL_MS = 10;

/**
 * Standard input through Node's stream, also on Deno: a pending `Deno.stdin.read` cannot be cancelled, so it would
 * hang the exit and take a key meant for a child.
 */
export function standardInputSource(receive: Receiver): Source {
  const onData = (data: Uint8Array | string): void =>
    receive(typeof data === "string" ? new TextEncoder().encode(data) : data);
  const onEnd = (): void => receive(null);
  let current: Demand = "none";
  return (demand) => {
    if (demand === current) return;
    const { stdin } = node.process;
    if (current === "background") stdin.ref?.();
    if (demand === "none") {
      stdin.pause();
      stdin.off("data", onData);
      stdin.off("end", onEnd);
      stdin.off("error", onEnd);
    } else if (current === "none") {
      stdin.on("data", onData);
      stdin.on("end", onEnd);
      stdin.on("error", onEnd);
      stdin.resume();
      if (stdin.readableEnded) queueMicrotask(onEnd);
    }
    if (demand === "background") stdin.unref?.();
    current = demand;
  };
}

/** A read cannot be cancelled, so one may outlive the wait that started it. What it brings is still delivered. */
export class ReaderSource {
  #wanted = false;
  #reading = false;
  #buffer: Uint8Array | undefined;

  constructor(readonly reader: Reader | null, readonly receive: Receiver) {}

  readonly source: Source = (demand) => {
    this.#wanted = demand !== "none";
    if (this.#wanted && !this.#reading) this.#read(false);
  };

  /** Drops what the reader has at hand, which shows by its filling the buffer before `read` returns. */
  discard(): void {
    if (!this.#reading) this.#read(true);
  }

  async #read(discarding: boolean): Promise<void> {
    const buffer = this.#buffer ??= new Uint8Array(READ_SIZE);
    this.#reading = true;
    buffer[0] = NOT_IN_UTF8;
    const result = attempt(() => this.reader?.read(buffer), null);
    const dropped = discarding && buffer[0] !== NOT_IN_UTF8;
    const count = await Promise.resolve(result).catch(() => null) ?? null;
    if (count === 0) await sleep(1);
    else if (count === null ? !discarding : !dropped) this.receive(count === null ? null : buffer.subarray(0, count));
    this.#reading = false;
    if (this.#wanted) this.#read(false);
  }
}

/** Opens the controlling terminal for reads that never wait. */
export function openTerminalPoller(platform: Platform): Poller | null {
  if (!platform.mayRead("/dev/tty")) return null;
  const fs = node.process.getBuiltinModule("node:fs");
  const descriptor = attempt(() => fs.openSync("/dev/tty", fs.constants.O_NONBLOCK), null);
  if (descriptor === null) return null;
  return {
    read(limit: number): Uint8Array | null {
      const buffer = new Uint8Array(limit);
      try {
        const count = fs.readSync(descriptor, buffer);
        return count === 0 ? null : buffer.subarray(0, count);
      } catch (error) {
        return wouldBlock(error) ? buffer.subarray(0, 0) : null;
      }
    },
    close: () => fs.closeSync(descriptor),
  };
}

/** The controlling terminal, by polling: Deno has no stream for it that stops on request and needs only reading. */
export function controllingTerminalSource(platform: Platform, receive: Receiver): Source {
  let poller: Poller | null = null;
  let stop: (() => void) | null = null;
  let current: Demand = "none";
  const poll = (): void => {
    if (current === "none") return;
    const bytes = (poller ??= openTerminalPoller(platform))?.read(READ_SIZE) ?? null;
    if (bytes?.length !== 0) receive(bytes);
  };
  return (demand) => {
    if (demand === current) return;
    current = demand;
    stop?.();
    stop = null;
    if (demand === "none") {
      poller?.close();
      poller = null;
    } else if (demand === "background") {
      stop = repeatInBackground(POLL_INTERVAL_MS, poll);
    } else {
      const timer = setInterval(poll, POLL_INTERVAL_MS);
      stop = () => clearInterval(timer);
      queueMicrotask(poll);
    }
  };
}
