/** What the library needs from a JavaScript runtime. */
import type { DeviceMode, Size } from "./tty.ts";

/** The signals that end or stop a process, and that a screen handles for its program. */
export type SignalName = "SIGINT" | "SIGTERM" | "SIGHUP" | "SIGQUIT" | "SIGTSTP";
export type AnySignal = SignalName | "SIGWINCH" | "SIGSTOP";

/** Standard input, output or error. */
export type Descriptor = 0 | 1 | 2;

/** Sets a terminal's mode, and returns the one it got, which is `raw` where there is no `cbreak`. May throw. */
export type ModeSwitch = (mode: DeviceMode) => DeviceMode;

/** No method ever asks the user for a permission. Only `write` throws. */
export interface Platform {
  /** "" if the variable is unset, or may not be read. */
  env(name: string): string;
  /** Whether NO_COLOR is set. */
  noColor(): boolean;
  mayRead(path: string): boolean;
  /** The start of a regular file, or null if it is missing or may not be read. */
  readFile(path: string, limit: number): Uint8Array | null;
  /** Replaces a file whole, or leaves it as it was and returns false. */
  writeFile(path: string, bytes: Uint8Array): boolean;
  /** Which standard stream `stream` is, if any. */
  descriptorOf(stream: unknown): Descriptor | null;
  isTerminal(descriptor: Descriptor): boolean;
  /** Returns how many bytes were taken. */
  write(descriptor: Descriptor, bytes: Uint8Array): number;
  size(descriptor: Descriptor): Size | null;
  /** The modes of standard input, which must be a terminal. */
  switchInputMode: ModeSwitch;
  /** The modes of the controlling terminal, or null if there is none that may be opened. */
  openControllingTerminal(): ModeSwitch | null;
  /** Returns a function that stops listening, or null if the system lacks the signal. */
  onSignal(signal: AnySignal, listener: () => void): (() => void) | null;
  /** Signals this process, and with `group` its process group where that is allowed. */
  raise(signal: AnySignal, group: boolean): void;
  /** Listens for the end of the process, and for an uncaught error before it is printed. Returns a way to stop. */
  onExit(exiting: () => void, failing: () => void): () => void;
}

/** The result of `action`, or `fallback` if it throws. */
export function attempt<T, F>(action: () => T, fallback: F): T | F {
  try {
    return action();
  } catch {
    return fallback;
  }
}

/** Writes a file under another name first, so that a failure leaves the old one whole. */
export function replaceFile(
  path: string,
  steps: { write(path: string): void; rename(from: string, to: string): void; remove(path: string): void },
): boolean {
  const draft = `${path}.${Math.random().toString(36).slice(2)}.tmp`;
  try {
    steps.write(draft);
    steps.rename(draft, path);
    return true;
  } catch {
    attempt(() => steps.remove(draft), null);
    return false;
  }
}
