/** The parts of Node's API in use, which Deno and Bun have too. Declared here so that no type package is needed. */
import type { NodeReadable, NodeWritable } from "./tty.ts";

export interface NodeInput extends NodeReadable {
  ref?(): void;
  unref?(): void;
  once(event: "resume", listener: () => void): void;
  setRawMode(raw: boolean): void;
  readonly isTTY?: boolean;
  readonly fd?: number;
  readonly readableLength: number;
  readonly readableFlowing: boolean | null;
  read(size?: number): unknown;
  readonly _readableState?: { reading: boolean };
  readonly _handle?: {
    reading?: boolean;
    readStop?(): void;
    setBlocking?(blocking: boolean): void;
    setRawMode?(raw: boolean): void;
  };
}

export interface NodeOutput extends NodeWritable {
  readonly _handle?: { getWindowSize?(size: number[]): number };
  readonly isTTY?: boolean;
  readonly columns?: number;
  readonly rows?: number;
  getWindowSize?(): number[];
  _refreshSize?(): void;
  destroy(): void;
}

interface NodeFileSystem {
  constants: { O_NONBLOCK: number; O_NOCTTY: number; O_RDWR: number };
  openSync(path: string, flags: number | string): number;
  closeSync(descriptor: number): void;
  readSync(descriptor: number, buffer: Uint8Array): number;
  writeSync(descriptor: number, bytes: Uint8Array): number;
  fstatSync(descriptor: number): { rdev: number };
}

interface ReadOptions {
  onread: { buffer: Uint8Array; callback(count: number, buffer: Uint8Array): boolean };
}

interface NodeModules {
  "node:fs": NodeFileSystem;
  "node:tty": {
    isatty(descriptor: number): boolean;
    ReadStream: new (descriptor: number, options?: ReadOptions) => NodeInput;
    WriteStream: new (descriptor: number) => NodeOutput;
  };
  "node:diagnostics_channel": Record<"subscribe" | "unsubscribe", (name: string, listener: () => void) => void>;
  "node:console": { Console: new (options: object) => Record<string, (...values: unknown[]) => void> };
}

/** One that `once` has wrapped names the original. */
export type Listener = ((value: never) => void) & { listener?: Listener };

interface NodeProcess {
  env: Record<string, string | undefined>;
  pid: number;
  platform: string;
  stdin: NodeInput;
  stdout: NodeOutput;
  stderr: NodeOutput;
  getBuiltinModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name];
  versions: { bun?: string };
  on(event: string, listener: Listener): void;
  prependListener(event: string, listener: Listener): void;
  off(event: string, listener: Listener): void;
  removeListener(event: string, listener: Listener): void;
  removeAllListeners(...events: string[]): unknown;
  emit(event: string, value: unknown): boolean;
  rawListeners(event: string): Listener[];
  listenerCount(event: string): number;
  hasUncaughtExceptionCaptureCallback?(): boolean;
  kill(pid: number, signal: string): unknown;
  abort?: { disabled?: boolean };
  nextTick(action: () => void): void;
  exit(status: number): void;
}

/** On Deno the first use of `process` costs about 30 ms, so nothing on the way to the first frame may touch it. */
export const node = globalThis as unknown as {
  process: NodeProcess;
  Bun?: { isMainThread: boolean };
  Buffer: { from(text: string, encoding: string): Uint8Array };
};

export function builtIn<Name extends keyof NodeModules>(name: Name): NodeModules[Name] {
  return node.process.getBuiltinModule(name);
}

type TtyClasses = Omit<NodeModules["node:tty"], "isatty">;

/** A class of `node:tty`. It is taken from `stream` if that is of it, since on Deno `builtIn` first loads `node:module`. */
export function ttyClass<Name extends keyof TtyClasses>(name: Name, stream: NodeInput | NodeOutput): TtyClasses[Name] {
  const isOfIt = stream.isTTY && stream.constructor.name === name;
  return isOfIt ? stream.constructor as TtyClasses[Name] : builtIn("node:tty")[name];
}

export function listenToProcess(event: string, listener: Listener): () => void {
  node.process.on(event, listener);
  return () => node.process.off(event, listener);
}

export function imitationOnProcess(signal: string): (() => void) | null {
  return node.process.listenerCount(signal) > 0 ? () => node.process.emit(signal, signal) : null;
}

/** A stream may keep what it is given, so it gets a copy. */
export function writeToStream(stream: NodeOutput, bytes: Uint8Array): number {
  stream.write(bytes.slice());
  return bytes.length;
}
