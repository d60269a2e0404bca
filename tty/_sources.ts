/** The streams that input comes from. */
import type { NodeInput } from "./_node_api.ts";
import { attempt } from "./platform.ts";
import { sleep } from "./time.ts";
import type { NodeReadable, Reader } from "./tty.ts";

/** `waiting` wants the next key. `background` wants all input, and lets the process exit. */
export type Demand = "none" | "background" | "waiting";
export type Receiver = (bytes: Uint8Array | null) => void;

export interface Source {
  /** Starts and stops the flow of input to the receiver. */
  setDemand(demand: Demand): void;
  /** Whether part of a key has been read, and the rest is being looked for. */
  readonly isMidKey?: boolean;
  /** Whether a stream may have taken input from the device that it has yet to deliver, and that `flush` cannot. */
  readonly holdsInput?: boolean;
  /** Delivers what has been read and held back. */
  flush?(): void;
  /** Drops the input that the stream has at hand. */
  discard?(): void;
  /** Leaves the device's flags as they were found. */
  release?(): void;
  close?(): void;
}

export const READ_SIZE = 16384;
const NOT_IN_UTF8 = 0xff;
const ENDINGS = ["end", "error", "close"];

/** A WebSocket's chunks are `ArrayBuffer`s. A chunk that is neither text nor bytes ends the input. */
function bytesOf(data: unknown): Uint8Array | null {
  if (typeof data === "string") return new TextEncoder().encode(data);
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  return data instanceof ArrayBuffer ? new Uint8Array(data) : null;
}

/** The stream is opened at the first demand. */
export function nodeStreamSource(open: () => NodeReadable & Partial<NodeInput>, receive: Receiver): Source {
  const onData = (data: Uint8Array | string): void => receive(bytesOf(data));
  const onEnd = (): void => receive(null);
  let current: Demand = "none";
  return {
    setDemand(demand: Demand): void {
      if (demand === current) return;
      const stream = open();
      if (current === "background") stream.ref?.();
      if (demand === "none") {
        stream.pause();
        stream.off("data", onData);
        for (const event of ENDINGS) stream.off(event, onEnd);
      } else if (current === "none") {
        stream.on("data", onData);
        for (const event of ENDINGS) stream.on(event, onEnd);
        stream.resume();
        if (stream.readable === false) queueMicrotask(onEnd);
      }
      if (demand === "background") stream.unref?.();
      current = demand;
    },
  };
}

/** A Node stream that the program has handed over. Its errors end the input, also while nobody reads. */
export function givenStreamSource(stream: NodeReadable & { read?(): unknown }, receive: Receiver): Source {
  const onError = (): void => receive(null);
  stream.on("error", onError);
  return {
    ...nodeStreamSource(() => stream, receive),
    discard(): void {
      while (stream.read?.());
    },
    close: () => void stream.off("error", onError),
  };
}

/** Reads piece by piece. A read cannot be cancelled, so one may outlive its wait. What it brings is still delivered. */
abstract class PullingSource implements Source {
  readonly receive: Receiver;
  #wanted = false;
  #reading = false;

  constructor(receive: Receiver) {
    this.receive = receive;
  }

  setDemand(demand: Demand): void {
    this.#wanted = demand !== "none";
    if (this.#wanted) this.pullOnce(false);
  }

  /** Gives null at the end of input, and no bytes where there is nothing to deliver. */
  protected abstract pull(discarding: boolean): Promise<Uint8Array | null>;

  protected async pullOnce(discarding: boolean): Promise<void> {
    if (this.#reading) return;
    this.#reading = true;
    const bytes = await this.pull(discarding).catch(() => null);
    if (bytes === null ? !discarding : bytes.length > 0) this.receive(bytes);
    this.#reading = false;
    if (this.#wanted) this.pullOnce(false);
  }
}

export class ReaderSource extends PullingSource {
  readonly reader: Reader | null;
  #buffer: Uint8Array | undefined;

  constructor(reader: Reader | null, receive: Receiver) {
    super(receive);
    this.reader = reader;
  }

  /** What the reader has at hand shows by its filling the buffer before `read` returns. */
  discard(): void {
    this.pullOnce(true);
  }

  protected async pull(discarding: boolean): Promise<Uint8Array | null> {
    const buffer = this.#buffer ??= new Uint8Array(READ_SIZE);
    buffer[0] = NOT_IN_UTF8;
    const result = this.reader?.read(buffer);
    const dropped = discarding && buffer[0] !== NOT_IN_UTF8;
    const count = await result;
    if (count === 0) await sleep(1);
    return typeof count === "number" ? buffer.subarray(0, dropped ? 0 : count) : null;
  }
}

export class WebSource extends PullingSource {
  readonly origin: ReadableStream<Uint8Array | string> | ReadableStreamDefaultReader<Uint8Array | string>;
  readonly #reader: ReadableStreamDefaultReader<Uint8Array | string>;

  constructor(
    origin: ReadableStream<Uint8Array | string> | ReadableStreamDefaultReader<Uint8Array | string>,
    receive: Receiver,
  ) {
    super(receive);
    this.origin = origin;
    this.#reader = "getReader" in origin ? origin.getReader() : origin;
  }

  close(): void {
    if (this.#reader !== this.origin) attempt(() => this.#reader.releaseLock(), null);
  }

  protected async pull(): Promise<Uint8Array | null> {
    const { done, value } = await this.#reader.read();
    return done ? null : bytesOf(value);
  }
}
