/** The places that input comes from. */
import { node } from "./node_api.ts";
import { attempt, type Platform } from "./platform.ts";
import { repeatInBackground } from "./time.ts";
import { wouldBlock } from "./transfer.ts";
import type { Poller, Reader } from "./tty.ts";

/** `background` reads as `waiting` does, but lets the process exit. */
export type Demand = "none" | "background" | "waiting";
export type Receiver = (bytes: Uint8Array | null) => void;
/** Starts and stops the flow of input to a receiver. */
export type Source = (demand: Demand) => void;

const READ_SIZE = 16384;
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
export function readerSource(reader: Reader | null, receive: Receiver): Source {
  let [wanted, reading] = [false, false];
  let buffer: Uint8Array | undefined;
  async function pump(): Promise<void> {
    reading = true;
    buffer ??= new Uint8Array(READ_SIZE);
    while (wanted) {
      let count: number | null;
      try {
        count = await (reader?.read(buffer) ?? null);
      } catch {
        count = null;
      }
      if (count === 0) await new Promise((resolve) => setTimeout(resolve, 1));
      else receive(count === null ? null : buffer.subarray(0, count));
      if (count === null) break;
    }
    reading = false;
  }
  return (demand) => {
    wanted = demand !== "none";
    if (wanted && !reading) pump();
  };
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
