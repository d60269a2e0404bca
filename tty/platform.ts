/** What the library needs from a JavaScript runtime. */
import type { Listener } from "./_node_api.ts";
import type { DeviceMode, Size, WriterSync } from "./tty.ts";

/** The signals that end or stop a process, and that a screen handles for its program. */
export type SignalName = "SIGINT" | "SIGTERM" | "SIGHUP" | "SIGQUIT" | "SIGTSTP";
export type AnySignal = SignalName | "SIGWINCH" | "SIGCONT" | "SIGTTIN" | "SIGURG";

export type Undo = () => void;

/** Sets a terminal's mode, and returns the one it got, which is `raw` where there is no `cbreak`. May throw. */
export type ModeSwitch = (mode: DeviceMode) => DeviceMode;

export interface Signals {
  /** The signal that stops this process before the next statement, unless no shell could continue it. */
  readonly stop: AnySignal;
  /** Whether a signal that has lost its listeners before it was dispatched still reaches one added in the same turn. */
  readonly keepsPending: boolean;
  /** Null if the system lacks the signal. */
  listen(signal: AnySignal, listener: () => void): Undo | null;
  /** Calls `action` in place of the default action: that is, unless the program listens for the signal itself. */
  replaceDefault(signal: SignalName, action: () => void): Undo | null;
  /** The listeners that the program has given to `process`. */
  listenersOf(signal: SignalName): Listener[];
  /** What calls the program's listeners where no signal can be sent, or null if none is in reach. */
  imitation(signal: SignalName): (() => void) | null;
  /** Whether the program listens for the signal, or null if that cannot be told. */
  isHandled(signal: SignalName): boolean | null;
  /** Signals this process, and with `group` its process group where that is allowed. False if it cannot. */
  send(signal: AnySignal, group: boolean): boolean;
  /** How long a watcher, which may have only feigned this signal, takes to restart the program; 0 if there is none. */
  restartDelay(signal: SignalName): number;
}

/** No method ever asks the user for a permission. Only `write` throws. */
export interface Platform {
  /** False in a web page, which has no standard streams and no signals. */
  readonly hasProcess: boolean;
  readonly isWindows: boolean;
  /** Whether a program needs flags such as `--allow-read`, so that errors should name them. */
  readonly hasPermissions: boolean;
  readonly signals: Signals;
  /** False in a worker of Node or Bun, which gets neither keys nor signals. */
  mayHaveTerminal(): boolean;
  /** "" if the variable is unset, or may not be read. */
  env(name: string): string;
  /** Whether NO_COLOR is set. */
  noColor(): boolean;
  /** The number of the standard stream that `stream` is, if any. */
  descriptorOf(stream: unknown): number | null;
  isTerminal(descriptor: number): boolean;
  /** Writes to standard output or error, and returns how many bytes were taken. */
  write(descriptor: number, bytes: Uint8Array): number;
  size(descriptor: number): Size | null;
  /** The modes of standard input, which must be a terminal. */
  switchInputMode: ModeSwitch;
  /** The modes of the controlling terminal, or null if there is none that may be opened. */
  openControllingTerminal(): ModeSwitch | null;
  /** The controlling terminal as output, or null if there is none that may be written to. */
  openControllingOutput(): { writer: WriterSync; size(): Size | null } | null;
  /** Whether a terminal can be read through Node's modules in ways that never wait, and stop on request. */
  readonly hasGentleReads: boolean;
  /** False for a terminal that the event loop cannot wait on, and that must be polled. */
  canWaitOn(descriptor: number): boolean;
  /** Calls `action` with `process` in reach: at once, or where that is slow to load, once something has loaded it. */
  withProcess(action: () => Undo): Undo;
  /** Listens for the end of the process, and for an uncaught error before it is printed. */
  onExit(exiting: () => void, failing: () => void): Undo;
  exit(status: number): void;
}

/** The result of `action`, or `fallback` if it throws. */
export function attempt<T, F>(action: () => T, fallback: F): T | F {
  try {
    return action();
  } catch {
    return fallback;
  }
}

/** One undoing for many, the last first. */
export function undoAll(steps: readonly (Undo | null)[]): Undo {
  return () => steps.toReversed().forEach((undo) => undo?.());
}
