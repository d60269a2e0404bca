/** The platform on Deno. */
import { type AnySignal, attempt, type Descriptor, type ModeSwitch, type Platform, replaceFile } from "./platform.ts";
import { readInto } from "./transfer.ts";
import type { DeviceMode, Size, WriterSync } from "./tty.ts";

interface DenoStream extends WriterSync {
  isTerminal(): boolean;
  setRaw(raw: boolean, options?: { cbreak: boolean }): void;
}

/** The parts of Deno's API in use, declared here so that the library also compiles where they are missing. */
interface DenoGlobals {
  addEventListener(type: string, listener: (event: { defaultPrevented: boolean }) => void): void;
  removeEventListener(type: string, listener: (event: { defaultPrevented: boolean }) => void): void;
  Deno: {
    pid: number;
    noColor: boolean;
    stdin: DenoStream;
    stdout: DenoStream;
    stderr: DenoStream;
    env: { get(name: string): string | undefined };
    permissions: { querySync(permission: object): { state: string } };
    consoleSize(): { columns: number; rows: number };
    statSync(path: string): { isFile: boolean; size: number };
    openSync(path: string): DenoStream & { readSync(buffer: Uint8Array): number | null; close(): void };
    writeFileSync(path: string, bytes: Uint8Array): void;
    renameSync(from: string, to: string): void;
    removeSync(path: string): void;
    addSignalListener(signal: string, listener: () => void): void;
    removeSignalListener(signal: string, listener: () => void): void;
    kill(pid: number, signal: string): void;
  };
}

const host = globalThis as unknown as DenoGlobals;
const { Deno } = host;

function granted(permission: object): boolean {
  return attempt(() => Deno.permissions.querySync(permission).state === "granted", false);
}

function standardStreams(): DenoStream[] {
  return [Deno.stdin, Deno.stdout, Deno.stderr];
}

/** The modes of a stream with Deno's `setRaw`. */
export function denoModeSwitch(stream: Pick<DenoStream, "setRaw">): ModeSwitch {
  return (mode: DeviceMode): DeviceMode => {
    // `setRaw` only ever takes flags away, so the way from raw to cbreak leads through cooked.
    if (mode !== "raw") stream.setRaw(false);
    if (mode === "cooked") return mode;
    if (mode === "cbreak" && attempt(() => (stream.setRaw(true, { cbreak: true }), true), false)) return mode;
    stream.setRaw(true);
    return "raw";
  };
}

function readStart(path: string, limit: number): Uint8Array | null {
  const { isFile, size } = Deno.statSync(path);
  if (!isFile) return null;
  const bytes = new Uint8Array(Math.min(size, limit));
  const file = Deno.openSync(path);
  try {
    return readInto(bytes, (rest) => file.readSync(rest));
  } finally {
    file.close();
  }
}

function writeFile(path: string, bytes: Uint8Array): boolean {
  if (!granted({ name: "write", path })) return false;
  const write = (to: string): void => Deno.writeFileSync(to, bytes);
  const mayDraft = ["read", "write"].every((name) => granted({ name, path: `${path}/..` }));
  if (mayDraft) return replaceFile(path, { write, rename: Deno.renameSync, remove: Deno.removeSync });
  return attempt(() => (write(path), true), false);
}

export const denoPlatform: Platform = {
  env: (name) => granted({ name: "env", variable: name }) ? Deno.env.get(name) ?? "" : "",
  noColor: () => Deno.noColor,
  mayRead: (path) => granted({ name: "read", path }),
  readFile: (path, limit) => denoPlatform.mayRead(path) ? attempt(() => readStart(path, limit), null) : null,
  writeFile,
  descriptorOf(stream: unknown): Descriptor | null {
    const index = standardStreams().indexOf(stream as DenoStream);
    return index < 0 ? null : index as Descriptor;
  },
  isTerminal: (descriptor) => attempt(() => standardStreams()[descriptor]!.isTerminal(), false),
  write: (descriptor, bytes) => (descriptor === 2 ? Deno.stderr : Deno.stdout).writeSync(bytes),
  size(): Size | null {
    const size = attempt(() => Deno.consoleSize(), null);
    return size && { lines: size.rows, columns: size.columns };
  },
  switchInputMode: (mode) => denoModeSwitch(Deno.stdin)(mode),
  openControllingTerminal: () =>
    denoPlatform.mayRead("/dev/tty") ? attempt(() => denoModeSwitch(Deno.openSync("/dev/tty")), null) : null,
  onSignal: (signal, listener) =>
    attempt(() => {
      Deno.addSignalListener(signal, listener);
      return () => Deno.removeSignalListener(signal, listener);
    }, null),
  raise(signal: AnySignal, group: boolean): void {
    const reachedGroup = group && granted({ name: "run" }) && attempt(() => (Deno.kill(0, signal), true), false);
    if (!reachedGroup) attempt(() => Deno.kill(Deno.pid, signal), null);
  },
  onExit(exiting: () => void, failing: () => void): () => void {
    const unhandled = (event: { defaultPrevented: boolean }): void => event.defaultPrevented ? undefined : failing();
    const listeners = Object.entries({ unload: exiting, error: unhandled, unhandledrejection: unhandled });
    for (const [type, listener] of listeners) host.addEventListener(type, listener);
    return () => listeners.forEach(([type, listener]) => host.removeEventListener(type, listener));
  },
};
