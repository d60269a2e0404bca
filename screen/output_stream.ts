/** The shape that `ansi_stream` and `above_stream` share: something that any kind of stream can be piped into. */
import { ERR, OK, type Status } from "../base/status.ts";
import { runAs, strict } from "../base/strict.ts";
import { codePointStart } from "../text/unicode.ts";
import { PipeEvents } from "./_node_writable.ts";

/** Takes a program's output in chunks, which may be cut anywhere. A Node stream can also `pipe` into it. */
export type OutputStream =
  & {
    /** Takes text, or bytes of UTF-8. `ERR` if the window or the screen is gone. */
    write(chunk: string | Uint8Array): Status;
    /** Shows what was held back, and forgets styles and unfinished sequences. More may be written afterwards. */
    end(): Status;
    /** The same as a Web stream, for `pipeTo`. Closing or aborting it calls `end`. */
    readonly writable: WritableStream<string | Uint8Array>;
  }
  // Where Node's types are loaded, it also has the type that their `pipe` asks for.
  & (typeof globalThis extends { process: { stdin: { pipe(to: infer Writable): unknown } } } ? Writable
    : unknown);

/** Where the text goes. */
export interface TextSink {
  /** Takes whole code points, in a piece that is short enough to work on in little memory. */
  write(text: string): void;
  /** Follows the pieces of each chunk. False if they could not be shown. */
  flush(isLast: boolean): boolean;
}

/** In bytes or UTF-16 units. */
const LONGEST_PIECE = 1 << 16;
const NO_BYTES = new Uint8Array(0);

/** Turns chunks into pieces of text, holding back a character that is not whole yet. */
class ChunkDecoder {
  readonly #sink: TextSink;
  readonly #decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  /** The start of a character. It is held here because a decoder that streams is several times slower. */
  #bytes = NO_BYTES;
  #surrogate = "";

  constructor(sink: TextSink) {
    this.#sink = sink;
  }

  addText(chunk: string): void {
    if (this.#bytes.length > 0) this.finish();
    const text = this.#surrogate + chunk;
    const end = text.charCodeAt(text.length - 1) >> 10 === 0xd800 >> 10 ? text.length - 1 : text.length;
    this.#surrogate = text.slice(end);
    for (let at = 0, next; at < end; at = next) {
      next = end - at > LONGEST_PIECE ? codePointStart(text, at + LONGEST_PIECE) : end;
      this.#sink.write(text.slice(at, next));
    }
  }

  addBytes(chunk: Uint8Array): void {
    if (this.#surrogate !== "") this.finish();
    for (let at = 0; at < chunk.length; at += LONGEST_PIECE) {
      const bytes = joined(this.#bytes, chunk.subarray(at, at + LONGEST_PIECE));
      const end = wholeLength(bytes);
      // Copied, since the writer may use its buffer again.
      this.#bytes = end === bytes.length ? NO_BYTES : Uint8Array.from(bytes.subarray(end));
      this.#sink.write(this.#decoder.decode(bytes.subarray(0, end)));
    }
  }

  /** A character that was never finished shows as U+FFFD. */
  finish(): void {
    if (this.#surrogate !== "" || this.#bytes.length > 0) {
      this.#sink.write(this.#surrogate === "" ? this.#decoder.decode(this.#bytes) : "\ufffd");
    }
    this.#surrogate = "";
    this.#bytes = NO_BYTES;
  }
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}

/** How many of `bytes` come before a last character that needs more. */
function wholeLength(bytes: Uint8Array): number {
  const { length } = bytes;
  let start = length - 1;
  while (start > 0 && start > length - 3 && bytes[start]! >> 6 === 0b10) start--;
  const first = bytes[start]!;
  const needed = first >= 0xf0 ? 4 : first >= 0xe0 ? 3 : first >= 0xc0 ? 2 : 1;
  return length - start < needed ? start : length;
}

/** `routine` is the one that made it, for strict mode to name. */
export function outputStream(routine: string, sink: TextSink): OutputStream {
  const decoder = new ChunkDecoder(sink);
  const events = new PipeEvents();
  const flush = (isLast: boolean): Status => runAs("library", () => sink.flush(isLast)) ? OK : ERR;
  let writable: WritableStream<string | Uint8Array> | undefined;

  function write(chunk: string | Uint8Array, ...rest: unknown[]): Status {
    if (typeof chunk === "string") decoder.addText(chunk);
    else if (ArrayBuffer.isView(chunk)) {
      decoder.addBytes(new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength));
    } else if (strict.on) throw wrongChunk(routine);
    else return ERR;
    // Node takes a result of 0 for a full buffer, and may wait.
    events.emitSoon("drain");
    callBack(rest);
    return flush(false);
  }

  function end(...values: unknown[]): Status {
    if (isChunk(values[0])) write(values[0]);
    callBack(values);
    // With a child's stdout and stderr both piped in, the one that ends first must not cut off the other.
    if (events.hasOpenSource) return OK;
    decoder.finish();
    events.emitSoon("finish");
    return flush(true);
  }

  const stream = {
    write,
    end,
    // Made at first use, since some runtimes take long to load their Web streams.
    get writable(): WritableStream<string | Uint8Array> {
      return writable ??= new WritableStream({
        write(chunk): void {
          if (!isChunk(chunk)) throw wrongChunk(routine);
          write(chunk);
        },
        close: () => void end(),
        abort: () => void end(),
      });
    },
  };
  events.lendTo(stream);
  return stream as unknown as OutputStream;
}

function isChunk(value: unknown): value is string | Uint8Array {
  return typeof value === "string" || ArrayBuffer.isView(value);
}

/** Node's `write` and `end` take a function last, which is told that there was no error. */
function callBack(values: unknown[]): void {
  const last = values.at(-1);
  if (typeof last === "function") queueMicrotask(() => last(null));
}

function wrongChunk(routine: string): TypeError {
  return new TypeError(`${routine}: a chunk is neither a string nor bytes. Write a string or a Uint8Array.`);
}
