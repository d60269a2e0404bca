/** The parts of Deno's API in use, declared here so that the library also compiles where they are missing. */
import { attempt } from "./platform.ts";
import type { WriterSync } from "./tty.ts";

export interface DenoStream extends WriterSync {
  isTerminal(): boolean;
  write(bytes: Uint8Array): Promise<number>;
  readonly writable: WritableStream<Uint8Array>;
  setRaw(raw: boolean, options?: { cbreak: boolean }): void;
}

export interface DenoFile extends DenoStream {
  statSync(): { rdev: number | null };
  close(): void;
}

/** No part of Deno's promises, so everything works, if less well, where a member is missing. */
interface DenoInternals {
  __nodeProcessBootstrapped?: boolean;
  Console?: new (print: (text: string, level: number) => void) => Record<string, (...values: unknown[]) => void>;
  core?: { resources?(): Record<string, string> };
}

interface DenoNamespace {
  [internal: symbol]: DenoInternals | undefined;
  internal: symbol;
  pid: number;
  noColor: boolean;
  version: { deno: string };
  build: { os: string };
  stdin: DenoStream;
  stdout: DenoStream;
  stderr: DenoStream;
  env: { get(name: string): string | undefined };
  permissions: { querySync(permission: object): { state: string } };
  consoleSize(): { columns: number; rows: number };
  openSync(path: string): DenoFile;
  readTextFileSync(path: string): string;
  addSignalListener(signal: string, listener: () => void): void;
  removeSignalListener(signal: string, listener: () => void): void;
  kill(pid: number, signal: string): void;
  exit(status: number): void;
}

function findDeno(): DenoNamespace {
  return (globalThis as unknown as { Deno: DenoNamespace }).Deno;
}

export const Deno: DenoNamespace = /* @__PURE__ */ findDeno();

export function granted(permission: object): boolean {
  return attempt(() => Deno.permissions.querySync(permission).state === "granted", false);
}

export function isAtLeast(major: number, minor: number): boolean {
  const [ownMajor = 0, ownMinor = 0] = Deno.version.deno.split(".").map(Number);
  return ownMajor > major || ownMajor === major && ownMinor >= minor;
}
