/**
 * Reads the process's terminal through Node's modules, also on Deno: a pending `Deno.stdin.read` cannot be cancelled, so
 * it would hang the exit and take a key meant for a child.
 */
import { type ByteRead, KeyByKey } from "./_key_by_key.ts";
import { builtIn, node, type NodeInput, ttyClass } from "./_node_api.ts";
import { type Demand, nodeStreamSource, READ_SIZE, type Receiver, type Source } from "./_sources.ts";
import { attempt, type Undo } from "./platform.ts";
import { afterTurn, inBackground } from "./time.ts";
import { wouldBlock } from "./transfer.ts";
import type { Poller } from "./tty.ts";

const POLL_INTERVAL_MS = 10;

interface BunNamespace {
  stdin: { slice(start: number, end: number): { stream(): ReadableStream<Uint8Array> } };
  /** The value of a promise that has been fulfilled, or else the promise. */
  peek<T>(promise: Promise<T>): Partial<T>;
}

function byteReadOnBun(Bun: BunNamespace): ByteRead {
  return (deliver) => {
    const reader = Bun.stdin.slice(0, 1).stream().getReader();
    const reading = reader.read();
    let [cancelled, delivered] = [false, false];
    const finish = (byte: number | null): void => {
      reader.cancel().catch(() => {});
      if (delivered || byte === null && cancelled) return;
      delivered = true;
      deliver(byte);
    };
    reading.then(({ value }) => finish(value?.[0] ?? null), () => finish(null));
    return () => {
      cancelled = true;
      // A byte that has left the tty must come before those that another reader takes next.
      finish(Bun.peek(reading).value?.[0] ?? null);
    };
  };
}

/** Throws if the terminal cannot have a second stream beside `usual`. */
function byteReadOfDescriptor(descriptor: number, usual: NodeInput): ByteRead {
  let deliver: ((byte: number | null) => void) | null = null;
  let ended = false;
  // Resumed within the turn of a read, the stream would read again unasked, and block once a child has cleared O_NONBLOCK.
  let isResting = false;
  const callback = (_count: number, buffer: Uint8Array): boolean => {
    const receiver = deliver;
    [deliver, isResting] = [null, true];
    afterTurn(() => {
      isResting = false;
      if (deliver) resume();
    });
    receiver?.(buffer[0]!);
    return false;
  };
  const ReadStream = ttyClass("ReadStream", usual);
  const stream = new ReadStream(descriptor, { onread: { buffer: new Uint8Array(1), callback } });
  const resume = (): void => {
    stream.resume();
    // Resuming starts the read again a tick later, even if the stream has been paused since.
    node.process.nextTick(() => deliver || stream.pause());
  };
  const onEnd = (): void => {
    ended = true;
    deliver?.(null);
  };
  for (const event of ["end", "error"]) stream.on(event, onEnd);
  return (receiver) => {
    deliver = receiver;
    if (ended) queueMicrotask(onEnd);
    else if (!isResting) resume();
    return () => {
      deliver = null;
      stream.pause();
    };
  };
}

/** Opens the controlling terminal for reads that never wait, once there is one to do. */
export function terminalPoller(): Poller {
  let descriptor: number | undefined;
  return {
    read(limit: number): Uint8Array | null {
      const fs = builtIn("node:fs");
      const buffer = new Uint8Array(limit);
      try {
        const count = fs.readSync(descriptor ??= fs.openSync("/dev/tty", fs.constants.O_NONBLOCK), buffer);
        return count === 0 ? null : buffer.subarray(0, count);
      } catch (error) {
        return wouldBlock(error) ? buffer.subarray(0, 0) : null;
      }
    },
    close(): void {
      if (descriptor !== undefined) builtIn("node:fs").closeSync(descriptor);
      descriptor = undefined;
    },
  };
}

/** It stays open, since a screen may read at any time. */
let sharedPoller: Poller | undefined;

/** Up to `limit` bytes that are in the controlling terminal, or null at the end of input. */
export function readArrived(limit = READ_SIZE): Uint8Array | null {
  return (sharedPoller ??= terminalPoller()).read(limit);
}

/** Looks for input at once, and then at intervals. */
function poll(limit: number, keepsAlive: boolean, receive: Receiver): Undo {
  let stopped = false;
  const look = (): void => {
    const bytes = stopped ? undefined : readArrived(limit);
    if (bytes !== undefined && bytes?.length !== 0) receive(bytes);
  };
  const timer = setInterval(look, POLL_INTERVAL_MS);
  if (!keepsAlive) inBackground(timer);
  queueMicrotask(look);
  return () => {
    stopped = true;
    clearInterval(timer);
  };
}

const pollByte: ByteRead = (deliver) => {
  const stop = poll(1, true, (bytes) => (stop(), deliver(bytes && bytes[0]!)));
  return stop;
};

function polledSource(receive: Receiver): Source {
  let stop: Undo | null = null;
  let current: Demand = "none";
  return {
    setDemand(demand: Demand): void {
      if (demand === current) return;
      current = demand;
      stop?.();
      stop = demand === "none" ? null : poll(READ_SIZE, demand === "waiting", receive);
    },
  };
}

/** The controlling terminal, by polling: Deno has no stream for it that stops on request and needs only reading. */
export function controllingTerminalSource(receive: Receiver): Source {
  return new KeyByKey(pollByte, polledSource, () => false, receive);
}

/** How a standard stream is read byte by byte. Null where its terminal belongs to another user, as after `su`. */
const byteReads = new Map<number, ByteRead | null>();

function openByteRead(descriptor: number, usual: NodeInput): ByteRead | null {
  const { Bun } = globalThis as { Bun?: BunNamespace };
  if (!byteReads.has(descriptor)) {
    byteReads.set(descriptor, Bun ? byteReadOnBun(Bun) : attempt(() => byteReadOfDescriptor(descriptor, usual), null));
  }
  return byteReads.get(descriptor)!;
}

/** The terminal on a standard stream, which `open` gives. `mayPoll` says whether `/dev/tty` can stand in for it. */
export function standardTerminalSource(
  descriptor: number,
  open: () => NodeInput,
  mayPoll: () => boolean,
  receive: Receiver,
): Source {
  const openBulk = (receiver: Receiver): Source => nodeStreamSource(open, receiver);
  let source: Source | undefined;
  let sharesFlags = false;
  const openSource = (): Source => {
    // The usual stream goes first. On Deno it would fail, in the program's hands, if it came second.
    const stream = open();
    const ownRead = openByteRead(descriptor, stream);
    sharesFlags = !ownRead;
    const readByte = ownRead ?? (mayPoll() ? pollByte : null);
    return readByte ? new KeyByKey(readByte, openBulk, () => stream.readableLength > 0, receive) : openBulk(receive);
  };
  const setBlocking = (blocking: boolean): void => open()._handle?.setBlocking?.(blocking);
  let restored = false;
  return {
    get isMidKey(): boolean {
      return source?.isMidKey ?? false;
    },
    get holdsInput(): boolean {
      return source?.holdsInput ?? false;
    },
    setDemand(demand: Demand): void {
      if (source || demand !== "none") (source ??= openSource()).setDemand(demand);
    },
    flush: () => source?.flush?.(),
    // Deno cannot open such a terminal again, and sets O_NONBLOCK on the one that the shell has too.
    release(): void {
      if (!sharesFlags || restored) return;
      setBlocking(restored = true);
      open().once("resume", () => setBlocking(restored = false));
    },
  };
}

export function standardInput(): NodeInput {
  return node.process.stdin;
}
