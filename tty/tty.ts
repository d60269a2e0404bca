/** What a screen needs from the device that it runs on. */

/** Where a screen writes. `WriterSync` of `@std/io` fits. */
export interface WriterSync {
  /** Takes some or all of `bytes`, and says how many. It must copy what it keeps: the array is reused. */
  writeSync(bytes: Uint8Array): number;
}

/** Where a screen reads. `Reader` of `@std/io` fits. */
export interface Reader {
  /** Puts input into `buffer` and says how much, or gives `null` at the end of input. */
  read(buffer: Uint8Array): Promise<number | null>;
}

/** A Node stream that a screen writes to, such as a socket, an SSH channel or `process.stderr`. */
export interface NodeWritable {
  /** Takes `bytes`, and gives false when the writer should wait for `"drain"`. */
  write(bytes: Uint8Array): boolean;
  /** Listens for `"drain"`, `"error"` or `"close"`. */
  on(event: string, listener: () => void): unknown;
  /** Stops listening. */
  off(event: string, listener: () => void): unknown;
  /** False once it has ended or failed. */
  readonly writable?: boolean;
}

/** A Node stream that a screen reads, such as a socket, an SSH channel or `process.stdin`. */
export interface NodeReadable {
  /** Listens for `"data"`, `"end"`, `"error"` or `"close"`. */
  on(event: string, listener: (data: Uint8Array | string) => void): unknown;
  /** Stops listening. */
  off(event: string, listener: (data: Uint8Array | string) => void): unknown;
  /** Stops the flow of data. */
  pause(): unknown;
  /** Starts it. */
  resume(): unknown;
  /** False once it has ended or failed. */
  readonly readable?: boolean;
}

/** What a screen can write to. A connection of Deno's has a `writable`. */
export type ScreenOutput =
  | WriterSync
  | NodeWritable
  | WritableStream<Uint8Array>
  | WritableStreamDefaultWriter<Uint8Array>
  | { readonly writable: WritableStream<Uint8Array> };

/** What a screen can read. */
export type ScreenInput =
  | Reader
  | NodeReadable
  | ReadableStream<Uint8Array | string>
  | ReadableStreamDefaultReader<Uint8Array | string>;

/** Where `getwin` reads. `ReaderSync` of `@std/io` fits, and so does a `Deno.FsFile`. */
export interface ReaderSync {
  /** Puts bytes into `buffer` and says how many, or gives `null` at the end. */
  readSync(buffer: Uint8Array): number | null;
}

export interface Size {
  lines: number;
  columns: number;
}

/**
 * `cooked` is how the shell left the device. In the other two it neither echoes nor waits for a whole line, and
 * Return reads as 13. Ctrl+C, Ctrl+\ and Ctrl+Z send their signals in `cbreak`, and are plain input in `raw`.
 */
export type DeviceMode = "cooked" | "cbreak" | "raw";

/** `keys` as they are pressed, `lines` in whatever mode the device is in, or `none`. Only `keys` changes the mode. */
export type InputUse = "keys" | "lines" | "none";

/** No method throws, and none keeps the process alive except `setWaiting(true)`. */
export interface Tty {
  /** Whether this is the process's own output or terminal, which must be put right when the process ends. */
  readonly belongsToProcess: boolean;
  /** Whether the output is a real terminal, so that the environment describes it. */
  readonly isTerminal: boolean;
  /** Whether the output is none of the process's standard streams, nor its controlling terminal. */
  readonly isElsewhere: boolean;
  readonly inputUse: InputUse;
  /** Whether, in the shell's mode, what is typed shows on the output. */
  readonly echoes: boolean;
  /** Where input is used in `lines`, this is called with each before `receiver` is. */
  lineRead: (line: Uint8Array) => void;
  /** Is called with each piece of input, which it must copy, and with `null` at the end of input. */
  receiver: (bytes: Uint8Array | null) => void;
  /** The input that came before a `receiver` was set. */
  readonly unclaimed: (Uint8Array | null)[];
  /** Whether each write is passed on before it returns, as long as the reader keeps up. */
  readonly writesAtOnce: boolean;
  /** Whether the reader has fallen behind, so that nothing more should be written until `drained` is called. */
  readonly full: boolean;
  drained: () => void;
  /** Takes all of `bytes`, or fails. A terminal's slow reader is waited for; a stream's gets a queue. */
  write(bytes: Uint8Array): boolean;
  /** Whether what goes to this standard stream shows on the device. */
  shows(descriptor: number): boolean;
  /** Null if the device has none. */
  size(): Size | null;
  /** False if the device refused. A device without modes accepts them all. */
  setMode(mode: DeviceMode): boolean;
  /** Says whether somebody waits for input. While nobody does, input is left to other readers where possible. */
  setWaiting(waiting: boolean): void;
  /** While somebody waits: resolves once the input that has already arrived has been delivered. */
  catchUp(): Promise<void>;
  /** Says whether the terminal sends Ctrl+C and its kin as escape sequences, which must still signal in `cbreak`. */
  setKeysEncoded(encoded: boolean): void;
  /**
   * Raises the signal of a Ctrl+C that has waited unread while the program blocked. The process may end in this call,
   * and the screen may be lent. With `isLastChance`, the keys around it may come out of order.
   */
  noticeSignalKeys(isLastChance: boolean): void;
  /** Throws away input that has arrived but not been delivered, as far as the device allows. */
  discardInput(): void;
  /** Gives access to input without the event loop, or null where that is impossible. The caller closes it. */
  openPoller(): Poller | null;
  /** Says whether somebody else has the device, and with it all input. */
  setLent(lent: boolean): void;
  /** Lets go of the streams, without ending them. What has been written still goes out. */
  close(): void;
}

/** Reads a terminal without ever waiting. */
export interface Poller {
  /** Up to `limit` bytes that have already arrived, or null at the end of input. */
  read(limit: number): Uint8Array | null;
  close(): void;
}
