/** The parts of Node's API in use, which Deno and Bun have too. Declared here so that no type package is needed. */

export interface NodeInput {
  on(event: "data", listener: (bytes: Uint8Array | string) => void): void;
  on(event: "end" | "error", listener: () => void): void;
  off(event: string, listener: (bytes: never) => void): void;
  resume(): void;
  pause(): void;
  ref?(): void;
  unref?(): void;
  setRawMode(raw: boolean): void;
  readonly readableEnded: boolean;
}

interface NodeOutput {
  _handle?: { getWindowSize?(size: number[]): number };
  columns?: number;
  rows?: number;
}

export interface NodeFileSystem {
  constants: { O_NONBLOCK: number };
  openSync(path: string, flags: number): number;
  closeSync(descriptor: number): void;
  readSync(descriptor: number, buffer: Uint8Array): number;
  writeSync(descriptor: number, bytes: Uint8Array): number;
  statSync(path: string): { isFile(): boolean; size: number };
  writeFileSync(path: string, bytes: Uint8Array): void;
  renameSync(from: string, to: string): void;
  unlinkSync(path: string): void;
}

interface NodeModules {
  "node:fs": NodeFileSystem;
  "node:tty": { isatty(descriptor: number): boolean; ReadStream: new (descriptor: number) => NodeInput };
}

interface NodeProcess {
  env: Record<string, string | undefined>;
  pid: number;
  platform: string;
  stdin: NodeInput;
  stdout: NodeOutput;
  stderr: NodeOutput;
  getBuiltinModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name];
  versions: { bun?: string };
  on(event: string, listener: (reason: unknown) => void): void;
  off(event: string, listener: (reason: unknown) => void): void;
  listenerCount(event: string): number;
  kill(pid: number, signal: string): void;
}

interface NodeGlobals {
  process: NodeProcess;
  setImmediate(callback: () => void): unknown;
}

/** On Deno the first use costs about 30 ms, so nothing on the way to the first frame may touch it. */
export const node = globalThis as unknown as NodeGlobals;
