/** The platform on Node and Bun. */
import {
  builtIn,
  imitationOnProcess,
  type Listener,
  listenToProcess,
  node,
  type NodeInput,
  type NodeOutput,
  writeToStream,
} from "./_node_api.ts";
import { consoleModeSwitch, windowsConsoleInput } from "./_windows_console.ts";
import {
  type AnySignal,
  attempt,
  type ModeSwitch,
  type Platform,
  type SignalName,
  type Signals,
  type Undo,
  undoAll,
} from "./platform.ts";
import { type ProcessWatcher, watchProcess } from "./replacements.ts";
import type { DeviceMode, Size, WriterSync } from "./tty.ts";

/** Keeps the process alive until a signal that a departing listener has sent again is noticed. */
const RESENDING_MS = 10;
/** The device number of `/dev/tty` on macOS. */
export const MACOS_DEV_TTY = 2 << 24;

export function nodeModeSwitch(stream: Pick<NodeInput, "setRawMode">): ModeSwitch {
  return (mode: DeviceMode): DeviceMode => {
    stream.setRawMode(mode !== "cooked");
    return mode === "cooked" ? mode : "raw";
  };
}

export function sizeOfStream(stream: NodeOutput): Size {
  // The stream's own fields lag until it has seen the signal, which a stopped process never gets.
  if (!stream._handle?.getWindowSize) stream._refreshSize?.();
  const size = [stream.columns ?? 0, stream.rows ?? 0];
  stream._handle?.getWindowSize?.(size);
  return { lines: size[1]!, columns: size[0]! };
}

/** The number of the standard stream that is this Node stream, if any. */
export function descriptorOfNodeStream(stream: unknown): number | null {
  const { fd, on } = Object(stream);
  const name = typeof on === "function" ? (["stdin", "stdout", "stderr"] as const)[fd] : undefined;
  return name && node.process[name] === stream ? fd : null;
}

/** May throw. */
export function openControllingOutput(isWindows: boolean): { writer: WriterSync; size(): Size } {
  const descriptor = builtIn("node:fs").openSync(isWindows ? "\\\\.\\CONOUT$" : "/dev/tty", "r+");
  const stream = new (builtIn("node:tty").WriteStream)(descriptor);
  const writeSync = (bytes: Uint8Array): number =>
    isWindows ? writeToStream(stream, bytes) : builtIn("node:fs").writeSync(descriptor, bytes);
  return { writer: { writeSync }, size: () => sizeOfStream(stream) };
}

function nodeSignals(isWindows: boolean): Signals {
  const { process } = node;
  const standIns = new WeakSet<object>();
  const exists = (signal: AnySignal): boolean => !isWindows || signal === "SIGINT" || signal === "SIGHUP";
  const listen = (signal: AnySignal, listener: () => void): Undo | null =>
    exists(signal) ? attempt(() => listenToProcess(signal, listener), null) : null;
  const listenersOf = (signal: SignalName): Listener[] =>
    process.rawListeners(signal).filter((it) => !standIns.has(it));
  /** For each stand-in, what puts it back at the head of its signal's listeners. */
  const comebacks = new Set<() => void>();
  const comeBack = (): void => comebacks.forEach((action) => action());
  const watcher: ProcessWatcher = {
    removed: comeBack,
    killing(pid: number): void {
      comeBack();
      if (pid === process.pid) setTimeout(() => {}, RESENDING_MS);
    },
  };
  const onNewListener = (event: unknown): void => void (/^SIG/.test(String(event)) && queueMicrotask(comeBack));

  /**
   * The stand-in hears a signal first, and steps aside for the program's listeners. A package such as signal-exit acts
   * only if it finds itself alone, and then leaves and sends the signal again, which by then is caught here.
   */
  function replaceDefault(signal: SignalName, action: () => void): Undo | null {
    if (!exists(signal)) return null;
    const standIn = (): void => {
      if (listenersOf(signal).length === 0) return action();
      process.off(signal, standIn);
      queueMicrotask(comeBack);
    };
    const takePlace = (): void => {
      const listeners = process.rawListeners(signal);
      if (listeners.includes(standIn) && standIns.has(listeners[0]!)) return;
      process.off(signal, standIn);
      process.prependListener(signal, standIn);
    };
    standIns.add(standIn);
    takePlace();
    if (comebacks.add(takePlace).size === 1) process.on("newListener", onNewListener);
    return undoAll([watchProcess(watcher), () => {
      comebacks.delete(takePlace);
      process.off(signal, standIn);
      if (comebacks.size === 0) process.off("newListener", onNewListener);
    }]);
  }

  return {
    stop: "SIGTSTP",
    keepsPending: false,
    listen,
    replaceDefault,
    listenersOf,
    imitation: imitationOnProcess,
    isHandled: (signal) => listenersOf(signal).length > 0,
    // On Windows any signal ends the process outright.
    send: (signal, group) => !isWindows && attempt(() => (process.kill(group ? 0 : process.pid, signal), true), false),
    restartDelay: () => 0,
  };
}

