/** The platform on Node and Bun. */
import { builtIn, listenToProcess, node, type NodeInput, type NodeOutput } from "./_node_api.ts";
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
import type { DeviceMode, Size, WriterSync } from "./tty.ts";

/** Keeps the process alive until a signal that a departing listener has sent again is noticed. */
const RESENDING_MS = 10;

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

/** A stream may keep what it is given, so it gets a copy. */
function writeToStream(stream: NodeOutput, bytes: Uint8Array): number {
  stream.write(bytes.slice());
  return bytes.length;
}

let consoleInput: NodeInput | undefined;

/** Windows' counterpart of `/dev/tty`, for keys. May throw. */
export function windowsConsoleInput(): NodeInput {
  return consoleInput ??= new (builtIn("node:tty").ReadStream)(builtIn("node:fs").openSync("\\\\.\\CONIN$", "r+"));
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
  const standIns = new WeakSet<object>();
  const exists = (signal: AnySignal): boolean => !isWindows || signal === "SIGINT" || signal === "SIGHUP";
  const listen = (signal: AnySignal, listener: () => void): Undo | null =>
    exists(signal) ? attempt(() => listenToProcess(signal, listener), null) : null;
  const isHandled = (signal: SignalName): boolean => node.process.rawListeners(signal).some((it) => !standIns.has(it));

  /**
   * Listens only while nobody else does. A package such as signal-exit acts only if it finds itself alone, and then
   * leaves and sends the signal again, which by then is caught here.
   */
  function replaceDefault(signal: SignalName, action: () => void): Undo | null {
    if (!exists(signal)) return null;
    let stop: Undo | null = null;
    let wanted = true;
    const review = (): void => {
      const isNeeded = wanted && !isHandled(signal);
      const previous = stop;
      if (isNeeded === (previous !== null)) return;
      stop = isNeeded ? listen(signal, action) : null;
      previous?.();
    };
    standIns.add(action);
    review();
    const stopWatching = undoAll([
      // The event comes before the listener is added, and the signal must have one at every moment.
      listenToProcess("newListener", (event: string) => event === signal && queueMicrotask(review)),
      listenToProcess("removeListener", (event: string) => {
        if (event !== signal || stop) return;
        review();
        if (stop) setTimeout(() => {}, RESENDING_MS);
      }),
    ]);
    return () => {
      wanted = false;
      stopWatching();
      review();
    };
  }

  return {
    stop: "SIGTSTP",
    listen,
    replaceDefault,
    isHandled,
    // On Windows any signal ends the process outright.
    send: (signal, group) =>
      !isWindows && attempt(() => (node.process.kill(group ? 0 : node.process.pid, signal), true), false),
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
  const fs = builtIn("node:fs");
  return {
    hasProcess: true,
    isWindows,
    signals: nodeSignals(isWindows),
    env: (name) => process.env[name] ?? "",
    noColor: () => Boolean(process.env.NO_COLOR),
    descriptorOf: descriptorOfNodeStream,
    isTerminal,
    // A Windows console would take the bytes of a plain write in its own code page.
    write: (descriptor, bytes) =>
      isWindows && isTerminal(descriptor)
        ? writeToStream(streamOf(descriptor), bytes)
        : fs.writeSync(descriptor, bytes),
    size: (descriptor) => sizeOfStream(streamOf(descriptor)),
    switchInputMode: (mode) => nodeModeSwitch(process.stdin)(mode),
    openControllingTerminal: () =>
      attempt(
        () =>
          nodeModeSwitch(
            isWindows ? windowsConsoleInput() : new (builtIn("node:tty").ReadStream)(fs.openSync("/dev/tty", 0)),
          ),
        null,
      ),
    openControllingOutput: () => attempt(() => openControllingOutput(isWindows), null),
    hasGentleReads: !isWindows,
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
