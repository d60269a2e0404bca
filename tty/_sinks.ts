/** The places that output goes to. Only the process's own terminal or stream is ever waited for. */
import { attempt } from "./platform.ts";
import { inBackground } from "./time.ts";
import { STALL_LIMIT_MS, wouldBlock, writeAll } from "./transfer.ts";
import type { NodeWritable, WriterSync } from "./tty.ts";

export interface Sink {
  /** Whether the reader has fallen behind. */
  readonly full: boolean;
  /** Takes all of `bytes`, or fails. */
  write(bytes: Uint8Array): boolean;
  close(): void;
}

/**
 * A stream is full with this many bytes on their way, whatever its own limit: a Web stream counts chunks, and an SSH
 * channel would queue megabytes of old frames.
 */
const HIGH_WATER = 16384;
const LONGEST_RETRY_MS = 32;
/** A writer that takes nothing this many times in a row is tried again later. */
const TRIES = 3;

export function blockingSink(writer: WriterSync): Sink {
  return { full: false, write: (bytes) => writeAll(writer, bytes), close(): void {} };
}

/** A writer that may take a part, or nothing. It gives no word when it has room again, so it is tried on a timer. */
export class WriterSink implements Sink {
  readonly writer: WriterSync;
  readonly drained: () => void;
  readonly #queue: Uint8Array[] = [];
  #timer: ReturnType<typeof setTimeout> | undefined;
  #retryDelay = 0;
  #giveUpAt = Infinity;
  /** A write from the queue has failed, and nobody has been told. */
  #failed = false;

  constructor(writer: WriterSync, drained: () => void) {
    this.writer = writer;
    this.drained = drained;
  }

  get full(): boolean {
    return this.#queue.length > 0;
  }

  write(bytes: Uint8Array): boolean {
    if (this.#failed) return this.#failed = false;
    const rest = this.full ? bytes : this.#offer(bytes);
    if (rest?.length && this.#queue.push(rest.slice()) === 1) this.#retryLater(1);
    return rest !== null;
  }

  close(): void {
    this.#giveUpAt = performance.now() + STALL_LIMIT_MS;
    if (this.full) this.#retryLater(1);
  }

  /** Returns what the writer did not take, or null if it failed. */
  #offer(bytes: Uint8Array): Uint8Array | null {
    for (let refusals = 0; bytes.length > 0 && refusals < TRIES;) {
      let taken = 0;
      try {
        taken = this.writer.writeSync(bytes);
      } catch (error) {
        if (!wouldBlock(error)) return null;
      }
      if (taken >= bytes.length) return NOTHING;
      refusals = taken > 0 ? 0 : refusals + 1;
      if (taken > 0) bytes = bytes.subarray(taken);
    }
    return bytes;
  }

  /** The last bytes of a screen keep the process alive, for as long as the writer goes on taking them. */
  #retryLater(delay: number): void {
    clearTimeout(this.#timer);
    this.#retryDelay = Math.min(delay, LONGEST_RETRY_MS);
    this.#timer = setTimeout(() => this.#retry(), this.#retryDelay);
    if (this.#giveUpAt === Infinity) inBackground(this.#timer);
  }

  #retry(): void {
    for (let first; (first = this.#queue[0]);) {
      const rest = this.#offer(first);
      const hasAdvanced = rest !== null && rest.length < first.length;
      if (hasAdvanced) this.#giveUpAt = Math.max(this.#giveUpAt, performance.now() + STALL_LIMIT_MS);
      if (!rest || performance.now() > this.#giveUpAt) {
        this.#queue.length = 0;
        this.#failed = true;
        return;
      }
      if (rest.length > 0) {
        this.#queue[0] = rest;
        return this.#retryLater(hasAdvanced ? 1 : 2 * this.#retryDelay);
      }
      this.#queue.shift();
    }
    this.drained();
  }
}

const NOTHING = new Uint8Array(0);

/** What a real Node stream has beyond the methods that a screen demands. */
interface CountingWritable extends NodeWritable {
  write(bytes: Uint8Array, written?: () => void): boolean;
  readonly writableLength?: number;
}

export class NodeSink implements Sink {
  readonly stream: CountingWritable;
  readonly drained: () => void;
  /** The stream has asked for a pause, until `drain`. */
  #refusing = false;
  #backedUp = false;
  #failed = false;
  #writes = 0;

  constructor(stream: CountingWritable, drained: () => void) {
    this.stream = stream;
    this.drained = drained;
    stream.on("drain", this.#onDrain);
    stream.on("close", this.#onFailure);
    stream.on("error", this.#onFailure);
  }

  get full(): boolean {
    return (this.#refusing || this.#backedUp) && this.#isOpen;
  }

  write(bytes: Uint8Array): boolean {
    const write = ++this.#writes;
    const written = (): void => {
      if (write === this.#writes && this.#backedUp && !this.#refusing) this.#onDrain();
    };
    const hasRoom = this.#isOpen ? attempt(() => this.stream.write(bytes.slice(), written), null) : null;
    this.#refusing = hasRoom === false;
    this.#backedUp = (this.stream.writableLength ?? 0) >= HIGH_WATER;
    return hasRoom !== null;
  }

  close(): void {
    this.stream.off("drain", this.#onDrain);
    this.stream.off("close", this.#onFailure);
    this.stream.off("error", this.#onFailure);
    // The last write can still fail, which with no listener would end the process.
    this.stream.off("error", ignore);
    this.stream.on("error", ignore);
  }

  get #isOpen(): boolean {
    return !this.#failed && this.stream.writable !== false;
  }

  readonly #onDrain = (): void => {
    this.#refusing = this.#backedUp = false;
    this.drained();
  };

  readonly #onFailure = (): void => void (this.#failed = true);
}

function ignore(): void {}

export class WebSink implements Sink {
  readonly target: WritableStream<Uint8Array> | WritableStreamDefaultWriter<Uint8Array>;
  readonly drained: () => void;
  readonly #writer: WritableStreamDefaultWriter<Uint8Array>;
  #unsent = 0;
  #failed = false;

  constructor(target: WritableStream<Uint8Array> | WritableStreamDefaultWriter<Uint8Array>, drained: () => void) {
    this.target = target;
    this.drained = drained;
    this.#writer = "getWriter" in target ? target.getWriter() : target;
  }

  get full(): boolean {
    return this.#unsent >= HIGH_WATER && !this.#failed;
  }

  write(bytes: Uint8Array): boolean {
    if (this.#failed || attempt(() => this.#writer.desiredSize, null) === null) return false;
    const { length } = bytes;
    this.#unsent += length;
    this.#writer.write(bytes.slice()).then(() => {
      const wasFull = this.full;
      this.#unsent -= length;
      if (wasFull && !this.full) this.drained();
    }, () => this.#failed = true);
    return true;
  }

  close(): void {
    if (this.#writer !== this.target) this.#writer.releaseLock();
  }
}