function throwIfUnhandled(reason: unknown): void {
  if (node.process.listenerCount("unhandledRejection") === 1) throw reason;
}

/** Bun would go on after an uncaught error for as long as a top-level await is pending. */
function exitIfUnhandled(): void {
  const { process } = node;
  const isHandled = process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback?.();
  if (!isHandled) setTimeout(() => process.exit(1));
}

export function nodePlatform(): Platform {
  const { process } = node;
  const isWindows = process.platform === "win32";
  const streamOf = (descriptor: number): NodeOutput => descriptor === 2 ? process.stderr : process.stdout;
  const isTerminal = (descriptor: number): boolean => builtIn("node:tty").isatty(descriptor);
  return {
    hasProcess: true,
    isWindows,
    hasPermissions: false,
    signals: nodeSignals(isWindows),
    // `node:worker_threads` would delay the first frame. Only a worker's `abort` is disabled.
    mayHaveTerminal: () => node.Bun?.isMainThread ?? process.abort?.disabled !== true,
    env: (name) => process.env[name] ?? "",
    noColor: () => Boolean(process.env.NO_COLOR),
    descriptorOf: descriptorOfNodeStream,
    isTerminal,
    // A Windows console would take the bytes of a plain write in its own code page.
    write: (descriptor, bytes) =>
      isWindows && isTerminal(descriptor)
        ? writeToStream(streamOf(descriptor), bytes)
        : builtIn("node:fs").writeSync(descriptor, bytes),
    size: (descriptor) => sizeOfStream(streamOf(descriptor)),
    switchInputMode: (mode) => (isWindows ? consoleModeSwitch : nodeModeSwitch)(process.stdin)(mode),
    openControllingTerminal: () =>
      attempt(
        () =>
          isWindows
            ? consoleModeSwitch(windowsConsoleInput())
            : nodeModeSwitch(new (builtIn("node:tty").ReadStream)(builtIn("node:fs").openSync("/dev/tty", 0))),
        null,
      ),
    openControllingOutput: () => attempt(() => openControllingOutput(isWindows), null),
    hasGentleReads: !isWindows,
    // Its kqueue refuses `/dev/tty`. Node works around that, and Bun does not.
    canWaitOn: (descriptor) =>
      !process.versions.bun || process.platform !== "darwin" ||
      attempt(() => builtIn("node:fs").fstatSync(descriptor).rdev !== MACOS_DEV_TTY, true),
    withProcess: (action) => action(),
    onExit(exiting: () => void, failing: () => void): Undo {
      const stops = [listenToProcess("exit", exiting)];
      // Bun would print a rejection without telling the monitor. Node turns it into an exception by itself.
      if (process.versions.bun) {
        stops.push(listenToProcess("unhandledRejection", throwIfUnhandled));
        stops.push(listenToProcess("uncaughtExceptionMonitor", exitIfUnhandled));
      }
      return undoAll([...stops, listenToProcess("uncaughtExceptionMonitor", failing)]);
    },
    exit: (status) => process.exit(status),
  };
}
